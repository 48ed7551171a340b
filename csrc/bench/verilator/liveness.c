#include "bench/verilator/liveness.h"

unsigned liveness_clocks_in(const struct build *build, const struct harness_plan *plan,
                            const struct cone *cone)
{
    unsigned clocks = 0;

    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        if (feed->source == FEED_CLOCK && inspection_has_feed(cone, &build->outline, feed)) {
            clocks |= 1U << feed->index;
        }
    }
    for (size_t i = 0; i < build->cells.generator_count; i++) {
        const struct generator_feed *feed = &plan->generators[i];

        for (unsigned left = cells_outputs_in(&build->cells, i, cone); left; left &= left - 1) {
            int clock = feed->clocks[lowest_bit(left)];

            clocks |= clock == NO_CLOCK ? 0 : 1U << clock;
        }
        if (feed->lock_clock != NO_CLOCK &&
            cells_generator_has(&build->cells, i, "lock_clock", cone)) {
            clocks |= 1U << feed->lock_clock;
        }
    }
    return clocks;
}

bool liveness_find(const struct build *build, const struct harness_plan *plan, struct dut *dut,
                   struct error *error)
{
    const struct cells *cells = &build->cells;
    struct cone cone = {0};
    /* The pins that are only watched count too. */
    bool ok = inspection_grow(&cone, build, plan, UINT64_MAX, error);

    for (size_t i = 0; ok && i < cells->generator_count; i++) {
        dut->generators[i].live_outputs = cells_outputs_in(cells, i, &cone);
        dut->generators[i].is_awaited = cells_generator_has(cells, i, "locked", &cone);
    }
    dut->idle_clocks = 0;
    for (const struct feed *feed = plan->feeds; ok && feed < plan->feeds + plan->feed_count;
         feed++) {
        if (feed->source == FEED_CLOCK && !inspection_has_feed(&cone, &build->outline, feed)) {
            dut->idle_clocks |= 1U << feed->index;
        }
    }
    cone_close(&cone);
    return ok;
}
