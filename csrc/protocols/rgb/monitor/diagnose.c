/* The faults of an RGB design's pins and clock, and the order in which all are looked for. */
#include <inttypes.h>

#include "protocols/rgb/monitor/diagnose.h"

#define GLITCH_COUNTS                                                                         \
    (BIT(RGB_LINE_BACK) | BIT(RGB_LINE_PIXELS) | BIT(RGB_LINE_FRONT) | BIT(RGB_LINE_CLOCKS) | \
     BIT(RGB_HSYNC_WIDTH) | BIT(RGB_ENABLE_WIDTH))

enum {
    /* A clock with more than one short period in this many has another fault than a glitch. */
    GLITCH_SHARE = 100,
};

static int64_t typical_line_ps(const struct panel *panel)
{
    const int64_t *typical = panel->typical;
    int64_t clocks = panel->width + typical[RGB_HSYNC_CLOCKS] + typical[RGB_HBACK_CLOCKS] +
                     typical[RGB_HFRONT_CLOCKS];

    return clocks * (PS_MILLIHERTZ / typical[RGB_MILLIHERTZ]);
}

const char *rgb_level_name(const struct diagnosis_context *diagnosis, uint64_t pin,
                           bool is_asserted)
{
    return ((diagnosis->panel->active_low_pins & pin) != 0) == is_asserted ? "low" : "high";
}

static struct check *first_unseen(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_find(diagnosis, RGB_LINE_CLOCKS, STATUS_UNSEEN);

    return check ? check : diagnosis_find(diagnosis, RGB_FRAME_LINES, STATUS_UNSEEN);
}

static bool diagnose_held(const struct diagnosis_context *diagnosis, uint64_t pin)
{
    struct check *check = first_unseen(diagnosis);
    struct result *result = diagnosis->result;

    if (!pin || !check) {
        return false;
    }
    const char *name = diagnosis_pin(diagnosis, pin);

    cause_add(result, "dead-pin", check, "%s keeps the panel from running", name);
    cause_evidence(
        result, "It is %s throughout, or again and again, so the panel never sees a whole frame.",
        rgb_level_name(diagnosis, pin, pin == RGB_RESET));
    cause_fix(result, "Take %s %s, or if that signal is not the panel's, give --map %s=none.", name,
              rgb_level_name(diagnosis, pin, pin != RGB_RESET), name);
    fold_unseen(result);
    return true;
}

/* A clock that is passed through runs even while the design is held in reset. */
static bool diagnose_lone_clock(const struct diagnosis_context *diagnosis, int64_t patience_ps)
{
    struct check *check = first_unseen(diagnosis);
    struct result *result = diagnosis->result;
    uint64_t controls = diagnosis->connected & RGB_CONTROLS;

    if (!check || diagnosis->moved != RGB_CLOCK || __builtin_popcountll(controls) < 2 ||
        diagnosis->trace_ps < patience_ps) {
        return false;
    }
    cause_add(result, "dead-pin", check, "Only %s moves", diagnosis_pin(diagnosis, RGB_CLOCK));
    cause_evidence(result, "%s keep their levels for all of %s.",
                   phrase_pins(diagnosis->panel, controls).text,
                   time_show(diagnosis->trace_ps).text);
    cause_fix(result, "Check the active level given with --reset, and any enable input that "
                      "needs --tie.");
    fold_unseen(result);
    return true;
}

/* A trace of less than a frame may simply have missed a pin's pulse. */
static void diagnose_dead(const struct diagnosis_context *diagnosis, bool is_enable_stuck)
{
    const struct panel *panel = diagnosis->panel;
    int64_t lines = panel->height + panel->typical[RGB_VSYNC_LINES] +
                    panel->typical[RGB_VBACK_LINES] + panel->typical[RGB_VFRONT_LINES];
    int64_t frame_ps = lines * typical_line_ps(panel);
    int64_t patience_ps = frame_ps + frame_ps / 2;

    if (diagnose_lone_clock(diagnosis, patience_ps)) {
        return;
    }
    /* With no clock, the rows wait even for controls that the panel could do without. */
    bool has_dead_clock = diagnose_dead_pins(
        diagnosis, RGB_CLOCK, diagnosis->moved ? typical_line_ps(panel) : patience_ps);

    if (has_dead_clock && !(diagnosis->moved & RGB_SYNCS)) {
        return;
    }
    if (!has_dead_clock && !is_enable_stuck) {
        diagnose_dead_pins(diagnosis, RGB_ENABLE, patience_ps);
    }
    diagnose_dead_pins(diagnosis, RGB_HSYNC, patience_ps);
    diagnose_dead_pins(diagnosis, RGB_VSYNC, patience_ps);
}

