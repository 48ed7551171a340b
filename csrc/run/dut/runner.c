/* Builds a user's own design, and runs it against the panel. */
#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"
#include "run/dut/wiring.h"
#include "run/run.h"
#include "run/waves.h"

enum {
    /* A video stimulus lasts as long as the run does. */
    ENDLESS_FRAMES = 1 << 30,
};

static bool accepts_drive(const struct scenario *scenario, struct error *error)
{
    const struct dut_options *dut = &scenario->dut;
    const struct panel *driving = dut->driving_panel;
    bool has_stimulus_keys = scenario->model.timing.count || scenario->model.bench.count ||
                             scenario->model.has_random_timing || dut->drive_set.count;

    if (!driving && has_stimulus_keys) {
        return FAIL_AT(error, scenario->origin,
                       "timing, bench and drive-set describe the panel that 'drive' names");
    }
    if (!dut->drive.value && (dut->drive_map.count || scenario->picture.image.value ||
                              scenario_expects_input(scenario))) {
        return FAIL_AT(error, scenario->origin,
                       "the design is given a picture only with --drive; to compare what it shows "
                       "with a file, use --expect");
    }
    if (!driving) {
        return true;
    }
    if (scenario_expects_input(scenario) &&
        (driving->width != scenario->panel->width || driving->height != scenario->panel->height)) {
        return FAIL_AT(error, scenario->check.expect.origin,
                       "expect: %s and %s differ in size, so the input cannot be what is shown",
                       driving->id, scenario->panel->id);
    }
    struct model_request model = scenario_model(scenario);
    return checker_accepts(driving, &dut->drive_set, error) && model_accepts(&model, error);
}

static bool accepts(const struct scenario *scenario, struct error *error)
{
    if (scenario->check.frames && scenario->dut.duration_ps) {
        return FAIL_AT(error, scenario->origin, "give frames or a time, not both");
    }
    return simulator_for(&scenario->bench)->compiler->accepts(&scenario->dut.recipe, error) &&
           accepts_drive(scenario, error);
}

static bool wire(struct run_state *run, const struct dut *dut, struct dut_wiring *wiring,
                 struct error *error)
{
    const struct scenario *scenario = run->scenario;

    wiring->dut = &scenario->dut;
    wiring->given = &scenario->signals;
    wiring->signals = dut->signals;
    wiring->table = run->pins;
    text_copy(run->pins->scope, sizeof run->pins->scope, dut->top);
    if (!dut_wiring_plan(wiring, scenario->panel, &scenario->set, error)) {
        return FAIL_ABOUT(error, scenario->origin, NULL);
    }
    if (run->watcher->matched) {
        run->watcher->matched(run->watcher->context, run->pins);
    }
    return true;
}

/* A panel with a memory keeps its picture, so a design for one may well go quiet. */
static void report_ending(const struct run_state *run, const struct dut_job *job, int64_t wanted)
{
    struct result *result = run->result;
    bool has_finished = job->ending == BENCH_DESIGN_FINISHED;
    bool may_go_quiet = run->scenario->panel->protocol->has_memory && result->frames > 0 &&
                        run->scenario->check.frames == 0;

    if (has_finished) {
        result_note(result, "the design called $finish at %s", time_show(job->end_ps).text);
    }
    if (job->ending == BENCH_SATISFIED || result->frames >= wanted || may_go_quiet) {
        return;
    }
    struct check *check = result_add_check(result, "frames");
    text_format(check->reason, sizeof check->reason,
                "the design made %" PRId64 " of %" PRId64 " frames in %s%s", result->frames, wanted,
                time_show(job->end_ps).text,
                has_finished ? "" : "; if it needs longer, give --time");
}

static void report_setup(const struct dut_wiring *wiring, struct result *result)
{
    if (wiring->idle_inputs[0] != '\0') {
        result_note(result, "inputs held at 0 (see --tie): %s", wiring->idle_inputs);
    }
    if (wiring->idle_outputs[0] != '\0') {
        result_note(result, "outputs that drive no pin (see --map): %s", wiring->idle_outputs);
    }
    if (wiring->idle_reset[0] != '\0') {
        result_note(result, "%s", wiring->idle_reset);
    }
}

static bool simulate(struct run_state *run, struct dut *dut, const struct dut_wiring *wiring,
                     struct error *error)
{
    const struct dut_options *options = wiring->dut;
    struct check_config config = run_check_config(run, wiring->harness.pins.connected);
    struct model_play play = {&run->model, run->plan, &run->picture,
                              run->model.panel->protocol->has_memory ? 1 : ENDLESS_FRAMES};
    struct dut_job job = {
        .dut = dut, .plan = wiring->bench, .scenario_file = run->scenario->origin.file};
    struct pixel_feeder feeder;

    config.host_only = true;
    if (config.frames == 0 && options->duration_ps == 0) {
        config.frames = checker_usual_frames(config.panel);
    }
    job.plan.duration_ps = options->duration_ps;
    /* A design with no reset at all relies on an FPGA's registers starting at zero. */
    job.register_seed = run_seed_registers(run, job.plan.has_reset ? INITIAL_RANDOM : INITIAL_ZERO);
    if (options->driving_panel) {
        job.stimulus = model_stimulus(&play);
    } else if (options->drive.value) {
        feeder_start(&feeder, &run->picture, 0, model_random(&run->model, "stalls"));
        job.plan.feeder = &feeder;
    }
    run->checker = run_new_checker(run, &config, error);
    if (!run->checker || !run->bench.simulator->run_dut(&run->bench, &job, run->checker, error)) {
        return false;
    }
    run->result = checker_finish(run->checker);
    report_ending(run, &job, config.frames);
    report_setup(wiring, run->result);
    return true;
}

static bool run_dut(struct run_state *run, struct error *error)
{
    const struct compiler *compiler = run->bench.simulator->compiler;
    const struct run_watcher *watcher = run->watcher;

    if (!bench_can_run(&run->bench, run->bench.simulator->run_dut, "your own design", error)) {
        return false;
    }
    struct dut *dut = compiler->elaborate(&run->scenario->dut.recipe,
                                          waves_want_dut_signals(run->scenario), error);

    if (!dut) {
        return false;
    }
    struct dut_wiring *wiring = calloc(1, sizeof *wiring + dut->signals.count * sizeof(bool));
    bool ok = wiring ? wire(run, dut, wiring, error) &&
                           compiler->compile(dut, &wiring->harness, watcher->building,
                                             watcher->context, error) &&
                           simulate(run, dut, wiring, error)
                     : FAIL_MEMORY(error);

    free(wiring);
    compiler->close(dut);
    return ok;
}

const struct runner dut_runner = {.accepts = accepts, .run = run_dut};
