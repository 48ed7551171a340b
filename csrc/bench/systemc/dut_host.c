/*
 * A user's design as the host of the SystemC bench. It takes over from dut_bench_start, and keeps
 * that bench's rules for clocks, reset, stimulus and ending.
 */
#include <unistd.h>

#include "bench/systemc/platform.h"
#include "bench/verilator/dut.h"

struct dut_host {
    struct dut_bench *bench;
    struct platform *platform;
    uint64_t clocks;
    uint64_t answered_pins; /* those of an inout that the panel has a say in */
    bool has_stimulus;
};

/* The pins must show the host's drive alone, so the bus lets go of an inout before they are read.
 */
static void evaluate(const struct dut_host *host)
{
    const struct design *design = host->bench->design;

    *design->ports.control |= host->answered_pins;
    design_evaluate(design);
    if (host->answered_pins) {
        *design->ports.control &= ~host->answered_pins;
        design_evaluate(design);
    }
}

/* Returns true if the design's inputs have changed. */
static bool read_bus(struct dut_host *host, struct sample bus)
{
    const struct harness_ports *ports = &host->bench->design->ports;
    uint64_t level = platform_read_bus(host->platform, bus);
    uint64_t floating = bus.level & bus.unknown;
    uint64_t answered = host->bench->plan.answers_on_inout
                            ? host->platform->panel_end.two_way & *ports->undriven & ~floating
                            : 0;
    bool has_changed = level != *ports->panel || answered != host->answered_pins;

    *ports->panel = level;
    host->answered_pins = answered;
    return has_changed;
}

static void set_clocks(struct dut_host *host, uint64_t clocks)
{
    const struct dut_bench *bench = host->bench;

    for (size_t i = 0; i < bench->plan.clock_count; i++) {
        *bench->design->ports.clocks[i] = clocks >> i & 1;
    }
    host->clocks = clocks;
}

/* Clocks go first, so that a change at the instant of an edge comes after it. */
static void apply_edges(struct dut_host *host, const struct instant *instant)
{
    struct dut_bench *bench = host->bench;
    const struct harness_ports *ports = &bench->design->ports;
    const struct sample *stimulus = instant->stimulus;
    bool feeds = bench->plan.feeder && (instant->clocks & ~host->clocks & 1) &&
                 bench->reset_until_ps == NEVER;
    uint64_t status = *ports->status;

    if (stimulus) {
        bench->stimulus_clocks +=
            (stimulus->level & ~*ports->stream & bench->plan.stimulus_clock) != 0;
        dut_bench_set_stream(bench, stimulus, bench->plan.stimulus_clock);
    }
    set_clocks(host, instant->clocks);
    evaluate(host);
    if (feeds) {
        dut_bench_offer_pixel(bench, status);
    }
    if (stimulus) {
        dut_bench_set_stream(bench, stimulus, UINT64_MAX);
    }
    if (feeds || stimulus) {
        evaluate(host);
    }
    if (bench->reset_until_ps != NEVER && dut_bench_end_reset(bench)) {
        evaluate(host);
    }
}

static void end_at(struct dut_host *host, enum dut_bench_ending ending, int64_t time_ps)
{
    host->bench->ending = ending;
    host->bench->now_ps = time_ps;
    platform_end(host->platform, time_ps);
}

static void run_out_of_time(struct dut_host *host)
{
    const struct dut_bench *bench = host->bench;

    end_at(host, bench->plan.duration_ps ? BENCH_TIME_UP : BENCH_GAVE_UP, bench->end_ps);
}

static void look_at_progress(struct dut_host *host)
{
    struct dut_bench *bench = host->bench;
    struct panel_endpoint *panel_end = &host->platform->panel_end;

    if (RARELY(++bench->instants % INSTANTS_BETWEEN_LOOKS == 0)) {
        dut_bench_feed_watchdog();
        panel_endpoint_catch_up(panel_end, bench->now_ps - host->platform->cable.lag_ps);
        dut_bench_look(bench);
    }
    if (RARELY(panel_endpoint_has_enough(panel_end))) {
        end_at(host, BENCH_SATISFIED, bench->now_ps);
    } else if (RARELY(*bench->design->ports.has_finished)) {
        end_at(host, BENCH_DESIGN_FINISHED, bench->now_ps);
    }
}

static bool react(void *context, const struct instant *instant, struct sample *pins)
{
    struct dut_host *host = context;
    struct dut_bench *bench = host->bench;
    const struct harness_ports *ports = &bench->design->ports;

    if (RARELY(instant->time_ps > bench->end_ps)) {
        run_out_of_time(host);
        return false;
    }
    bool has_new_answer = bench->plan.is_answered && read_bus(host, instant->bus);

    bench->now_ps = instant->time_ps;
    if (instant->stimulus || instant->clocks != host->clocks) {
        apply_edges(host, instant);
    } else if (has_new_answer) {
        evaluate(host);
    }
    design_observe(bench->design, instant->time_ps);
    look_at_progress(host);
    *pins = harness_sample(ports, instant->time_ps);
    return bench->reset_until_ps == NEVER;
}

static bool read_stimulus(void *context, const struct sample *samples, size_t count)
{
    struct dut_host *host = context;
    struct sink sink = platform_stimulus(host->platform);

    if (!host->has_stimulus && count > 0) {
        dut_bench_set_stream(host->bench, samples, ~host->bench->plan.stimulus_clock);
        host->has_stimulus = true;
    }
    return sink.read(sink.context, samples, count);
}

static void start(struct dut_host *host)
{
    struct dut_bench *bench = host->bench;
    struct platform_plan plan = {
        .clock_count = bench->plan.clock_count,
        .host = react,
        .context = host,
        .checker = bench->checker,
        .stimulus_start_ps = bench->stimulus_start_ps,
    };

    for (size_t i = 0; i < plan.clock_count; i++) {
        plan.clocks[i] = clock_start(bench->plan.clocks[i], bench->next_edge_ps[i]);
    }
    /* The pins at time 0 go by the wires too. */
    bench->filled = 0;
    platform_start(host->platform, &plan);
}

static bool finish(struct dut_host *host, struct error *error)
{
    struct dut_bench *bench = host->bench;
    bool ok = platform_finish(host->platform, bench->end_ps, error);

    if (bench->ending == BENCH_RUNNING) {
        run_out_of_time(host);
    }
    if (panel_endpoint_has_enough(&host->platform->panel_end)) {
        bench->ending = BENCH_SATISFIED;
    }
    alarm(0);
    return ok;
}

bool systemc_run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                     struct error *error)
{
    struct dut_host host = {.bench = verilated_dut_start(job, checker, error),
                            .platform = bench->state};

    if (!host.bench) {
        return false;
    }
    start(&host);
    return dut_job_play(job, (struct sink){read_stimulus, &host}, error) && finish(&host, error) &&
           verilated_dut_end(job, error);
}
