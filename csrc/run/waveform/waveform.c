/* Checks a waveform file against the panel. */
#include <string.h>

#include "check/board/links.h"
#include "check/map/name.h"
#include "core/text.h"
#include "report/recorder/trace_writer.h"
#include "run/run.h"
#include "run/waveform/supply.h"

/* A spare bit of the samples, which is high while the design is in reset. */
#define IN_RESET_BIT 62
#define IN_RESET BIT(IN_RESET_BIT)

struct reading_run {
    struct run_state *run;
    struct wave *wave;
    struct match match;
    struct supply supply;
    struct survey *survey; /* may be NULL */
    uint64_t connected;    /* the bits that are pins */
    bool is_only_surveyed; /* a needed pin has no signal */
    struct sink input;     /* what follows the survey */
    struct check_config config;
    bool is_running; /* the design has left its reset */
    int64_t second_reset_ps;
    struct error *error;
    bool has_failed;
};

static bool read_row_clock(const struct scenario *scenario, int64_t *millihertz,
                           struct error *error)
{
    const struct value_list *clocks = &scenario->signals.clocks;
    struct clock_rate rate = {0};

    if (clocks->count > 0) {
        const struct setting *given = &clocks->items[clocks->count - 1];
        const char *equals = strchr(given->value, '=');

        if (!clock_rate_parse(equals ? equals + 1 : given->value, &rate, error)) {
            return FAIL_ABOUT(error, given->origin, "--clock");
        }
    }
    *millihertz = rate.millihertz;
    return true;
}

struct wave *waveform_open(const struct scenario *scenario, const struct run_watcher *watcher,
                           struct error *error)
{
    struct wave_options options = {
        .path = scenario->waveform.file.value,
        .timescale = scenario->waveform.timescale.value,
        .resolution_ps = scenario->waveform.resolution_ps,
        .progress = watcher->reading,
        .progress_context = watcher->context,
    };

    return read_row_clock(scenario, &options.row_millihertz, error) ? wave_open(&options, error)
                                                                    : NULL;
}

static bool accepts(const struct scenario *scenario, struct error *error)
{
    const struct waveform_options *waveform = &scenario->waveform;

    if (waveform->from_ps >= waveform->to_ps) {
        return FAIL_AT(error, scenario->origin, "--from must be before --to");
    }
    if (scenario->signals.resets.count > 1 || scenario_expects_input(scenario)) {
        return FAIL_AT(error, scenario->origin,
                       "a waveform takes one --reset at most, and has no input to expect");
    }
    for (size_t i = 0; i < scenario->signals.map.count; i++) {
        const struct setting *given = &scenario->signals.map.items[i];

        if (strchr(given->key, '.')) {
            return FAIL_AT(error, given->origin, "--map: there is no pin '%s' in a waveform",
                           given->key);
        }
    }
    return true;
}

static bool wire_named_reset(struct reading_run *state, const struct match_request *request,
                             struct error *error)
{
    static const struct pin_slot RESET = {"reset", IN_RESET, SLOT_PLAIN, false, "", ""};
    const struct setting *given = &state->run->scenario->signals.resets.items[0];
    struct match_request reset = *request;
    char expression[PATH_SIZE];

    if (text_same(given->value, "none")) {
        return true;
    }
    if (strcmp(given->value, "0") != 0 && strcmp(given->value, "1") != 0) {
        return FAIL_AT(error, given->origin, "--reset: give the active level, 0 or 1, or none");
    }
    text_format(expression, sizeof expression, "%s%s", given->value[0] == '0' ? "~" : "",
                given->key);
    reset.flag = "--reset";
    return match_setting(&reset, &RESET, &(struct setting){"signal", expression, given->origin},
                         &state->match, error);
}

/* The one signal beside the pins that is named like a reset, unless it is the panel's own too. */
static void wire_usual_reset(struct reading_run *state, struct signal_list signals)
{
    struct wiring *wiring = &state->match.wiring;
    struct wire found = {WIRE_CONSTANT, 0, false};

    for (size_t i = 0; i < signals.count; i++) {
        const struct signal *signal = &signals.signals[i];
        bool active_level;

        if (signal->kind != SIGNAL_LOGIC || signal_width(signal) != 1 ||
            strcmp(signal->scope, state->match.scope) != 0 ||
            !name_is_reset(signal->name, &active_level) ||
            wiring_uses_net(wiring, signals, signal->net)) {
            continue;
        }
        if (found.signal != WIRE_CONSTANT && signals.signals[found.signal].net != signal->net) {
            return;
        }
        found = (struct wire){(int64_t)i, 0, !active_level};
    }
    if (found.signal != WIRE_CONSTANT) {
        wiring->wires[IN_RESET_BIT] = found;
        wiring->connected |= IN_RESET;
    }
}

