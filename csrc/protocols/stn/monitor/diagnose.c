/* The faults of an STN design. */
#include <inttypes.h>

#include "protocols/stn/monitor/raster.h"

enum {
    /* Frames that differ by less than this fraction have one rate. */
    STEADY_PARTS = 100,
};

static void diagnose_dead(const struct diagnosis_context *diagnosis)
{
    int64_t frame_ps = PS_MILLIHERTZ / diagnosis->panel->typical[STN_FRAME_MILLIHERTZ];

    for (uint64_t left = STN_STROBES; left; left &= left - 1) {
        size_t before = diagnosis->result->cause_count;

        diagnose_dead_pins(diagnosis, BIT(lowest_bit(left)), frame_ps + frame_ps / 2);
        if (diagnosis->result->cause_count > before) {
            cause_fold_all(diagnosis->result,
                           BIT(STN_POWER_ORDER) | BIT(STN_LINE_CLOCKS) | BIT(STN_FRAME_LINES));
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
    cause_fold_all(result, BIT(QUANTITY_PICTURE) | BIT(STN_FRAME_PERIOD) | BIT(STN_POWER_ORDER) |
                               BIT(STN_FLICKER_DEPTH) | BIT(STN_LINE_CLOCKS));
}

static void diagnose_edge(const struct diagnosis_context *diagnosis)
{
    static const struct sampled_pin DATA = {STN_DATA, STN_DATA_SETUP, STN_DATA_HOLD};
    const struct meter *period = &diagnosis->meters[STN_CLOCK_PERIOD];

    if (period->count > 0) {
        diagnose_launch_edge(diagnosis, &DATA, 1, STN_CLOCK, period->least);
    }
}

static void diagnose_frame_rate(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, STN_FRAME_PERIOD);
    const struct meter *period = &diagnosis->meters[STN_FRAME_PERIOD];
    int64_t typical = diagnosis->panel->typical[STN_FRAME_MILLIHERTZ];
    struct result *result = diagnosis->result;

    if (!check || period->least > period->most ||
        period->most - period->least > period->least / STEADY_PARTS) {
        return;
    }
    cause_add(result, "frame-rate", check, "Frames come too %s",
              period->least < PS_MILLIHERTZ / typical ? "fast" : "slowly");
    cause_evidence(result, "Their rate is a steady %.4g Hz.",
                   (double)PS_PER_S / (double)period->least);
    cause_fix(result, "Scale the clock of the whole interface to give about %g Hz.",
              (double)typical / (double)MILLIHERTZ_PER_HZ);
    cause_fold_all(result, BIT(STN_CLOCK_MEAN));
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
    diagnose_frame_rate(diagnosis);
    diagnose_picture(diagnosis, "the pixels that are fetched");
    diagnose_flicker(diagnosis, raster->picture.flicker.millihertz);
}
