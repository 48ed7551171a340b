#include "bench/dut_bench.h"

#include <unistd.h>

enum {
    /* Of the slowest clock: enough for synchronisers and pipelines to fill. */
    RESET_CYCLES = 16,
    /* A design that takes this long for some thousands of edges is stuck in a loop. */
    WATCHDOG_S = 60,
    /* After the state has repeated, so that every interval across that point is measured too. */
    PROOF_EXTRA_FRAMES = 2,
};

#define STREAM_READY BIT(0)

void dut_bench_feed_watchdog(void)
{
    alarm(WATCHDOG_S);
}

void dut_bench_flush(struct dut_bench *bench)
{
    struct sink sink = checker_input(bench->checker);

    const struct sample_filter *filter = &bench->plan.filter;

    if (filter->apply) {
        filter->apply(filter->context, bench->batch, bench->filled);
    }
    if (!sink.read(sink.context, bench->batch, bench->filled) && bench->ending == BENCH_RUNNING) {
        bench->ending = BENCH_SATISFIED;
    }
    bench->filled = 0;
}

static void look_at_proof(struct dut_bench *bench)
{
    const struct proof_plan *proof = bench->plan.proof;

    if (bench->last_frame == 0 && (bench->has_repeated || proof->has_failed(proof->context))) {
        bench->repeated_ps = bench->has_repeated ? bench->now_ps : 0;
        bench->last_frame = larger(bench->frames + PROOF_EXTRA_FRAMES, proof->least_frames);
        bench->end_ps =
            bench->plan.duration_ps ? bench->end_ps : bench->now_ps + bench->plan.later_patience_ps;
    } else if (bench->last_frame == 0 && proof->may_go_quiet && bench->frames > 0) {
        bench->end_ps = proof->limit_ps;
    }
    bool is_over = bench->last_frame > 0 ? bench->frames >= bench->last_frame
                                         : bench->now_ps >= proof->limit_ps;
    if (is_over && bench->ending == BENCH_RUNNING) {
        bench->ending = BENCH_SATISFIED;
    }
}

void dut_bench_look(struct dut_bench *bench)
{
    dut_bench_flush(bench);

    int64_t frames = checker_frames(bench->checker);
    if (bench->plan.duration_ps == 0 && frames != bench->frames) {
        bench->end_ps = bench->now_ps + bench->plan.later_patience_ps;
    }
    bench->frames = frames;
    if (bench->recurrence) {
        look_at_proof(bench);
    }
}

/* The state's period in cycles, if it repeated and the run went on well beyond that; or 0. */
static int64_t proved_period(const struct dut_bench *bench)
{
    if (bench->repeated_ps == 0) {
        return 0;
    }
    int64_t cycles = bench->recurrence->period_cycles;
    int64_t period_ps = clock_time_of(bench->plan.clocks[bench->plan.proof->clock], cycles);
    bool went_on =
        bench->frames >= bench->last_frame || bench->now_ps - bench->repeated_ps >= period_ps;

    return went_on ? cycles : 0;
}

void dut_bench_watch_state(struct dut_bench *bench, uint64_t fallen_clocks)
{
    if ((fallen_clocks & BIT(bench->plan.proof->clock)) && bench->has_started) {
        bench->has_repeated = recurrence_step(bench->recurrence);
    }
}

void dut_bench_set_stream(const struct dut_bench *bench, const struct sample *sample, uint64_t pins)
{
    const struct harness_ports *ports = &bench->design->ports;

    *ports->stream = (*ports->stream & ~pins) | (sample->level & ~sample->unknown & pins);
    *ports->control = sample->unknown << CONTROL_STREAM_FLOATS;
}

/* `status` is the harness's, as the first clock's rise saw it. */
static void offer_pixel(const struct dut_bench *bench, uint64_t status)
{
    bool was_ready = (status & STREAM_READY) != 0;
    struct pixel_feeder *feeder = bench->plan.feeder;
    uint64_t offer = feeder_step(feeder, was_ready || !bench->plan.feeder_has_ready);
    bool ends_line = offer && (feeder->next + 1) % feeder->picture->width == 0;

    *bench->design->ports.stream = offer | (ends_line ? STREAM_END_OF_LINE : 0);
    dut_bench_evaluate(bench);
}

static void end_reset_if_due(struct dut_bench *bench)
{
    const struct dut_bench_plan *plan = &bench->plan;
    const struct harness_ports *ports = &bench->design->ports;
    bool is_high = plan->stimulus_clock ? *ports->stream & plan->stimulus_clock : *ports->clocks[0];
    bool lacks_clocks = plan->stimulus_clock && bench->stimulus_clocks < RESET_CYCLES;

    if (bench->now_ps >= bench->reset_until_ps && !is_high && !lacks_clocks) {
        bench->reset_until_ps = NEVER;
        *ports->reset = 0;
        dut_bench_evaluate(bench);
    }
}

