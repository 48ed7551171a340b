/* Runs a design that we know nothing about, with any clocks, reset, stimulus and answers. */
#ifndef BENCH_VERILATOR_DUT_BENCH_H
#define BENCH_VERILATOR_DUT_BENCH_H

#include "bench/bench.h"
#include "core/clock.h"

enum {
    INSTANTS_BETWEEN_LOOKS = 1 << 14,
};

struct dut_bench {
    struct dut_bench_plan plan;
    const struct design *design;
    struct checker *checker;
    const struct drive *drive;
    struct clock clocks[HARNESS_CLOCKS];
    int64_t next_edge_ps[HARNESS_CLOCKS];
    int64_t now_ps;
    int64_t end_ps;
    int64_t reset_until_ps; /* NEVER once the reset has ended */
    int64_t stimulus_start_ps;
    int64_t stimulus_clocks;
    uint64_t answered_pins; /* those of an inout that the panel has a say in */
    int64_t frames;
    int64_t instants;
    enum dut_bench_ending ending;
    struct sample latest;
    size_t filled;
    struct sample batch[BATCH_SAMPLES];
};

/* The pins must show the host's drive alone, so the panel lets go of an inout before they count. */
static inline void dut_bench_evaluate(const struct dut_bench *bench)
{
    const struct design *design = bench->design;

    if (RARELY(bench->answered_pins)) {
        *design->ports.control |= bench->answered_pins;
        design_evaluate(design);
        *design->ports.control &= ~bench->answered_pins;
    }
    design_evaluate(design);
}

/* Gives the design its first evaluation, in which it reads its $readmem files. */
void dut_bench_start(struct dut_bench *bench, const struct design *design,
                     const struct dut_bench_plan *plan, struct checker *checker);

/* A sink that runs the design up to each sample, and then gives it that as its stream input. */
struct sink dut_bench_stimulus(struct dut_bench *bench);

/* Runs on to the end. */
void dut_bench_finish(struct dut_bench *bench);

/* For another bench that keeps the same rules. This one evaluates nothing. */
void dut_bench_set_stream(const struct dut_bench *bench, const struct sample *sample,
                          uint64_t pins);
/* Evaluates all that happens at now_ps, once the clocks are set. `stimulus` may be NULL. */
void dut_bench_apply(struct dut_bench *bench, bool first_clock_rises,
                     const struct sample *stimulus);
void dut_bench_run_out_of_time(struct dut_bench *bench);

/* For the other loops: hands the batch to the checker, and notes the frames that it has seen. */
void dut_bench_look(struct dut_bench *bench);
void dut_bench_flush(struct dut_bench *bench);
void dut_bench_feed_watchdog(void);

/* Runs as far as it can once the reset has ended, and does nothing if the bench is another kind. */
void free_run(struct dut_bench *bench);

#endif
