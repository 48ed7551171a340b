#include "check/policy.h"

#include <string.h>

#include "core/sample.h"
#include "core/text.h"

#define STRICT_ROW "strict"

/* A report has these only if they go wrong, so a waiver of one may well find no row. */
static const char *const OCCASIONAL_ROWS[] = {STRICT_ROW,      "frames",    "trace", "position",
                                              "sampling.edge", "backlight", NULL};

bool policy_accepts(const struct policy *policy, struct error *error)
{
    for (size_t i = 0; i < policy->waivers.count; i++) {
        const struct setting *waiver = &policy->waivers.items[i];

        if (waiver->value[strspn(waiver->value, " \t")] == '\0') {
            return FAIL_AT(error, waiver->origin,
                           "waive: give the reason, as in %s='the maker allows it'", waiver->key);
        }
    }
    return true;
}

/* Puts some words before the reason that the row has. */
static void preface(struct check *check, const char *words)
{
    char reason[REASON_SIZE];

    text_copy(reason, sizeof reason, check->reason);
    text_format(check->reason, sizeof check->reason, "%s%s%s", words, reason[0] ? "; " : "",
                reason);
}

static void waive(struct result *result, struct check *check, const char *reason)
{
    char words[REASON_SIZE];

    text_copy(check->waiver, sizeof check->waiver, reason);
    text_format(words, sizeof words, "waived: %s", reason);
    preface(check, words);
    if (check_went_wrong(check)) {
        check->status = STATUS_WARN;
        check->warnings += check->violations;
        check->violations = 0;
        check->is_follow_on = false;
        result_leave_out(result, "%s (%s)", check->id, words);
    }
}

static void tighten(struct check *check)
{
    if (check->status == STATUS_WARN) {
        check->status = STATUS_FAIL;
        check->violations = larger(check->warnings, 1);
        check->warnings = 0;
        preface(check, "a warning fails under --strict");
    } else if (check->status == STATUS_SKIPPED && check->lacks[0] != '\0') {
        check->status = STATUS_UNSEEN;
    }
}

/* A cause may warn with no row of its own, and a pass may rest on what no row shows. */
static void tighten_the_rest(struct result *result)
{
    for (size_t number = 1; number <= result->cause_count; number++) {
        if (!result_cause_has_rows(result, number) && !result_find(result, STRICT_ROW)) {
            result_add_rule(result, STRICT_ROW, 1, result->causes[number - 1].headline, NEVER)
                ->cause = number;
        }
    }
    if (result->condition[0] != '\0' && !result_find(result, STRICT_ROW)) {
        struct check *check = result_add_check(result, STRICT_ROW);

        text_format(check->reason, sizeof check->reason, "the verdict rests on %s",
                    result->condition);
    }
}

static bool fail_for_row(const struct result *result, const struct setting *waiver,
                         struct error *error)
{
    char rows[CAUSE_SIZE / 2] = "";

    for (size_t i = 0; i < result->check_count; i++) {
        text_list_add(rows, sizeof rows, result->checks[i].id);
    }
    return FAIL_AT(error, waiver->origin, "waive: %s has no row '%s'; the rows are: %s",
                   result->panel, waiver->key, rows);
}

bool policy_apply(const struct policy *policy, struct result *result, struct error *error)
{
    if (policy->is_strict) {
        tighten_the_rest(result);
    }
    for (size_t i = 0; i < policy->waivers.count; i++) {
        const struct setting *waiver = &policy->waivers.items[i];
        struct check *check = result_edit(result, waiver->key);

        if (check) {
            waive(result, check, waiver->value);
        } else if (text_find(OCCASIONAL_ROWS, waiver->key) < 0) {
            return fail_for_row(result, waiver, error);
        }
    }
    for (size_t i = 0; policy->is_strict && i < result->check_count; i++) {
        if (result->checks[i].waiver[0] == '\0') {
            tighten(&result->checks[i]);
        }
    }
    return true;
}
