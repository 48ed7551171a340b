/* The host of sim/designs/rgb_harness.sv: programs the controller, and feeds it pixels. */
#ifndef PROTOCOLS_RGB_HOST_H
#define PROTOCOLS_RGB_HOST_H

#include "bench/bench.h"
#include "bench/pixel_feeder.h"
#include "bench/register_bus.h"
#include "protocols/rgb/model/model.h"

struct rgb_plan {
    struct rgb_video video;
    int64_t stall_share; /* millionths of the horizontal blanking that the stream may waste */
    int pattern;         /* for the design's own generator, or -1 to feed the picture */
    uint32_t pattern_seed;
    bool cycles_power; /* power up through the sequencer, and down again after the frames */
    struct random random;
    uint64_t connected;
    uint64_t asserted_straps;
};

struct rgb_host {
    struct rgb_plan plan;
    struct register_bus bus;
    struct pixel_feeder feeder;
    int64_t frames_begun;
    int64_t underrun_frame; /* in which the controller's flag rose, or -1 */
    uint64_t events;        /* the status bits that call for action */
};

struct driver rgb_host_start(struct rgb_host *host, const struct rgb_plan *plan);

/* More cycles than a working design needs for the plan. */
int64_t rgb_host_max_cycles(const struct rgb_plan *plan);

#endif
