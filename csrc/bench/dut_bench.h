/* Runs a design that we know nothing about, with any clocks, reset, stimulus and answers. */
#ifndef BENCH_DUT_BENCH_H
#define BENCH_DUT_BENCH_H

#include "bench/bench.h"
#include "bench/recurrence.h"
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
    uint64_t awaited;       /* the plan's, until the design has started; then 0 */
    bool has_started;       /* nothing is judged before */
    int64_t start_ps;       /* when it did; INT64_MAX until then */
    int64_t stimulus_start_ps;
    int64_t stimulus_clocks;
    uint64_t answered_pins; /* those of an inout that the panel has a say in */
    int64_t frames;
    int64_t instants;
    struct recurrence *recurrence; /* the simulator sets it for a proof, after dut_bench_start */
    bool has_repeated;             /* in the samples that the checker has had */
    int64_t repeated_ps;           /* when that was first noted */
    int64_t last_frame;            /* of a proof, once that is known; or 0 */
    enum dut_bench_ending ending;
    struct sample latest;
    size_t filled;
    struct sample batch[BATCH_SAMPLES];
};

static inline bool dut_bench_stops_clocks(const struct dut_bench *bench)
{
    return bench->reset_until_ps != NEVER && bench->plan.reset_stops_clocks;
}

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

static inline struct sample dut_bench_sample(const struct dut_bench *bench)
{
    const struct harness_ports *ports = &bench->design->ports;
    struct sample sample = harness_sample(ports, bench->now_ps);

    if (RARELY(ports->unknown)) {
        sample.level &= ~*ports->unknown;
        sample.unknown |= *ports->unknown;
    }
    return sample;
}

/* Moves to a later time, at which something is to be evaluated. */
static inline void dut_bench_set_time(struct dut_bench *bench, int64_t time_ps)
{
    bench->now_ps = time_ps;
    if (RARELY(bench->design->timing)) {
        bench->design->timing->set_time(bench->design->instance, time_ps);
    }
}

static inline int64_t dut_bench_next_event(const struct dut_bench *bench)
{
    const struct design *design = bench->design;

    return RARELY(design->timing) ? design->timing->next_event(design->instance) : INT64_MAX;
}

/* For a design that hands over its own samples. */
void dut_bench_put(struct dut_bench *bench, struct sample sample);

/* Gives the design its first evaluation, in which it reads its $readmem files. */
void dut_bench_start(struct dut_bench *bench, const struct design *design,
                     const struct dut_bench_plan *plan, struct checker *checker);

/* A sink that runs the design up to each sample, and then gives it that as its stream input. */
struct sink dut_bench_stimulus(struct dut_bench *bench);

/* Runs on to the end. */
void dut_bench_finish(struct dut_bench *bench);

/* Tells the job how it ended. */
void dut_bench_report(const struct dut_bench *bench, struct dut_job *job);

/* For another bench that keeps the same rules. This one evaluates nothing. */
void dut_bench_set_stream(const struct dut_bench *bench, const struct sample *sample,
                          uint64_t pins);
/* Evaluates all that happens at now_ps, once the clocks are set. `stimulus` may be NULL. */
void dut_bench_apply(struct dut_bench *bench, bool first_clock_rises,
                     const struct sample *stimulus);
void dut_bench_run_out_of_time(struct dut_bench *bench);
/* Looks at the state, for a proof, if its clock has just fallen. */
void dut_bench_watch_state(struct dut_bench *bench, uint64_t fallen_clocks);

/* For the other loops: hands the batch to the checker, and notes the frames that it has seen. */
void dut_bench_look(struct dut_bench *bench);
void dut_bench_flush(struct dut_bench *bench);
void dut_bench_feed_watchdog(void);

/* Runs as far as it can once the reset has ended, and does nothing if the bench is another kind. */
void free_run(struct dut_bench *bench);

#endif
