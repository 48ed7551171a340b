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

struct bus_host {
    const struct script *script;
    struct register_bus bus;
    size_t instructions_written;
    struct pixel_feeder feeder;
    struct clock clock;
    int64_t cycle;
    struct bus_lockstep lockstep;
    struct bus_readback readback;
};

/*
 * The model is at its start, and the design is given the same script and timing. `stall_share` and
 * `random` are as for feeder_start.
 */
struct driver bus_host_start(struct bus_host *host, struct bus_model model, int64_t stall_share,
                             struct random random, struct annotations *annotations);

#endif
