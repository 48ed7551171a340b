/* Controls of an RGB panel that pulse well, but are inverted or on each other's pins. */
#include <inttypes.h>

#include "protocols/rgb/monitor/diagnose.h"
#include "protocols/rgb/monitor/layout.h"

/* A fix, as the pulses that it would give. */
struct rewiring {
    const struct rgb_evidence *evidence;
    struct rgb_pulses pulses;
    struct forecast forecast;
    int64_t moves_picture; /* by how many clocks the panel would take pixel 1 later, or NEVER */
};

static struct rewiring rewiring_start(const struct diagnosis_context *diagnosis,
                                      const struct rgb_evidence *evidence)
{
    return (struct rewiring){evidence, evidence->pulses, forecast_start(diagnosis), NEVER};
}

/* A count that the fix leaves as it is fails for another reason. */
static void foresee(struct rewiring *fix)
{
    const struct panel *panel = fix->forecast.diagnosis->panel;
    struct raster_layout before = raster_layout_of(panel, &fix->evidence->pulses);
    struct raster_layout after = raster_layout_of(panel, &fix->pulses);

    for (int quantity = 0; quantity < RGB_QUANTITIES; quantity++) {
        if (after.values[quantity] != NEVER && after.values[quantity] != before.values[quantity]) {
            forecast_set(&fix->forecast, quantity, after.values[quantity]);
        }
    }
    if (before.first_pixel != NEVER && after.first_pixel != NEVER) {
        fix->moves_picture = after.first_pixel - before.first_pixel;
    }
}

/* The row to show the cause by: `likeliest`, or else the first that the fix cures; or NULL. */
static struct check *cured_row(const struct rewiring *fix, int likeliest)
{
    uint64_t cured = forecast_cures(&fix->forecast);

    if (cured == 0) {
        return NULL;
    }
    return diagnosis_failure(fix->forecast.diagnosis,
                             cured & BIT(likeliest) ? likeliest : (int)lowest_bit(cured));
}

static void fold_cured(const struct rewiring *fix)
{
    int64_t line = fix->pulses.hsync.period;
    int64_t frame = fix->pulses.vsync.period;

    forecast_fold(&fix->forecast);
    if (fix->moves_picture == NEVER || fix->evidence->is_placed_by_enable) {
        return;
    }
    int64_t clocks = wrap_clocks(fix->moves_picture + frame / 2, frame) - frame / 2;
    int64_t right = wrap_clocks(clocks + line / 2, line) - line / 2;

    fold_shifted_picture(fix->forecast.diagnosis, right, (clocks - right) / line);
}

static bool add_inverted(struct rewiring *fix, uint64_t pin, int width)
{
    const struct diagnosis_context *diagnosis = fix->forecast.diagnosis;
    const char *name = diagnosis_pin(diagnosis, pin);

    foresee(fix);

    struct check *check = cured_row(fix, width);
    if (!check) {
        return false;
    }
    cause_add(diagnosis->result, "inverted-pin", check, "%s is inverted", name);
    cause_fix(diagnosis->result, "Invert %s: the panel wants it active %s.", name,
              rgb_level_name(diagnosis, pin, true));
    fold_cured(fix);
    return true;
}

/* The pin is asserted nearly all the time, and the rest would be a legal pulse. */
static bool diagnose_sync(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence, uint64_t pin)
{
    bool is_hsync = pin == RGB_HSYNC;
    int quantity = is_hsync ? RGB_HSYNC_WIDTH : RGB_VSYNC_WIDTH;
    const struct meter *width = &diagnosis->meters[quantity];
    const struct meter *period = &diagnosis->meters[is_hsync ? RGB_LINE_CLOCKS : RGB_FRAME_LINES];
    const struct check *wrong = diagnosis_failure(diagnosis, quantity);
    double unit = is_hsync ? 1 : ONE_LINE;

    if (width->latest == NEVER || period->latest == NEVER ||
        (wrong && 2 * wrong->violations <= wrong->count)) {
        return false;
    }
    int64_t rest = period->latest - width->latest;
    if (rest <= 0 || 2 * rest >= width->latest || meter_would_fail(width, rest)) {
        return false;
    }
    struct rewiring fix = rewiring_start(diagnosis, evidence);
    struct pulse_train *train = is_hsync ? &fix.pulses.hsync : &fix.pulses.vsync;

    train->start += train->width;
    train->width = train->period - train->width;
    forecast_set(&fix.forecast, quantity, rest);
    if (!add_inverted(&fix, pin, quantity)) {
        return false;
    }
    cause_evidence(diagnosis->result, "It is %s for %g of a %s %g %s, and %s for only %g.",
                   rgb_level_name(diagnosis, pin, true), (double)width->latest / unit,
                   is_hsync ? "line's" : "frame's", (double)period->latest / unit,
                   is_hsync ? "clocks" : "lines", rgb_level_name(diagnosis, pin, false),
                   (double)rest / unit);
    return true;
}

