/*
 * The usual case of a user's design, made fast: one clock, and nothing that depends on the pins.
 * The design's own module runs edge after edge and keeps only the pins, while a second thread gives
 * them their times and checks them.
 */
#include "bench/dut_bench.h"

#include <stdlib.h>
#include <string.h>

#include "core/worker_thread.h"

enum {
    /* Long enough that waking a thread costs little beside it. */
    CHUNK_EDGES = 1 << 15,
    /*
     * The design runs this far ahead of the checker and no further, so it stops at the same edge
     * however the threads are scheduled.
     */
    CHUNKS = 4,
    STRETCH_EDGES = 1 << 11,
};

struct chunk {
    uint64_t pins[CHUNK_EDGES];
    size_t count;
    bool has_repeated; /* the state of a proof has, by its end */
    bool is_last;      /* set by the checker's thread, once it needs no more */
};

struct free_run {
    struct dut_bench *bench;
    bool clock_is_high;
    struct chunk chunks[CHUNKS];
};

/* Gives edges their times, and keeps those at which the pins changed. They all fit in the batch. */
static void stamp(struct free_run *run, const uint64_t *pins, size_t count)
{
    struct dut_bench *bench = run->bench;
    struct clock clock = bench->clocks[0];
    struct clock_edge after_next = run->clock_is_high ? clock.rise : clock.fall;
    struct clock_edge after_that = run->clock_is_high ? clock.fall : clock.rise;
    struct sample *sample = bench->batch + bench->filled;
    int64_t next_ps = bench->next_edge_ps[0];
    int64_t now_ps = bench->now_ps;
    uint64_t before = bench->latest.level;

    for (size_t i = 0; i < count; i++) {
        struct clock_edge taken = after_next;

        *sample = (struct sample){next_ps, pins[i], 0};
        now_ps = next_ps;
        sample += pins[i] != before;
        before = pins[i];
        next_ps = clock_take(&clock, &taken);
        after_next = after_that;
        after_that = taken;
    }
    run->clock_is_high ^= count % 2;
    bench->clocks[0].rise = run->clock_is_high ? after_next : after_that;
    bench->clocks[0].fall = run->clock_is_high ? after_that : after_next;
    bench->next_edge_ps[0] = next_ps;
    bench->now_ps = now_ps;
    if (sample > bench->batch + bench->filled) {
        bench->latest = sample[-1];
    }
    bench->filled = (size_t)(sample - bench->batch);
}

static void check_chunk(void *context, int64_t job)
{
    struct free_run *run = context;
    struct dut_bench *bench = run->bench;
    struct chunk *chunk = &run->chunks[job % CHUNKS];

    for (size_t done = 0; done < chunk->count && bench->ending == BENCH_RUNNING;) {
        int64_t left_ps = bench->end_ps - bench->next_edge_ps[0];
        /* Edge by edge near the end of our patience, so as not to pass it. */
        int64_t most =
            left_ps / BATCH_SAMPLES > bench->clocks[0].period.time_ps ? BATCH_SAMPLES : 1;
        size_t count = (size_t)smaller((int64_t)(chunk->count - done), most);

        if (left_ps < 0) {
            bench->now_ps = bench->end_ps;
            bench->ending = BENCH_GAVE_UP;
            break;
        }
        stamp(run, chunk->pins + done, count);
        dut_bench_flush(bench);
        done += count;
    }
    bench->has_repeated = chunk->has_repeated;
    dut_bench_look(bench);
    chunk->is_last = bench->ending != BENCH_RUNNING;
}

/* The general loop takes the last few edges of a run of fixed length, to end it exactly. */
static int64_t edges_to_run(const struct dut_bench *bench)
{
    if (bench->plan.duration_ps == 0) {
        return INT64_MAX;
    }
    return 2 * (clock_cycles_in(bench->plan.clocks[0], bench->end_ps - bench->now_ps) - 2);
}

/* As the design's own `run`, with a look at the state after each fall. */
static size_t run_watched(const struct dut_bench *bench, size_t edges, uint64_t *pins)
{
    const struct design *design = bench->design;
    size_t count = 0;

    while (count < edges) {
        size_t wanted = *design->ports.clocks[0] ? 1 : (size_t)smaller(2, (int64_t)(edges - count));
        size_t more = design->abi->run(design->instance, wanted, pins + count);

        count += more;
        if (more < wanted) {
            break;
        }
        if (!*design->ports.clocks[0]) {
            recurrence_step(bench->recurrence);
        }
    }
    return count;
}

/*
 * The chunk is still in the other processor's cache. Stores to it one by one would each hold the
 * design up, where a copy of many fetches none of it.
 */
static void fill_chunk(const struct dut_bench *bench, struct chunk *chunk, size_t wanted)
{
    const struct design *design = bench->design;
    uint64_t pins[STRETCH_EDGES];
    size_t count = STRETCH_EDGES;

    for (chunk->count = 0; chunk->count < wanted && count == STRETCH_EDGES; chunk->count += count) {
        size_t edges = (size_t)smaller((int64_t)(wanted - chunk->count), STRETCH_EDGES);

        count = bench->recurrence ? run_watched(bench, edges, pins)
                                  : design->abi->run(design->instance, edges, pins);
        memcpy(chunk->pins + chunk->count, pins, count * sizeof *pins);
    }
    chunk->has_repeated = bench->recurrence && bench->recurrence->period_cycles > 0;
}

static void run_chunks(struct free_run *run)
{
    int64_t left = edges_to_run(run->bench);
    struct worker_thread worker;

    worker_thread_open(&worker, check_chunk, run);
    for (int64_t job = 0; left > 0; job++) {
        struct chunk *chunk = &run->chunks[job % CHUNKS];

        worker_thread_wait(&worker, job + 1 - CHUNKS);
        if (chunk->is_last) {
            break;
        }
        size_t wanted = (size_t)smaller(left, CHUNK_EDGES);

        dut_bench_feed_watchdog();
        fill_chunk(run->bench, chunk, wanted);
        left = chunk->count < wanted ? 0 : left - (int64_t)wanted;
        worker_thread_submit(&worker);
    }
    worker_thread_close(&worker);
}

void free_run(struct dut_bench *bench)
{
    const struct dut_bench_plan *plan = &bench->plan;
    bool suits = plan->clock_count == 1 && !plan->feeder && !plan->is_answered &&
                 !plan->can_float && !bench->design->observe && !bench->design->timing &&
                 !bench->design->ports.unknown;
    struct free_run *run = suits && bench->ending == BENCH_RUNNING ? calloc(1, sizeof *run) : NULL;

    if (!run) {
        return;
    }

    dut_bench_flush(bench);
    run->bench = bench;
    run->clock_is_high = *bench->design->ports.clocks[0];
    run_chunks(run);
    if (bench->ending == BENCH_RUNNING && *bench->design->ports.has_finished) {
        bench->ending = BENCH_DESIGN_FINISHED;
    }
    free(run);
}
