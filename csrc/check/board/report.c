#include "check/board/report.h"

#include <math.h>

#include "check/board/corner.h"
#include "core/text.h"

bool board_report_edges(struct meter *meter, const struct board *board)
{
    struct scoreboard *scoreboard = meter->scoreboard;
    struct span slowest = {NEVER, NEVER, 0};
    int64_t slowest_ps = 0;
    uint64_t missing = 0;
    struct links links;
    char name[NAME_SIZE];
    char names[REASON_SIZE];

    links_find(&links, scoreboard->panel);
    const struct link *link = &links.of[meter->quantity];
    for (uint64_t left = link->from.pins & scoreboard->panel->all_pins; left; left &= left - 1) {
        const struct board_wire *wire = &board->wires[lowest_bit(left)];
        int64_t edge_ps = link->kind == LINK_RISE ? wire->rise_ps : wire->fall_ps;

        missing |= edge_ps == 0 ? BIT(lowest_bit(left)) : 0;
        slowest.pins = edge_ps > slowest_ps ? BIT(lowest_bit(left)) : slowest.pins;
        slowest_ps = larger(slowest_ps, edge_ps);
    }
    if (slowest_ps == 0) {
        return false;
    }
    meter_add(meter, slowest_ps, slowest);
    panel_describe_bit(scoreboard->panel, slowest.pins, name, sizeof name);
    panel_list_bits(scoreboard->panel, missing & scoreboard->connected, names, sizeof names);
    FOR_EACH_ROW (i, meter) {
        text_format(scoreboard->result.checks[i].reason, REASON_SIZE,
                    "the board's figure for %s%s%s", name, names[0] ? "; it has none for " : "",
                    names);
    }
    return true;
}

/*
 * How much skew an interval takes before it starts to change; INT64_MAX if it never does. The same
 * pin makes both ends of a strobe, until the select comes close enough to take one over.
 */
static int64_t free_skew_ps(const struct scoreboard *scoreboard, const struct board *board,
                            const struct link *link)
{
    uint64_t shared = link->from.pins & link->to.pins & scoreboard->connected;

    if (link->kind == LINK_ANSWER || (link->from.pins && !(link->from.pins & link->to.pins))) {
        return 0;
    }
    if (link->from.kind == END_EDGE || !(shared & (shared - 1)) ||
        scoreboard->select_clearance_ps == INT64_MAX) {
        return INT64_MAX;
    }
    return larger(0, scoreboard->select_clearance_ps - corner_skew_ps(board, shared));
}

static void offer(struct board_summary *summary, const struct check *check, int64_t spare_ps)
{
    if (!summary->has_spare || spare_ps < summary->spare_ps) {
        summary->has_spare = true;
        summary->spare_ps = spare_ps;
        text_copy(summary->row, sizeof summary->row, check->id);
        text_copy(summary->pin, sizeof summary->pin, check->tightest.pin);
    }
}

void board_report_skew(struct scoreboard *scoreboard, const struct board *board)
{
    const struct panel *panel = scoreboard->panel;
    struct board_summary *summary = &scoreboard->result.board;
    uint64_t timed = 0;
    bool is_unresolved = false;
    struct links links;

    links_find(&links, panel);
    for (size_t i = 0; i < panel->row_count; i++) {
        const struct row *row = &panel->rows[i];
        const struct check *check = &scoreboard->result.checks[i];
        const struct link *link = &links.of[row->quantity];
        int64_t free_ps = free_skew_ps(scoreboard, board, link);

        if (free_ps == INT64_MAX || isnan(check->margin) || row->advisory ||
            row->unit->dimension != DIMENSION_TIME) {
            continue;
        }
        int64_t margin_ps = llround(check->margin * (double)row->unit->scale);

        timed |= link->from.pins | link->to.pins;
        is_unresolved |= check->status == STATUS_UNRESOLVED;
        if (margin_ps >= 0) {
            offer(summary, check, margin_ps + free_ps - scoreboard->meters[row->quantity].slack);
        } else if (free_ps == 0) {
            offer(summary, check, margin_ps);
        }
    }
    summary->has_spare &= !is_unresolved;
    summary->has_delays = board->delayed != 0;
    if (summary->has_delays) {
        panel_list_bits(panel, timed & scoreboard->connected & ~board->delayed, summary->undelayed,
                        sizeof summary->undelayed);
    }
}

void board_report_describe(const struct board_summary *summary, char *text, size_t size)
{
    text_copy(text, size,
              summary->has_delays ? "delays were given" : "no delays were given (see --board)");
    if (summary->undelayed[0] != '\0') {
        text_append(text, size, ", but none for %s", summary->undelayed);
    }
    if (!summary->has_spare) {
        text_append(text, size, "; this trace does not show how much skew the design can afford");
        return;
    }
    if (summary->spare_ps < 0) {
        text_append(text, size, "; the design can afford no skew, and is %s short",
                    time_show(-summary->spare_ps).text);
    } else {
        text_append(text, size, "; the design can afford %s of %sskew",
                    time_show(summary->spare_ps).text, summary->has_delays ? "further " : "");
    }
    text_append(text, size, " (%s%s%s)", summary->row, summary->pin[0] ? " on " : "", summary->pin);
}
