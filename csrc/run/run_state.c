#include "run/run_state.h"

#include <inttypes.h>

#include "bench/dut_signals.h"
#include "core/text.h"
#include "run/golden/golden.h"
#include "run/waves.h"

bool run_load_pictures(struct run_state *run, const struct panel *sending,
                       const struct panel *showing, struct error *error)
{
    const struct setting *expect = &run->scenario->check.expect;
    struct model_request sized = run->model;

    image_free(&run->picture);
    image_free(&run->expected);
    sized.panel = sending;
    if (sending && !model_picture(&sized, &run->picture, error)) {
        return false;
    }
    sized.panel = showing;
    return !expect->value || scenario_expects_input(run->scenario) ||
           model_read_image(&sized, expect, &run->expected, error);
}

uint64_t run_seed_registers(struct run_state *run, enum initial_values usual)
{
    const struct scenario *scenario = run->scenario;
    struct random random = model_random(&run->model, "registers");
    int64_t initial = scenario->bench.initial == NOT_CHOSEN ? usual : scenario->bench.initial;

    run->starts_at_random = initial != INITIAL_ZERO;
    run->starts_unknown = initial == INITIAL_UNKNOWN;
    return run->starts_at_random ? random_next(&random) | 1 : 0;
}

bool run_open_design(struct run_state *run, struct design *design, struct error *error)
{
    const struct model_request *request = &run->model;
    const char *name = request->design.value ? request->design.value : model_for(request)->design;
    const struct compiler *compiler = run->bench.simulator->compiler;
    bool is_traced = waves_want_dut_signals(run->scenario);
    char path[PATH_SIZE];

    return model_find_design(request, path, error) &&
           (!is_traced || compiler->trace_shipped(name, run->watcher->building,
                                                  run->watcher->context, path, error)) &&
           design_open(design, path, run_seed_registers(run, INITIAL_RANDOM), error) &&
           (!is_traced || dut_signals_watch(checker_annotations(run->checker), design, error));
}

struct check_config run_check_config(const struct run_state *run, uint64_t connected)
{
    const struct scenario *scenario = run->scenario;
    const struct image *expected = run->expected.pixels ? &run->expected : NULL;

    return (struct check_config){
        .panel = scenario->panel,
        .connected = connected,
        .settings = &scenario->set,
        .expected = scenario_expects_input(scenario) ? &run->picture : expected,
        .frames = scenario->check.frames,
        .skipped_frames = scenario->check.skip,
        .folder = run->folder,
    };
}

/* The scenario's board, bench and golden vectors are those of the cable to its own panel. */
static struct checker *new_cable_checker(struct run_state *run, const struct check_config *config,
                                         struct error *error)
{
    struct check_config with_board = *config;
    struct board board;

    with_board.board = &board;
    if (!scenario_board(run->scenario, &board, error)) {
        return NULL;
    }
    const struct simulator *simulator = run->bench.simulator;
    struct checker *checker = simulator->new_checker
                                  ? simulator->new_checker(&run->bench, with_board, error)
                                  : checker_new(&with_board, error);
    const char *golden = run->scenario->check.golden.value;

    if (checker && golden && !golden_compare(checker, config, golden, error)) {
        checker_free(checker);
        return NULL;
    }
    return checker;
}

struct checker *run_new_checker(struct run_state *run, const struct check_config *config,
                                struct error *error)
{
    bool is_output = config->panel->protocol != run->scenario->panel->protocol;
    struct checker *checker =
        is_output ? checker_new(config, error) : new_cable_checker(run, config, error);

    if (checker && config->folder &&
        !waves_attach(run, checker, is_output ? config->panel->protocol->name : NULL, error)) {
        checker_free(checker);
        return NULL;
    }
    return checker;
}

bool run_start_checker(struct run_state *run, uint64_t connected, int64_t frames,
                       struct error *error)
{
    struct check_config config = run_check_config(run, connected);

    config.expected = config.expected ? config.expected : &run->picture;
    config.frames = frames;
    run->checker = run_new_checker(run, &config, error);
    return run->checker != NULL;
}

bool run_model(struct run_state *run, const struct model_job *job, struct error *error)
{
    struct bench *bench = &run->bench;

    if (!bench_can_run(bench, bench->simulator->run_model, "the reference model", error) ||
        !bench->simulator->run_model(bench, job, run->checker, error)) {
        return false;
    }
    run->result = checker_finish(run->checker);
    return true;
}

bool run_design(struct run_state *run, struct design_job job, struct error *error)
{
    struct bench *bench = &run->bench;
    struct design design;

    if (!bench_can_run(bench, bench->simulator->run_design, "a shipped design", error) ||
        !run_open_design(run, &design, error)) {
        return false;
    }
    job.design = &design;
    bool ok = bench->simulator->run_design(bench, &job, run->checker, error);

    design_close(&design);
    run->result = checker_finish(run->checker);
    return ok;
}

bool run_in_lockstep(struct run_state *run, struct design_job job, struct cycle_stream model,
                     uint64_t compared, struct error *error)
{
    struct lockstep lockstep;

    job.watcher = lockstep_start(&lockstep, model, compared, checker_annotations(run->checker));
    if (!run_design(run, job, error)) {
        return false;
    }
    lockstep_report(&lockstep, run->model.panel, run->result);
    return true;
}

void run_report_underrun(struct result *result, int64_t frames, int64_t frame)
{
    char reason[REASON_SIZE];

    text_format(reason, sizeof reason, "the controller ran out of pixels in frame %" PRId64, frame);
    result_add_rule(result, "underrun", frames, frame >= 0 ? reason : NULL, NEVER);
}
