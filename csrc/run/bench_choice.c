#include "run/bench_choice.h"

#include <inttypes.h>
#include <stdlib.h>

#include "bench/systemc/design_host.h"
#include "bench/systemc/model_host.h"

bool bench_choice_accepts(const struct scenario *scenario, struct error *error)
{
    return !scenario->is_on_systemc || platform_exists(error) ||
           FAIL_ABOUT(error, scenario->origin, "systemc");
}

bool bench_choice_open(struct run_state *run, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    struct board board;

    if (!scenario->is_on_systemc) {
        return true;
    }
    if (!scenario_board(scenario, &board, error)) {
        return false;
    }
    struct cable cable = cable_draw(&board, scenario->panel, scenario_random(scenario, "wires"));

    run->platform = calloc(1, sizeof *run->platform);
    return run->platform ? platform_open(run->platform, &cable, error) : FAIL_MEMORY(error);
}

void bench_choice_report(const struct run_state *run)
{
    const struct platform *platform = run->platform;

    if (!platform) {
        return;
    }
    if (platform->cable.is_random) {
        result_note(run->result, "run on the SystemC bench, with the wires of --seed %" PRId64,
                    run->scenario->seed);
    } else {
        result_note(run->result, "run on the SystemC bench");
    }
    panel_endpoint_report(&platform->panel_end, run->scenario->panel, run->result);
}

bool bench_choice_run(const struct run_state *run, const struct design *design,
                      struct clock_rate rate, int64_t max_cycles, struct driver driver,
                      struct sink watcher, struct error *error)
{
    const struct design_host_plan plan = {design, rate, max_cycles, driver, watcher, false};
    struct sink_pair sinks = {checker_input(run->checker), watcher};

    if (run->platform) {
        return design_host_run(run->platform, &plan, run->checker, error);
    }
    bench_run(design, rate, max_cycles, driver, sink_pair_input(&sinks));
    return true;
}

bool bench_choice_play(struct run_state *run, int64_t frames, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    struct model_host host;
    struct sink sink = run->platform ? model_host_start(&host, run->platform, run->checker)
                                     : checker_input(run->checker);
    bool ok =
        runner_for(scenario->panel->protocol)->play(scenario, &run->picture, frames, sink, error);

    if ((run->platform && !model_host_finish(&host, error)) || !ok) {
        return false;
    }
    run->result = checker_finish(run->checker);
    return true;
}

static bool run_bus_model(struct run_state *run, struct bus_model model, struct error *error)
{
    struct bus_readback readback =
        bus_readback_start(model.cursor, checker_annotations(run->checker));

    if (!model_host_run_bus(run->platform, model, run->checker, &readback, error)) {
        return false;
    }
    run->result = checker_finish(run->checker);
    bus_readback_report(&readback, run->result);
    return true;
}

static bool run_bus_design(struct run_state *run, const struct bus_host_plan *plan,
                           const struct design *design, struct error *error)
{
    struct bus_host host;
    const struct design_host_plan design_plan = {
        .design = design,
        .rate = bus_timing_clock(plan->model.timing),
        .max_cycles = INT64_MAX,
        .driver = bus_host_start(&host, plan, checker_annotations(run->checker)),
        .is_bus = true,
    };

    if (!design_host_run(run->platform, &design_plan, run->checker, error)) {
        return false;
    }
    run->result = bus_host_finish(&host, run->checker);
    return true;
}

bool bench_choice_run_bus(struct run_state *run, const struct bus_host_plan *plan,
                          const struct design *design, struct error *error)
{
    if (run->platform) {
        return design ? run_bus_design(run, plan, design, error)
                      : run_bus_model(run, plan->model, error);
    }
    run->result = design ? bus_host_run_design(plan, design, run->checker)
                         : bus_host_run_model(plan->model, run->checker);
    return true;
}

bool bench_choice_run_bridge(const struct run_state *run, const struct bridge_host_plan *plan,
                             const struct design *design, struct checker *bus, struct error *error)
{
    struct sink output = checker_input(run->checker);

    if (run->platform) {
        return model_host_run_bridge(run->platform, plan, design, bus, output, error);
    }
    bridge_host_run(plan, design, checker_input(bus), output);
    return true;
}
