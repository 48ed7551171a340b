/* Runs an STN scenario: the model alone, or a design in lockstep with it. */
#include "bench/lockstep.h"
#include "protocols/stn/monitor/greys.h"
#include "protocols/stn/plan.h"
#include "run/bench_choice.h"

#define USUAL_DESIGN "stn"

enum {
    FRAMES_WITHOUT_GREYS = 2,
};

static bool accepts(const struct scenario *scenario, struct error *error)
{
    struct stn_plan plan;

    return stn_plan_read(&plan, scenario, !run_is_model(scenario), error) &&
           run_has_design(scenario, USUAL_DESIGN, error);
}

/* From idle pins to idle pins, so that the display is switched on and off in order. */
static void play_video(struct stn_video video, struct sink sink)
{
    struct stn_model model;

    video.lead_in = video.timing.field[STN_GAP_CYCLES];
    video.powers_down = true;
    cycles_play(stn_model_start(&model, &video), stn_timing_clock(&video.timing), sink);
}

static bool play(const struct scenario *scenario, const struct image *picture, int64_t frames,
                 struct sink sink, struct error *error)
{
    struct stn_plan plan;

    if (!stn_plan_read(&plan, scenario, false, error)) {
        return false;
    }
    plan.video.picture = picture;
    plan.video.frames = frames;
    play_video(plan.video, sink);
    return true;
}

static bool run_design(struct run_state *run, const struct stn_plan *plan, struct error *error)
{
    const struct panel *panel = run->scenario->panel;
    struct stn_model model;
    struct lockstep lockstep;
    struct stn_host host;
    struct design design;

    if (!run_open_design(run, USUAL_DESIGN, &design, error)) {
        return false;
    }
    struct sink watcher = lockstep_start(&lockstep, stn_model_start(&model, &plan->video),
                                         panel->all_pins, checker_annotations(run->checker));
    bool ok =
        bench_choice_run(run, &design, stn_timing_clock(&plan->video.timing),
                         stn_host_max_cycles(plan), stn_host_start(&host, plan), watcher, error);
    design_close(&design);

    run->result = checker_finish(run->checker);
    lockstep_report(&lockstep, panel, run->result);
    run_report_underrun(run->result, smaller(larger(0, host.frames_begun), plan->video.frames),
                        host.underrun_frame);
    return ok;
}

static int64_t frames_of(const struct run_state *run)
{
    const struct scenario *scenario = run->scenario;

    if (scenario->frames) {
        return scenario->frames;
    }
    bool has_greys = greys_are_in(&run->picture) || greys_are_in(&run->expected);
    return has_greys ? scenario->panel->interface[STN_GREY_FRAMES] : FRAMES_WITHOUT_GREYS;
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    bool has_design = !run_is_model(run->scenario);
    struct stn_plan plan;
    struct stn_video *video = &plan.video;

    if (!stn_plan_read(&plan, run->scenario, has_design, error)) {
        return false;
    }
    video->picture = &run->picture;
    video->frames = frames_of(run);
    stn_timing_describe(&video->timing, run->setup, sizeof run->setup);

    /* Powering down is watched to its end, well after the last frame. */
    if (!run_start_checker(run, STN_PINS, video->powers_down ? 0 : video->frames, error)) {
        return false;
    }
    return has_design ? run_design(run, &plan, error)
                      : bench_choice_play(run, video->frames, error);
}

const struct runner stn_runner = {accepts, run_shipped, play};
