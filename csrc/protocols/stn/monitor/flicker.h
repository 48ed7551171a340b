/* Finds the area of the glass whose brightness beats the most from frame to frame. */
#ifndef PROTOCOLS_STN_MONITOR_FLICKER_H
#define PROTOCOLS_STN_MONITOR_FLICKER_H

#include "protocols/stn/monitor/glass.h"

/* Depths are millionths of an area's dots of one colour. */
struct flicker {
    int64_t depth;
    int64_t millihertz;
    int64_t x; /* of the area's top left corner */
    int64_t y;
    int64_t step_depth; /* the most that an area changed without completing a beat */
};

/* Beats that are faster than `max_millihertz` cannot be seen, and are left out. */
struct flicker stn_flicker_find(const struct stn_glass *glass, int64_t frame_ps,
                                int64_t max_millihertz);

#endif