static void watch_supply(struct reading_run *state)
{
    char pin[NAME_SIZE];
    char signal[SIGNAL_TEXT_SIZE];

    supply_watch(&state->supply, state->wave, state->match.scope);
    if (state->supply.signal) {
        text_format(pin, sizeof pin, "%s, in volts", state->supply.pin->name);
        signal_format_name(state->supply.signal, state->match.scope, signal, sizeof signal);
        pin_table_add(state->run->pins, pin, signal);
    }
}

static struct setting scope_of(const struct scenario *scenario, struct signal_list signals)
{
    const struct setting *given = &scenario->waveform.scope;

    return given->value
               ? *given
               : (struct setting){"scope", trace_writer_pin_scope(signals), scenario->origin};
}

static bool samples_on_rise(const struct panel *panel)
{
    struct links links;

    links_find(&links, panel);
    return links.samples_on_rise;
}

static bool match_signals(struct reading_run *state, const struct panel *panel, struct error *error)
{
    const struct scenario *scenario = state->run->scenario;
    const struct wave_header *header = wave_header(state->wave);
    const struct wire row_clock = {(int64_t)header->signals.count - 1, 0, samples_on_rise(panel)};
    struct pin_slots slots = pin_slots_of_panel(panel, &scenario->set);
    struct settings map = scenario->signals.map;
    struct match_request request = {
        .slots = &slots,
        .signals = header->signals,
        .side = header->is_capture || header->resolution_ps > 0 ? MATCH_CAPTURE : MATCH_WAVEFORM,
        .map = &map,
        .flag = "--map",
        .scope = scope_of(scenario, header->signals),
        .fallback_clock = header->is_clocked ? &row_clock : NULL,
    };
    struct pin_table *table = state->run->pins;
    char signal[SIGNAL_TEXT_SIZE];

    supply_take_mapped(&state->supply, panel, header, &map);
    state->is_only_surveyed = !match_pins(&request, &state->match, error);
    if (state->is_only_surveyed && !state->match.is_whole) {
        return false;
    }
    state->connected = state->match.wiring.connected;
    if (scenario->signals.resets.count == 0) {
        wire_usual_reset(state, header->signals);
    } else if (!wire_named_reset(state, &request, error)) {
        return false;
    }
    text_copy(table->scope, sizeof table->scope, state->match.scope);
    pin_table_add_match(table, "", &slots, &state->match, header->signals);
    match_describe(&state->match, header->signals, IN_RESET, signal, sizeof signal);
    if (signal[0] != '\0') {
        pin_table_add(table, "design in reset", signal);
    }
    watch_supply(state);
    state->config.clock_is_exact =
        header->is_clocked && wiring_uses_net(&state->match.wiring, header->signals,
                                              header->signals.signals[row_clock.signal].net);
    if (!scenario->signals.is_settled &&
        !survey_open(&state->survey, panel, &request, &state->match, error)) {
        return false;
    }
    return state->survey || !state->is_only_surveyed;
}

static bool read_surveyed(void *context, const struct sample *samples, size_t count)
{
    struct reading_run *state = context;
    struct sample batch[BATCH_SAMPLES];
    bool wants_more = true;

    for (size_t done = 0; done < count && wants_more; done += BATCH_SAMPLES) {
        size_t part = (size_t)smaller((int64_t)(count - done), BATCH_SAMPLES);

        memcpy(batch, samples + done, part * sizeof *batch);
        survey_read(state->survey, batch, part);
        wants_more =
            state->is_only_surveyed || state->input.read(state->input.context, batch, part);
    }
    return wants_more;
}

/* A reset before the first frame starts the check afresh. One after it ends the check. */
static bool reset_again(struct reading_run *state, int64_t time_ps)
{
    struct run_state *run = state->run;

    state->is_running = false;
    if (checker_frames(run->checker) > 0) {
        state->second_reset_ps = time_ps;
        return false;
    }
    checker_free(run->checker);
    run->checker = run_new_checker(run, &state->config, state->error);
    state->has_failed = !run->checker;
    return !state->has_failed;
}

