/* The faults of an RGB design's pins and clock, and the order in which all are looked for. */
#include <inttypes.h>

#include "protocols/rgb/monitor/diagnose.h"

#define LINE_LAYOUT (BIT(RGB_LINE_BACK) | BIT(RGB_LINE_PIXELS) | BIT(RGB_LINE_FRONT))
#define FRAME_LAYOUT (BIT(RGB_FRAME_BACK) | BIT(RGB_FRAME_ROWS) | BIT(RGB_FRAME_FRONT))
#define LAYOUT (LINE_LAYOUT | FRAME_LAYOUT | BIT(QUANTITY_PICTURE))
#define GLITCH_EFFECTS                                                                 \
    (LINE_LAYOUT | BIT(RGB_CLOCK_DUTY) | BIT(RGB_LINE_CLOCKS) | BIT(RGB_HSYNC_WIDTH) | \
     BIT(RGB_ENABLE_WIDTH) | BIT(QUANTITY_PICTURE))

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

static const char *level_name(const struct diagnosis_context *diagnosis, uint64_t pin,
                              bool is_asserted)
{
    return ((diagnosis->panel->active_low_pins & pin) != 0) == is_asserted ? "low" : "high";
}

static struct check *first_unseen(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_find(diagnosis, RGB_LINE_CLOCKS, STATUS_UNSEEN);

    return check ? check : diagnosis_find(diagnosis, RGB_FRAME_LINES, STATUS_UNSEEN);
}

static void diagnose_held(const struct diagnosis_context *diagnosis, uint64_t pin)
{
    struct check *check = first_unseen(diagnosis);
    struct result *result = diagnosis->result;

    if (!pin || !check) {
        return;
    }
    const char *name = diagnosis_pin(diagnosis, pin);

    cause_add(result, "dead-pin", check, "%s keeps the panel from running", name);
    cause_evidence(result, "It is %s at the end, and the panel has not yet seen a line.",
                   level_name(diagnosis, pin, pin == RGB_RESET));
    cause_fix(result, "Take %s %s, or if that signal is not the panel's, give --map %s=none.", name,
              level_name(diagnosis, pin, pin != RGB_RESET), name);
    fold_unseen(result);
}

/* A clock that is passed through runs even while the design is held in reset. */
static void diagnose_lone_clock(const struct diagnosis_context *diagnosis, int64_t patience_ps)
{
    struct check *check = first_unseen(diagnosis);
    struct result *result = diagnosis->result;
    uint64_t controls = diagnosis->connected & RGB_CONTROLS;

    if (!check || diagnosis->moved != RGB_CLOCK || __builtin_popcountll(controls) < 2 ||
        diagnosis->trace_ps < patience_ps) {
        return;
    }
    cause_add(result, "dead-pin", check, "Only %s moves", diagnosis_pin(diagnosis, RGB_CLOCK));
    cause_evidence(result, "%s keep their levels for all of %s.",
                   phrase_pins(diagnosis->panel, controls).text,
                   time_show(diagnosis->trace_ps).text);
    cause_fix(result, "Check the active level given with --reset, and any enable input that "
                      "needs --tie.");
    fold_unseen(result);
    cause_fold_all(result, BIT(QUANTITY_PICTURE));
}

/* A trace of less than a frame may simply have missed a pin's pulse. */
static void diagnose_dead(const struct diagnosis_context *diagnosis)
{
    const struct panel *panel = diagnosis->panel;
    int64_t lines = panel->height + panel->typical[RGB_VSYNC_LINES] +
                    panel->typical[RGB_VBACK_LINES] + panel->typical[RGB_VFRONT_LINES];
    int64_t frame_ps = lines * typical_line_ps(panel);
    int64_t patience_ps = frame_ps + frame_ps / 2;

    diagnose_lone_clock(diagnosis, patience_ps);
    diagnose_dead_pins(diagnosis, RGB_CLOCK,
                       diagnosis->moved ? typical_line_ps(panel) : patience_ps);
    diagnose_dead_pins(diagnosis, RGB_ENABLE, patience_ps);
    diagnose_dead_pins(diagnosis, RGB_HSYNC, patience_ps);
    diagnose_dead_pins(diagnosis, RGB_VSYNC, patience_ps);
}

static void diagnose_stuck_enable(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, RGB_ENABLE_WIDTH);
    const char *name = diagnosis_pin(diagnosis, RGB_ENABLE);
    struct result *result = diagnosis->result;

    if (check && !(diagnosis->moved & RGB_ENABLE)) {
        cause_add(result, "dead-pin", check, "%s is dead", name);
        cause_evidence(result, "It stays %s throughout.", level_name(diagnosis, RGB_ENABLE, true));
        cause_fix(result, "Pulse %s once for each row of the picture.", name);
        cause_fold_all(result, LAYOUT | BIT(RGB_ENABLE_PHASE) | BIT(RGB_ENABLE_SETUP) |
                                   BIT(RGB_ENABLE_HOLD));
    }
}

/* The first failure among the quantities, with `likeliest` before the others. */
static struct check *failure_among(const struct diagnosis_context *diagnosis, int likeliest,
                                   uint64_t quantities)
{
    struct check *check = diagnosis_failure(diagnosis, likeliest);

    for (uint64_t left = quantities; left && !check; left &= left - 1) {
        check = diagnosis_failure(diagnosis, (int)lowest_bit(left));
    }
    return check;
}

