/*
 * The world round sim/designs/bus_harness.sv: loads its ROM, feeds it pixels, carries its pins to
 * the panel and the panel's answers back, and holds it against the model.
 */
#ifndef PROTOCOLS_BUS_HOST_H
#define PROTOCOLS_BUS_HOST_H

#include "bench/bench.h"
#include "bench/pixel_feeder.h"
#include "bench/register_bus.h"
#include "check/checker.h"
#include "core/random.h"
#include "core/sample_buffer.h"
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
    struct sample last;
    const struct drive *drive; /* NULL if the bench carries the pins and the answers */
    struct bus_lockstep lockstep;
    struct bus_readback readback;
    struct sample_buffer cable;
};

/* For a bench that carries the pins and the answers itself. The plan must outlive the host. */
struct driver bus_host_start(struct bus_host *host, const struct bus_host_plan *plan,
                             struct annotations *annotations);

/* Each finishes the checker, and adds its own checks to the result. */
struct result *bus_host_finish(const struct bus_host *host, struct checker *checker);
struct result *bus_host_run_design(const struct bus_host_plan *plan, const struct design *design,
                                   struct checker *checker);
struct result *bus_host_run_model(struct bus_model model, struct checker *checker);

/* Plays the model to a sink that gives no answers. */
void bus_host_play(struct bus_model model, struct sink sink);

#endif
