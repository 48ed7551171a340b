/*
 * A design in vvp, which the usual bench drives as it does a Verilated one. Its inputs go in
 * batches and its pins come later, unless the bench needs an answer at each instant.
 */
#ifndef BENCH_ICARUS_REMOTE_H
#define BENCH_ICARUS_REMOTE_H

#include "bench/dut_bench.h"
#include "bench/icarus/link.h"

struct remote {
    struct design design;
    struct dut_bench bench;
    int socket;
    bool is_in_lockstep;
    int64_t settling_ps; /* until then, an X only shows that a delay has not yet passed */
    /* The harness's ports. */
    uint8_t clocks[HARNESS_CLOCKS];
    uint8_t reset;
    struct icarus_step inputs;
    uint64_t status;
    bool has_finished;
    int64_t finish_ps;
    /* The link. */
    struct icarus_step sent;
    struct icarus_step steps[ICARUS_BATCH];
    size_t step_count;
    struct icarus_news news[ICARUS_BATCH];
    size_t news_bytes;
    struct sample
        early; /* the latest that was not to be judged; its time is NEVER if there is none */
    bool has_started;
};

/* Sets up the design of a zeroed remote, for dut_bench_start. */
void remote_connect(struct remote *remote, int socket);

#endif
