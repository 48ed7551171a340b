#include "check/board/corner_rows.h"

#include <math.h>

#include "check/diagnose/phrase.h"
#include "core/text.h"

static struct phrase name_of_bit(const struct panel *panel, unsigned bit)
{
    struct phrase name;

    panel_describe_bit(panel, BIT(bit), name.text, sizeof name.text);
    return name;
}

static void explain_skew(const struct panel *panel, const struct board *board,
                         const struct corner *corner, bool is_longest, char *reason)
{
    const struct board_wire *from = &board->wires[corner->from.bit];
    const struct board_wire *to = &board->wires[corner->to.bit];
    int64_t jitter_ps = from->jitter_ps + to->jitter_ps;
    int64_t applied_ps = to->applied_ps - from->applied_ps;

    text_format(
        reason, REASON_SIZE, "the design gives %s; the board delays %s by %s and %s by %s",
        time_show(corner->to.time_ps - corner->from.time_ps - applied_ps).text,
        name_of_bit(panel, corner->from.bit).text,
        time_show(from->applied_ps + (is_longest ? from->out.min_ps : from->out.max_ps)).text,
        name_of_bit(panel, corner->to.bit).text,
        time_show(to->applied_ps + (is_longest ? to->out.max_ps : to->out.min_ps)).text);
    if (jitter_ps > 0) {
        text_append(reason, REASON_SIZE, ", with %s of jitter", time_show(jitter_ps).text);
    }
}

static void explain(const struct panel *panel, const struct board *board, enum link_kind kind,
                    const struct corner *corner, bool is_longest, char *reason)
{
    const struct board_wire *from = &board->wires[corner->from.bit];
    struct phrase pin = name_of_bit(panel, corner->from.bit);

    if (kind == LINK_ANSWER) {
        text_format(reason, REASON_SIZE,
                    "the host reads after %s; %s takes %s to the panel, and %s takes %s back",
                    time_show(corner->to.time_ps - corner->from.time_ps + from->applied_ps).text,
                    pin.text, time_show(from->applied_ps + from->out.max_ps + from->jitter_ps).text,
                    name_of_bit(panel, corner->to.bit).text,
                    time_show(board->wires[corner->to.bit].back.max_ps).text);
    } else if (kind == LINK_CLOCKS) {
        text_format(reason, REASON_SIZE, "the board may move %s to another clock", pin.text);
    } else if (corner->from.bit != corner->to.bit) {
        explain_skew(panel, board, corner, is_longest, reason);
    } else {
        text_format(reason, REASON_SIZE, "with each edge of %s up to %s early or late", pin.text,
                    time_show(from->jitter_ps).text);
    }
}

static bool is_worse(const struct judgement *a, const struct judgement *b)
{
    if (status_of_judgement(a) != status_of_judgement(b)) {
        return status_is_graver(status_of_judgement(a), status_of_judgement(b), UNSEEN_BELOW_PASS);
    }
    return a->margin < b->margin;
}

/* Of the two pins, the one on the side that the monitor blames. */
static uint64_t blame(const struct link *link, const struct corner *corner, uint64_t blamed)
{
    if (blamed & link->to.pins) {
        return BIT(corner->to.bit);
    }
    return blamed & link->from.pins ? BIT(corner->from.bit) : blamed;
}

bool corner_rows_judge(struct scoreboard *scoreboard, const struct board *board,
                       const struct link *link, const struct measurement *measurement,
                       const struct corner_pair *pair)
{
    const struct corner *corners[] = {&pair->shortest, &pair->longest};
    const struct meter *meter = &scoreboard->meters[measurement->quantity];
    bool always_passes = true;

    FOR_EACH_ROW (i, meter) {
        struct check *check = &scoreboard->result.checks[i];
        struct judgement judgements[COUNT_OF(corners)];
        struct span span = measurement->span;

        for (size_t side = 0; side < COUNT_OF(corners); side++) {
            struct reading reading = {corners[side]->length_ps, measurement->over, meter->slack};

            judgements[side] = scoreboard_judge(scoreboard, &scoreboard->panel->rows[i], reading);
            check->seen_min = fmin(check->seen_min, judgements[side].value);
            check->seen_max = fmax(check->seen_max, judgements[side].value);
        }
        bool worse = is_worse(&judgements[1], &judgements[0]);

        span.pins = blame(link, corners[worse], span.pins);
        if (scoreboard_record(scoreboard, check, &judgements[worse], span)) {
            check->reason[0] = '\0';
            if (corners[worse]->length_ps != measurement->value) {
                explain(scoreboard->panel, board, link->kind, corners[worse], worse, check->reason);
            }
        }
        always_passes &=
            status_of_judgement(&judgements[worse]) == STATUS_PASS && !judgements[worse].varies;
    }
    return always_passes;
}
