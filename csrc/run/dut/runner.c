/* Builds a user's own design, and runs it against the panel. */
#include <inttypes.h>
#include <stdlib.h>

#include "bench/sources.h"
#include "check/diagnose/diagnose.h"
#include "core/text.h"
#include "run/dut/attempt.h"
#include "run/run.h"
#include "run/waves.h"

enum {
    /* A video stimulus lasts as long as the run does. */
    ENDLESS_FRAMES = 1 << 30,
    /* A slow clock is waited for as many cycles as a usual one makes in a second. */
    PATIENT_CYCLES = 1 << 24,
};

/* With no new frame for this long, a design is taken to have finished, or to be dead. */
#define PATIENCE_PS PS_PER_S
/* Three frames of the slowest panel. */
#define SURVEY_PS (PS_PER_S * 3 / 40)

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
    return recipe_check(&scenario->dut.recipe, error) && accepts_drive(scenario, error);
}

/* A panel with a memory keeps its picture, so a design for one may well go quiet. */
static void report_ending(const struct dut_attempt *attempt, int64_t wanted)
{
    const struct dut_job *job = &attempt->job;
    struct result *result = attempt->run->result;
    bool has_finished = job->ending == BENCH_DESIGN_FINISHED;
    bool may_go_quiet = attempt->panel->protocol->has_memory && result->frames > 0 &&
                        attempt->run->scenario->check.frames == 0;

    if (has_finished) {
        result_note(result, "the design called $finish at %s", time_show(job->end_ps).text);
    }
    if (job->ending == BENCH_GAVE_UP) {
        pace_doubt_rate(&attempt->pace, result);
        diagnose_giving_up(result, job->end_ps);
    }
    if (job->ending == BENCH_GAVE_UP && may_go_quiet && job->plan.later_patience_ps < PATIENCE_PS) {
        result_leave_out(result, "all after %s (see --time)",
                         time_show(units_rough_time(job->end_ps)).text);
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

static void note_names(struct result *result, const char *what, const struct name_list *names)
{
    if (names->left_out > 0) {
        result_note(result, "%s: %s and %zu more", what, names->text, names->left_out);
    } else if (names->text[0] != '\0') {
        result_note(result, "%s: %s", what, names->text);
    }
}

static void report_clock(const struct dut_attempt *attempt, struct result *result)
{
    const struct dut_wiring *wiring = attempt->wiring;
    const char *pin = panel_pin_name(attempt->panel, wiring->stand_ins);
    const char *input = wiring->stand_in_name;
    int64_t divisor = attempt->pace.division.divisor;

    if (divisor > 0) {
        result_note(result,
                    "the pins move once in %" PRId64
                    " cycles of %s, so %s was made from it at that rate",
                    divisor, input, pin);
        result_depend_on(result, "%s (no output; taken to be %s / %" PRId64 ")", pin, input,
                         divisor);
    } else {
        result_leave_out(result, "%s (no output; taken to be %s)", pin, input);
    }
}

static void report_setup(const struct dut_attempt *attempt, struct result *result)
{
    const struct dut_wiring *wiring = attempt->wiring;

    note_names(result, "inputs held at 0 (see --tie)", &wiring->idle_inputs);
    note_names(result, "outputs that drive no pin (see --map)", &wiring->idle_outputs);
    if (wiring->idle_reset[0] != '\0') {
        result_note(result, "%s", wiring->idle_reset);
    }
    if (wiring->dut->reset_ps > 0) {
        struct shown length = time_show(wiring->dut->reset_ps);

        result_note(
            result,
            "a reset of a few clocks was too short for the design, so it was given one of %s",
            length.text);
        result_leave_out(result, "a short reset (it was given %s)", length.text);
    }
    if (wiring->stand_ins) {
        report_clock(attempt, result);
    }
    survey_report(wiring->survey, result);
}

static void filter_pins(void *context, struct sample *samples, size_t count)
{
    struct dut_attempt *attempt = context;

    if (attempt->job.plan.can_float || attempt->pulls.pins) {
        pulls_apply(&attempt->pulls, samples, count);
    }
    if (attempt->wiring->survey) {
        survey_read(attempt->wiring->survey, samples, count);
    }
    pace_read(&attempt->pace, samples, count);
}

static int64_t patience_for(const struct dut_bench_plan *plan)
{
    int64_t patience_ps = plan->clock_count > 0 ? MAX_RUN_PS : 0;

    for (size_t i = 0; i < plan->clock_count; i++) {
        int64_t cycles = smaller(PATIENT_CYCLES, clock_cycles_in(plan->clocks[i], MAX_RUN_PS));

        patience_ps = smaller(patience_ps, clock_time_of(plan->clocks[i], cycles));
    }
    return larger(PATIENCE_PS, patience_ps);
}

/* A design with no reset at all, or with a vendor's cells, relies on an FPGA's start at zero. */
static enum initial_values usual_start(const struct dut_attempt *attempt)
{
    bool is_asked_for = attempt->simulator->starts_unknown && attempt->handed_over_for[0] == '\0';

    if (!attempt->wiring->bench.has_reset || attempt->clocks) {
        return INITIAL_ZERO;
    }
    return is_asked_for ? INITIAL_UNKNOWN : INITIAL_RANDOM;
}

static void plan_job(struct dut_attempt *attempt)
{
    struct run_state *run = attempt->run;
    const struct dut_wiring *wiring = attempt->wiring;
    const struct dut_options *options = wiring->dut;
    struct dut_job *job = &attempt->job;
    struct dut_bench_plan *plan = &job->plan;

    *job = (struct dut_job){
        .dut = attempt->dut, .plan = wiring->bench, .scenario_file = run->scenario->origin.file};
    run->thoughts.has_brief_reset = plan->has_reset && plan->reset_ps == 0;
    plan->reset_ps = options->reset_ps ? options->reset_ps : plan->reset_ps;
    plan->duration_ps = options->duration_ps ? options->duration_ps + options->reset_ps : 0;
    if (wiring->is_only_surveyed && plan->duration_ps == 0) {
        plan->duration_ps = plan->reset_ps + SURVEY_PS;
    }
    plan->patience_ps = patience_for(plan);
    plan->later_patience_ps = PATIENCE_PS;
    job->register_seed = run_seed_registers(run, usual_start(attempt));
    job->starts_unknown = run->starts_unknown;
    attempt->pace = pace_start(attempt->panel, wiring->stand_ins,
                               plan->clocks[wiring->stand_in_clock], options->division);
    if (wiring->survey || attempt->pace.clock || plan->can_float || attempt->pulls.pins) {
        plan->filter = (struct sample_filter){filter_pins, attempt};
    }
}

/* Returns how many frames the design must make. */
static int64_t plan_length(struct dut_attempt *attempt, struct check_config *config)
{
    const struct dut_wiring *wiring = attempt->wiring;
    bool is_open = config->frames == 0 && attempt->job.plan.duration_ps == 0;
    int64_t usual = checker_usual_frames(config->panel);

    if (wiring->dut->runs_forever && !wiring->is_only_surveyed &&
        forever_plan(attempt, usual + config->skipped_frames)) {
        attempt->job.plan.proof = &attempt->proof;
        return is_open ? usual : 0;
    }
    config->frames = is_open ? usual : config->frames;
    return config->frames;
}

static bool conclude(struct dut_attempt *attempt, int64_t frames, struct error *error)
{
    struct run_state *run = attempt->run;
    const struct dut_wiring *wiring = attempt->wiring;

    if (wiring->survey && !survey_guess(wiring->survey, 0, &run->thoughts.guesses, error)) {
        return FAIL_ABOUT(error, run->scenario->origin, NULL);
    }
    if (wiring->is_only_surveyed) {
        return true;
    }
    pace_suggest(&attempt->pace, attempt->panel, wiring->bench.clocks[wiring->stand_in_clock],
                 &run->thoughts);
    run->result = checker_finish(run->checker);
    report_ending(attempt, frames);
    dut_attempt_report_hazards(attempt, run->result);
    report_setup(attempt, run->result);
    pulls_report(&attempt->pulls, attempt->panel, run->result);
    if (attempt->clocks) {
        clock_rows_add(attempt, run->result);
        clock_fixes_add(attempt, run->result);
    }
    if (wiring->dut->runs_forever) {
        forever_report(attempt, run->result);
    }
    return true;
}

static bool simulate(struct dut_attempt *attempt, struct error *error)
{
    struct run_state *run = attempt->run;
    const struct dut_options *options = attempt->wiring->dut;
    struct check_config config = run_check_config(run, attempt->wiring->connected);
    struct model_play play = {&run->model, run->plan, &run->picture,
                              run->model.panel->protocol->has_memory ? 1 : ENDLESS_FRAMES};
    struct pixel_feeder feeder;

    config.host_only = true;
    plan_job(attempt);

    int64_t frames = plan_length(attempt, &config);
    if (options->driving_panel) {
        attempt->job.stimulus = model_stimulus(&play);
    } else if (options->drive.value) {
        feeder_start(&feeder, &run->picture, 0, model_random(&run->model, "stalls"));
        attempt->job.plan.feeder = &feeder;
    }
    run->checker = run_new_checker(run, &config, error);

    bool ok = run->checker &&
              attempt->simulator->run_dut(&run->bench, &attempt->job, run->checker, error);
    text_copy(run->thoughts.out_of_range, HAZARD_SIZE, attempt->job.out_of_range);
    attempt->job.stimulus = (struct stimulus){0};
    attempt->job.plan.feeder = NULL;
    return ok && conclude(attempt, frames, error);
}

static bool run_dut(struct run_state *run, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    struct dut_attempt attempt = {
        .run = run,
        .panel = panel_variant(scenario->panel, &scenario->set, error),
        .simulator = run->bench.simulator,
    };
    bool ok = attempt.panel &&
              bench_can_run(&run->bench, attempt.simulator->run_dut, "your own design", error) &&
              dut_attempt_build(&attempt, error) &&
              pulls_open(&attempt.pulls, &scenario->dut.pulls, attempt.panel, error) &&
              simulate(&attempt, error);

    dut_attempt_close(&attempt);
    panel_free(attempt.panel);
    return ok;
}

const struct runner dut_runner = {.accepts = accepts, .run = run_dut};
