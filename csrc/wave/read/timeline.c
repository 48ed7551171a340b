/*
 * What the ticks of a VCD or an FST mean: exact times from a simulator, samples from an analyser,
 * or the rows of an ILA. The last have a clock made up for them, as a CSV's rows may too.
 */
#include <inttypes.h>

#include "wave/read/format.h"

/* No column and no VCD identifier has this number. */
#define ROW_CLOCK_NET (BIT(62) - 1)

enum {
    /* Far more than any ILA holds. */
    MAX_ILA_ROWS = 1 << 22,
};

/* As they sign their files. */
static const char *const ANALYSERS[] = {
    "sigrok", "DSView", "ChronoVu", "Saleae", "Kingst", "Digilent", "Logic Analy",
};

bool row_clock_open(struct wave *wave, struct error *error)
{
    struct signal clock = {.scope = "", .net = ROW_CLOCK_NET};
    int64_t millihertz = larger(wave->options.row_millihertz, 0);

    wave->period = (struct period){PS_MILLIHERTZ, millihertz};
    wave_count_samples(wave);
    wave->header.is_clocked = true;
    return signal_table_add(&wave->table, clock, slice_of(WAVE_ROW_CLOCK), 1, error);
}

bool row_clock_check(const struct wave *wave, struct error *error)
{
    if (wave->period.samples == 0) {
        return FAIL(error, "it has a row for each clock and no times; give the rate of that clock "
                           "with --clock, such as 25MHz");
    }
    return wave->period.span_ps / wave->period.samples >= 2 ||
           FAIL(error, "a clock's period cannot be under 2 ps");
}

bool row_clock_move(struct wave *wave, int64_t row, bool is_rise, struct pins pins,
                    struct error *error)
{
    struct player *player = &wave->player;
    const struct route *route = routing_find(&player->routing, ROW_CLOCK_NET);
    struct period half = {wave->period.span_ps, 2 * wave->period.samples};
    int64_t time_ps;

    if (!period_times(half, 2 * row + !is_rise, &time_ps, error)) {
        return false;
    }
    player_move(player, time_ps);
    player->pins = pins;
    if (route) {
        route_value(route, is_rise, &player->pins);
    }
    return true;
}

void timeline_read_version(struct wave *wave, struct slice version)
{
    wave->timeline.is_from_vivado = slice_starts(version, "Vivado");
    for (size_t i = 0; i < COUNT_OF(ANALYSERS); i++) {
        wave->header.is_capture |= slice_has(version, ANALYSERS[i]);
    }
}

void timeline_read_comment(struct wave *wave, struct slice comment)
{
    if (slice_skip(&comment, "Acquisition with") && slice_seek(&comment, " at ")) {
        period_parse_rate(comment, &wave->period);
    }
}

/* Icarus counts in seconds when the design has no `timescale, and no panel is that slow. */
static bool has_time_unit(const struct wave *wave)
{
    return wave->options.timescale ||
           (wave->timeline.tick_fs != 0 && wave->timeline.tick_fs != FS_PER_S);
}

/* Vivado writes an ILA's capture with a made-up $timescale and one tick for each clock. */
static bool is_from_ila(const struct wave *wave)
{
    for (size_t i = 0; wave->timeline.is_from_vivado && i < wave->table.count; i++) {
        if (strcmp(wave->table.signals[i].name, "_TRIGGER") == 0) {
            return true;
        }
    }
    return false;
}

/* Times that were rounded to ticks are less sure by a tick. */
static void take_stated_period(struct wave *wave)
{
    int64_t tick_ps = (wave->timeline.tick_fs + FS_PER_PS - 1) / FS_PER_PS;
    int64_t sample_ps = period_ps(wave->period);

    wave->header.is_capture = true;
    wave->header.resolution_ps = sample_ps + (sample_ps % tick_ps ? tick_ps : 0);
}

bool timeline_open(struct wave *wave, struct error *error)
{
    if (is_from_ila(wave)) {
        return row_clock_open(wave, error);
    }
    if (wave->given_tick_fs > 0) {
        wave->timeline.tick_fs = wave->given_tick_fs;
    }
    if (!decimal_scale(wave->timeline.zero_ticks, wave->timeline.tick_fs, FS_TO_PS_SHIFT,
                       &wave->timeline.zero_ps)) {
        return FAIL(error, "$timezero is more than 26 days");
    }
    if (has_time_unit(wave) && wave->period.samples > 0) {
        take_stated_period(wave);
    }
    return true;
}

bool timeline_lacks_period(const struct wave *wave)
{
    return wave->header.is_capture && !wave->header.is_clocked && wave->period.samples == 0 &&
           has_time_unit(wave);
}

bool timeline_check(const struct wave *wave, struct error *error)
{
    if (wave->header.is_clocked) {
        return row_clock_check(wave, error);
    }
    return has_time_unit(wave) ||
           FAIL(error, "%s; say what one step of its time is with --timescale, such as 1ns",
                wave->timeline.tick_fs ? "its $timescale is 1 s, as when a design has no `timescale"
                                       : "it has no $timescale");
}

bool timeline_move_to_row(struct wave *wave, uint64_t row, struct error *error)
{
    int64_t *next = &wave->timeline.next_row;

    if (row > MAX_ILA_ROWS) {
        return FAIL(error, "%" PRIu64 " is not the number of an ILA's sample", row);
    }
    if ((int64_t)row < *next - 1) {
        return FAIL(error, "time runs backwards, to sample %" PRIu64, row);
    }
    for (; *next <= (int64_t)row; ++*next) {
        if (!timeline_end_row(wave, error) ||
            !row_clock_move(wave, *next, true, wave->player.pins, error)) {
            return false;
        }
    }
    return true;
}

void timeline_warn_if_off(struct wave *wave)
{
    const struct player *player = &wave->player;

    if (!player->is_done && player->is_paused && player->pause_ps != NEVER) {
        wave_warn(wave, "$dumpoff ends the trace at %s, and there is nothing later for --from",
                  time_show(player->pause_ps).text);
    }
}

bool timeline_end_row(struct wave *wave, struct error *error)
{
    int64_t row = wave->timeline.next_row - 1;

    return row < 0 || row_clock_move(wave, row, false, wave->player.pins, error);
}
