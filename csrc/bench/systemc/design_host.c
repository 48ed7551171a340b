#include "bench/systemc/design_host.h"

#include "bench/lockstep.h"

struct design_host {
    struct design_host_plan plan;
    struct platform *platform;
    bool is_running;
    bool has_started;
    struct sample_buffer watched;
};

static bool react(void *context, const struct instant *instant, struct sample *pins)
{
    struct design_host *host = context;
    struct design_host_plan *plan = &host->plan;
    const struct harness_ports *ports = &plan->design->ports;
    uint64_t status = *ports->status;
    bool rises = instant->clocks & 1;

    if (rises == *ports->clocks[0]) {
        return false;
    }
    *ports->panel = platform_read_bus(host->platform, instant->bus);
    *ports->clocks[0] = rises;
    design_evaluate(plan->design);
    design_observe(plan->design, instant->time_ps);
    *pins = harness_sample(ports, instant->time_ps);
    sample_buffer_put(&host->watched, *pins);
    if (rises) {
        host->is_running = plan->driver.step(plan->driver.context, ports, status);
    }
    if (RARELY(plan->is_bus && !host->is_running)) {
        platform_end(host->platform, instant->time_ps);
        return false;
    }
    if (!rises && (!host->is_running || --plan->max_cycles == 0 ||
                   panel_endpoint_has_enough(&host->platform->panel_end))) {
        platform_end(host->platform, instant->time_ps);
    }
    host->has_started = host->has_started || (pins->level & LOCKSTEP_START);
    return host->has_started;
}

bool design_host_run(struct platform *platform, const struct design_host_plan *plan,
                     struct checker *checker, struct error *error)
{
    struct design_host host = {
        .plan = *plan,
        .platform = platform,
        .has_started = !plan->is_bus,
        .watched = {.sink = plan->watcher, .is_unwanted = !plan->watcher.read},
    };
    struct clock clock = bench_reset(plan->design, plan->rate);
    const struct platform_plan platform_plan = {
        .clocks = {plan->is_bus ? clock_start(plan->rate, 0) : clock},
        .clock_count = 1,
        .host = react,
        .context = &host,
        .checker = checker,
    };

    platform_start(platform, &platform_plan);

    bool ok = platform_finish(platform, 0, error);
    sample_buffer_flush(&host.watched);
    return ok;
}