static bool diagnose_stuck_enable(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, RGB_ENABLE_WIDTH);
    const char *name = diagnosis_pin(diagnosis, RGB_ENABLE);
    struct result *result = diagnosis->result;

    if (!check || (diagnosis->moved & RGB_ENABLE)) {
        return false;
    }
    cause_add(result, "dead-pin", check, "%s is dead", name);
    cause_evidence(result, "It stays %s throughout.", rgb_level_name(diagnosis, RGB_ENABLE, true));
    cause_fix(result, "Pulse %s once for each row of the picture.", name);
    fold_unseen(result);
    return true;
}

/* If the colours and the control that places them part company, one of them is a clock late. */
static void fold_lateness(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence, uint64_t late)
{
    bool enable_places = evidence->is_placed_by_enable ||
                         (diagnosis->panel->interface[RGB_PLACEMENT] == RGB_BY_BOTH &&
                          evidence->pulses.enable.count > 0);
    int64_t right =
        ((late & RGB_DATA) != 0) - ((late & (enable_places ? RGB_ENABLE : RGB_HSYNC)) != 0);
    int64_t back = ((late & RGB_ENABLE) != 0) - ((late & RGB_HSYNC) != 0);
    const struct check *picture = diagnosis_wrong_picture(diagnosis);
    struct forecast forecast = forecast_start(diagnosis);

    if (back != 0) {
        forecast_add(&forecast, RGB_LINE_BACK, -back);
        forecast_add(&forecast, RGB_LINE_FRONT, back);
    }
    if (forecast_does_harm(&forecast)) {
        return;
    }
    if (right != 0) {
        fold_shifted_picture(diagnosis, right, 0);
    }
    if (forecast_cures(&forecast) || (picture && picture->is_follow_on)) {
        cause_fix(diagnosis->result, "Take the edge that comes half a clock earlier.");
        forecast_fold(&forecast);
    }
}

static void diagnose_edge(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence)
{
    const struct meter *period = &diagnosis->meters[RGB_CLOCK_PERIOD];
    struct forecast forecast = forecast_start(diagnosis);

    if (period->count == 0) {
        return;
    }
    const struct launch_clock clock = {RGB_CLOCK, period->least, .may_invert = true};
    struct launch_edges launch =
        diagnose_launch_edge(diagnosis, RGB_SAMPLED_PINS, COUNT_OF(RGB_SAMPLED_PINS), clock);

    if (launch.late & RGB_HSYNC) {
        forecast_add(&forecast, RGB_LINE_PHASE, -period->least / 2);
    }
    if (launch.late & RGB_ENABLE) {
        forecast_add(&forecast, RGB_ENABLE_PHASE, -period->least / 2);
    }
    forecast_fold(&forecast);
    if (launch.late && launch.others) {
        fold_lateness(diagnosis, evidence, launch.late);
    }
}

/* A panel may limit the period and the frequency in a row each. */
static void claim_clock_rows(const struct diagnosis_context *diagnosis)
{
    for (struct check *check = diagnosis_failure(diagnosis, RGB_CLOCK_PERIOD); check;
         check = diagnosis_failure(diagnosis, RGB_CLOCK_PERIOD)) {
        cause_shown_by(diagnosis->result, check);
    }
}

