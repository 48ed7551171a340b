/* A user's design as Verilator builds it, for any bench that then clocks it. */
#ifndef BENCH_VERILATOR_DUT_H
#define BENCH_VERILATOR_DUT_H

#include "bench/dut_bench.h"

extern const struct compiler verilator_compiler;

/* Loads the job's design, in a folder where it finds its $readmem files. NULL on failure. */
struct dut_bench *verilated_dut_start(const struct dut_job *job, struct checker *checker,
                                      struct error *error);

/* Tells the job how it ended. */
bool verilated_dut_end(struct dut_job *job, struct error *error);

#endif