static void start_if_due(struct dut_bench *bench)
{
    if (bench->reset_until_ps != NEVER) {
        end_reset_if_due(bench);
    }
    if (bench->reset_until_ps == NEVER && (~*bench->design->ports.status & bench->awaited) == 0) {
        bench->awaited = 0;
        bench->has_started = true;
        bench->start_ps = bench->now_ps;
    }
}

/*
 * Edges of several clocks at one instant are one evaluation, so no clock sees another's result.
 * They go first, so that a change at the instant of an edge comes after it.
 */
static ALWAYS_INLINE void apply(struct dut_bench *bench, bool feeds, const struct sample *stimulus)
{
    const struct harness_ports *ports = &bench->design->ports;
    uint64_t status = *ports->status;

    if (stimulus) {
        bench->stimulus_clocks +=
            (stimulus->level & ~*ports->stream & bench->plan.stimulus_clock) != 0;
        dut_bench_set_stream(bench, stimulus, bench->plan.stimulus_clock);
        dut_bench_evaluate(bench);
        dut_bench_set_stream(bench, stimulus, UINT64_MAX);
    }
    dut_bench_evaluate(bench);
    if (RARELY(!bench->has_started)) {
        start_if_due(bench);
    } else if (feeds) {
        offer_pixel(bench, status);
    }
}

void dut_bench_apply(struct dut_bench *bench, bool first_clock_rises, const struct sample *stimulus)
{
    apply(bench, bench->plan.feeder && first_clock_rises, stimulus);
}

void dut_bench_run_out_of_time(struct dut_bench *bench)
{
    bench->now_ps = bench->end_ps;
    bench->ending = bench->plan.duration_ps ? BENCH_TIME_UP : BENCH_GAVE_UP;
}

static void take_answer(struct dut_bench *bench)
{
    const struct drive *drive = bench->drive;
    bool is_driving = bench->now_ps >= drive->start_ps && bench->now_ps < drive->release_ps;

    bench->answered_pins = is_driving && bench->plan.answers_on_inout ? drive->pins : 0;
    *bench->design->ports.panel = drive_two_state(drive, bench->now_ps);
}

static inline void put_sample(struct dut_bench *bench, struct sample sample)
{
    uint64_t changed = samples_differ(&sample, &bench->latest);

    if (!changed && bench->latest.time_ps != NEVER) {
        return;
    }
    bench->latest = sample;
    bench->batch[bench->filled++] = sample;
    /* The panel can answer a read only once it has seen it. */
    if (RARELY(bench->filled == BATCH_SAMPLES || bench->plan.is_answered)) {
        dut_bench_flush(bench);
    }
}

void dut_bench_put(struct dut_bench *bench, struct sample sample)
{
    put_sample(bench, sample);
}

static inline void take_sample(struct dut_bench *bench)
{
    if (!RARELY(bench->design->catch_up)) {
        put_sample(bench, dut_bench_sample(bench));
    }
}

/* Returns a bit for each that fell. */
static inline uint64_t toggle_clocks(struct dut_bench *bench)
{
    uint64_t fallen = 0;

    for (size_t i = 0; i < bench->plan.clock_count; i++) {
        struct clock *clock = &bench->clocks[i];
        uint8_t *level = bench->design->ports.clocks[i];

        if (bench->next_edge_ps[i] == bench->now_ps) {
            fallen |= (uint64_t)*level << i;
            *level = !*level;
            bench->next_edge_ps[i] = clock_take(clock, *level ? &clock->fall : &clock->rise);
        }
        if (RARELY(dut_bench_stops_clocks(bench)) && *level) {
            *level = 0;
            bench->next_edge_ps[i] = clock_take(clock, &clock->rise);
        }
    }
    return fallen;
}

static ALWAYS_INLINE void run_instant(struct dut_bench *bench, const struct sample *stimulus)
{
    bool feeds = bench->plan.feeder && bench->next_edge_ps[0] == bench->now_ps &&
                 !*bench->design->ports.clocks[0];

    uint64_t fallen = toggle_clocks(bench);

    if (RARELY(bench->drive->pins)) {
        take_answer(bench);
    }
    apply(bench, feeds, stimulus);
    design_observe(bench->design, bench->now_ps);
    if (bench->has_started) {
        take_sample(bench);
    }
    if (RARELY(bench->recurrence)) {
        dut_bench_watch_state(bench, fallen);
    }
    if (RARELY(++bench->instants % INSTANTS_BETWEEN_LOOKS == 0)) {
        dut_bench_feed_watchdog();
        dut_bench_look(bench);
    }
    if (RARELY(*bench->design->ports.has_finished) && bench->ending == BENCH_RUNNING) {
        bench->ending = BENCH_DESIGN_FINISHED;
    }
}

