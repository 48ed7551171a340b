/* Which of a design's clocks matter. The bench need not make the others. */
#ifndef BENCH_VERILATOR_LIVENESS_H
#define BENCH_VERILATOR_LIVENESS_H

#include "bench/verilator/inspection.h"

/* Gives the dut its generators' live outputs, and its idle clocks. */
bool liveness_find(const struct build *build, const struct harness_plan *plan, struct dut *dut,
                   struct error *error);

/* A bit for each of the bench's clocks that is in a cone. */
unsigned liveness_clocks_in(const struct build *build, const struct harness_plan *plan,
                            const struct cone *cone);

#endif
