/* Changes an RGB timing as little as it can to suit a panel. */
#include "protocols/rgb/model/timing.h"

enum {
    /* The furthest that one count is moved, and how often each may be. */
    REACH = 2048,
    SWEEPS = 4,
};

/* The likeliest to be free come first. */
static const enum rgb_timing_field COUNTS[] = {RGB_HFRONT_CLOCKS, RGB_VFRONT_LINES,
                                               RGB_HSYNC_CLOCKS,  RGB_VSYNC_LINES,
                                               RGB_HBACK_CLOCKS,  RGB_VBACK_LINES};

static bool is_playable(const struct rgb_timing *timing)
{
    struct error ignored;

    for (size_t i = 0; i < COUNT_OF(COUNTS); i++) {
        int64_t least = larger(rgb_protocol.timing[COUNTS[i]].min, 0);

        if (timing->field[COUNTS[i]] < least) {
            return false;
        }
    }
    return rgb_timing_validate(timing, &ignored);
}

static size_t count_faults(const struct rgb_timing *timing, const struct panel *panel)
{
    const struct row *first;

    return is_playable(timing) ? rgb_timing_breaches(timing, panel, &first) : SIZE_MAX;
}

/* Takes the nearest value of one count that breaks fewer rows, if there is one. */
static void mend_count(struct rgb_timing *timing, const struct panel *panel,
                       enum rgb_timing_field field)
{
    size_t faults = count_faults(timing, panel);

    for (int64_t step = 1; faults > 0 && step <= REACH; step = step > 0 ? -step : 1 - step) {
        struct rgb_timing moved = *timing;

        moved.field[field] += step;
        rgb_timing_place(&moved, panel);
        if (count_faults(&moved, panel) < faults) {
            *timing = moved;
            return;
        }
    }
}

static bool has_legal_clock(const struct rgb_timing *timing, const struct panel *panel)
{
    struct legal_range period_ps = panel_legal_range(panel, RGB_CLOCK_PERIOD);
    int64_t own_ps = PS_MILLIHERTZ / timing->field[RGB_MILLIHERTZ];

    return own_ps >= period_ps.least && own_ps <= period_ps.most;
}

static bool mend_counts(struct rgb_timing *timing, const struct panel *panel)
{
    rgb_timing_place(timing, panel);
    for (size_t i = 0; i < SWEEPS * COUNT_OF(COUNTS); i++) {
        mend_count(timing, panel, COUNTS[i % COUNT_OF(COUNTS)]);
    }
    return count_faults(timing, panel) == 0;
}

bool rgb_timing_mend(struct rgb_timing *timing, const struct panel *panel)
{
    struct rgb_timing typical = rgb_timing_typical(panel);

    typical.field[RGB_VDELAY_CLOCKS] = timing->field[RGB_VDELAY_CLOCKS];
    timing->width = panel->width;
    timing->height = panel->height;

    /* A monitor forgives a little, but only its own mode is sure to work. */
    if (rgb_is_monitor(panel)) {
        struct rgb_timing at_own_clock = typical;

        at_own_clock.field[RGB_MILLIHERTZ] = timing->field[RGB_MILLIHERTZ];
        *timing = count_faults(&at_own_clock, panel) == 0 ? at_own_clock : typical;
        return count_faults(timing, panel) == 0;
    }
    struct rgb_timing starts[] = {*timing, *timing, typical};
    starts[1].field[RGB_MILLIHERTZ] = typical.field[RGB_MILLIHERTZ];
    for (size_t i = has_legal_clock(timing, panel) ? 0 : 1; i < COUNT_OF(starts); i++) {
        if (mend_counts(&starts[i], panel)) {
            *timing = starts[i];
            return true;
        }
    }
    return false;
}
