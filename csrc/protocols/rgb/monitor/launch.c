/* No panel can take a pin that changes as it is sampled, even if its file gives no hold time. */
#include "core/text.h"
#include "protocols/rgb/monitor/raster.h"

enum {
    /* A hold of under this share of the period is only the delay of a register on that edge. */
    REGISTER_DELAY_SHARE = 20,
};

/* For each of RGB_SAMPLED_PINS, what a datasheet may limit in place of its hold. */
static const int PHASES[COUNT_OF(RGB_SAMPLED_PINS)] = {RGB_DATA_HOLD, RGB_LINE_PHASE,
                                                       RGB_FRAME_PHASE, RGB_ENABLE_PHASE};

/* The pins that no row guards and that change at the sampling edge, and their shortest hold. */
struct launch {
    uint64_t pins;
    int64_t hold_ps;
    uint64_t others; /* those that are launched elsewhere */
};

static struct launch find_launch(const struct rgb_raster *raster)
{
    const struct meter *period = &raster->meters[RGB_CLOCK_PERIOD];
    struct launch launch = {.hold_ps = INT64_MAX};

    for (size_t i = 0; i < COUNT_OF(RGB_SAMPLED_PINS) && period->count > 0; i++) {
        const struct meter *hold = &raster->meters[RGB_SAMPLED_PINS[i].hold];
        bool has_row =
            panel_row_for(raster->panel, hold->quantity) || panel_row_for(raster->panel, PHASES[i]);

        if (hold->least > hold->most) {
            continue;
        }
        if (hold->least + hold->slack >= period->most / REGISTER_DELAY_SHARE) {
            launch.others |= RGB_SAMPLED_PINS[i].pins;
        } else if (!has_row) {
            launch.pins |= RGB_SAMPLED_PINS[i].pins & raster->scoreboard->connected;
            launch.hold_ps = smaller(launch.hold_ps, hold->least);
        }
    }
    return launch;
}

static void add_cause(const struct rgb_raster *raster, struct launch launch, struct check *check)
{
    struct result *result = &raster->scoreboard->result;

    cause_add_launch_edge(result, check, raster->panel,
                          (struct launch_edges){launch.pins, launch.others},
                          (struct launch_clock){.pin = RGB_CLOCK, .may_invert = true});
    cause_evidence(result, "Hold is %s. The panel file gives no limit, but every panel needs some.",
                   time_show(launch.hold_ps).text);

    cause_fix(result, "If the datasheet allows this hold, add its row to the panel file.");
}

void rgb_judge_launch(const struct rgb_raster *raster)
{
    struct scoreboard *scoreboard = raster->scoreboard;
    struct launch launch = find_launch(raster);
    char reason[REASON_SIZE];

    /* With a row for each clock, the edges are made up. */
    if (!launch.pins || scoreboard->clock_is_exact) {
        return;
    }
    text_format(reason, sizeof reason, "the hold of %s is %s, from the edge of %s that samples",
                phrase_pins(raster->panel, launch.pins).text, time_show(launch.hold_ps).text,
                panel_pin_name(raster->panel, RGB_CLOCK));

    struct check *check = result_add_rule(&scoreboard->result, "sampling.edge", 1, reason, NEVER);
    if (launch.hold_ps > 0 || scoreboard->resolution_ps > 0 ||
        scoreboard->result.board.has_delays) {
        check_doubt(check, "%s, and no row says how much hold is enough", reason);
    }
    add_cause(raster, launch, check);
}
