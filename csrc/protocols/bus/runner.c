/* Runs a bus scenario: the model alone, or a master in lockstep with it. */
#include "core/pixel.h"
#include "protocols/bus/host.h"
#include "protocols/bus/plan.h"
#include "run/run_state.h"

static bool play(const struct model_play *wanted, struct sink sink, struct error *error)
{
    struct bus_player player = {bus_plan_model(wanted->plan, wanted->picture, wanted->frames), 0};

    return bus_player_stimulus(&player).play(&player, sink, error);
}

static bool run_alone(struct run_state *run, struct bus_model model, struct error *error)
{
    struct bus_player player = {model, TAKES_ANSWER};
    struct bus_readback readback =
        bus_readback_start(model.cursor, checker_annotations(run->checker));
    const struct model_job job = {bus_player_stimulus(&player), bus_readback_take, &readback};

    if (!run_model(run, &job, error)) {
        return false;
    }
    bus_readback_report(&readback, run->result);
    return true;
}

static bool run_controller(struct run_state *run, struct bus_model model, struct error *error)
{
    const struct bus_plan *plan = run->plan;
    struct bus_host host;
    const struct design_job job = {
        .rate = bus_timing_clock(model.timing),
        .max_cycles = INT64_MAX,
        .driver =
            bus_host_start(&host, model, plan->stall_share, model_random(&run->model, "stalls"),
                           checker_annotations(run->checker)),
        .is_answered = true,
    };

    if (!run_design(run, job, error)) {
        return false;
    }
    lockstep_report(&host.lockstep.outcome, model.panel, run->result);
    bus_readback_report(&host.readback, run->result);
    return true;
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    const struct bus_plan *plan = run->plan;
    struct bus_model model = bus_plan_model(plan, &run->picture, larger(run->model.frames, 1));

    bus_plan_describe(plan, run->setup, sizeof run->setup);
    /* The streamer looks at one bit of a pixel, so the choice between on and off is made for it. */
    if (plan->traffic.format == PIXEL_FORMAT_PAGES) {
        image_reduce_to_dots(&run->picture);
    }
    run->checker =
        bus_plan_checker(plan, run, run->expected.pixels ? &run->expected : &run->picture, error);
    if (!run->checker) {
        return false;
    }
    return model_has_design(&run->model) ? run_controller(run, model, error)
                                         : run_alone(run, model, error);
}

const struct model_class bus_model = {
    .design = "bus",
    .plan_size = sizeof(struct bus_plan),
    .open_plan = bus_plan_open,
    .close_plan = bus_plan_close,
    .play = play,
    .run = run_shipped,
};
