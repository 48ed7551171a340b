/* What a design's netlist says of how it must be simulated, for the pins that are wired. */
#ifndef BENCH_VERILATOR_INSPECTION_H
#define BENCH_VERILATOR_INSPECTION_H

#include <stdio.h>

#include "bench/verilator/build/build.h"
#include "bench/verilator/netlist/cone.h"

/* A zeroed one is empty. */
struct inspection {
    const struct build *build;
    struct cone cone;
    bool is_timed;
    char net_delay[HAZARD_SIZE]; /* as in struct module_plan */
    bool has_twin;
};

/* Opens a cone, and grows it from the wires of these pins. */
bool inspection_grow(struct cone *cone, const struct build *build, const struct harness_plan *plan,
                     uint64_t pins, struct error *error);

bool inspection_has_feed(const struct cone *cone, const struct outline *outline,
                         const struct feed *feed);

/* Close it even if this fails. */
bool inspection_open(struct inspection *inspection, const struct build *build,
                     const struct build_request *request, struct dut_hazards *hazards,
                     struct error *error);
void inspection_close(struct inspection *inspection);

/* Writes the part of a harness that gives an X to each bit that nothing drives. */
void inspection_write_undriven(const struct inspection *inspection, FILE *stream);

/* Writes "WHAT at top.v:12" into HAZARD_SIZE bytes, unless they hold something or `node` is NULL.
 */
void hazard_describe(char *hazard, const struct netlist *netlist, const char *what,
                     const struct ast *node);

#endif
