/* Works out by arithmetic what a timing would measure. */
#include "protocols/rgb/model/timing.h"

#include "core/sample.h"
#include "panel/judge.h"

enum rounding {
    ROUND_DOWN,
    ROUND_UP,
    ROUNDINGS,
};

/* The time of cycles_ppm millionths of a clock cycle. */
static int64_t time_of(const struct rgb_timing *timing, int64_t cycles_ppm, enum rounding rounding)
{
    int64_t millihertz = timing->field[RGB_MILLIHERTZ];
    wide_int exact = (wide_int)cycles_ppm * (PS_MILLIHERTZ / MILLION);

    return (int64_t)((exact + (rounding == ROUND_UP ? millihertz - 1 : 0)) / millihertz);
}

static void predict_times(const struct rgb_timing *timing, const struct panel *panel,
                          enum rounding rounding, int64_t *values)
{
    int64_t high = timing->field[RGB_DUTY];
    int64_t setup = panel->interface[RGB_SAMPLES_ON_RISE] ? MILLION - high : high;
    int64_t vsync_clocks = timing->field[RGB_VSYNC_LINES] * rgb_timing_line_clocks(timing);
    int64_t period_ps = time_of(timing, MILLION, rounding);
    int64_t hold_ps = time_of(timing, MILLION - setup, ROUND_DOWN);
    int64_t setup_ps =
        rounding == ROUND_UP ? period_ps - hold_ps : time_of(timing, setup, rounding);

    values[RGB_CLOCK_PERIOD] = period_ps;
    values[RGB_LINE_TIME] = time_of(timing, rgb_timing_line_clocks(timing) * MILLION, rounding);
    values[RGB_FRAME_TIME] = time_of(timing, rgb_timing_frame_clocks(timing) * MILLION, rounding);
    values[RGB_HSYNC_TIME] = time_of(timing, timing->field[RGB_HSYNC_CLOCKS] * MILLION, rounding);
    values[RGB_VSYNC_TIME] = time_of(timing, vsync_clocks * MILLION, rounding);
    values[RGB_DATA_SETUP] = setup_ps;
    values[RGB_HSYNC_SETUP] = setup_ps;
    values[RGB_VSYNC_SETUP] = setup_ps;
    values[RGB_ENABLE_SETUP] = setup_ps;
    values[RGB_LINE_PHASE] = setup_ps;
    values[RGB_ENABLE_PHASE] = setup_ps;
    values[RGB_DATA_HOLD] = hold_ps;
    values[RGB_HSYNC_HOLD] = hold_ps;
    values[RGB_VSYNC_HOLD] = hold_ps;
    values[RGB_ENABLE_HOLD] = hold_ps;
}

static void predict_counts(const struct rgb_timing *timing, const struct panel *panel,
                           int64_t *values)
{
    const int64_t *field = timing->field;
    int64_t clocks = rgb_timing_line_clocks(timing);
    int64_t line_start = panel->interface[RGB_LINE_AT_PULSE_END] ? field[RGB_HSYNC_CLOCKS] : 0;
    int64_t back = field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS] - line_start;
    int64_t lateness = field[RGB_VDELAY_CLOCKS] - line_start;
    /* A late VSYNC makes the panel count from the following line. */
    int64_t lost = panel->interface[RGB_FRAME_AT_NEXT_LINE] ? lateness > 0 : 2 * lateness >= clocks;

    values[RGB_HSYNC_WIDTH] = field[RGB_HSYNC_CLOCKS];
    values[RGB_LINE_CLOCKS] = clocks;
    values[RGB_LINE_BACK] = back;
    values[RGB_LINE_PIXELS] = smaller(timing->width, clocks - back);
    values[RGB_LINE_FRONT] = clocks - back - timing->width;
    values[RGB_ENABLE_WIDTH] = timing->width;
    values[RGB_FRAME_PHASE] = lateness > 0 ? clocks - lateness : -lateness;
    values[RGB_VSYNC_WIDTH] = field[RGB_VSYNC_LINES] * ONE_LINE;
    values[RGB_FRAME_LINES] = rgb_timing_frame_lines(timing) * ONE_LINE;
    values[RGB_FRAME_BACK] = (field[RGB_VSYNC_LINES] + field[RGB_VBACK_LINES] - lost) * ONE_LINE;
    values[RGB_FRAME_ROWS] = timing->height * ONE_LINE;
    values[RGB_FRAME_FRONT] = (field[RGB_VFRONT_LINES] + lost) * ONE_LINE;
}

