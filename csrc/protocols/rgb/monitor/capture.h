/* What an analyser's sample period, or its lack of a clock channel, means for an RGB panel. */
#ifndef PROTOCOLS_RGB_MONITOR_CAPTURE_H
#define PROTOCOLS_RGB_MONITOR_CAPTURE_H

#include "protocols/rgb/monitor/raster.h"

/*
 * Whether clock edges can be counted. If not, the meters that need them are shut, and the raster
 * runs on time alone, in steps of the typical clock's period.
 */
bool rgb_capture_start(struct rgb_raster *raster);

/* Brings a raster with no clock to `time_ps`, where its pins become `pins`. */
void rgb_capture_step(struct rgb_raster *raster, uint64_t pins, int64_t time_ps);

/* Turns failures and counts that the sampling could have caused into STATUS_UNRESOLVED. */
void rgb_capture_doubt(struct rgb_raster *raster);

#endif
