/* The faults of an STN design. */
#include <inttypes.h>

#include "check/diagnose/forecast.h"
#include "protocols/stn/monitor/raster.h"

enum {
    /* Frames that differ by less than this fraction have one rate. */
    STEADY_PARTS = 100,
};

/* The failures that the silence of this strobe accounts for, and that of no other. */
static void fold_silence(const struct diagnosis_context *diagnosis, uint64_t pin)
{
    struct check *power = diagnosis_failure(diagnosis, STN_POWER_ORDER);
    uint64_t still = STN_STROBES & diagnosis->connected & ~diagnosis->moved;

    if (power && still == pin && power->first.span.pins == pin) {
        cause_fold(diagnosis->result, power);
    }
    if (pin == STN_CLOCK) {
        cause_fold_all(diagnosis->result, BIT(STN_LINE_CLOCKS));
    } else if (pin == STN_FRAME) {
        cause_fold_all(diagnosis->result, BIT(STN_FRAME_LINES));
    }
}

static void diagnose_dead(const struct diagnosis_context *diagnosis)
{
    int64_t frame_ps = PS_MILLIHERTZ / diagnosis->panel->typical[STN_FRAME_MILLIHERTZ];

    for (uint64_t left = STN_STROBES; left; left &= left - 1) {
        size_t before = diagnosis->result->cause_count;

        diagnose_dead_pins(diagnosis, BIT(lowest_bit(left)), frame_ps + frame_ps / 2);
        if (diagnosis->result->cause_count > before) {
            fold_silence(diagnosis, BIT(lowest_bit(left)));
        }
    }
}

static void diagnose_marker(const struct diagnosis_context *diagnosis,
                            const struct stn_raster *raster)
{
    struct result *result = diagnosis->result;
    const char *name = diagnosis_pin(diagnosis, STN_FRAME);
    int64_t unmarked = raster->latches - raster->marked_latches;
    struct check *check = diagnosis_failure(diagnosis, STN_FRAME_LINES);

    check = check ? check : diagnosis_failure(diagnosis, QUANTITY_PICTURE);
    /* About one latch in a frame is unmarked. */
    if (!check || unmarked == 0 || raster->latches < diagnosis->panel->height ||
        (unmarked - 1) * diagnosis->panel->height > raster->latches) {
        return;
    }
    cause_add(result, "inverted-pin", check, "%s is inverted", name);
    cause_evidence(result, "It marks %" PRId64 " of %" PRId64 " lines, and not one in a frame.",
                   raster->marked_latches, raster->latches);
    cause_fix(result, "Invert %s.", name);
    cause_retells(result, "is it inverted?");
    fold_unseen(result);
}

static void diagnose_short_frame(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, STN_FRAME_LINES);
    const struct meter *lines = &diagnosis->meters[STN_FRAME_LINES];
    int64_t rows = diagnosis->panel->height;

    if (!check || !meter_is_steady(lines) || lines->least >= rows * ONE_LINE) {
        return;
    }
    cause_add(diagnosis->result, "frame-length", check, "A frame has %s, and the panel %s",
              count_show(lines->least / ONE_LINE, "line").text, count_show(rows, "row").text);
    cause_evidence(diagnosis->result, "The last rows are never latched.");
    cause_fix(diagnosis->result, "Make a frame %" PRId64 " lines.",
              panel_legal_range(diagnosis->panel, STN_FRAME_LINES).least / ONE_LINE);
}

static void diagnose_edge(const struct diagnosis_context *diagnosis)
{
    static const struct sampled_pin DATA = {STN_DATA, STN_DATA_SETUP, STN_DATA_HOLD};
    const struct meter *period = &diagnosis->meters[STN_CLOCK_PERIOD];
    const struct meter *resume = &diagnosis->meters[STN_LOAD_TO_CLOCK];
    /* The clock must rest low while a line is latched, so only one that rests high is inverted. */
    bool rests_high = resume->count > 0 && resume->most < 0;

    if (period->count > 0) {
        diagnose_launch_edge(diagnosis, &DATA, 1,
                             (struct launch_clock){STN_CLOCK, period->least, rests_high});
    }
}

/* Whether every row would bear a clock that makes a frame last `wanted_ps`. */
static bool can_scale_clock(const struct diagnosis_context *diagnosis, int64_t wanted_ps)
{
    struct forecast forecast = forecast_start(diagnosis);

    for (int quantity = STN_CLOCK_PERIOD; quantity <= STN_FRAME_PERIOD; quantity++) {
        forecast_scale(&forecast, quantity, wanted_ps, diagnosis->meters[STN_FRAME_PERIOD].least);
    }
    return !forecast_does_harm(&forecast);
}

