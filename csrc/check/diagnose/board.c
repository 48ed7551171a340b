/* Rows that a design meets at its own pins, and that the board's delays break. */
#include <string.h>

#include "check/diagnose/context.h"
#include "check/diagnose/diagnose.h"

#define BOARD_KIND "board-delays"
/* A meter keeps what it measured at the design's own pins, before the board's delays. */
static bool passes_at_source(const struct meter *meter)
{
    return meter->corners && meter->mean.over == 0 && meter->least <= meter->most &&
           !meter_would_fail(meter, meter->least) && !meter_would_fail(meter, meter->most);
}

/* In picoseconds, as one row may be in nanoseconds and another in microseconds. */
static double shortfall(const struct diagnosis_context *diagnosis, const struct check *check)
{
    const struct row *row = panel_row_for(diagnosis->panel, check->quantity);

    return row && !row->reciprocal ? -check->margin * (double)row->unit->scale : 0;
}

void diagnose_board(const struct diagnosis_context *diagnosis)
{
    struct result *result = diagnosis->result;
    const struct check *worst = NULL;

    for (int quantity = COMMON_QUANTITIES; quantity < MAX_QUANTITIES; quantity++) {
        struct check *check = diagnosis_failure(diagnosis, quantity);

        if (!check || !passes_at_source(&diagnosis->meters[quantity])) {
            continue;
        }
        if (!worst) {
            cause_add(result, BOARD_KIND, NULL, "The board's delays use up the margin");
        }
        cause_shown_by(result, check);
        worst = !worst || shortfall(diagnosis, check) > shortfall(diagnosis, worst) ? check : worst;
    }
    if (worst) {
        cause_evidence(result, "%s passes at the design's pins, and misses by %s at the panel's.",
                       worst->id, phrase_amount(worst, -worst->margin).text);
        cause_fix(result,
                  "Allow %s more for %s in the design, or take that much delay, skew or jitter out "
                  "of the wires.",
                  phrase_amount(worst, -worst->margin).text, worst->id);
    }
}

static bool is_kind(const struct result *result, size_t number, const char *kind)
{
    return number > 0 && strcmp(result->causes[number - 1].kind, kind) == 0;
}

/* Whether a row that shows the cause is one that the design meets at its own pins. */
static bool blames_design_wrongly(const struct result *result, size_t number,
                                  const struct result *at_source)
{
    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];
        const struct check *source = result_find(at_source, check->id);

        if (check->cause == number && !check->is_follow_on && check->status == STATUS_FAIL &&
            source &&
            (source->status == STATUS_PASS || is_kind(at_source, source->cause, BOARD_KIND))) {
            return true;
        }
    }
    return false;
}

void diagnose_from_source(struct result *result, const struct result *at_source,
                          struct check *missed)
{
    /* The board is looked at before all else. */
    if (at_source->cause_count == 0 || !is_kind(at_source, 1, BOARD_KIND)) {
        return;
    }
    for (size_t number = result->cause_count; number > 0; number--) {
        /* A signal that misses its edge is taken at the next, which moves the picture. */
        if (blames_design_wrongly(result, number, at_source) ||
            (missed && is_kind(result, number, "shifted-picture"))) {
            cause_remove(result, number);
        }
    }
    struct check *shown_by[MAX_CHECKS];
    size_t count = 0;

    for (size_t i = 0; i < at_source->check_count; i++) {
        struct check *check = result_edit(result, at_source->checks[i].id);

        if (at_source->checks[i].cause == 1 && check && check->status == STATUS_FAIL) {
            shown_by[count++] = check;
        }
    }
    if (count == 0 && !missed) {
        return;
    }
    cause_add(result, BOARD_KIND, missed, "%s", at_source->causes[0].headline);
    cause_evidence(result, "%s", at_source->causes[0].evidence);
    cause_fix(result, "%s", at_source->causes[0].fix);
    for (size_t i = 0; i < count; i++) {
        cause_shown_by(result, shown_by[i]);
    }
}
