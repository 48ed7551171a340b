/*
 * The usual case of an open bench, made fast: one clock, and nothing that depends on the pins. The
 * design's own module runs edge after edge and keeps only the pins, while a second thread gives
 * them their times and checks them.
 */
#ifndef BENCH_VERILATOR_FREE_RUN_H
#define BENCH_VERILATOR_FREE_RUN_H

#include "bench/verilator/dut_bench.h"

/* Runs as far as it can once the reset has ended, and does nothing if the bench is another kind. */
void free_run(struct dut_bench *bench);

#endif
