#include "bench/systemc/model_host.h"

#include "bench/bench.h"

/* A spare bit of a bus's stimulus: the host takes the panel's answer just before this sample. */
#define ENDS_READ BIT(63)

struct bridge {
    struct model_host model;
    const struct design *design;
    uint64_t inverted;
    bool is_bus_silent;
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
    if (host->readback && (pins->level & ENDS_READ)) {
        bus_readback_take(host->readback, (uint32_t)platform_read_bus(host->platform, instant->bus),
                          instant->time_ps);
    }
    if (panel_endpoint_has_enough(&host->platform->panel_end)) {
        platform_end(host->platform, instant->time_ps);
    }
    return true;
}

struct sink model_host_start(struct model_host *host, struct platform *platform,
                             struct checker *checker)
{
    *host = (struct model_host){.platform = platform};
    platform_start(platform,
                   &(struct platform_plan){.host = pass_on, .context = host, .checker = checker});
    return platform_stimulus(platform);
}

bool model_host_finish(struct model_host *host, struct error *error)
{
    return platform_finish(host->platform, host->latest_ps, error);
}

static void play_bus(struct bus_model model, struct sink sink)
{
    struct sample_buffer cable = {.sink = sink};
    struct bus_player player;

    for (bus_player_start(&player, model); !player.has_ended && !cable.is_unwanted;
         bus_player_advance(&player)) {
        struct sample sample = player.next;

        sample.level = (sample.level & ~ENDS_READ) | (player.ends_read ? ENDS_READ : 0);
        sample_buffer_put(&cable, sample);
    }
    sample_buffer_flush(&cable);
}

bool model_host_run_bus(struct platform *platform, struct bus_model model, struct checker *checker,
                        struct bus_readback *readback, struct error *error)
{
    struct model_host host;
    struct sink sink = model_host_start(&host, platform, checker);

    host.readback = readback;
    play_bus(model, sink);
    return model_host_finish(&host, error);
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
    *ports->clocks[0] = !*ports->clocks[0];
    design_evaluate(bridge->design);
    design_observe(bridge->design, time_ps);
    sample_buffer_put(&bridge->output, (struct sample){time_ps, *ports->pins, 0});
    if (bridge->is_bus_silent && !*ports->clocks[0] &&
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

bool model_host_run_bridge(struct platform *platform, const struct bridge_host_plan *plan,
                           const struct design *design, struct checker *bus, struct sink output,
                           struct error *error)
{
    struct bridge bridge = {
        .model.platform = platform,
        .design = design,
        .inverted = bridge_host_prepare(plan, design),
        .cycles_left = plan->linger_cycles,
        .output.sink = output,
    };
    struct platform_plan platform_plan = {
        .clocks = {bench_reset(design, plan->pixel_clock)},
        .clock_count = 1,
        .host = react_with_bridge,
        .context = &bridge,
        .checker = bus,
        .watcher = {feed_bridge, &bridge},
    };

    /* The bridge is at the far end, and so is its clock. */
    platform_plan.clocks[0].rise.time_ps += platform->cable.lag_ps;
    platform_plan.clocks[0].fall.time_ps += platform->cable.lag_ps;
    platform_start(platform, &platform_plan);
    play_bus(plan->model, platform_stimulus(platform));
    bridge.is_bus_silent = true;

    bool ok = model_host_finish(&bridge.model, error);
    sample_buffer_flush(&bridge.output);
    return ok;
}
