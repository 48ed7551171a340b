/* Builds a user's design in two steps, both cached by the content of all that they read. */
#ifndef BENCH_VERILATOR_BUILD_BUILD_H
#define BENCH_VERILATOR_BUILD_BUILD_H

#include "bench/dut.h"
#include "bench/verilator/build/cache.h"
#include "bench/verilator/build/outline.h"
#include "core/wiring.h"

struct build {
    const struct recipe *recipe;
    const char *top;
    struct signal_list signals;
    json_t *outline;
    struct digest arguments;
    char cache[PATH_SIZE];
    char folder[PATH_SIZE]; /* this recipe's own, locked while the build is open */
    int lock;
    struct arena arena;
};

/* Learns the design's top module and signals. Close the build even if this fails. */
bool build_open(struct build *build, const struct recipe *recipe, struct error *error);

/*
 * Gives the path of the module for the design inside the harness. `announce`, which may be NULL, is
 * called if that takes a compile.
 */
bool build_module(struct build *build, const char *harness, void (*announce)(void *context),
                  void *context, char *module_path, struct error *error);

void build_close(struct build *build);

/* Returns the text, for the caller to free. */
char *harness_write(const struct build *build, const struct harness_plan *plan,
                    struct error *error);

/* Adds to a recipe what makes its module list its signals. */
bool traced_amend(struct recipe *recipe, struct arena *arena, struct error *error);

/* Gives the path of such a module for a shipped design. `announce` is as for build_module. */
bool traced_build_shipped(const char *name, void (*announce)(void *context), void *context,
                          char *module_path, struct error *error);

#endif
