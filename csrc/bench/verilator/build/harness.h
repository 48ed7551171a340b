/* Writes the SystemVerilog that wires a user's design to the ports of every harness. */
#ifndef BENCH_VERILATOR_BUILD_HARNESS_H
#define BENCH_VERILATOR_BUILD_HARNESS_H

#include "bench/dut.h"
#include "bench/verilator/build/build.h"

/* Returns the text, for the caller to free. */
char *harness_write(const struct build *build, const struct harness_plan *plan,
                    struct error *error);

#endif
