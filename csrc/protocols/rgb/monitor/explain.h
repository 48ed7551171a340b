/* Says why an RGB row measured nothing, and what the choice of mode means for the result. */
#ifndef PROTOCOLS_RGB_MONITOR_EXPLAIN_H
#define PROTOCOLS_RGB_MONITOR_EXPLAIN_H

#include "protocols/rgb/monitor/raster.h"

/* `moved` holds the pins that changed at least once. */
void rgb_excuse_meters(const struct rgb_raster *raster, uint64_t moved);

/* Runs once the rows have their status. */
void rgb_remark(const struct rgb_raster *raster, uint64_t moved);

#endif