static bool read_outside_reset(void *context, const struct sample *samples, size_t count)
{
    struct reading_run *state = context;

    for (size_t start = 0, end = 0; start < count; start = end) {
        bool in_reset = ((samples[start].level | samples[start].unknown) & IN_RESET) != 0;
        struct sink sink = checker_input(state->run->checker);

        while (end < count &&
               (((samples[end].level | samples[end].unknown) & IN_RESET) != 0) == in_reset) {
            end++;
        }
        if (in_reset && state->is_running && !reset_again(state, samples[start].time_ps)) {
            return false;
        }
        state->is_running = !in_reset;
        if (!in_reset && !sink.read(sink.context, samples + start, end - start)) {
            return false;
        }
    }
    return true;
}

static void add_notes(const struct reading_run *state, struct result *result)
{
    const struct wave_header *header = wave_header(state->wave);

    for (size_t i = 0; wave_warning(state->wave, i); i++) {
        result_note(result, "warning: %s", wave_warning(state->wave, i));
    }
    if (header->resolution_ps > 0) {
        result_note(result, "the capture's sample period is %s",
                    time_show(header->resolution_ps).text);
    }
    if (state->second_reset_ps != NEVER) {
        struct check *rest = result_add_check(result, "trace");

        text_format(rest->reason, sizeof rest->reason,
                    "the design is reset again at %s; check each part with --from and --to",
                    time_show(state->second_reset_ps).text);
    } else if ((state->match.wiring.connected & IN_RESET) && !state->is_running) {
        result_note(result, "the design never leaves its reset; if the level is wrong, give "
                            "--reset SIGNAL=LEVEL, or SIGNAL=none");
    }
}

static bool play(struct reading_run *state, struct error *error)
{
    struct run_state *run = state->run;
    const struct waveform_options *settings = &run->scenario->waveform;
    struct time_range window = {settings->from_ps, settings->to_ps};

    state->config.connected = state->connected;
    state->config.resolution_ps = wave_header(state->wave)->resolution_ps;
    run->checker = run_new_checker(run, &state->config, error);
    if (!run->checker) {
        return false;
    }
    state->input = state->match.wiring.connected & IN_RESET
                       ? (struct sink){read_outside_reset, state}
                       : checker_input(run->checker);

    struct sink sink = state->survey ? (struct sink){read_surveyed, state} : state->input;
    return wave_play(state->wave, &state->match.wiring, window, sink, error) &&
           !state->has_failed &&
           supply_measure(&state->supply, state->wave, window.from_ps, run->checker, error);
}

static bool check_file(struct reading_run *state, const struct panel *panel, struct error *error)
{
    struct run_state *run = state->run;
    const struct origin file = {run->scenario->waveform.file.value, 0};

    state->config = run_check_config(run, 0);
    if (!match_signals(state, panel, error)) {
        return FAIL_ABOUT(error, file, NULL);
    }
    if (state->is_only_surveyed) {
        error_locate(error, file, NULL);
        run->thoughts.unwired = *error;
    } else if (run->watcher->matched) {
        run->watcher->matched(run->watcher->context, run->pins);
    }
    if (!play(state, error)) {
        return false;
    }
    if (state->survey &&
        !survey_guess(state->survey, state->config.resolution_ps, &run->thoughts.guesses, error)) {
        return FAIL_ABOUT(error, file, NULL);
    }
    if (!state->is_only_surveyed) {
        run->result = checker_finish(run->checker);
        add_notes(state, run->result);
        survey_report(state->survey, run->result);
    }
    return true;
}

static bool run_waveform(struct run_state *run, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    struct panel *panel = panel_variant(scenario->panel, &scenario->set, error);
    struct reading_run state = {
        .run = run,
        .wave = panel ? waveform_open(scenario, run->watcher, error) : NULL,
        .second_reset_ps = NEVER,
        .error = error,
    };
    bool ok = state.wave && check_file(&state, panel, error);

    survey_free(state.survey);
    wave_close(state.wave);
    ramp_free(&state.supply.ramp);
    panel_free(panel);
    return ok;
}

const struct runner waveform_runner = {.accepts = accepts, .run = run_waveform};
