#include "run/waveform/supply.h"

#include <string.h>

#include "check/map/lookup.h"
#include "check/scoreboard.h"
#include "core/text.h"

struct tally {
    const struct supply *supply;
    struct meter *meter;
    int64_t rises;
};

void supply_take_mapped(struct supply *supply, const struct panel *panel,
                        const struct wave_header *header, struct settings *map)
{
    int64_t index = NO_SIGNAL;
    struct error ignored; /* the matcher reports a bad name */

    if (!panel->protocol->supply_pin || header->is_capture ||
        !panel_row_for(panel, panel->protocol->supply_rise)) {
        return;
    }
    supply->pin = panel_pin_at(panel, panel->protocol->supply_pin);

    const struct setting *given = supply->pin ? settings_find(map, supply->pin->name) : NULL;
    if (!given) {
        return;
    }
    if (text_same(given->value, "none")) {
        supply->pin = NULL;
    } else if (signal_lookup(header->signals, NULL, given->value, &index, &ignored) &&
               index != NO_SIGNAL && header->signals.signals[index].kind == SIGNAL_REAL) {
        supply->signal = &header->signals.signals[index];
        settings_remove(map, supply->pin->name);
    }
}

/* The one beside the pins, or else the outermost. */
static const struct signal *find_by_name(const char *name, struct signal_list list,
                                         const char *scope)
{
    const struct signal *best = NULL;

    for (const struct signal *signal = list.signals; signal < list.signals + list.count; signal++) {
        if (signal->kind != SIGNAL_REAL || !text_same(signal->name, name)) {
            continue;
        }
        if (strcmp(signal->scope, scope) == 0) {
            return signal;
        }
        best = !best || scope_depth(signal->scope) < scope_depth(best->scope) ? signal : best;
    }
    return best;
}

static void record(void *context, int64_t time_ps, double volts)
{
    ramp_add(context, time_ps, volts);
}

void supply_watch(struct supply *supply, struct wave *wave, const char *scope)
{
    if (supply->pin && !supply->signal) {
        supply->signal = find_by_name(supply->pin->name, wave_header(wave)->signals, scope);
    }
    if (supply->signal) {
        wave_watch_real(wave, (struct real_watch){supply->signal->net, record, &supply->ramp});
    }
}

static void measure_rise(void *context, struct rise rise)
{
    struct tally *tally = context;
    struct scoreboard *scoreboard = tally->meter->scoreboard;
    struct place place = scoreboard->place;

    if (rise.has_settled || meter_would_fail(tally->meter, rise.to_ps - rise.from_ps)) {
        scoreboard->place = (struct place){-1, -1};
        meter_time(tally->meter, rise.from_ps, rise.to_ps, tally->supply->pin->mask);
        scoreboard->place = place;
    } else {
        tally->meter->excuse = STATUS_UNSEEN;
        text_format(tally->meter->reason, REASON_SIZE,
                    "the trace ends before %s has stayed at one level",
                    tally->supply->signal->name);
    }
    tally->rises++;
}

bool supply_measure(const struct supply *supply, const struct wave *wave, int64_t from_ps,
                    struct checker *checker, struct error *error)
{
    if (!supply->signal) {
        return true;
    }
    struct scoreboard *scoreboard = checker_scoreboard(checker);
    struct tally tally = {supply, &scoreboard->meters[scoreboard->panel->protocol->supply_rise], 0};

    if (!ramp_find_rises(&supply->ramp, from_ps, wave_end_ps(wave), measure_rise, &tally)) {
        return FAIL_MEMORY(error);
    }
    if (tally.rises == 0) {
        text_format(tally.meter->reason, REASON_SIZE, "%s does not rise from 0 in this trace",
                    supply->signal->name);
    }
    return true;
}
