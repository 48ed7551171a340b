/* Runs an RGB scenario: the model alone, or a design in lockstep with it. */
#include "bench/lockstep.h"
#include "protocols/rgb/plan.h"
#include "run/bench_choice.h"

#define USUAL_DESIGN "rgb"

static bool accepts(const struct scenario *scenario, struct error *error)
{
    struct rgb_plan plan;

    return rgb_plan_read(&plan, scenario, error) && run_has_design(scenario, USUAL_DESIGN, error);
}

static bool play(const struct scenario *scenario, const struct image *picture, int64_t frames,
                 struct sink sink, struct error *error)
{
    struct rgb_plan plan;
    struct rgb_model model;
    struct rgb_video *video = &plan.host.video;

    if (!rgb_plan_read(&plan, scenario, error)) {
        return false;
    }
    if (picture->width != video->later_timing.width ||
        picture->height != video->later_timing.height) {
        return FAIL_AT(error, scenario->origin, "width and height apply only to a shipped design");
    }
    video->picture = picture;
    video->frames = frames;
    /* An idle line comes first, so that the start of frame 0 is an edge. */
    video->lead_in = rgb_timing_line_clocks(&video->first_timing);
    cycles_play(rgb_model_start(&model, video), rgb_video_clock(video), sink);
    return true;
}

static bool run_design(struct run_state *run, const struct rgb_host_plan *plan, struct error *error)
{
    const struct panel *panel = run->scenario->panel;
    struct rgb_model model;
    struct lockstep lockstep;
    struct rgb_host host;
    struct design design;

    if (!run_open_design(run, USUAL_DESIGN, &design, error)) {
        return false;
    }
    struct sink watcher =
        lockstep_start(&lockstep, rgb_model_start(&model, &plan->video),
                       panel->all_pins & RGB_SIGNALS, checker_annotations(run->checker));
    bool ok =
        bench_choice_run(run, &design, rgb_video_clock(&plan->video), rgb_host_max_cycles(plan),
                         rgb_host_start(&host, plan), watcher, error);
    design_close(&design);

    run->result = checker_finish(run->checker);
    lockstep_report(&lockstep, panel, run->result);
    run_report_underrun(run->result, host.frames_begun, host.underrun_frame);
    return ok;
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
    struct rgb_plan plan;

    if (!rgb_plan_read(&plan, run->scenario, error)) {
        return false;
    }
    plan.host.video.picture = &run->picture;
    rgb_plan_describe(&plan, run->setup, sizeof run->setup);

    const struct rgb_timing *timing = &plan.host.video.later_timing;
    /* A power cycle is watched to its end, well after the last frame. */
    int64_t frames = plan.host.cycles_power ? 0 : plan.host.video.frames;
    if (!expect_as_strapped(run, plan.asserted_straps, error) ||
        !image_fit(&run->picture, timing->width, timing->height, FIT_CROP, error) ||
        !run_start_checker(run, plan.connected, frames, error)) {
        return false;
    }
    if (run_is_model(run->scenario)) {
        /* The last frame's period ends with the start of one more. */
        return bench_choice_play(run, frames + 1, error);
    }
    return run_design(run, &plan.host, error);
}

const struct runner rgb_runner = {accepts, run_shipped, play};
