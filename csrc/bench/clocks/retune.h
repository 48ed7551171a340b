/* Searches for legal parameters of a primitive, with the formulas that its clocks were made by. */
#ifndef BENCH_CLOCKS_RETUNE_H
#define BENCH_CLOCKS_RETUNE_H

#include "bench/clocks/tree.h"

enum {
    CHANGES_SIZE = 240,
};

struct retuning {
    char changes[CHANGES_SIZE]; /* as "DIVF=66, DIVQ=5"; or "" if there are none that will do */
    double speed_up;
    bool moves_others; /* outputs that were not asked for change their rates too */
};

/* Finds the fewest changes that scale some outputs, a bit for each, by nearly `speed_up`. */
struct retuning retune_rate(const struct clock_node *node, unsigned outputs, unsigned used_outputs,
                            double speed_up);

/* How much later a clock may come than another, give or take any number of periods. */
struct phase_window {
    double least_ps;
    double most_ps;
    double period_ps;
};

/* How far a delay is from the middle of the window, where its ends are at 1. */
double phase_window_distance(struct phase_window window, double delay_ps);

/*
 * Finds a phase of one output that moves it, against `other`, as near to the middle of the window
 * as can be. `other` is NO_CLOCK unless it is of the same primitive.
 */
struct retuning retune_phase(const struct clock_node *node, unsigned output, int other,
                             struct phase_window window);

#endif
