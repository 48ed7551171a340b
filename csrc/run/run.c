#include "run/run.h"

#include <stdlib.h>

#include "check/diagnose/diagnose.h"
#include "core/file.h"
#include "core/text.h"
#include "report/save.h"
#include "run/waves.h"

static bool accepts_shipped(const struct scenario *scenario, struct error *error)
{
    struct model_request request = scenario_model(scenario);

    return model_accepts(&request, error);
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    return model_for(&run->model)->run(run, error);
}

static const struct runner SHIPPED_RUNNER = {accepts_shipped, run_shipped};

static const struct runner *const RUNNERS[SCENARIO_SOURCES] = {
    [SOURCE_SHIPPED] = &SHIPPED_RUNNER,
    [SOURCE_DUT] = &dut_runner,
    [SOURCE_WAVEFORM] = &waveform_runner,
};

static bool check_file(const struct setting *file, struct error *error)
{
    return !file->value || path_exists(file->value) ||
           FAIL_AT(error, file->origin, "%s: there is no file %s", file->key, file->value);
}

static bool check_skip(const struct scenario *scenario, struct error *error)
{
    return scenario->check.skip == 0 || !scenario->panel->protocol->has_memory ||
           FAIL_AT(error, scenario->origin,
                   "skip: %s has a memory, so frames that lead up to its picture are allowed for",
                   scenario->panel->id);
}

static bool check_board(const struct scenario *scenario, struct error *error)
{
    struct board board;

    return check_file(&scenario->check.board.file, error) &&
           scenario_board(scenario, &board, error);
}

static bool check_simulator(const struct scenario *scenario, struct error *error)
{
    const struct simulator *simulator = simulator_for(&scenario->bench);

    return !simulator->is_installed || simulator->is_installed(error) ||
           FAIL_ABOUT(error, scenario->origin, simulator->name);
}

bool run_accepts(const struct scenario *scenario, struct error *error)
{
    return check_file(&scenario->picture.image, error) &&
           check_file(&scenario->check.golden, error) &&
           (scenario_expects_input(scenario) || check_file(&scenario->check.expect, error)) &&
           scenario_check_keys(scenario, error) && check_skip(scenario, error) &&
           checker_accepts(scenario->panel, &scenario->set, error) &&
           waves_accepts(&scenario->waves, error) && check_board(scenario, error) &&
           check_simulator(scenario, error) &&
           RUNNERS[scenario_source(scenario)]->accepts(scenario, error);
}

static bool start_bench(struct run_state *run, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    const struct simulator *simulator = simulator_for(&scenario->bench);
    struct board board;

    run->bench = (struct bench){simulator, scenario->seed, NULL};
    return !simulator->open || (scenario_board(scenario, &board, error) &&
                                simulator->open(&run->bench, &board, scenario->panel,
                                                model_random(&run->model, "wires"), error));
}

static bool run_source(struct run_state *run, struct error *error)
{
    enum scenario_source source = scenario_source(run->scenario);

    run->model = scenario_model(run->scenario);
    if (source == SOURCE_SHIPPED || run->scenario->dut.driving_panel) {
        run->plan = model_plan_new(&run->model, error);
        if (!run->plan) {
            return false;
        }
    }
    return run_load_pictures(run, source == SOURCE_WAVEFORM ? NULL : run->model.panel,
                             run->scenario->panel, error) &&
           start_bench(run, error) && RUNNERS[source]->run(run, error);
}

static void run_free(struct run_state *run)
{
    checker_free(run->checker);
    model_plan_free(&run->model, run->plan);
    free(run->bench.state);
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

    scenario.bench.initial = INITIAL_ZERO;

    bool passes = freopen("/dev/null", "w", stdout) && run_source(&again, &ignored) &&
                  result_verdict(again.result) == VERDICT_PASS;
    run_free(&again);
    return passes;
}

static bool lacks_a_reset(const struct run_state *run)
{
    return run->starts_at_random && !run->scenario->rows.fails &&
           result_verdict(run->result) != VERDICT_PASS && passes_from_zero(*run->scenario);
}

static bool prepare_folder(const struct run_state *run, struct error *error)
{
    return out_folder_spares(run->folder, run->scenario, error) && waves_prepare(run, error) &&
           out_folder_prepare(run->folder, error);
}

static void diagnose(struct run_state *run)
{
    if (run->bench.simulator->add_notes) {
        run->bench.simulator->add_notes(&run->bench, run->scenario->panel, run->result);
    }
    waves_report(run->scenario, run->result);
    diagnose_bench_checks(run->result);
    if (lacks_a_reset(run)) {
        diagnose_missing_reset(run->result, run->scenario->seed);
    }
}

static bool report(const struct run_state *run, struct outcome *outcome, struct error *error)
{
    const struct page page = {run->folder,      run->scenario->panel,
                              &outcome->result, checker_screen(run->checker),
                              *run->windows,    outcome};
    const struct image *shown = run->folder ? checker_picture(run->checker) : NULL;

    outcome->result = *run->result;
    if (run->watcher->checked) {
        run->watcher->checked(run->watcher->context, &outcome->result);
    }
    text_copy(outcome->setup, sizeof outcome->setup, run->setup);
    if (!ending_decide(run->scenario->rows, outcome, error)) {
        return false;
    }
    outcome->has_picture = shown != NULL;
    return !run->folder || reports_save(&page, shown, error);
}

static bool run_steps(struct run_state *run, struct outcome *outcome, struct error *error)
{
    if ((run->folder && !prepare_folder(run, error)) || !run_source(run, error) ||
        !checker_save(run->checker, error)) {
        return false;
    }
    diagnose(run);
    return report(run, outcome, error);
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

    if (!run_steps(&run, outcome, &error)) {
        outcome->ending = ENDING_ERROR;
        error_describe(&error, outcome->summary, sizeof outcome->summary);
    }
    run_free(&run);
    windows_free(windows);
}
