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

/* The module inside each generator that takes the bench's clocks. */
#define CLOCKS_MODULE "panelsim_clocks"
#define CLOCKS_INSTANCE "made"

/* From --clock MODULE.PORT=RATE. The n-th of a module is output n of its generators. */
struct core_clock {
    const char *module;
    const char *port;
    struct clock_rate rate;
    struct origin origin;
};

/* Whether a core's port is named like its lock output. */
bool port_is_lock(const char *name);

enum tap_kind {
    TAP_NONE,
    TAP_INPUT,     /* a bit of an input of the top module */
    TAP_GENERATOR, /* an output of a generator */
};

/* Where a clock comes from. */
struct clock_tap {
    enum tap_kind kind;
    const char *input;
    size_t generator;
    uint32_t bit; /* of the input, or the number of the output */
    bool inverted;
};

enum {
    ROUTE_SIZE = 128,
};

/* The way from a clock to a pin that it drives or launches. */
struct clock_route {
    struct clock_tap tap;
    char steps[ROUTE_SIZE];       /* the cells on it, and "logic", each after a comma */
    const struct cell *last_cell; /* that is more than a wire; or NULL */
    bool has_logic;
};

/* As a compiler finds it in a design. */
struct generator {
    struct cell cell;
    bool stands_in;
    struct clock_tap source; /* TAP_NONE if it needs none, or logic makes it */
    struct clock_tap hold;   /* its own reset, if only wires and inverters lead to that */
    bool can_stop;           /* its own reset is not tied off */
                             /* These two are known after `inspect`. */
    unsigned live_outputs;   /* a bit for each that can reach a pin */
    bool is_awaited;         /* its lock can reach a pin */
};

/* What the harness gives a generator. */
struct generator_feed {
    int clocks[GENERATOR_OUTPUTS]; /* the bench's clock for each output, or NO_CLOCK */
    int lock_clock; /* it locks after so many rises of this one; NO_CLOCK if nothing waits for that
                     */
    int64_t lock_cycles;
    bool is_held_by_bench; /* which stops its clocks during the reset, so it needs no gate */
};

#endif
