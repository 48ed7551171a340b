/*
 * A design in another process, which the usual bench drives as it does a Verilated one. Its inputs
 * go in batches and its pins come later, unless the bench needs an answer at each instant.
 */
#ifndef BENCH_REMOTE_H
#define BENCH_REMOTE_H

#include "bench/bench.h"
#include "bench/tool.h"

/*
 * Starts the simulator with a socket as its last argument and its output sent to a descriptor, and
 * runs the job against it. `succeeded` says whether the simulator ended well.
 */
bool remote_run(struct tool *tool, int output, struct dut_job *job, struct checker *checker,
                bool *succeeded, struct error *error);

#endif
