/* What panelsim tells sim/ghdl/bench.c, the module that it loads into GHDL. */
#ifndef BENCH_GHDL_LINK_H
#define BENCH_GHDL_LINK_H

#include <stdbool.h>

#include "bench/remote_link.h"

/* A file of struct ghdl_wire. */
#define GHDL_WIRES "+panelsim-wires="

enum ghdl_role {
    /* What the design gives to a bit of these words. */
    GHDL_PIN,
    GHDL_ENABLE,
    GHDL_STATUS,
    /* What it gets. */
    GHDL_CONSTANT,
    GHDL_RESET,
    GHDL_STREAM,
    GHDL_PANEL,
    GHDL_CLOCK,
    GHDL_LOCK, /* rises after `cycles` of a clock */
    /* A pin that has no signal, and carries a clock. */
    GHDL_MADE_PIN,
};

struct ghdl_wire {
    int64_t signal; /* its line in the list of signals, from 0; or -1 for a constant */
    int64_t cycles;
    enum ghdl_role role;
    uint32_t bit;   /* of the signal, from the right; or of the pins, for a made one */
    uint32_t index; /* of the clock, or the bit of the word */
    bool inverted;
    bool drives_inout; /* so it may float, as the signal's other bits do */
};

#endif