/* Whether the pause between a line's last clock and the next line's first can lose `cut_ps`. */
static bool can_cut_pause(const struct diagnosis_context *diagnosis, int64_t cut_ps)
{
    static const int HALVES[] = {STN_CLOCK_TO_LOAD, STN_LOAD_TO_CLOCK};
    int64_t spare_ps = 0;

    for (size_t i = 0; i < COUNT_OF(HALVES); i++) {
        const struct meter *meter = &diagnosis->meters[HALVES[i]];

        if (meter->count == 0) {
            return false;
        }
        spare_ps += meter->least - panel_legal_range(diagnosis->panel, HALVES[i]).least;
    }
    return cut_ps <= spare_ps;
}

/* The mean rate of the clock follows that of the frames. */
static void fold_mean_rate(const struct diagnosis_context *diagnosis, double speed_up)
{
    struct check *mean = diagnosis_failure(diagnosis, STN_CLOCK_MEAN);

    if (!mean) {
        return;
    }
    bool is_rate = panel_row_for(diagnosis->panel, STN_CLOCK_MEAN)->reciprocal;

    if (check_would_pass(mean, mean->seen_min * ((is_rate ? speed_up : 1 / speed_up) - 1))) {
        cause_fold(diagnosis->result, mean);
    }
}

static void diagnose_frame_rate(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, STN_FRAME_PERIOD);
    const struct meter *period = &diagnosis->meters[STN_FRAME_PERIOD];
    int64_t typical = diagnosis->panel->typical[STN_FRAME_MILLIHERTZ];
    struct result *result = diagnosis->result;

    if (!check || period->least > period->most || diagnosis->meters[STN_LOAD_PERIOD].count == 0 ||
        period->most - period->least > period->least / STEADY_PARTS) {
        return;
    }
    double hertz = (double)typical / (double)MILLIHERTZ_PER_HZ;
    int64_t wanted_ps = PS_MILLIHERTZ / typical;
    double speed_up = (double)period->least / (double)wanted_ps;
    int64_t line_ps = diagnosis->meters[STN_LOAD_PERIOD].least;
    int64_t new_line_ps = (int64_t)((double)line_ps / speed_up) / PS_PER_NS * PS_PER_NS;
    bool scales = can_scale_clock(diagnosis, wanted_ps);

    /* A frame of the wrong number of lines is not put right by their length. */
    if (diagnosis_failure(diagnosis, STN_FRAME_LINES) ||
        (!scales && !can_cut_pause(diagnosis, line_ps - new_line_ps))) {
        return;
    }
    cause_add(result, "frame-rate", check, "Frames come too %s", speed_up < 1 ? "fast" : "slowly");
    cause_evidence(result, "Their rate is a steady %.4g Hz.",
                   (double)PS_PER_S / (double)period->least);
    if (scales) {
        cause_fix(result, "Scale the clock of the whole interface to give about %g Hz.", hertz);
        cause_speeds_up(result, speed_up);
    } else {
        cause_fix(result,
                  "Shorten the pause between lines until a line lasts %s, to give about %g Hz. A "
                  "faster clock would break other rows.",
                  time_show(new_line_ps).text, hertz);
    }
    fold_mean_rate(diagnosis, speed_up);
}

static void diagnose_flicker(const struct diagnosis_context *diagnosis, int64_t millihertz)
{
    struct check *check = diagnosis_failure(diagnosis, STN_FLICKER_DEPTH);
    struct result *result = diagnosis->result;

    check = check ? check : diagnosis_find(diagnosis, STN_FLICKER_DEPTH, STATUS_WARN);
    if (!check || millihertz == 0) {
        return;
    }
    cause_add(result, "flicker", check, "A grey flickers at %.3g Hz",
              (double)millihertz / (double)MILLIHERTZ_PER_HZ);
    cause_evidence(result, "In the worst area, %.3g %s of the dots switch in the same phase.",
                   check->seen_max, check->unit);
    cause_fix(result, "Put neighbouring dots out of phase: add an offset that depends on x and y "
                      "to the frame counter of the dither.");
}

void stn_diagnose(const struct diagnosis_context *diagnosis, const struct stn_raster *raster)
{
    diagnose_dead(diagnosis);
    diagnose_marker(diagnosis, raster);
    diagnose_edge(diagnosis);
    stn_diagnose_line_clocks(diagnosis);
    diagnose_frame_rate(diagnosis);
    diagnose_short_frame(diagnosis);
    diagnose_picture(diagnosis, "the pixels that are fetched");
    stn_diagnose_packing(diagnosis);
    diagnose_flicker(diagnosis, raster->picture.flicker.millihertz);
}
