/*
 * Compares a bus master's pins with the model's in every cycle. Unlike a raster, a bus may wait for
 * its pixels, and it lets go of its data pins.
 */
#ifndef PROTOCOLS_BUS_LOCKSTEP_H
#define PROTOCOLS_BUS_LOCKSTEP_H

#include "bench/lockstep.h"
#include "protocols/bus/model/model.h"

/* A harness raises this spare bit of its pins in each cycle that its master waits for a word. */
#define LOCKSTEP_STARVED BIT(62)

struct bus_lockstep {
    struct lockstep outcome; /* for lockstep_report */
    struct bus_model model;
    struct bus_stretch stretch; /* what is left of it */
    int64_t starved_cycles;
};

struct bus_lockstep bus_lockstep_start(struct bus_model model, struct annotations *annotations);

/*
 * Takes the pins of one cycle. The model waits when the design does, but for no more than
 * `excused_cycles` in all. Returns false once the model has ended, whether or not they agreed.
 */
bool bus_lockstep_step(struct bus_lockstep *lockstep, struct sample sample, int64_t excused_cycles);

#endif
