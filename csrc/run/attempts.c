/* A first run may show that the bench, and not the design, was at fault. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "core/text.h"
#include "run/source.h"

/* As a supervisor's, which outlasts any divider. */
#define LONG_RESET_PS (PS_PER_S / 100)

/* A run in short, to compare it with another. */
struct tally {
    bool passes;
    size_t failed_rows;
};

static struct tally tally_of(const struct run_state *run)
{
    return (struct tally){result_verdict(run->result) == VERDICT_PASS,
                          result_count(run->result, STATUS_FAIL)};
}

/* Returns a descriptor for `listen_again`. */
static int stop_listening(void)
{
    int kept = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
    int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);

    fflush(stdout);
    if (nowhere >= 0) {
        dup2(nowhere, STDOUT_FILENO);
        close(nowhere);
    }
    return kept;
}

static void listen_again(int kept)
{
    fflush(stdout);
    if (kept >= 0) {
        dup2(kept, STDOUT_FILENO);
        close(kept);
    }
}

/* Writes no file, and drops what the design prints. */
static struct tally try_quietly(const struct scenario *scenario)
{
    struct pin_table pins = {0};
    struct run_state trial = {
        .scenario = scenario, .watcher = &(struct run_watcher){0}, .pins = &pins};
    struct tally tally = {.failed_rows = SIZE_MAX};
    struct error ignored;
    int kept = stop_listening();

    if (run_source(&trial, &ignored) && trial.result) {
        tally = tally_of(&trial);
    }
    listen_again(kept);
    run_free(&trial);
    return tally;
}

static bool run_again(struct run_state *run, const struct scenario *scenario, bool has_new_pins,
                      struct error *error)
{
    const struct run_watcher *watcher = run->watcher;
    struct run_watcher quieter = *watcher;

    quieter.matched = has_new_pins ? watcher->matched : NULL;
    run_free(run);
    *run->pins = (struct pin_table){0};
    *run = (struct run_state){.scenario = scenario,
                              .folder = run->folder,
                              .watcher = &quieter,
                              .windows = run->windows,
                              .pins = run->pins};

    bool ok = run_source(run, error);
    run->watcher = watcher;
    return ok;
}

/*
 * VHDL stops at a value out of its range. That may come of a random start; and if not, the hardware
 * goes on with the bits that it has. `place` gets where that was, or stays "".
 */
static bool run_within_ranges(struct run_state *run, struct scenario *scenario, char *place,
                              struct error *error)
{
    const char *out_of_range = run->thoughts.out_of_range;
    bool ok = run_source(run, error);
    struct error later;

    if (!ok && out_of_range[0] && run->starts_at_random && scenario->bench.initial == NOT_CHOSEN) {
        scenario->bench.initial = INITIAL_ZERO;
        ok = run_again(run, scenario, false, error);
    }
    if (ok || out_of_range[0] == '\0') {
        return ok;
    }
    text_copy(place, HAZARD_SIZE, out_of_range);
    scenario->dut.recipe.wraps_integers = true;
    ok = run_again(run, scenario, false, &later);
    if (!ok && out_of_range[0]) {
        *error = later;
    }
    return ok;
}

static void list_flags(const struct pin_guesses *guesses, bool leaves_out, char *text, size_t size)
{
    char pair[NAME_SIZE + GUESS_SIZE];

    text[0] = '\0';
    for (size_t i = 0; i < guesses->count; i++) {
        if (!leaves_out || strcmp(guesses->items[i].signal, "none") != 0) {
            text_format(pair, sizeof pair, "%s=%s", guesses->items[i].pin,
                        leaves_out ? "none" : guesses->items[i].signal);
            text_append(text, size, " --map ");
            text_append_quoted(text, size, pair);
        }
    }
}

/* A guess may keep a design from passing, but may not alone condemn it. */
static bool ask_for_map(const struct pin_guesses *guesses, const char *why, struct error *error)
{
    char wired[CAUSE_SIZE / 4];
    char left_out[CAUSE_SIZE / 4];

    list_flags(guesses, false, wired, sizeof wired);
    list_flags(guesses, true, left_out, sizeof left_out);
    return FAIL(error,
                "%s, and %s. If that is how the panel is wired, add%s. If not, add%s, or name the "
                "right signals",
                guesses->reasons, why, wired, left_out);
}

static void describe_outcome(const struct result *result, char *text, size_t size)
{
    char rows[CAUSE_SIZE / 8] = "";

    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].status == STATUS_FAIL && !result->checks[i].is_follow_on) {
            text_list_add(rows, sizeof rows, result->checks[i].id);
        }
    }
    text_format(text, size, "wired so it %s%s", rows[0] ? "fails " : "does not pass", rows);
}

