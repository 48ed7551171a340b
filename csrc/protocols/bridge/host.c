#include "protocols/bridge/host.h"

#include "bench/bench.h"
#include "core/sample_buffer.h"

#define BRIDGE_ACTIVE_LOW (BUS_SELECT | BUS_WRITE | BUS_RESET)

struct host {
    const struct design *design;
    struct bus_player player;
    uint64_t inverted; /* pins that the bridge takes at the other level */
    struct clock pixel_clock;
    int64_t cycles_left;
    struct sample_buffer cable;
};

/* A change on the bus at the very time of an edge comes after it. */
static void play_until(struct host *host, int64_t time_ps)
{
    struct bus_player *player = &host->player;

    while (!player->has_ended && player->next.time_ps < time_ps) {
        *host->design->ports.stream = player->next.level ^ host->inverted;
        design_evaluate(host->design);
        design_observe(host->design, player->next.time_ps);
        sample_buffer_put(&host->cable, player->next);
        bus_player_advance(player);
    }
}

static bool step(void *context, const struct harness_ports *ports, uint64_t status)
{
    struct host *host = context;

    (void)ports;
    (void)status;
    clock_take(&host->pixel_clock, &host->pixel_clock.rise);
    play_until(host, host->pixel_clock.rise.time_ps);
    return !host->player.has_ended || --host->cycles_left > 0;
}

/* A pin that the bus lacks rests where the bridge can work: selected, and out of reset. */
static uint64_t inverted_pins(const struct panel *panel)
{
    return ((panel->active_low_pins ^ BRIDGE_ACTIVE_LOW) & panel->all_pins) |
           (BUS_RESET & ~panel->all_pins);
}

uint64_t bridge_host_prepare(const struct bridge_host_plan *plan, const struct design *design)
{
    /* The bus's side has no clock yet, so it is reset only if the reset starts with an edge. */
    *design->ports.stream = BRIDGE_ACTIVE_LOW;
    design_evaluate(design);
    return inverted_pins(plan->model.panel);
}

void bridge_host_run(const struct bridge_host_plan *plan, const struct design *design,
                     struct sink bus, struct sink output)
{
    struct host host = {
        .design = design,
        .inverted = bridge_host_prepare(plan, design),
        .pixel_clock = clock_start(plan->pixel_clock, 0),
        .cycles_left = plan->linger_cycles,
        .cable.sink = bus,
    };

    bus_player_start(&host.player, plan->model);
    for (int cycle = 0; cycle < BENCH_RESET_CYCLES; cycle++) {
        clock_take(&host.pixel_clock, &host.pixel_clock.rise);
    }
    bench_run(design, plan->pixel_clock, INT64_MAX, (struct driver){step, &host}, output);
    play_until(&host, INT64_MAX);
    sample_buffer_flush(&host.cable);
}