static void predict(const struct rgb_timing *timing, const struct panel *panel,
                    enum rounding rounding, int64_t *values)
{
    for (int i = 0; i < RGB_QUANTITIES; i++) {
        values[i] = NEVER;
    }
    values[RGB_CLOCK_DUTY] = timing->field[RGB_DUTY];
    predict_times(timing, panel, rounding, values);
    predict_counts(timing, panel, values);
}

static bool row_fails(const struct row *row, const int64_t *values)
{
    struct reading reading = {values[row->quantity], row->quantity == RGB_CLOCK_DUTY ? MILLION : 1,
                              0};

    return reading.value != NEVER && row_judge(row, reading, values).fails;
}

size_t rgb_timing_breaches(const struct rgb_timing *timing, const struct panel *panel,
                           const struct row **first)
{
    int64_t values[ROUNDINGS][RGB_QUANTITIES];
    size_t count = 0;

    predict(timing, panel, ROUND_DOWN, values[ROUND_DOWN]);
    predict(timing, panel, ROUND_UP, values[ROUND_UP]);
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if ((row_fails(row, values[ROUND_DOWN]) || row_fails(row, values[ROUND_UP])) &&
            count++ == 0) {
            *first = row;
        }
    }
    return count;
}

const struct row *rgb_timing_broken_row(const struct rgb_timing *timing, const struct panel *panel)
{
    const struct row *first = NULL;

    rgb_timing_breaches(timing, panel, &first);
    return first;
}

/* A monitor cuts each line into its own count of pixels, so only that count gives the picture. */
static int64_t surplus_clocks(const struct rgb_timing *timing, const struct panel *panel)
{
    struct rgb_timing typical = rgb_timing_typical(panel);

    return rgb_is_monitor(panel) ? rgb_timing_line_clocks(timing) - rgb_timing_line_clocks(&typical)
                                 : 0;
}

bool rgb_timing_is_in_position(const struct rgb_timing *timing, const struct panel *panel,
                               bool with_column)
{
    int64_t values[RGB_QUANTITIES];

    predict(timing, panel, ROUND_DOWN, values);
    if ((with_column && values[RGB_LINE_BACK] != panel->interface[RGB_FIRST_CLOCK]) ||
        surplus_clocks(timing, panel) != 0) {
        return false;
    }
    return panel->interface[RGB_PLACEMENT] == RGB_BY_DE ||
           values[RGB_FRAME_BACK] == panel->interface[RGB_FIRST_LINE] * ONE_LINE;
}

void rgb_timing_place(struct rgb_timing *timing, const struct panel *panel)
{
    int64_t placement = panel->interface[RGB_PLACEMENT];
    int64_t values[RGB_QUANTITIES];

    if (placement == RGB_BY_DE) {
        return;
    }
    predict_counts(timing, panel, values);
    if (placement != RGB_BY_BOTH) {
        timing->field[RGB_HBACK_CLOCKS] +=
            panel->interface[RGB_FIRST_CLOCK] - values[RGB_LINE_BACK];
        timing->field[RGB_HFRONT_CLOCKS] -= surplus_clocks(timing, panel);
        /* The line's length decides which line a late VSYNC is nearest to. */
        predict_counts(timing, panel, values);
    }
    timing->field[RGB_VBACK_LINES] +=
        panel->interface[RGB_FIRST_LINE] - values[RGB_FRAME_BACK] / ONE_LINE;
}
