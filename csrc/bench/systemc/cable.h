/* One real board: a delay for each wire that is drawn from its range, and jitter on each edge. */
#ifndef BENCH_SYSTEMC_CABLE_H
#define BENCH_SYSTEMC_CABLE_H

#include "check/board/board.h"
#include "core/random.h"

struct cable_wire {
    int64_t out_ps;
    int64_t back_ps;
    int64_t jitter_ps;
    int64_t latest_arrival_ps;
};

struct cable {
    struct cable_wire wires[BOARD_WIRES];
    /*
     * No edge can arrive before it has left, but jitter may exceed a delay. So every wire is this
     * much longer, and the panel's time runs this much behind the simulation's.
     */
    int64_t lag_ps;
    bool is_random; /* some wire has a range of delays, or jitter */
    struct random jitter;
    /* For the checker: what other boards in the ranges would add, and the way back of a read. */
    struct board remainder;
};

struct cable cable_draw(const struct board *board, const struct panel *panel, struct random random);

/* In the simulation's time. Edges on one wire keep their order. */
int64_t cable_arrival(struct cable *cable, unsigned wire, int64_t launch_ps);

/* The same for a wire's first level, which is no edge: it has been there all along. */
int64_t cable_connect(struct cable *cable, unsigned wire, int64_t launch_ps);

#endif
