#include "protocols/rgb/monitor/layout.h"

static bool is_steady(const struct pulse_train *train)
{
    return train->width > 0 && train->period > 0 && !train->has_odd_width && !train->has_odd_period;
}

static int64_t line_start_of(const struct panel *panel, const struct pulse_train *hsync)
{
    return hsync->start + (panel->interface[RGB_LINE_AT_PULSE_END] ? hsync->width : 0);
}

static void lay_out_row(const struct panel *panel, const struct rgb_pulses *pulses, int64_t *values)
{
    const struct pulse_train *enable = &pulses->enable;
    int64_t line = pulses->hsync.period;
    int64_t back = wrap_clocks(enable->start - line_start_of(panel, &pulses->hsync), line);

    if (enable->period != line || enable->has_odd_period) {
        return;
    }
    values[RGB_LINE_BACK] = back;
    if (panel->interface[RGB_PLACEMENT] == RGB_BY_BOTH) {
        values[RGB_LINE_PIXELS] = smaller(panel->width, line - back);
        values[RGB_LINE_FRONT] = line - back - panel->width;
    } else if (!enable->has_odd_width) {
        values[RGB_LINE_FRONT] = line - back - enable->width;
    }
    if (!enable->has_odd_width) {
        values[RGB_ENABLE_WIDTH] = enable->width;
    }
}

static void lay_out_frame(const struct panel *panel, const struct rgb_pulses *pulses,
                          struct raster_layout *layout)
{
    const struct pulse_train *vsync = &pulses->vsync;
    int64_t *values = layout->values;
    int64_t line = pulses->hsync.period;
    int64_t lines = vsync->period / line;
    int64_t phase = wrap_clocks(line_start_of(panel, &pulses->hsync) - vsync->start, line);
    bool is_next = panel->interface[RGB_FRAME_AT_NEXT_LINE] || 2 * phase <= line;
    int64_t line_0 = vsync->start + phase - (is_next ? 0 : line);
    int64_t first_line = panel->interface[RGB_FIRST_LINE];
    bool follows_enable =
        panel->interface[RGB_PLACEMENT] == RGB_BY_BOTH && pulses->enable.count > 0;
    int64_t column = follows_enable ? values[RGB_LINE_BACK] : panel->interface[RGB_FIRST_CLOCK];

    values[RGB_VSYNC_WIDTH] = vsync->width * ONE_LINE / line;
    values[RGB_FRAME_LINES] = vsync->period * ONE_LINE / line;
    values[RGB_FRAME_PHASE] = phase;
    if (column != NEVER) {
        layout->first_pixel = line_0 + first_line * line + column;
    }
    if (pulses->rows == 0) {
        values[RGB_FRAME_FRONT] = (lines - first_line - panel->height) * ONE_LINE;
    } else if (!pulses->has_odd_rows) {
        int64_t back = wrap_clocks(pulses->first_row_start - line_0, vsync->period) / line;

        values[RGB_FRAME_BACK] = back * ONE_LINE;
        values[RGB_FRAME_ROWS] = pulses->rows * ONE_LINE;
        values[RGB_FRAME_FRONT] = (lines - back - pulses->rows) * ONE_LINE;
    }
}

struct raster_layout raster_layout_of(const struct panel *panel, const struct rgb_pulses *pulses)
{
    struct raster_layout layout = {.first_pixel = NEVER};

    for (int quantity = 0; quantity < RGB_QUANTITIES; quantity++) {
        layout.values[quantity] = NEVER;
    }
    if (!is_steady(&pulses->hsync)) {
        return layout;
    }
    layout.values[RGB_HSYNC_WIDTH] = pulses->hsync.width;
    layout.values[RGB_LINE_CLOCKS] = pulses->hsync.period;
    lay_out_row(panel, pulses, layout.values);
    if (is_steady(&pulses->vsync) && pulses->vsync.period > pulses->hsync.period) {
        lay_out_frame(panel, pulses, &layout);
    }
    return layout;
}
