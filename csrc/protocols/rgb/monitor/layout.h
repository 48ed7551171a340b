/* The counts that an RGB panel would find in steady pulses, to foresee a change to its controls. */
#ifndef PROTOCOLS_RGB_MONITOR_LAYOUT_H
#define PROTOCOLS_RGB_MONITOR_LAYOUT_H

#include "core/sample.h"
#include "protocols/rgb/monitor/pulses.h"
#include "protocols/rgb/protocol.h"

/* What the pulses leave open is NEVER. */
struct raster_layout {
    int64_t values[RGB_QUANTITIES]; /* in the meters' units */
    int64_t first_pixel;            /* a cycle at which the syncs make the panel take pixel 1 */
};

struct raster_layout raster_layout_of(const struct panel *panel, const struct rgb_pulses *pulses);

/* The remainder that is not negative. */
static inline int64_t wrap_clocks(int64_t clocks, int64_t period)
{
    return (clocks % period + period) % period;
}

#endif
