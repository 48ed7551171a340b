#include "protocols/rgb/model/timing.h"

#include <inttypes.h>
#include <string.h>

struct rgb_timing rgb_timing_typical(const struct panel *panel)
{
    struct rgb_timing timing = {.width = panel->width, .height = panel->height};

    memcpy(timing.field, panel->typical, sizeof timing.field);
    if (timing.field[RGB_DUTY] == 0) {
        timing.field[RGB_DUTY] = CLOCK_EVEN_DUTY;
    }
    return timing;
}

int64_t rgb_timing_line_clocks(const struct rgb_timing *timing)
{
    const int64_t *field = timing->field;

    return field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS] + timing->width +
           field[RGB_HFRONT_CLOCKS];
}

int64_t rgb_timing_frame_lines(const struct rgb_timing *timing)
{
    const int64_t *field = timing->field;

    return field[RGB_VSYNC_LINES] + field[RGB_VBACK_LINES] + timing->height +
           field[RGB_VFRONT_LINES];
}

int64_t rgb_timing_frame_clocks(const struct rgb_timing *timing)
{
    return rgb_timing_line_clocks(timing) * rgb_timing_frame_lines(timing);
}

bool rgb_timing_validate(const struct rgb_timing *timing, struct error *error)
{
    const int64_t *field = timing->field;
    int64_t clocks = rgb_timing_line_clocks(timing);

    if (clocks > RGB_MAX_TOTAL || rgb_timing_frame_lines(timing) > RGB_MAX_TOTAL) {
        return FAIL(error, "a line can have at most %d clocks, and a frame as many lines",
                    RGB_MAX_TOTAL);
    }
    if (clocks <= timing->width || clocks <= field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS]) {
        return FAIL(error, "a line of %" PRId64 " clocks is too short for its pixels; raise hfront",
                    clocks);
    }
    if (field[RGB_HFRONT_CLOCKS] < 0 && field[RGB_VFRONT_LINES] == 0) {
        return FAIL(error, "the last row runs into the next frame; raise hfront or vfront");
    }
    if (field[RGB_VDELAY_CLOCKS] >= clocks) {
        return FAIL(error, "vdelay must be less than the line's %" PRId64 " clocks", clocks);
    }
    return true;
}