/* It is idle for exactly a row's pixels, and asserted all through the vertical blanking. */
static bool diagnose_enable(const struct diagnosis_context *diagnosis,
                            const struct rgb_evidence *evidence)
{
    const struct meter *width = &diagnosis->meters[RGB_ENABLE_WIDTH];
    int64_t line = diagnosis->meters[RGB_LINE_CLOCKS].least;
    int64_t pixels = diagnosis->panel->width;

    if (width->count == 0 || diagnosis->meters[RGB_LINE_CLOCKS].count == 0 ||
        width->least != line - pixels || width->most <= line) {
        return false;
    }
    struct rewiring fix = rewiring_start(diagnosis, evidence);

    fix.pulses.enable.start -= pixels;
    fix.pulses.enable.width = pixels;
    fix.pulses.enable.has_odd_width = false;
    fix.pulses.first_row_start -= pixels;
    forecast_set(&fix.forecast, RGB_ENABLE_WIDTH, pixels);
    if (evidence->is_placed_by_enable) {
        forecast_set(&fix.forecast, RGB_LINE_PIXELS, pixels);
    }
    if (!add_inverted(&fix, RGB_ENABLE, RGB_ENABLE_WIDTH)) {
        return false;
    }
    cause_evidence(diagnosis->result,
                   "It is %s for the %" PRId64 " clocks of each row, and %s in the blanking.",
                   rgb_level_name(diagnosis, RGB_ENABLE, false), pixels,
                   rgb_level_name(diagnosis, RGB_ENABLE, true));
    return true;
}

/* The pin for the frames pulses once a line, and that for the lines once a frame. */
static bool diagnose_swapped_syncs(const struct diagnosis_context *diagnosis,
                                   const struct rgb_evidence *evidence)
{
    const struct pulse_train *lines = &evidence->pulses.vsync;
    const struct pulse_train *frames = &evidence->pulses.hsync;
    const char *hsync = diagnosis_pin(diagnosis, RGB_HSYNC);
    const char *vsync = diagnosis_pin(diagnosis, RGB_VSYNC);
    struct result *result = diagnosis->result;

    if (lines->period < diagnosis->panel->width ||
        frames->period / lines->period < diagnosis->panel->height) {
        return false;
    }
    struct rewiring fix = rewiring_start(diagnosis, evidence);

    fix.pulses.hsync = *lines;
    fix.pulses.vsync = *frames;
    forecast_scale(&fix.forecast, RGB_LINE_TIME, lines->period, frames->period);
    foresee(&fix);

    struct check *check = cured_row(&fix, RGB_LINE_CLOCKS);
    if (!check) {
        return false;
    }
    cause_add(result, "swapped-syncs", check, "%s and %s are swapped", hsync, vsync);
    cause_evidence(result,
                   "%s pulses every %s, which is a line. %s pulses once in %" PRId64
                   " of those, which is a frame.",
                   vsync, count_show(lines->period, "clock").text, hsync,
                   frames->period / lines->period);
    cause_fix(result, "Exchange the signals on %s and %s.", hsync, vsync);
    fold_cured(&fix);
    fold_unseen(result);
    return true;
}

bool diagnose_rgb_wiring(const struct diagnosis_context *diagnosis,
                         const struct rgb_evidence *evidence)
{
    if (diagnose_swapped_syncs(diagnosis, evidence)) {
        return true;
    }
    bool is_found = diagnose_sync(diagnosis, evidence, RGB_HSYNC);

    is_found |= diagnose_sync(diagnosis, evidence, RGB_VSYNC);
    is_found |= diagnose_enable(diagnosis, evidence);
    return is_found;
}