static void diagnose_clock_rate(const struct diagnosis_context *diagnosis)
{
    const double picoseconds_megahertz = 1e6;
    const struct meter *period = &diagnosis->meters[RGB_CLOCK_PERIOD];
    struct check *check = diagnosis_failure(diagnosis, RGB_CLOCK_PERIOD);
    const char *name = diagnosis_pin(diagnosis, RGB_CLOCK);
    int64_t typical = diagnosis->panel->typical[RGB_MILLIHERTZ];

    /* An unsteady clock has a glitch or a gap, and not the wrong rate. */
    if (!check || period->least > period->most || period->most - period->least > 1) {
        return;
    }
    /* The meter has the clock as it leaves the design. If that is legal, the board's jitter is not.
     */
    if (period->corners && !meter_would_fail(period, period->least) &&
        !meter_would_fail(period, period->most)) {
        return;
    }
    bool is_fast = period->least < PS_MILLIHERTZ / typical;
    cause_add(diagnosis->result, "clock-rate", check, "%s is too %s", name,
              is_fast ? "fast" : "slow");
    cause_evidence(diagnosis->result, "It runs steadily at %.5g MHz.",
                   2 * picoseconds_megahertz / (double)(period->least + period->most));
    cause_fix(diagnosis->result, "Run %s at the typical %.5g MHz.", name,
              (double)typical / (double)MILLIHERTZ_PER_MHZ);
    cause_speeds_up(diagnosis->result,
                    (double)period->most * (double)typical / (double)PS_MILLIHERTZ);
    claim_clock_rows(diagnosis);

    struct forecast forecast = forecast_start(diagnosis);

    forecast_scale(&forecast, RGB_LINE_TIME, PS_MILLIHERTZ / typical, period->most);
    forecast_fold(&forecast);
}

/* What fails more often than the clock, or by more, or first in another line, has its own cause. */
static void fold_glitch_effects(const struct diagnosis_context *diagnosis,
                                const struct check *clock)
{
    for (uint64_t left = GLITCH_COUNTS | BIT(RGB_CLOCK_DUTY); left; left &= left - 1) {
        int quantity = (int)lowest_bit(left);
        struct check *effect = diagnosis_failure(diagnosis, quantity);

        if (effect && effect->violations <= clock->violations &&
            effect->first.place.line == clock->first.place.line &&
            (quantity == RGB_CLOCK_DUTY || -effect->margin <= (double)clock->violations)) {
            cause_fold(diagnosis->result, effect);
        }
    }
    fold_spoilt_rows(diagnosis, clock->violations, false);
}

/* An extra pulse splits a period, and adds a clock to each count that it falls in. */
static void diagnose_clock_glitch(const struct diagnosis_context *diagnosis)
{
    const struct meter *period = &diagnosis->meters[RGB_CLOCK_PERIOD];
    struct check *check = diagnosis_failure(diagnosis, RGB_CLOCK_PERIOD);
    const char *name = diagnosis_pin(diagnosis, RGB_CLOCK);
    struct result *result = diagnosis->result;

    if (!check || period->least > period->most / 2 - period->slack ||
        meter_would_fail(period, period->most) || check->violations > check->count / GLITCH_SHARE) {
        return;
    }
    cause_add(result, "clock-glitch", check, "%s has a glitch", name);
    cause_evidence(result, "Its shortest period is %s. The first that is too short ends at %s%s.",
                   time_show(period->least).text, time_show(check->first.span.to_ps).text,
                   phrase_place(check->first.place).text);
    cause_fix(result, "Drive %s from a register or a clock buffer, and not through a gate.", name);
    claim_clock_rows(diagnosis);
    fold_glitch_effects(diagnosis, check);
}

/* Whether a row fails whose fix moves what the syncs place. */
static bool has_misplaced_controls(const struct result *result)
{
    const uint64_t placing = BIT(RGB_HSYNC_WIDTH) | BIT(RGB_VSYNC_WIDTH) | BIT(RGB_ENABLE_WIDTH) |
                             BIT(RGB_LINE_BACK) | BIT(RGB_FRAME_BACK);

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->status == STATUS_FAIL && check->quantity != NO_QUANTITY &&
            (placing & BIT(check->quantity))) {
            return true;
        }
    }
    return false;
}

void rgb_diagnose(const struct diagnosis_context *diagnosis, const struct rgb_evidence *evidence)
{
    if (!diagnose_held(diagnosis, evidence->held_by)) {
        diagnose_dead(diagnosis, diagnose_stuck_enable(diagnosis));
    }

    bool is_miswired = diagnose_rgb_wiring(diagnosis, evidence);

    diagnose_clock_rate(diagnosis);
    diagnose_clock_glitch(diagnosis);
    diagnose_edge(diagnosis, evidence);
    diagnose_rgb_lines(diagnosis, evidence);
    diagnose_rgb_counts(diagnosis);
    /* What was measured from the wrong edge or the wrong pin gives no number for a fix. */
    if (!is_miswired) {
        diagnose_rgb_porches(diagnosis, evidence);
    }
    diagnose_rgb_picture(diagnosis, evidence,
                         !evidence->is_placed_by_enable &&
                             (is_miswired || has_misplaced_controls(diagnosis->result)));
    diagnose_stray_colour(diagnosis, evidence);
}
