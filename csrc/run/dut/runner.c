/* Builds a user's own design, and runs it against the panel. */
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/systemc/dut_host.h"
#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/traced.h"
#include "core/file.h"
#include "core/text.h"
#include "protocols/bus/protocol.h"
#include "run/dut/wiring.h"
#include "run/run_state.h"
#include "run/waves.h"

enum {
    /* A video stimulus lasts as long as the run does. */
    ENDLESS_FRAMES = 1 << 30,
};

struct dut_state {
    struct run_state *run;
    struct recipe recipe;
    struct arena arena;
    struct build build;
    struct dut_wiring wiring;
    struct pixel_feeder feeder;
    struct dut_bench bench;
    struct design design;
    uint64_t register_seed;
    char module_path[PATH_SIZE];
};

/* The scenario as the driving panel's own runner would see it. */
static struct scenario driving_scenario(const struct scenario *scenario)
{
    struct scenario driving = *scenario;

    driving.panel = scenario->dut.driving_panel;
    driving.set = scenario->dut.drive_set;
    driving.design = (struct setting){"design", "model", scenario->origin};
    return driving;
}

static bool accepts_drive(const struct scenario *scenario, struct error *error)
{
    const struct dut_options *dut = &scenario->dut;
    const struct panel *driving = dut->driving_panel;
    bool has_stimulus_keys = scenario->timing.count || scenario->bench.count ||
                             scenario->has_random_timing || dut->drive_set.count;

    if (!driving && has_stimulus_keys) {
        return FAIL_AT(error, scenario->origin,
                       "timing, bench and drive-set describe the panel that 'drive' names");
    }
    if (!dut->drive.value &&
        (dut->drive_map.count || scenario->image.value || scenario_expects_input(scenario))) {
        return FAIL_AT(error, scenario->origin,
                       "the design is given a picture only with --drive; to compare what it shows "
                       "with a file, use --expect");
    }
    if (!driving) {
        return true;
    }
    if (scenario_expects_input(scenario) &&
        (driving->width != scenario->panel->width || driving->height != scenario->panel->height)) {
        return FAIL_AT(error, scenario->expect.origin,
                       "expect: %s and %s differ in size, so the input cannot be what is shown",
                       driving->id, scenario->panel->id);
    }
    struct scenario model = driving_scenario(scenario);
    return checker_accepts(driving, &dut->drive_set, error) &&
           runner_for(driving->protocol)->accepts(&model, error);
}

static bool accepts(const struct scenario *scenario, struct error *error)
{
    if (scenario->frames && scenario->dut.duration_ps) {
        return FAIL_AT(error, scenario->origin, "give frames or a time, not both");
    }
    return recipe_check(&scenario->dut.recipe, error) && accepts_drive(scenario, error);
}

static bool prepare(struct dut_state *state, struct error *error)
{
    struct run_state *run = state->run;
    const struct run_watcher *watcher = run->watcher;
    struct dut_wiring *wiring = &state->wiring;

    if (!build_open(&state->build, &state->recipe, error)) {
        return false;
    }
    wiring->scenario = run->scenario;
    wiring->signals = state->build.signals;
    wiring->taken = arena_alloc(&state->build.arena, wiring->signals.count * sizeof(bool));
    wiring->table = run->pins;
    if (!wiring->taken) {
        return FAIL_MEMORY(error);
    }
    text_copy(run->pins->scope, sizeof run->pins->scope, state->build.top);
    if (!dut_wiring_plan(wiring, error)) {
        return false;
    }
    if (watcher->matched) {
        watcher->matched(watcher->context, run->pins);
    }
    char *harness = harness_write(&state->build, &wiring->harness, error);
    bool ok = harness && build_module(&state->build, harness, watcher->building, watcher->context,
                                      state->module_path, error);
    free(harness);
    return ok;
}

/* Where a $readmem file may be: in the working folder, or beside the scenario or a source. */
static bool folder_to_try(const struct scenario *scenario, size_t attempt, char *folder)
{
    const struct recipe *recipe = &scenario->dut.recipe;
    struct error ignored;

    if (attempt < 2) {
        return path_beside(folder, attempt ? scenario->origin.file : NULL, ".", &ignored);
    }
    attempt -= 2;
    if (attempt < recipe->files.count) {
        return path_beside(folder, recipe->files.items[attempt].value, ".", &ignored);
    }
    attempt -= recipe->files.count;
    return attempt < recipe->includes.count &&
           path_format(folder, &ignored, "%s", recipe->includes.items[attempt].value);
}

