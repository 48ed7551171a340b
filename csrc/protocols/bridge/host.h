/* The host of sim/designs/bridge_harness.sv: the bus model, on a clock of its own. */
#ifndef PROTOCOLS_BRIDGE_HOST_H
#define PROTOCOLS_BRIDGE_HOST_H

#include "bench/design.h"
#include "protocols/bus/model/model.h"

struct bridge_host_plan {
    struct bus_model model;
    struct clock_rate pixel_clock;
    int64_t linger_cycles; /* of the pixel clock, after the bus has fallen silent */
};

/* Readies the design for its reset, and returns the pins that it takes at the other level. */
uint64_t bridge_host_prepare(const struct bridge_host_plan *plan, const struct design *design);

/* Runs until `output`, which gets the RGB pins, has had enough. `bus` gets the whole script. */
void bridge_host_run(const struct bridge_host_plan *plan, const struct design *design,
                     struct sink bus, struct sink output);

#endif
