/* Runs a bus scenario: the model alone, a master in lockstep with it, or a bridge that it drives.
 */
#include "protocols/bridge/runner.h"
#include "run/bench_choice.h"

#define USUAL_DESIGN "bus"

static bool accepts(const struct scenario *scenario, struct error *error)
{
    struct bus_plan plan;
    bool ok = bus_plan_open(&plan, scenario, error) &&
              run_has_design(scenario, plan.output ? BRIDGE_DESIGN : USUAL_DESIGN, error);

    bus_plan_close(&plan);
    return ok;
}

static bool play(const struct scenario *scenario, const struct image *picture, int64_t frames,
                 struct sink sink, struct error *error)
{
    struct bus_plan plan;
    bool ok = bus_plan_open(&plan, scenario, error);

    if (ok) {
        bus_host_play(bus_plan_model(&plan, picture, frames), sink);
    }
    bus_plan_close(&plan);
    return ok;
}

/* The streamer looks at one bit of a pixel, so the choice between on and off is made for it. */
static void reduce_to_dots(struct image *picture)
{
    for (size_t i = 0; i < image_pixel_count(picture); i++) {
        picture->pixels[i] = dot_is_on(picture->pixels[i]) ? WHITE : 0;
    }
}

static bool run_master(struct run_state *run, const struct bus_plan *plan, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    const struct bus_host_plan host = {
        .model = bus_plan_model(plan, &run->picture, larger(scenario->frames, 1)),
        .stall_share = plan->stall_share,
        .random = scenario_random(scenario, "stalls"),
    };
    struct design design;

    if (plan->traffic.format == PIXEL_FORMAT_PAGES) {
        reduce_to_dots(&run->picture);
    }
    run->checker =
        bus_plan_checker(plan, run, run->expected.pixels ? &run->expected : &run->picture, error);
    if (!run->checker) {
        return false;
    }
    if (run_is_model(scenario)) {
        return bench_choice_run_bus(run, &host, NULL, error);
    }
    if (!run_open_design(run, USUAL_DESIGN, &design, error)) {
        return false;
    }
    bool ok = bench_choice_run_bus(run, &host, &design, error);
    design_close(&design);
    return ok;
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    struct bus_plan plan;
    bool ok = bus_plan_open(&plan, run->scenario, error);

    if (ok) {
        bus_plan_describe(&plan, run->setup, sizeof run->setup);
        ok = plan.output ? bus_bridge_run(run, &plan, error) : run_master(run, &plan, error);
    }
    bus_plan_close(&plan);
    return ok;
}

const struct runner bus_runner = {accepts, run_shipped, play};
