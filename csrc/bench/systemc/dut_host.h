/*
 * A user's design as the host of the SystemC bench. It takes over from dut_bench_start, and keeps
 * that bench's rules for clocks, reset, stimulus and ending.
 */
#ifndef BENCH_SYSTEMC_DUT_HOST_H
#define BENCH_SYSTEMC_DUT_HOST_H

#include "bench/systemc/platform.h"
#include "bench/verilator/dut_bench.h"

struct dut_host {
    struct dut_bench *bench;
    struct platform *platform;
    uint64_t clocks;
    uint64_t answered_pins; /* those of an inout that the panel has a say in */
    bool has_stimulus;
};

/* Returns the sink for the stimulus. */
struct sink dut_host_start(struct dut_host *host, struct platform *platform,
                           struct dut_bench *bench);

/* Runs on to the end, and leaves the bench's `ending` and `now_ps` as dut_bench_finish does. */
bool dut_host_finish(struct dut_host *host, struct error *error);

#endif
