/* A shipped design and its driver, as the host of the SystemC bench. */
#include "bench/lockstep.h"
#include "bench/systemc/platform.h"

struct design_host {
    struct design_job job;
    struct platform *platform;
    bool is_running;
    bool has_started;
    struct sample_buffer watched;
};

static bool react(void *context, const struct instant *instant, struct sample *pins)
{
    struct design_host *host = context;
    struct design_job *job = &host->job;
    const struct harness_ports *ports = &job->design->ports;
    uint64_t status = *ports->status;
    bool rises = instant->clocks & 1;

    if (rises == *ports->clocks[0]) {
        return false;
    }
    *ports->panel = platform_read_bus(host->platform, instant->bus);
    design_set_clock(job->design, rises);
    design_observe(job->design, instant->time_ps);
    *pins = harness_sample(ports, instant->time_ps);
    sample_buffer_put(&host->watched, *pins);
    if (rises) {
        host->is_running = job->driver.step(job->driver.context, ports, status);
    }
    if (RARELY(job->is_answered && !host->is_running)) {
        platform_end(host->platform, instant->time_ps);
        return false;
    }
    if (!rises && (!host->is_running || --job->max_cycles == 0 ||
                   panel_endpoint_has_enough(&host->platform->panel_end))) {
        platform_end(host->platform, instant->time_ps);
    }
    host->has_started = host->has_started || (pins->level & LOCKSTEP_START);
    return host->has_started;
}

bool systemc_run_design(struct bench *bench, const struct design_job *job, struct checker *checker,
                        struct error *error)
{
    struct platform *platform = bench->state;
    struct design_host host = {
        .job = *job,
        .platform = platform,
        .has_started = !job->is_answered,
        .watched = {.sink = job->watcher, .is_unwanted = !job->watcher.read},
    };
    struct clock clock = design_reset(job->design, job->rate);
    const struct platform_plan platform_plan = {
        .clocks = {job->is_answered ? clock_start(job->rate, 0) : clock},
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
