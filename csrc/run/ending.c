/* Holds what a scenario found against what it should have. */
#include "core/text.h"
#include "run/run.h"

enum {
    MAX_LISTED_ROWS = 8,
};

static bool is_listed(const struct node *rows, const char *id)
{
    while (rows && !text_same(rows->text, id)) {
        rows = rows->next;
    }
    return rows != NULL;
}

/* Lists the rows that should have had the status and do not. */
static bool list_missing(const struct result *result, const struct node *rows, enum status status,
                         char *list, struct error *error)
{
    for (const struct node *row = rows; row; row = row->next) {
        const struct check *check = result_find(result, row->text);

        if (!check) {
            return FAIL_AT(error, row->origin, "%s has no row '%s'", result->panel, row->text);
        }
        if (check->status != status) {
            text_list_add(list, CAUSE_SIZE, check->id);
        }
    }
    return true;
}

/* What follows from a cause is only counted, where there is much of it. */
static void list_status(const struct result *result, enum status status, const struct node *except,
                        char *list)
{
    bool is_long = result_count(result, status) > MAX_LISTED_ROWS;
    size_t folded = 0;

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->status != status || is_listed(except, check->id)) {
            continue;
        }
        if (is_long && check->is_follow_on && list[0] != '\0') {
            folded++;
        } else {
            text_list_add(list, CAUSE_SIZE, check->id);
        }
    }
    if (folded > 0) {
        text_append(list, CAUSE_SIZE, " and %zu more", folded);
    }
}

static void summarise(struct outcome *outcome, const char *label, const char *list)
{
    if (list[0] != '\0') {
        text_append(outcome->summary, sizeof outcome->summary, "%s%s %s",
                    outcome->summary[0] ? "; " : "", label, list);
    }
}

static void summarise_status(struct outcome *outcome, const char *label, enum status status)
{
    char list[CAUSE_SIZE] = "";

    list_status(&outcome->result, status, NULL, list);
    summarise(outcome, label, list);
}

bool ending_decide(struct expected_rows rows, struct outcome *outcome, struct error *error)
{
    const struct result *result = &outcome->result;
    char unexpected[CAUSE_SIZE] = "";
    char should_fail[CAUSE_SIZE] = "";
    char should_warn[CAUSE_SIZE] = "";

    if (!list_missing(result, rows.fails, STATUS_FAIL, should_fail, error) ||
        !list_missing(result, rows.warns, STATUS_WARN, should_warn, error)) {
        return false;
    }
    list_status(result, STATUS_FAIL, rows.fails, unexpected);
    summarise(outcome, "fails", unexpected);
    summarise(outcome, "should fail", should_fail);
    summarise(outcome, "should warn of", should_warn);
    if (outcome->summary[0] != '\0') {
        outcome->ending = ENDING_FAIL;
    } else if (rows.fails) {
        outcome->ending = ENDING_PASS;
        summarise_status(outcome, "fails as expected:", STATUS_FAIL);
    } else {
        outcome->ending = ending_of_verdict(result_verdict(result));
        summarise_status(outcome, "unseen:", STATUS_UNSEEN);
        summarise_status(outcome, "unresolved:", STATUS_UNRESOLVED);
        summarise_status(outcome, "warns of", STATUS_WARN);
    }
    return true;
}
