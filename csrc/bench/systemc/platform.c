#include "bench/systemc/platform.h"

#include "check/scoreboard.h"

static int64_t next_edge(void *context, size_t index)
{
    struct platform *platform = context;
    struct clock *clock = &platform->plan.clocks[index];
    bool rises = platform->clocks_rising_next & BIT(index);

    if (RARELY(platform->end_ps != NEVER)) {
        return KERNEL_NO_EVENT;
    }
    platform->clocks_rising_next ^= BIT(index);
    return clock_take(clock, rises ? &clock->rise : &clock->fall);
}

static bool host(void *context, const struct instant *instant, struct sample *pins)
{
    struct platform *platform = context;
    bool has_pins =
        platform->end_ps == NEVER && platform->plan.host(platform->plan.context, instant, pins);

    if (has_pins && platform->corner_checker) {
        panel_endpoint_see(&platform->host_end, *pins);
    }
    return has_pins;
}

static int64_t next_wake(void *context)
{
    const struct platform *platform = context;
    bool may_wake = platform->plan.next_wake && platform->end_ps == NEVER;

    return may_wake ? platform->plan.next_wake(platform->plan.context) : KERNEL_NO_EVENT;
}

static int64_t arrival(void *context, unsigned wire, int64_t now_ps)
{
    struct platform *platform = context;

    if (RARELY(!(platform->wires_in_use & BIT(wire)))) {
        platform->wires_in_use |= BIT(wire);
        return cable_connect(&platform->cable, wire, now_ps);
    }
    return cable_arrival(&platform->cable, wire, now_ps);
}

static bool panel(void *context, const struct sample *pins)
{
    struct platform *platform = context;
    struct sample sample = {pins->time_ps - platform->cable.lag_ps, pins->level, pins->unknown};

    return panel_endpoint_see(&platform->panel_end, sample);
}

/* The drive is given a picosecond ahead, so that it is on the bus for an edge at its very time. */
static int64_t answer(void *context, int64_t now_ps, struct sample *drive)
{
    struct platform *platform = context;

    panel_endpoint_catch_up(&platform->panel_end, now_ps - platform->cable.lag_ps);
    *drive = drive_on_wires(*platform->panel_end.drive, now_ps + 1);

    int64_t change_ps = drive_next_change(platform->panel_end.drive, now_ps + 1);
    return change_ps == NOT_YET ? KERNEL_NO_EVENT : change_ps - 1;
}

void platform_start(struct platform *platform, const struct platform_plan *plan)
{
    const struct panel *endpoint_panel = checker_scoreboard(plan->checker)->panel;
    struct kernel_client client = {
        .context = platform,
        .clock_count = plan->clock_count,
        .wires = endpoint_panel->all_pins,
        .two_way = endpoint_panel->all_pins & endpoint_panel->protocol->two_way_pins,
        .answer_ps = platform->cable.lag_ps,
        .next_edge = next_edge,
        .host = host,
        .next_wake = next_wake,
        .arrival = arrival,
        .panel = panel,
        .answer = answer,
    };

    for (size_t i = 0; i < KERNEL_WIRES; i++) {
        client.back_ps[i] = platform->cable.wires[i].back_ps;
    }
    platform->plan = *plan;
    platform->clocks_rising_next = UINT64_MAX;
    platform->wires_in_use = 0;
    platform->end_ps = NEVER;
    panel_endpoint_start(&platform->panel_end, plan->checker, plan->watcher, client.two_way);
    if (platform->corner_checker) {
        panel_endpoint_start(&platform->host_end, platform->corner_checker, (struct sink){0}, 0);
    }
    platform->failure = platform->kernel->create(&client);
}

static bool read_stimulus(void *context, const struct sample *samples, size_t count)
{
    struct platform *platform = context;
    struct sample batch[BATCH_SAMPLES];

    while (count > 0 && !platform->failure && platform->end_ps == NEVER) {
        size_t part = count < BATCH_SAMPLES ? count : BATCH_SAMPLES;

        for (size_t i = 0; i < part; i++) {
            batch[i] = samples[i];
            batch[i].time_ps += platform->plan.stimulus_start_ps;
        }
        platform->failure = platform->kernel->run(batch, part);
        samples += part;
        count -= part;
    }
    return !platform->failure && platform->end_ps == NEVER;
}

struct sink platform_stimulus(struct platform *platform)
{
    return (struct sink){read_stimulus, platform};
}

void platform_end(struct platform *platform, int64_t time_ps)
{
    platform->end_ps = time_ps;
}

bool platform_finish(struct platform *platform, int64_t idle_end_ps, struct error *error)
{
    if (!platform->failure) {
        platform->failure = platform->kernel->run(NULL, 0);
    }
    platform->kernel->destroy();

    int64_t end_ps = platform->end_ps == NEVER ? idle_end_ps : platform->end_ps;
    panel_endpoint_finish(&platform->panel_end, end_ps);
    if (platform->corner_checker) {
        panel_endpoint_finish(&platform->host_end, end_ps);
    }
    return !platform->failure || FAIL(error, "SystemC stopped: %s", platform->failure);
}
