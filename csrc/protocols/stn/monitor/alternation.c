#include "protocols/stn/monitor/alternation.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"
#include "protocols/stn/protocol.h"

#define BALANCE_ROW "m.balance"

enum {
    /* M that changes every N lines may drift by a line a frame, and so keep a row for N frames. */
    MOST_SURPLUS = 64,
    /* Fewer frames that are all alike could still be followed by their opposites. */
    LOCKED_FRAMES = 3,
};

void alternation_start(struct stn_alternation *m, struct scoreboard *scoreboard)
{
    m->scoreboard = scoreboard;
    m->latch_ps = NEVER;
    m->early_ps = NEVER;
    m->broken_ps = NEVER;
}

static void measure_delay(struct stn_alternation *m, int64_t latch_ps, int64_t change_ps)
{
    meter_add(&m->scoreboard->meters[STN_M_DELAY], change_ps - latch_ps,
              (struct span){smaller(latch_ps, change_ps), larger(latch_ps, change_ps), STN_M});
}

void alternation_latch(struct stn_alternation *m, int64_t time_ps)
{
    if (m->early_ps != NEVER) {
        measure_delay(m, time_ps, m->early_ps);
        m->early_ps = NEVER;
    }
    m->line_ps = m->latch_ps == NEVER ? 0 : time_ps - m->latch_ps;
    m->latch_ps = time_ps;
}

void alternation_change(struct stn_alternation *m, int64_t time_ps)
{
    if (m->line_ps == 0) {
        return;
    }
    if (2 * (time_ps - m->latch_ps) < m->line_ps) {
        measure_delay(m, m->latch_ps, time_ps);
    } else if (m->early_ps == NEVER) {
        m->early_ps = time_ps;
    }
}

void alternation_drive(struct stn_alternation *m, int64_t row, bool is_high, int64_t time_ps)
{
    int32_t before = abs(m->surplus[row]);

    m->surplus[row] += is_high ? 1 : -1;
    m->has_turned |= abs(m->surplus[row]) < before;
    if (abs(m->surplus[row]) > m->most_surplus) {
        m->most_surplus = abs(m->surplus[row]);
        m->worst_row = row;
        m->broken_ps = m->most_surplus == MOST_SURPLUS + 1 ? time_ps : m->broken_ps;
    }
}

static void add_failure(struct result *result, const char *name, const char *reason,
                        int64_t time_ps)
{
    cause_add(result, "direct-voltage", result_add_rule(result, BALANCE_ROW, 1, reason, time_ps),
              "%s leaves a direct voltage across the glass", name);
    cause_evidence(result,
                   "Each row must be driven both ways equally, or the liquid crystal decays.");
    cause_fix(result,
              "Invert %s once a frame, or every few lines so that it differs from one frame "
              "to the next.",
              name);
}

void alternation_judge(const struct stn_alternation *m)
{
    const struct panel *panel = m->scoreboard->panel;
    struct result *result = &m->scoreboard->result;
    const char *name = panel_pin_name(panel, STN_M);
    char reason[REASON_SIZE];

    if (!(m->scoreboard->connected & STN_M)) {
        if ((panel->all_pins & STN_M) && !panel_row_for(panel, STN_M_DELAY)) {
            result_depend_on(result, "%s (not connected)", name);
        }
    } else if (result->frames >= LOCKED_FRAMES && !m->has_turned) {
        text_format(reason, sizeof reason, "%s is the same for each row in all %" PRId64 " frames",
                    name, result->frames);
        add_failure(result, name, reason, m->broken_ps);
    } else if (result->frames > 0 && m->broken_ps != NEVER) {
        text_format(reason, sizeof reason,
                    "row %" PRId64 " is driven one way in over %d more frames than the other",
                    m->worst_row + 1, MOST_SURPLUS);
        add_failure(result, name, reason, m->broken_ps);
    } else if (result->frames == 0 || !m->has_turned) {
        struct check *check = result_add_check(result, BALANCE_ROW);

        text_format(check->reason, sizeof check->reason,
                    "no row was seen to be driven both ways; check %d frames or more",
                    LOCKED_FRAMES);
    } else {
        result_add_rule(result, BALANCE_ROW, result->frames, NULL, NEVER);
    }
}
