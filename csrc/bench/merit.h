/* How the top is chosen among a folder's modules or entities. */
#ifndef BENCH_MERIT_H
#define BENCH_MERIT_H

/* What speaks for one. Each counts for more than all before it. */
enum merit {
    MERIT_HAS_INSTANCES = 1 << 0,
    MERIT_HAS_DISPLAY_PINS = 1 << 1,
    MERIT_TAKES_THE_CLOCKS = 1 << 2,
    MERIT_IS_NAMED = 1 << 3,
    MERIT_HAS_OUTPUTS = 1 << 4,
    MERIT_IS_UNUSED = 1 << 5,
};

/* What a port that is no input brings. */
unsigned merit_of_output(const char *name);

#endif