static bool add_inverted(const struct diagnosis_context *diagnosis, uint64_t pin, int width,
                         uint64_t follow_ons)
{
    struct check *check = failure_among(diagnosis, width, follow_ons & ~BIT(QUANTITY_PICTURE));
    const char *name = diagnosis_pin(diagnosis, pin);

    if (!check) {
        return false;
    }
    cause_add(diagnosis->result, "inverted-pin", check, "%s is inverted", name);
    cause_fix(diagnosis->result, "Invert %s: the panel wants it active %s.", name,
              level_name(diagnosis, pin, true));
    cause_fold_all(diagnosis->result, follow_ons | BIT(width));
    return true;
}

/* The pin is asserted nearly all the time, and the rest would be a legal pulse. */
static void diagnose_sync(const struct diagnosis_context *diagnosis, uint64_t pin)
{
    bool is_hsync = pin == RGB_HSYNC;
    int quantity = is_hsync ? RGB_HSYNC_WIDTH : RGB_VSYNC_WIDTH;
    const struct meter *width = &diagnosis->meters[quantity];
    const struct meter *period = &diagnosis->meters[is_hsync ? RGB_LINE_CLOCKS : RGB_FRAME_LINES];
    uint64_t follow_ons = is_hsync ? LAYOUT : FRAME_LAYOUT | BIT(QUANTITY_PICTURE);
    double unit = is_hsync ? 1 : ONE_LINE;

    if (width->latest == NEVER || period->latest == NEVER) {
        return;
    }
    int64_t rest = period->latest - width->latest;
    if (rest > 0 && 2 * rest < width->latest && !meter_would_fail(width, rest) &&
        add_inverted(diagnosis, pin, quantity, follow_ons | BIT(RGB_FRAME_PHASE))) {
        cause_evidence(diagnosis->result, "It is %s for %g of a %s %g %s, and %s for only %g.",
                       level_name(diagnosis, pin, true), (double)width->latest / unit,
                       is_hsync ? "line's" : "frame's", (double)period->latest / unit,
                       is_hsync ? "clocks" : "lines", level_name(diagnosis, pin, false),
                       (double)rest / unit);
    }
}

/* It is idle for exactly a row's pixels, and asserted all through the vertical blanking. */
static void diagnose_enable(const struct diagnosis_context *diagnosis)
{
    const struct meter *width = &diagnosis->meters[RGB_ENABLE_WIDTH];
    int64_t line = diagnosis->meters[RGB_LINE_CLOCKS].least;
    int64_t pixels = diagnosis->panel->width;

    if (width->count > 0 && diagnosis->meters[RGB_LINE_CLOCKS].count > 0 &&
        width->least == line - pixels && width->most > line &&
        add_inverted(diagnosis, RGB_ENABLE, RGB_ENABLE_WIDTH, LAYOUT)) {
        cause_evidence(diagnosis->result,
                       "It is %s for the %" PRId64 " clocks of each row, and %s in the blanking.",
                       level_name(diagnosis, RGB_ENABLE, false), pixels,
                       level_name(diagnosis, RGB_ENABLE, true));
    }
}

static void diagnose_edge(const struct diagnosis_context *diagnosis)
{
    const struct meter *period = &diagnosis->meters[RGB_CLOCK_PERIOD];

    if (period->count > 0 &&
        diagnose_launch_edge(diagnosis, RGB_SAMPLED_PINS, COUNT_OF(RGB_SAMPLED_PINS), RGB_CLOCK,
                             period->least)) {
        cause_fold_all(diagnosis->result, BIT(RGB_LINE_PHASE) | BIT(RGB_ENABLE_PHASE));
        fold_shifted_picture(diagnosis, 1, 0);
        fold_shifted_picture(diagnosis, -1, 0);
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
    bool is_fast = period->least < PS_MILLIHERTZ / typical;
    cause_add(diagnosis->result, "clock-rate", check, "%s is too %s", name,
              is_fast ? "fast" : "slow");
    cause_evidence(diagnosis->result, "It runs steadily at %.5g MHz.",
                   2 * picoseconds_megahertz / (double)(period->least + period->most));
    cause_fix(diagnosis->result, "Bring %s closer to the typical %.5g MHz.", name,
              (double)typical / (double)MILLIHERTZ_PER_MHZ);
    claim_clock_rows(diagnosis);
    cause_fold_all(diagnosis->result, BIT(RGB_LINE_TIME));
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
    /* What fails more often than the clock has a cause of its own. */
    for (uint64_t left = GLITCH_EFFECTS; left; left &= left - 1) {
        struct check *effect = diagnosis_failure(diagnosis, (int)lowest_bit(left));

        if (effect && effect->violations <= check->violations) {
            cause_fold(result, effect);
        }
    }
}

void rgb_diagnose(const struct diagnosis_context *diagnosis, const struct rgb_evidence *evidence)
{
    diagnose_stuck_enable(diagnosis);
    diagnose_held(diagnosis, evidence->held_by);
    diagnose_dead(diagnosis);
    diagnose_sync(diagnosis, RGB_HSYNC);
    diagnose_sync(diagnosis, RGB_VSYNC);
    diagnose_enable(diagnosis);
    diagnose_clock_rate(diagnosis);
    diagnose_clock_glitch(diagnosis);
    diagnose_edge(diagnosis);
    diagnose_rgb_counts(diagnosis);
    diagnose_rgb_picture(diagnosis);
    diagnose_stray_colour(diagnosis, evidence->stray_colour);
    diagnose_odd_line(diagnosis, &evidence->odd_line);
}
