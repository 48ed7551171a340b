/* Runs an STN scenario: the model alone, or a design in lockstep with it. */
#include "protocols/stn/monitor/greys.h"
#include "protocols/stn/plan.h"
#include "run/run_state.h"

enum {
    FRAMES_WITHOUT_GREYS = 2,
};

/* From idle pins to idle pins, so that the display is switched on and off in order. */
static bool play(const struct model_play *wanted, struct sink sink, struct error *error)
{
    struct stn_video video = ((const struct stn_plan *)wanted->plan)->video;
    struct stn_model model;

    (void)error;
    video.picture = wanted->picture;
    video.frames = wanted->frames;
    video.lead_in = video.timing.field[STN_GAP_CYCLES];
    video.powers_down = true;
    cycles_play(stn_model_start(&model, &video), stn_timing_clock(&video.timing), sink);
    return true;
}

static bool run_controller(struct run_state *run, const struct stn_plan *plan, struct error *error)
{
    struct stn_model model;
    struct stn_host host;
    const struct design_job job = {.rate = stn_timing_clock(&plan->video.timing),
                                   .max_cycles = stn_host_max_cycles(plan),
                                   .driver = stn_host_start(&host, plan)};

    if (!run_in_lockstep(run, job, stn_model_start(&model, &plan->video),
                         run->model.panel->all_pins, error)) {
        return false;
    }
    run_report_underrun(run->result, smaller(larger(0, host.frames_begun), plan->video.frames),
                        host.underrun_frame);
    return true;
}

static int64_t frames_of(const struct run_state *run)
{
    const struct model_request *request = &run->model;

    if (request->frames) {
        return request->frames;
    }
    bool has_greys = greys_are_in(&run->picture) || greys_are_in(&run->expected);
    return has_greys ? request->panel->interface[STN_GREY_FRAMES] : FRAMES_WITHOUT_GREYS;
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    struct stn_plan *plan = run->plan;
    struct stn_video *video = &plan->video;

    video->picture = &run->picture;
    video->frames = frames_of(run);
    stn_timing_describe(&video->timing, run->setup, sizeof run->setup);

    /* Powering down is watched to its end, well after the last frame. */
    if (!run_start_checker(run, STN_PINS, video->powers_down ? 0 : video->frames, error)) {
        return false;
    }
    struct model_play alone = {&run->model, plan, &run->picture, video->frames};

    return model_has_design(&run->model)
               ? run_controller(run, plan, error)
               : run_model(run, &(struct model_job){.stimulus = model_stimulus(&alone)}, error);
}

const struct model_class stn_model = {
    .design = "stn",
    .plan_size = sizeof(struct stn_plan),
    .open_plan = stn_plan_read,
    .play = play,
    .run = run_shipped,
};
