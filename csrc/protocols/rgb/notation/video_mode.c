#include "protocols/rgb/notation/video_mode.h"

#include <inttypes.h>

struct video_mode video_mode_typical(const struct panel *panel)
{
    return (struct video_mode){
        .timing = rgb_timing_typical(panel),
        .active_low = panel->active_low_pins & RGB_CONTROLS,
        .launch_on_fall = panel->interface[RGB_SAMPLES_ON_RISE] != 0,
    };
}

bool video_mode_validate(const struct video_mode *mode, struct error *error)
{
    const struct rgb_timing *timing = &mode->timing;

    if (timing->width < RGB_MIN_SIDE || timing->height < RGB_MIN_SIDE ||
        timing->width > MAX_PANEL_SIDE || timing->height > MAX_PANEL_SIDE) {
        return FAIL(error, "a picture of %" PRId64 "x%" PRId64 " is not from %d to %d on each side",
                    timing->width, timing->height, RGB_MIN_SIDE, MAX_PANEL_SIDE);
    }
    if (timing->field[RGB_MILLIHERTZ] < CLOCK_MIN_MILLIHERTZ ||
        timing->field[RGB_MILLIHERTZ] > CLOCK_MAX_MILLIHERTZ) {
        return FAIL(error, "the clock must be from 1 Hz to 2 GHz");
    }
    if (timing->field[RGB_HSYNC_CLOCKS] < 1 || timing->field[RGB_VSYNC_LINES] < 1) {
        return FAIL(error, "a sync pulse has no length");
    }
    return rgb_timing_validate(timing, error);
}

double video_mode_refresh_hz(const struct video_mode *mode)
{
    double hertz = (double)mode->timing.field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_HZ;

    return hertz / (double)rgb_timing_frame_clocks(&mode->timing);
}
