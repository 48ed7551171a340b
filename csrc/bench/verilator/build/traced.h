/* Builds designs that list their signals. They are slower, so they are built only on request. */
#ifndef BENCH_VERILATOR_BUILD_TRACED_H
#define BENCH_VERILATOR_BUILD_TRACED_H

#include "bench/dut.h"

/* Adds to a recipe what makes its module list its signals. */
bool traced_amend(struct recipe *recipe, struct arena *arena, struct error *error);

/* Gives the path of such a module for a shipped design. `announce` is as for build_module. */
bool traced_build_shipped(const char *name, void (*announce)(void *context), void *context,
                          char *module_path, struct error *error);

#endif
