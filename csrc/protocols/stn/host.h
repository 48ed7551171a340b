/* The host of sim/designs/stn_harness.sv: programs the controller, and feeds it pixels. */
#ifndef PROTOCOLS_STN_HOST_H
#define PROTOCOLS_STN_HOST_H

#include "bench/bench.h"
#include "bench/pixel_feeder.h"
#include "bench/register_bus.h"
#include "protocols/stn/model/model.h"

/* The controller takes a pixel a cycle, and a byte holds up to three. */
enum {
    STN_HOST_MIN_DIVIDER = 3,
};

struct stn_plan {
    struct stn_video video;
    int64_t stall_share; /* millionths of the cycles between pixels that the stream may waste */
    struct random random;
};

struct stn_host {
    struct stn_video video;
    struct register_bus bus;
    struct pixel_feeder feeder;
    int64_t frames_begun;   /* of the picture; negative during the dark ones before it */
    int64_t underrun_frame; /* in which the controller's flag rose, or -1 */
};

struct driver stn_host_start(struct stn_host *host, const struct stn_plan *plan);

/* A frame more than a working design needs for the plan. */
int64_t stn_host_max_cycles(const struct stn_plan *plan);

#endif
