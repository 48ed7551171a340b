#include "check/row_cases.h"

#include <math.h>

#include "core/sample.h"
#include "core/text.h"
#include "panel/choice.h"

void row_cases_disarm(struct panel *panel)
{
    for (struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        bool is_out = row->is_ruled_out && !condition_is_open(row->when, panel);

        for (size_t i = 0; is_out && i < LIMIT_NAMES; i++) {
            row->limits[i] = (struct limit){0};
        }
    }
}

static void judge_extremes(struct scoreboard *scoreboard, const struct row *row,
                           struct check *check)
{
    const struct meter *meter = &scoreboard->meters[row->quantity];
    const int64_t extremes[] = {meter->least, meter->most};
    char when[NAME_SIZE];

    for (size_t i = 0; i < COUNT_OF(extremes); i++) {
        struct judgement judgement =
            scoreboard_judge(scoreboard, row, (struct reading){extremes[i], 1, meter->slack});

        scoreboard_record(scoreboard, check, &judgement, (struct span){NEVER, NEVER, 0});
    }
    if (check->violations > 0) {
        check->violations = meter->least == meter->most ? meter->count : check->violations;
        condition_describe(row->when, scoreboard->panel, when, sizeof when);
        text_format(check->reason, sizeof check->reason, "the pins allow %s (see --set %s)", when,
                    scoreboard->panel->protocol->choices[row->when.choice].name);
    }
}

void row_cases_settle(struct panel *panel, struct scoreboard *scoreboard)
{
    struct condition found = scoreboard->found;

    for (size_t i = 0; i < panel->row_count; i++) {
        struct row *row = &panel->rows[i];
        const struct meter *meter = &scoreboard->meters[row->quantity];

        if (condition_is_open(row->when, panel) && row->when.choice == found.choice &&
            (row->when.values & found.values) && meter->least <= meter->most) {
            row->is_ruled_out = false;
            judge_extremes(scoreboard, row, &scoreboard->result.checks[i]);
        }
    }
}

static void skip(const struct panel *panel, const struct row *row, struct check *check)
{
    char when[REASON_SIZE];

    condition_describe(row->when, panel, when, sizeof when);
    text_format(check->reason, sizeof check->reason, "applies only with %s", when);
    check->status = STATUS_SKIPPED;
    check->lacks[0] = '\0';
    check->seen_min = NAN;
    check->seen_max = NAN;
    check->count = 0;
    check->violations = 0;
    check->warnings = 0;
    check->unresolved = 0;
    check->first.span.to_ps = NEVER;
    check->tightest = check->first;
}

static void name_case(const struct row *row, struct check *check)
{
    char reason[REASON_SIZE];

    if (row->case_name[0] != '\0' && check->count > 0) {
        text_copy(reason, sizeof reason, check->reason);
        text_format(check->reason, sizeof check->reason, "the limit for %s%s%s", row->case_name,
                    reason[0] ? "; " : "", reason);
    }
}

static bool is_worse(const struct check *a, const struct check *b)
{
    if (a->status != b->status) {
        return status_is_graver(a->status, b->status, UNSEEN_BELOW_PASS);
    }
    return a->margin < b->margin || (isnan(b->margin) && !isnan(a->margin));
}

static bool has_applying_case(const struct panel *panel, const char *id)
{
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (!row->is_ruled_out && text_same(row->id, id)) {
            return true;
        }
    }
    return false;
}

void row_cases_merge(const struct panel *panel, struct result *result)
{
    size_t given = result->check_count;

    result->check_count = 0;
    for (size_t i = 0; i < given; i++) {
        const struct row *row = i < panel->row_count ? &panel->rows[i] : NULL;
        struct check check = result->checks[i];
        struct check *earlier = result_edit(result, check.id);

        if (row && row->is_ruled_out && has_applying_case(panel, row->id)) {
            continue;
        }
        if (row && row->is_ruled_out) {
            skip(panel, row, &check);
        } else if (row) {
            name_case(row, &check);
        }
        if (!earlier) {
            result->checks[result->check_count++] = check;
        } else if (is_worse(&check, earlier)) {
            *earlier = check;
        }
    }
}
