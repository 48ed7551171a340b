/* A reference model as the host of the SystemC bench, alone or with a bridge behind the wires. */
#include "bench/systemc/platform.h"

struct model_host {
    struct platform *platform;
    struct model_job job;
    int64_t latest_ps;
};

struct bridge {
    struct model_host model;
    const struct design *design;
    uint64_t inverted;
    bool is_input_silent;
    int64_t cycles_left;
    struct sample_buffer output;
};

static bool pass_on(void *context, const struct instant *instant, struct sample *pins)
{
    struct model_host *host = context;

    if (!instant->stimulus) {
        return false;
    }
    *pins = *instant->stimulus;
    host->latest_ps = instant->time_ps;
    if (host->job.take_answer && (pins->level & TAKES_ANSWER)) {
        host->job.take_answer(host->job.context,
                              (uint32_t)platform_read_bus(host->platform, instant->bus),
                              instant->time_ps);
    }
    if (panel_endpoint_has_enough(&host->platform->panel_end)) {
        platform_end(host->platform, instant->time_ps);
    }
    return true;
}

bool systemc_run_model(struct bench *bench, const struct model_job *job, struct checker *checker,
                       struct error *error)
{
    struct model_host host = {bench->state, *job, 0};

    platform_start(host.platform,
                   &(struct platform_plan){.host = pass_on, .context = &host, .checker = checker});
    bool ok = job->stimulus.play(job->stimulus.context, platform_stimulus(host.platform), error);

    return platform_finish(host.platform, host.latest_ps, error) && ok;
}

static bool feed_bridge(void *context, const struct sample *samples, size_t count)
{
    struct bridge *bridge = context;

    for (size_t i = 0; i < count; i++) {
        *bridge->design->ports.stream = samples[i].level ^ bridge->inverted;
        design_evaluate(bridge->design);
    }
    return true;
}

/* A change on the bus at the very time of an edge comes after it. */
static void clock_bridge(struct bridge *bridge, int64_t time_ps)
{
    struct platform *platform = bridge->model.platform;
    const struct harness_ports *ports = &bridge->design->ports;

    panel_endpoint_catch_up(&platform->panel_end, time_ps);
    design_set_clock(bridge->design, !*ports->clocks[0]);
    design_observe(bridge->design, time_ps);
    sample_buffer_put(&bridge->output, (struct sample){time_ps, *ports->pins, 0});
    if (bridge->is_input_silent && !*ports->clocks[0] &&
        (bridge->output.is_unwanted || --bridge->cycles_left == 0)) {
        platform_end(platform, bridge->model.latest_ps);
    }
}

static bool react_with_bridge(void *context, const struct instant *instant, struct sample *pins)
{
    struct bridge *bridge = context;

    if (instant->clocks != *bridge->design->ports.clocks[0]) {
        clock_bridge(bridge, instant->time_ps - bridge->model.platform->cable.lag_ps);
    }
    return pass_on(&bridge->model, instant, pins);
}

bool systemc_run_bridge(struct bench *bench, const struct bridge_job *job, struct checker *checker,
                        struct error *error)
{
    struct platform *platform = bench->state;
    struct bridge bridge = {
        .model.platform = platform,
        .design = job->design,
        .inverted = job->inverted,
        .cycles_left = job->linger_cycles,
        .output.sink = job->output,
    };
    struct platform_plan platform_plan = {
        .clocks = {design_reset(job->design, job->rate)},
        .clock_count = 1,
        .host = react_with_bridge,
        .context = &bridge,
        .checker = checker,
        .watcher = {feed_bridge, &bridge},
    };

    /* The bridge is at the far end, and so is its clock. */
    platform_plan.clocks[0].rise.time_ps += platform->cable.lag_ps;
    platform_plan.clocks[0].fall.time_ps += platform->cable.lag_ps;
    platform_start(platform, &platform_plan);
    bool ok = job->stimulus.play(job->stimulus.context, platform_stimulus(platform), error);

    bridge.is_input_silent = true;
    ok = platform_finish(platform, bridge.model.latest_ps, error) && ok;
    sample_buffer_flush(&bridge.output);
    return ok;
}
