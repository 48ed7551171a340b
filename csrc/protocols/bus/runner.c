/* Runs a bus scenario: the model alone, or a master in lockstep with it. */
#include "core/pixel.h"
#include "protocols/bus/host.h"
#include "protocols/bus/plan.h"
#include "run/run_state.h"

static bool accepts(const struct model_request *request, struct error *error)
{
    struct bus_plan plan;
    bool ok = bus_plan_open(&plan, request, error);

    bus_plan_close(&plan);
    return ok;
}

static bool play(const struct model_request *request, const struct image *picture, int64_t frames,
                 struct sink sink, struct error *error)
{
    struct bus_plan plan;
    bool ok = bus_plan_open(&plan, request, error);

    if (ok) {
        struct bus_player player = {bus_plan_model(&plan, picture, frames), 0};

        ok = bus_player_stimulus(&player).play(&player, sink, error);
    }
    bus_plan_close(&plan);
    return ok;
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

static bool run_controller(struct run_state *run, const struct bus_host_plan *plan,
                           struct error *error)
{
    struct bus_host host;
    const struct design_job job = {
        .rate = bus_timing_clock(plan->model.timing),
        .max_cycles = INT64_MAX,
        .driver = bus_host_start(&host, plan, checker_annotations(run->checker)),
        .is_answered = true,
    };

    if (!run_design(run, job, error)) {
        return false;
    }
    lockstep_report(&host.lockstep.outcome, plan->model.panel, run->result);
    bus_readback_report(&host.readback, run->result);
    return true;
}

static bool run_plan(struct run_state *run, const struct bus_plan *plan, struct error *error)
{
    const struct bus_host_plan host = {
        .model = bus_plan_model(plan, &run->picture, larger(run->model.frames, 1)),
        .stall_share = plan->stall_share,
        .random = model_random(&run->model, "stalls"),
    };

    /* The streamer looks at one bit of a pixel, so the choice between on and off is made for it. */
    if (plan->traffic.format == PIXEL_FORMAT_PAGES) {
        image_reduce_to_dots(&run->picture);
    }
    run->checker =
        bus_plan_checker(plan, run, run->expected.pixels ? &run->expected : &run->picture, error);
    if (!run->checker) {
        return false;
    }
    return model_has_design(&run->model) ? run_controller(run, &host, error)
                                         : run_alone(run, host.model, error);
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    struct bus_plan plan;
    bool ok = bus_plan_open(&plan, &run->model, error);

    if (ok) {
        bus_plan_describe(&plan, run->setup, sizeof run->setup);
        ok = run_plan(run, &plan, error);
    }
    bus_plan_close(&plan);
    return ok;
}

const struct model_class bus_model = {"bus", NULL, accepts, play, run_shipped};
