/*
 * A PLL, an oscillator or a divider in a design, or what stands in for a clock core. The bench
 * makes its clocks, which is exact, and much faster than # delays.
 */
#ifndef BENCH_CLOCKS_GENERATOR_H
#define BENCH_CLOCKS_GENERATOR_H

#include "bench/cell.h"
#include "core/clock.h"

enum {
    MAX_GENERATORS = 16,
    GENERATOR_OUTPUTS = 9,
    NO_CLOCK = -1,
};

/* The bits of a harness's status that tell of a generator. Bit 0 is the pixel stream's. */
#define STATUS_RUNS(generator) BIT(1 + (generator))
#define STATUS_LOCKED(generator) BIT(1 + MAX_GENERATORS + (generator))

/* From --clock MODULE.PORT=RATE. The n-th of a module is output n of its generators. */
struct core_clock {
    const char *module;
    const char *port;
    struct clock_rate rate;
    struct origin origin;
};

enum tap_kind {
    TAP_NONE,
    TAP_INPUT,     /* a bit of a signal that is an input of the top module */
    TAP_GENERATOR, /* an output of a generator */
};

/* Where a clock comes from. */
struct clock_tap {
    enum tap_kind kind;
    int64_t index;
    uint32_t bit;
    bool inverted;
};

/* As a compiler finds it in a design. */
struct generator {
    struct cell cell;
    bool stands_in;
    struct clock_tap source; /* TAP_NONE if it needs none, or logic makes it */
    /* These two are known after `inspect`. */
    unsigned live_outputs; /* a bit for each that can reach a pin */
    bool is_awaited;       /* its lock can reach a pin */
};

/* What the harness gives a generator. */
struct generator_feed {
    int clocks[GENERATOR_OUTPUTS]; /* the bench's clock for each output, or NO_CLOCK */
    int lock_clock;                /* it locks after so many rises of this one */
    int64_t lock_cycles;
};

#endif
