/* The public API: time, and the samples that its passing hands to the checker. */
#include <inttypes.h>

#include "api/state.h"

/* Closes the present instant. Time must advance before any more happens. */
static void commit(struct panelsim *sim)
{
    sample_buffer_put(&sim->input, sim->now);
    sim->set_now = 0;
}

void sim_catch_up(struct panelsim *sim)
{
    commit(sim);
    sample_buffer_flush(&sim->input);
}

static void delay(struct panelsim *sim, int64_t count, int64_t unit_ps)
{
    if (count == 0 || !sim_reach(sim, STAGE_RUNNING)) {
        return;
    }
    if (count < 0 || count > (LAST_TIME_PS - sim->now.time_ps) / unit_ps) {
        sim_check(sim, FAIL(&sim->error, "a delay of %" PRId64 " is %s", count,
                            count < 0 ? "negative" : "too long"));
        return;
    }
    commit(sim);
    sim->now.time_ps += count * unit_ps;
}

void panelsim_delay_ps(struct panelsim *sim, int64_t count)
{
    delay(sim, count, 1);
}

void panelsim_delay_ns(struct panelsim *sim, int64_t count)
{
    delay(sim, count, PS_PER_NS);
}

void panelsim_delay_us(struct panelsim *sim, int64_t count)
{
    delay(sim, count, PS_PER_US);
}

void panelsim_delay_ms(struct panelsim *sim, int64_t count)
{
    delay(sim, count, PS_PER_MS);
}

void panelsim_advance_to_ps(struct panelsim *sim, int64_t time_ps)
{
    if (!sim_reach(sim, STAGE_WIRED)) {
        return;
    }
    if (time_ps < sim->target_ps) {
        sim_check(sim, FAIL(&sim->error, "time cannot go back from %" PRId64 " to %" PRId64 " ps",
                            sim->target_ps, time_ps));
        return;
    }
    sim->is_bench = true;
    sim->target_ps = time_ps;
    delay(sim, larger(time_ps - sim->now.time_ps, 0), 1);
}

int64_t panelsim_time_ps(const struct panelsim *sim)
{
    return sim ? sim->now.time_ps : 0;
}

bool panelsim_is_done(const struct panelsim *sim)
{
    return !sim || sim->has_failed || sim->input.is_unwanted || sim->stage == STAGE_FINISHED;
}
