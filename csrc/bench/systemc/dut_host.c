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
    struct sample_filter filter;
    uint64_t clocks;
    bool has_stimulus;
};

/* Returns true if the design's inputs have changed. */
static bool read_bus(struct dut_host *host, struct sample bus)
{
    const struct harness_ports *ports = &host->bench->design->ports;
    uint64_t level = platform_read_bus(host->platform, bus);
    uint64_t floating = bus.level & bus.unknown;
    uint64_t answered = host->bench->plan.answers_on_inout
                            ? host->platform->panel_end.two_way & *ports->undriven & ~floating
                            : 0;
    bool has_changed = level != *ports->panel || answered != host->bench->answered_pins;

    *ports->panel = level;
    host->bench->answered_pins = answered;
    return has_changed;
}

static void apply_edges(struct dut_host *host, const struct instant *instant)
{
    struct dut_bench *bench = host->bench;

    for (size_t i = 0; i < bench->plan.clock_count; i++) {
        *bench->design->ports.clocks[i] =
            (instant->clocks >> i & 1) && !dut_bench_stops_clocks(bench);
    }
    dut_bench_apply(bench, instant->clocks & ~host->clocks & 1, instant->stimulus);
    if (bench->recurrence) {
        dut_bench_watch_state(bench, host->clocks & ~instant->clocks);
    }
    host->clocks = instant->clocks;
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
        bench->ending = BENCH_SATISFIED;
    } else if (RARELY(*bench->design->ports.has_finished)) {
        bench->ending = BENCH_DESIGN_FINISHED;
    }
}

static bool react(void *context, const struct instant *instant, struct sample *pins)
{
    struct dut_host *host = context;
    struct dut_bench *bench = host->bench;

    if (RARELY(instant->time_ps > bench->end_ps)) {
        dut_bench_run_out_of_time(bench);
        platform_end(host->platform, bench->now_ps);
        return false;
    }
    bool has_new_answer = bench->plan.is_answered && read_bus(host, instant->bus);

    dut_bench_set_time(bench, instant->time_ps);
    if (instant->stimulus || instant->clocks != host->clocks) {
        apply_edges(host, instant);
    } else if (has_new_answer || bench->design->timing) {
        dut_bench_evaluate(bench);
    }
    design_observe(bench->design, instant->time_ps);
    look_at_progress(host);
    if (RARELY(bench->ending != BENCH_RUNNING)) {
        platform_end(host->platform, bench->now_ps);
    }
    *pins = dut_bench_sample(bench);
    if (RARELY(host->filter.apply) && bench->has_started) {
        host->filter.apply(host->filter.context, pins, 1);
    }
    return bench->has_started;
}

static int64_t next_wake(void *context)
{
    return dut_bench_next_event(((struct dut_host *)context)->bench);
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
        .next_wake = next_wake,
        .context = host,
        .checker = bench->checker,
        .stimulus_start_ps = bench->stimulus_start_ps,
    };

    for (size_t i = 0; i < plan.clock_count; i++) {
        plan.clocks[i] = clock_shape_start(bench->plan.shapes[i]);
    }
    /* The pins at time 0 go by the wires too. */
    bench->filled = 0;
    host->filter = bench->plan.filter;
    platform_start(host->platform, &plan);
}

static bool finish(struct dut_host *host, struct error *error)
{
    struct dut_bench *bench = host->bench;
    bool ok = platform_finish(host->platform, bench->end_ps, error);

    if (bench->ending == BENCH_RUNNING) {
        dut_bench_run_out_of_time(bench);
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