static bool wire_guesses(struct run_state *run, struct amendments *amendments, struct error *error)
{
    struct scenario *scenario = &amendments->scenario;
    struct pin_guesses *guesses = &amendments->guesses;
    bool passed_without = run->result && tally_of(run).passes;
    char outcome[CAUSE_SIZE / 4];

    *guesses = run->thoughts.guesses;
    if (guesses->count == 0) {
        *error = run->thoughts.unwired;
        return run->result != NULL;
    }
    scenario->signals.is_settled = true;
    if (scenario_reads_once(scenario)) {
        return ask_for_map(guesses, "a pipe cannot be read again", error);
    }
    for (size_t i = 0; i < guesses->count; i++) {
        if (!settings_put(
                &scenario->signals.map,
                (struct setting){guesses->items[i].pin, guesses->items[i].signal, scenario->origin},
                error)) {
            return false;
        }
    }
    if (!run_again(run, scenario, true, error)) {
        text_append(error->cause, sizeof error->cause, ". Of the others, %s", guesses->reasons);
        return false;
    }
    describe_outcome(run->result, outcome, sizeof outcome);
    return !passed_without || tally_of(run).passes || ask_for_map(guesses, outcome, error);
}

/* Takes the division of the clock under which the fewest rows fail. */
static bool divide_clock(struct run_state *run, struct scenario *scenario, struct error *error)
{
    size_t fewest = tally_of(run).failed_rows;
    struct clock_division best = {0};

    for (size_t i = 0; i < run->thoughts.division_count; i++) {
        scenario->dut.division = run->thoughts.divisions[i];

        size_t failed_rows = try_quietly(scenario).failed_rows;
        best = failed_rows < fewest ? scenario->dut.division : best;
        fewest = failed_rows < fewest ? failed_rows : fewest;
    }
    scenario->dut.division = best;
    return best.divisor == 0 || run_again(run, scenario, false, error);
}

/* The shipped scenarios that are meant to fail run RTL whose resets the others have tested. */
static bool may_lack_reset(const struct run_state *run)
{
    const struct scenario *scenario = run->scenario;
    bool is_ours = scenario_source(scenario) == SOURCE_SHIPPED && !scenario->model.design.value;

    return run->starts_at_random && !tally_of(run).passes && !(is_ours && scenario->rows.fails);
}

/* A reset of a few cycles may end before a divided clock has ticked. No real one does. */
static bool examine_start(struct run_state *run, struct amendments *amendments, struct error *error)
{
    struct scenario *scenario = &amendments->scenario;
    struct scenario changed = *scenario;

    changed.dut.reset_ps = LONG_RESET_PS;
    if (run->thoughts.has_brief_reset && try_quietly(&changed).passes) {
        *scenario = changed;
        return run_again(run, scenario, false, error);
    }
    changed = *scenario;
    changed.bench.initial = INITIAL_ZERO;
    amendments->lacks_reset = try_quietly(&changed).passes;
    return true;
}

static void tell_guesses(const struct pin_guesses *guesses, struct result *result)
{
    char pins[UNCHECKED_SIZE] = "";
    char flags[CAUSE_SIZE / 4];

    if (guesses->count == 0) {
        return;
    }
    for (size_t i = 0; i < guesses->count; i++) {
        if (strcmp(guesses->items[i].signal, "none") != 0) {
            text_append(pins, sizeof pins, "%s%s=%s", pins[0] ? ", " : "", guesses->items[i].pin,
                        guesses->items[i].signal);
        }
    }
    list_flags(guesses, false, flags, sizeof flags);
    result_note(result, "%s; to confirm that, add%s", guesses->reasons, flags);
    result_depend_on(result, "the wiring %s (taken from behaviour)", pins);
}

bool run_attempts(struct run_state *run, struct amendments *amendments, struct error *error)
{
    int64_t initial = run->scenario->bench.initial;
    char wrapped[HAZARD_SIZE] = "";

    *amendments = (struct amendments){.scenario = *run->scenario};
    if (!run_within_ranges(run, &amendments->scenario, wrapped, error) ||
        !wire_guesses(run, amendments, error) || !divide_clock(run, &amendments->scenario, error) ||
        (may_lack_reset(run) && !examine_start(run, amendments, error))) {
        return false;
    }
    if (amendments->scenario.bench.initial != initial) {
        result_note(run->result, "registers started at zero, as a value left its range otherwise");
    }
    if (wrapped[0] != '\0') {
        result_note(run->result, "an integer leaves its range at %s, so each was given whole bits",
                    wrapped);
        result_depend_on(run->result, "the range at %s (left, and taken to wrap as in synthesis)",
                         wrapped);
    }
    tell_guesses(&amendments->guesses, run->result);
    return true;
}
