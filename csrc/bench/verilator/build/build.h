/* Builds a user's design in two steps, both cached by the content of all that they read. */
#ifndef BENCH_VERILATOR_BUILD_BUILD_H
#define BENCH_VERILATOR_BUILD_BUILD_H

#include "bench/cache.h"
#include "bench/verilator/build/arguments.h"
#include "bench/verilator/netlist/cells.h"
#include "bench/verilator/netlist/outline.h"

struct build {
    const struct recipe *recipe;
    struct sources sources;
    struct netlist netlist;
    struct outline outline;
    struct cells cells;
    json_t *record; /* the files that were read, their digest, the dialect and the tree's format */
    struct digest arguments;
    char cache[PATH_SIZE];
    char folder[PATH_SIZE]; /* this recipe's own, locked during each step */
};

/* What is built round the design, and how. */
struct module_plan {
    const char *harness;
    const char *settings; /* a .vlt file's text, with which the module lists signals; or NULL */
    bool is_timed;
    const char *net_delay; /* a delay on a net that can reach a pin, in words; or "" */
    bool has_twin;         /* a second copy takes each X for 1, where the first takes it for 0 */
    void (*announce)(void *context); /* is called if it takes a compile; may be NULL */
    void *context;
};

/* Learns the design's hierarchy. Close the build even if this fails. */
bool build_open(struct build *build, const struct recipe *recipe, struct error *error);

/* Gives the path of the module for the design inside the harness. */
bool build_module(struct build *build, const struct module_plan *plan, char *module_path,
                  struct error *error);

void build_close(struct build *build);

#define HARNESS_HEAD \
    "`timescale 1ns/1ps\nmodule panelsim_harness (\n`include \"harness_ports.svh\"\n);\n"

/* The settings with which a module lists all of its signals. */
#define LIST_ALL_SIGNALS ""

/* Gives the path of such a module for a shipped design. */
bool traced_build_shipped(const char *name, void (*announce)(void *context), void *context,
                          char *module_path, struct error *error);

#endif
