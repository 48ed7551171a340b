/*
 * The world round sim/designs/bus_harness.sv: loads its ROM, feeds it pixels, takes what it reads,
 * and holds it against the model.
 */
#ifndef PROTOCOLS_BUS_HOST_H
#define PROTOCOLS_BUS_HOST_H

#include "bench/bench.h"
#include "bench/pixel_feeder.h"
#include "bench/register_bus.h"
#include "core/random.h"
#include "protocols/bus/lockstep.h"
#include "protocols/bus/model/model.h"
#include "protocols/bus/readback.h"

struct bus_host_plan {
    struct bus_model model; /* at its start; the design is given the same script and timing */
    int64_t stall_share;    /* millionths of a clock that the stream may stall for each pixel */
    struct random random;
};

struct bus_host {
    const struct bus_model *model;
    struct register_bus bus;
    size_t instructions_written;
    struct pixel_feeder feeder;
    struct clock clock;
    int64_t cycle;
    struct bus_lockstep lockstep;
    struct bus_readback readback;
};

/* The plan must outlive the host. */
struct driver bus_host_start(struct bus_host *host, const struct bus_host_plan *plan,
                             struct annotations *annotations);

#endif
