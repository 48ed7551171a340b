/* A Verilated design, loaded from its module. */
#ifndef BENCH_DESIGN_H
#define BENCH_DESIGN_H

#include "bench/design_abi.h"
#include "core/clock.h"
#include "core/error.h"
#include "core/sample.h"

struct design {
    struct harness_ports ports;
    const struct design_abi *abi;
    void *instance;
    signal_lister list_signals;                       /* may be NULL */
    void (*observe)(void *observer, int64_t time_ps); /* NULL unless its signals are dumped */
    void *observer;
    const struct design_timing *timing; /* NULL unless it has delays */
    /*
     * NULL unless the design runs behind its bench, in another process, and hands over its own
     * samples. This waits until it has caught up.
     */
    void (*catch_up)(void *instance);
};

/* The design starts with every input low. Registers are random unless `seed` is 0. */
bool design_open(struct design *design, const char *module_path, uint64_t seed,
                 struct error *error);
void design_close(struct design *design);

static inline void design_evaluate(const struct design *design)
{
    design->abi->evaluate(design->instance);
}

static inline struct sample harness_sample(const struct harness_ports *ports, int64_t time_ps)
{
    return (struct sample){time_ps, *ports->pins | *ports->undriven, *ports->undriven};
}

/* A bench calls this once all that happens at a time has been evaluated. */
static inline void design_observe(const struct design *design, int64_t time_ps)
{
    if (RARELY(design->observe)) {
        design->observe(design->observer, time_ps);
    }
}

/* Resets a shipped design, and returns its clock, which started at time 0, as it then stands. */
struct clock design_reset(const struct design *design, struct clock_rate rate);

static inline void design_set_clock(const struct design *design, uint8_t level)
{
    *design->ports.clocks[0] = level;
    design_evaluate(design);
}

#endif