static bool start_in(struct dut_state *state, const char *folder, struct error *error)
{
    int here = open(".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    bool ok = here >= 0 && chdir(folder) == 0;

    if (!ok) {
        (void)FAIL_IN(error, folder, "cannot enter this folder: %s", strerror(errno));
    }
    ok = ok && design_open(&state->design, state->module_path, state->register_seed, error) &&
         waves_watch_design(state->run, state->run->checker, &state->design, error);
    if (ok) {
        dut_bench_start(&state->bench, &state->design, &state->wiring.bench, state->run->checker);
    }
    if (here >= 0) {
        ok = (fchdir(here) == 0 || FAIL(error, "cannot return to the working folder")) && ok;
        close(here);
    }
    return ok;
}

static bool fail_for_missing(const char *file, struct error *error)
{
    return FAIL(error,
                "the design's $readmem file '%s' is not in the working folder, beside the sources "
                "or in an --include folder",
                file);
}

static bool start_design(struct dut_state *state, struct error *error)
{
    char missing[PATH_SIZE] = "";
    char folder[PATH_SIZE];
    char path[2 * PATH_SIZE];

    for (size_t attempt = 0; folder_to_try(state->run->scenario, attempt, folder); attempt++) {
        text_format(path, sizeof path, "%s/%s", folder, missing);
        if (!path_exists(path)) {
            continue;
        }
        if (!start_in(state, folder, error)) {
            return false;
        }
        if (state->design.ports.missing_file[0] == '\0') {
            return true;
        }
        text_copy(missing, sizeof missing, state->design.ports.missing_file);
        design_close(&state->design);
    }
    return fail_for_missing(missing, error);
}

static bool play_stimulus(struct dut_state *state, struct sink sink, struct error *error)
{
    const struct scenario *scenario = state->run->scenario;
    const struct panel *driving = scenario->dut.driving_panel;

    if (!driving) {
        return true;
    }
    struct scenario model = driving_scenario(scenario);
    int64_t frames = driving->protocol == &bus_protocol ? 1 : ENDLESS_FRAMES;
    return runner_for(driving->protocol)->play(&model, &state->run->picture, frames, sink, error);
}

static bool run_to_end(struct dut_state *state, struct error *error)
{
    struct platform *platform = state->run->platform;
    struct dut_host host;

    if (platform) {
        bool ok = play_stimulus(state, dut_host_start(&host, platform, &state->bench), error);

        return ok && dut_host_finish(&host, error);
    }
    if (!play_stimulus(state, dut_bench_stimulus(&state->bench), error)) {
        return false;
    }
    dut_bench_finish(&state->bench);
    return true;
}

/* A panel with a memory keeps its picture, so a design for one may well go quiet. */
static void report_ending(const struct dut_state *state, int64_t wanted, struct result *result)
{
    const struct dut_bench *bench = &state->bench;
    bool has_finished = bench->ending == BENCH_DESIGN_FINISHED;
    bool may_go_quiet = state->run->scenario->panel->protocol == &bus_protocol &&
                        result->frames > 0 && state->run->scenario->frames == 0;
    char time[NAME_SIZE];

    units_format_time(time, sizeof time, bench->now_ps);
    if (has_finished) {
        result_note(result, "the design called $finish at %s", time);
    }
    if (bench->ending == BENCH_SATISFIED || result->frames >= wanted || may_go_quiet) {
        return;
    }
    struct check *check = result_add_check(result, "frames");
    text_format(check->reason, sizeof check->reason,
                "the design made %" PRId64 " of %" PRId64 " frames in %s%s", result->frames, wanted,
                time, has_finished ? "" : "; if it needs longer, give --time");
}

static void report_setup(const struct dut_state *state, struct result *result)
{
    const struct dut_wiring *wiring = &state->wiring;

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

static bool run_design(struct dut_state *state, const struct check_config *config,
                       struct error *error)
{
    const struct scenario *scenario = state->run->scenario;
    const struct harness_ports *ports = &state->design.ports;

    if (scenario->dut.drive.value && !scenario->dut.driving_panel) {
        feeder_start(&state->feeder, &state->run->picture, 0, scenario_random(scenario, "stalls"));
        state->wiring.bench.feeder = &state->feeder;
    }
    state->run->checker = run_new_checker(state->run, config, error);
    if (!state->run->checker || !start_design(state, error)) {
        return false;
    }
    bool ok = run_to_end(state, error) &&
              (ports->missing_file[0] == '\0' || fail_for_missing(ports->missing_file, error));
    design_close(&state->design);
    return ok;
}

static bool simulate(struct dut_state *state, struct error *error)
{
    struct run_state *run = state->run;
    const struct scenario *scenario = run->scenario;
    struct dut_bench_plan *plan = &state->wiring.bench;
    struct check_config config = run_check_config(run, state->wiring.harness.pins.connected);

    config.host_only = true;
    if (config.frames == 0 && scenario->dut.duration_ps == 0) {
        config.frames = checker_usual_frames(scenario->panel);
    }
    plan->duration_ps = scenario->dut.duration_ps;
    /* A design with no reset at all relies on an FPGA's registers starting at zero. */
    state->register_seed = run_seed_registers(run, plan->has_reset ? INITIAL_RANDOM : INITIAL_ZERO);

    if (!run_design(state, &config, error)) {
        return false;
    }
    run->result = checker_finish(run->checker);
    report_ending(state, config.frames, run->result);
    report_setup(state, run->result);
    return true;
}

static bool run_dut(struct run_state *run, struct error *error)
{
    struct dut_state *state = calloc(1, sizeof *state);

    if (!state) {
        return FAIL_MEMORY(error);
    }
    state->run = run;
    state->recipe = run->scenario->dut.recipe;
    state->build.lock = -1;

    bool ok = (!waves_want_dut_signals(run->scenario) ||
               traced_amend(&state->recipe, &state->arena, error)) &&
              prepare(state, error);
    /* This lets go of the cache, which another run may be waiting for. */
    build_close(&state->build);
    ok = ok && simulate(state, error);
    arena_free(&state->arena);
    free(state);
    return ok;
}

const struct runner dut_runner = {.accepts = accepts, .run = run_dut};