/* Runs every instant before `until_ps`, and returns true if the run is to go on there. */
static bool run_until(struct dut_bench *bench, int64_t until_ps)
{
    while (bench->ending == BENCH_RUNNING) {
        int64_t next_ps = smaller(until_ps, dut_bench_next_event(bench));

        for (size_t i = 0; i < bench->plan.clock_count; i++) {
            next_ps = smaller(next_ps, bench->next_edge_ps[i]);
        }
        if (RARELY(next_ps > bench->end_ps)) {
            dut_bench_run_out_of_time(bench);
            break;
        }
        dut_bench_set_time(bench, next_ps);
        if (RARELY(next_ps == until_ps)) {
            return true;
        }
        run_instant(bench, NULL);
    }
    return false;
}

static bool read_stimulus(void *context, const struct sample *samples, size_t count)
{
    struct dut_bench *bench = context;

    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        if (bench->instants == 0) {
            dut_bench_set_stream(bench, sample, ~bench->plan.stimulus_clock);
        }
        if (!run_until(bench, bench->stimulus_start_ps + sample->time_ps)) {
            return false;
        }
        run_instant(bench, sample);
    }
    return bench->ending == BENCH_RUNNING;
}

struct sink dut_bench_stimulus(struct dut_bench *bench)
{
    return (struct sink){read_stimulus, bench};
}

void dut_bench_start(struct dut_bench *bench, const struct design *design,
                     const struct dut_bench_plan *plan, struct checker *checker)
{
    bool starts_at_once = !plan->has_reset && !plan->awaited;
    int64_t slowest_ps = 0;

    *bench = (struct dut_bench){
        .plan = *plan,
        .design = design,
        .checker = checker,
        .drive = checker_drive(checker),
        .end_ps = plan->duration_ps ? plan->duration_ps : plan->reset_ps + plan->patience_ps,
        .awaited = plan->awaited,
        .has_started = starts_at_once,
        .start_ps = starts_at_once ? 0 : INT64_MAX,
        .latest.time_ps = NEVER,
    };
    for (size_t i = 0; i < plan->clock_count; i++) {
        int64_t period_ps = PS_MILLIHERTZ / plan->clocks[i].millihertz;

        bench->clocks[i] = clock_shape_start(plan->shapes[i]);
        bench->next_edge_ps[i] = clock_take(&bench->clocks[i], &bench->clocks[i].rise);
        slowest_ps = larger(slowest_ps, period_ps);
    }
    int64_t reset_ps = plan->reset_ps ? plan->reset_ps : RESET_CYCLES * slowest_ps;

    bench->reset_until_ps = plan->has_reset ? reset_ps : NEVER;
    /* A stimulus that clocks the design must run during its reset. Any other waits until after. */
    bench->stimulus_start_ps =
        1 + (plan->stimulus_clock ? 0 : reset_ps + plan->lock_ps + RESET_CYCLES * slowest_ps);
    dut_bench_feed_watchdog();
    design_evaluate(design);
    /* An edge, for flip-flops that have an asynchronous reset and no clock yet. */
    *design->ports.reset = plan->has_reset;
    design_evaluate(design);
    design_observe(design, 0);
    if (starts_at_once) {
        take_sample(bench);
    }
}

void dut_bench_finish(struct dut_bench *bench)
{
    while (!bench->has_started && bench->plan.clock_count > 0 && bench->ending == BENCH_RUNNING) {
        run_until(bench, bench->next_edge_ps[0] + 1);
    }
    if (bench->has_started && bench->latest.time_ps != NEVER) {
        free_run(bench);
    }
    run_until(bench, INT64_MAX);
    if (bench->design->catch_up) {
        bench->design->catch_up(bench->design->instance);
    }
    dut_bench_flush(bench);
    if (bench->latest.time_ps != NEVER && bench->now_ps > bench->latest.time_ps) {
        bench->batch[bench->filled++] = bench->latest;
        bench->batch[0].time_ps = bench->now_ps;
        dut_bench_flush(bench);
    }
    alarm(0);
}

void dut_bench_report(const struct dut_bench *bench, struct dut_job *job)
{
    job->ending = bench->ending;
    job->end_ps = bench->now_ps;
    job->has_started = bench->has_started;
    job->status = *bench->design->ports.status;
    job->period_cycles = proved_period(bench);
}
