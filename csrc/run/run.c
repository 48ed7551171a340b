#include "run/run.h"

#include <stdlib.h>

#include "check/diagnose/diagnose.h"
#include "core/file.h"
#include "core/text.h"
#include "report/save.h"
#include "run/source.h"
#include "run/waves.h"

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
    const struct simulator *simulator = simulator_for(&scenario->bench, &scenario->dut.recipe);

    if (scenario->bench.initial == INITIAL_UNKNOWN && !simulator->has_four_states) {
        return FAIL_AT(error, scenario->origin,
                       "initial: %s has no unknown value; give --simulator icarus",
                       simulator->title);
    }
    if (scenario->bench.is_on_systemc && scenario->bench.simulator > 0) {
        return FAIL_AT(error, scenario->origin,
                       "the SystemC bench runs only what Verilator builds");
    }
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
           check_simulator(scenario, error) && policy_accepts(&scenario->check.policy, error) &&
           source_accepts(scenario, error);
}

static bool prepare_folder(const struct run_state *run, struct error *error)
{
    return out_folder_spares(run->folder, run->scenario, error) && waves_prepare(run, error) &&
           out_folder_prepare(run->folder, error);
}

static void diagnose(struct run_state *run, bool lacks_reset)
{
    if (run->bench.simulator->add_notes) {
        run->bench.simulator->add_notes(&run->bench, run->scenario->panel, run->result);
    }
    waves_report(run->scenario, run->result);
    diagnose_bench_checks(run->result);
    if (lacks_reset) {
        diagnose_missing_reset(run->result, run->starts_unknown ? NO_SEED : run->scenario->seed);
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
    if (!policy_apply(&run->scenario->check.policy, &outcome->result, error) ||
        !ending_decide(run->scenario->rows, outcome, error)) {
        return false;
    }
    outcome->has_picture = shown != NULL;
    return !run->folder || reports_save(&page, shown, error);
}

static bool run_steps(struct run_state *run, struct amendments *amendments, struct outcome *outcome,
                      struct error *error)
{
    if ((run->folder && !prepare_folder(run, error)) || !run_attempts(run, amendments, error) ||
        !checker_save(run->checker, error)) {
        return false;
    }
    diagnose(run, amendments->lacks_reset);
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
    struct amendments amendments;
    struct error error;

    if (!run_steps(&run, &amendments, outcome, &error)) {
        outcome->ending = ENDING_ERROR;
        error_describe(&error, outcome->summary, sizeof outcome->summary);
    }
    run_free(&run);
    windows_free(windows);
}
