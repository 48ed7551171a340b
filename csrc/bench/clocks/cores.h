/* --clock MODULE.PORT=RATE: the clocks of cores that are not among the sources. */
#ifndef BENCH_CLOCKS_CORES_H
#define BENCH_CLOCKS_CORES_H

#include "bench/dut.h"

/* Whether a value of --clock has that form. */
bool core_clock_is_named(const char *given);

/* Gives the recipe all the values of --clock, and reads those. */
bool core_clocks_read(struct recipe *recipe, struct value_list clocks, struct arena *arena,
                      struct error *error);

#endif
