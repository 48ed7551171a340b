/* Runs an RGB scenario: the model alone, or a design in lockstep with it. */
#include "protocols/rgb/plan.h"
#include "run/run_state.h"

static bool play(const struct model_play *wanted, struct sink sink, struct error *error)
{
    struct rgb_video video = ((const struct rgb_plan *)wanted->plan)->video;
    const struct image *picture = wanted->picture;
    struct rgb_model model;

    if (picture->width != video.later_timing.width ||
        picture->height != video.later_timing.height) {
        return FAIL_AT(error, wanted->request->origin,
                       "width and height apply only to a shipped design");
    }
    video.picture = picture;
    video.frames = wanted->frames;
    /* An idle line comes first, so that the start of frame 0 is an edge. */
    video.lead_in = rgb_timing_line_clocks(&video.first_timing);
    cycles_play(rgb_model_start(&model, &video), rgb_video_clock(&video), sink);
    return true;
}

static bool run_controller(struct run_state *run, const struct rgb_plan *plan, struct error *error)
{
    struct rgb_model model;
    struct rgb_host host;
    const struct design_job job = {.rate = rgb_video_clock(&plan->video),
                                   .max_cycles = rgb_host_max_cycles(plan),
                                   .driver = rgb_host_start(&host, plan)};

    if (!run_in_lockstep(run, job, rgb_model_start(&model, &plan->video),
                         run->model.panel->all_pins & RGB_SIGNALS, error)) {
        return false;
    }
    run_report_underrun(run->result, host.frames_begun, host.underrun_frame);
    return true;
}

/* With a mirror strap asserted, the panel is meant to show the picture mirrored. */
static bool expect_as_strapped(struct run_state *run, uint64_t straps, struct error *error)
{
    if (run->expected.pixels) {
        return true;
    }
    if (!image_clone(&run->expected, &run->picture, error)) {
        return false;
    }
    image_mirror(&run->expected, straps & RGB_MIRROR_X, straps & RGB_MIRROR_Y);
    return true;
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    struct rgb_plan *plan = run->plan;

    plan->video.picture = &run->picture;
    rgb_plan_describe(plan, run->setup, sizeof run->setup);

    const struct rgb_timing *timing = &plan->video.later_timing;
    /* A power cycle is watched to its end, well after the last frame. */
    int64_t frames = plan->cycles_power ? 0 : plan->video.frames;
    if (!expect_as_strapped(run, plan->asserted_straps, error) ||
        !image_fit(&run->picture, timing->width, timing->height, FIT_CROP, error) ||
        !run_start_checker(run, plan->connected, frames, error)) {
        return false;
    }
    if (model_has_design(&run->model)) {
        return run_controller(run, plan, error);
    }
    /* The last frame's period ends with the start of one more. */
    struct model_play alone = {&run->model, plan, &run->picture, frames + 1};

    return run_model(run, &(struct model_job){.stimulus = model_stimulus(&alone)}, error);
}

const struct model_class rgb_model = {
    .design = "rgb",
    .plan_size = sizeof(struct rgb_plan),
    .open_plan = rgb_plan_read,
    .play = play,
    .run = run_shipped,
};
