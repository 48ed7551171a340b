#include "run/run.h"

#include <stdlib.h>

#include "check/diagnose/diagnose.h"
#include "check/monitor.h"
#include "core/file.h"
#include "core/png_file.h"
#include "core/text.h"
#include "protocols/bus/protocol.h"
#include "report/html/page.h"
#include "report/json_report.h"
#include "run/bench_choice.h"
#include "run/ending.h"
#include "run/out_folder.h"
#include "run/waves.h"

static bool check_file(const struct setting *file, struct error *error)
{
    return !file->value || path_exists(file->value) ||
           FAIL_AT(error, file->origin, "%s: there is no file %s", file->key, file->value);
}

static bool check_skip(const struct scenario *scenario, struct error *error)
{
    return scenario->skip == 0 || scenario->panel->protocol != &bus_protocol ||
           FAIL_AT(error, scenario->origin,
                   "skip: %s has a memory, so frames that lead up to its picture are allowed for",
                   scenario->panel->id);
}

static bool check_board(const struct scenario *scenario, struct error *error)
{
    struct board board;

    return check_file(&scenario->board.file, error) && scenario_board(scenario, &board, error);
}

bool run_accepts(const struct scenario *scenario, struct error *error)
{
    return check_file(&scenario->image, error) && check_file(&scenario->golden, error) &&
           (scenario_expects_input(scenario) || check_file(&scenario->expect, error)) &&
           scenario_check_keys(scenario, error) && check_skip(scenario, error) &&
           checker_accepts(scenario->panel, &scenario->set, error) &&
           waves_accepts(scenario, error) && check_board(scenario, error) &&
           bench_choice_accepts(scenario, error) && runner_of(scenario)->accepts(scenario, error);
}

static bool run_runner(struct run_state *run, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    bool needs_picture = scenario_source(scenario) != SOURCE_WAVEFORM;

    return (!needs_picture || scenario_picture(scenario, &run->picture, error)) &&
           scenario_expected(scenario, &run->expected, error) && bench_choice_open(run, error) &&
           runner_of(scenario)->run(run, error);
}

static void run_free(struct run_state *run)
{
    checker_free(run->checker);
    free(run->platform);
    image_free(&run->picture);
    image_free(&run->expected);
}

/* The same run with every register starting at zero, and without what the design prints. */
static bool passes_from_zero(struct scenario scenario)
{
    struct pin_table pins = {0};
    struct run_state again = {
        .scenario = &scenario, .watcher = &(struct run_watcher){0}, .pins = &pins};
    struct error ignored;

    scenario.initial = INITIAL_ZERO;

    bool passes = freopen("/dev/null", "w", stdout) && run_runner(&again, &ignored) &&
                  result_verdict(again.result) == VERDICT_PASS;
    run_free(&again);
    return passes;
}

static bool lacks_a_reset(const struct run_state *run)
{
    return run->starts_at_random && !run->scenario->fails &&
           result_verdict(run->result) != VERDICT_PASS && passes_from_zero(*run->scenario);
}

static bool save_reports(const struct run_state *run, struct outcome *outcome, struct error *error)
{
    const struct image *shown = checker_picture(run->checker);
    const struct page page = {
        .folder = run->folder,
        .panel = run->scenario->panel,
        .result = &outcome->result,
        .screen = &checker_context(run->checker)->screen,
        .windows = *run->windows,
        .outcome = outcome,
    };
    char path[PATH_SIZE];

    outcome->has_picture = shown != NULL;
    return path_format(path, error, "%s/" PICTURE_NAME, run->folder) &&
           (!shown || png_file_write(path, shown, error)) && page_save(&page, error) &&
           path_format(path, error, "%s/" JSON_NAME, run->folder) &&
           json_save(json_of_outcome(outcome), path, error);
}

static bool prepare_folder(const struct run_state *run, struct error *error)
{
    return out_folder_spares(run->folder, run->scenario, error) && waves_prepare(run, error) &&
           out_folder_prepare(run->folder, error);
}

static bool run_and_report(struct run_state *run, struct outcome *outcome, struct error *error)
{
    if ((run->folder && !prepare_folder(run, error)) || !run_runner(run, error) ||
        !checker_save(run->checker, error)) {
        return false;
    }
    bench_choice_report(run);
    waves_report(run);
    diagnose_bench_checks(run->result);
    if (lacks_a_reset(run)) {
        diagnose_missing_reset(run->result, run->scenario->seed);
    }
    outcome->result = *run->result;
    if (run->watcher->checked) {
        run->watcher->checked(run->watcher->context, &outcome->result);
    }
    text_copy(outcome->setup, sizeof outcome->setup, run->setup);
    return ending_decide(run->scenario, outcome, error) &&
           (!run->folder || save_reports(run, outcome, error));
}

void run_scenario(const struct scenario *scenario, const char *folder,
                  const struct run_watcher *watcher, struct outcome *outcome)
{
    struct window *windows = NULL;
    struct run_state run = {
        .scenario = scenario,
        .folder = folder,
        .watcher = watcher,
        .pins = &outcome->pins,
        .windows = &windows,
    };
    struct error error;

    if (!run_and_report(&run, outcome, &error)) {
        outcome->ending = ENDING_ERROR;
        error_describe(&error, outcome->summary, sizeof outcome->summary);
    }
    run_free(&run);
    windows_free(windows);
}
