/* Words for what the STN monitor could not measure, and for causes that no one row names. */
#ifndef PROTOCOLS_STN_MONITOR_EXPLAIN_H
#define PROTOCOLS_STN_MONITOR_EXPLAIN_H

#include "protocols/stn/monitor/raster.h"

/* `moved` are the pins that have, and `was_on` is whether the display ever was. */
void stn_excuse_meters(const struct stn_raster *raster, uint64_t moved, bool was_on);

void stn_remark(const struct stn_raster *raster, uint64_t moved);

#endif
