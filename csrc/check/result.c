#include "check/result.h"

#include <math.h>
#include <string.h>

#include "core/sample.h"
#include "core/text.h"

const char *status_name(enum status status)
{
    static const char *const NAMES[] = {"pass", "fail", "warn", "unresolved", "unseen", "skipped"};

    return NAMES[status];
}

const char *verdict_name(enum verdict verdict)
{
    static const char *const NAMES[] = {"pass", "fail", "inconclusive"};

    return NAMES[verdict];
}

bool status_is_graver(enum status a, enum status b, enum unseen_rank rank)
{
    const int gravity[STATUSES] = {
        [STATUS_SKIPPED] = 0, [STATUS_PASS] = 2,
        [STATUS_WARN] = 3,    [STATUS_UNRESOLVED] = 4,
        [STATUS_FAIL] = 6,    [STATUS_UNSEEN] = rank == UNSEEN_BELOW_PASS ? 1 : 5,
    };

    return gravity[a] > gravity[b];
}

struct check *result_add_check(struct result *result, const char *id)
{
    const struct site nowhere = {{NEVER, NEVER, 0}, {-1, -1}, NAN, "", false};
    struct check *check = &result->checks[result->check_count++];

    *check = (struct check){
        .status = STATUS_UNSEEN,
        .quantity = NO_QUANTITY,
        .min = NAN,
        .max = NAN,
        .warn_min = NAN,
        .warn_max = NAN,
        .seen_min = NAN,
        .seen_max = NAN,
        .margin = NAN,
        .first = nowhere,
        .tightest = nowhere,
    };
    text_copy(check->id, sizeof check->id, id);
    return check;
}

struct check *result_add_rule(struct result *result, const char *id, int64_t count,
                              const char *failure, int64_t time_ps)
{
    struct check *check = result_add_check(result, id);

    check->count = count;
    check->status = count > 0 ? STATUS_PASS : STATUS_UNSEEN;
    if (failure) {
        check->status = STATUS_FAIL;
        check->violations = 1;
        check->first.span = (struct span){time_ps, time_ps, 0};
        text_copy(check->reason, sizeof check->reason, failure);
    }
    return check;
}

void check_doubt(struct check *check, const char *format, ...)
{
    va_list arguments;

    check->status = STATUS_UNRESOLVED;
    check->unresolved += check->violations;
    check->violations = 0;
    va_start(arguments, format);
    text_vformat(check->reason, sizeof check->reason, format, arguments);
    va_end(arguments);
}

void result_note(struct result *result, const char *format, ...)
{
    va_list arguments;

    if (result->note_count == MAX_NOTES) {
        return;
    }
    va_start(arguments, format);
    text_vformat(result->notes[result->note_count++], REASON_SIZE, format, arguments);
    va_end(arguments);
}

static void add_unchecked(struct result *result, const char *text)
{
    for (size_t i = 0; i < result->unchecked_count; i++) {
        if (strcmp(result->unchecked[i], text) == 0) {
            return;
        }
    }
    if (result->unchecked_count < MAX_UNCHECKED) {
        text_copy(result->unchecked[result->unchecked_count++], UNCHECKED_SIZE, text);
    }
}

void result_leave_out(struct result *result, const char *format, ...)
{
    char text[UNCHECKED_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    add_unchecked(result, text);
}

void result_depend_on(struct result *result, const char *format, ...)
{
    char text[UNCHECKED_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    add_unchecked(result, text);
    if (result->condition[0] == '\0') {
        text_copy(result->condition, sizeof result->condition, text);
    }
}

void result_append_unchecked(const struct result *result, char *text, size_t size)
{
    for (size_t i = 0; i < result->unchecked_count; i++) {
        text_append(text, size, "%s%s", i == 0 ? ". Unchecked: " : "; ", result->unchecked[i]);
    }
}

bool check_went_wrong(const struct check *check)
{
    return check->status != STATUS_PASS && check->status != STATUS_SKIPPED;
}

enum status result_cause_status(const struct result *result, size_t cause)
{
    enum status gravest = STATUS_SKIPPED;

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->cause == cause && status_is_graver(check->status, gravest, UNSEEN_BELOW_FAIL)) {
            gravest = check->status;
        }
    }
    return gravest == STATUS_SKIPPED ? STATUS_WARN : gravest;
}

bool result_cause_has_rows(const struct result *result, size_t cause)
{
    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].cause == cause && check_went_wrong(&result->checks[i])) {
            return true;
        }
    }
    return false;
}

bool result_holds_forever(const struct result *result)
{
    return result->has_closed && result_count(result, STATUS_FAIL) == 0;
}

const struct check *result_find(const struct result *result, const char *id)
{
    for (size_t i = 0; i < result->check_count; i++) {
        if (text_same(result->checks[i].id, id)) {
            return &result->checks[i];
        }
    }
    return NULL;
}

struct check *result_edit(struct result *result, const char *id)
{
    const struct check *check = result_find(result, id);

    return check ? &result->checks[check - result->checks] : NULL;
}

size_t result_count(const struct result *result, enum status status)
{
    size_t count = 0;

    for (size_t i = 0; i < result->check_count; i++) {
        count += result->checks[i].status == status;
    }
    return count;
}

enum verdict result_verdict(const struct result *result)
{
    size_t open = result_count(result, STATUS_UNRESOLVED) + result_count(result, STATUS_UNSEEN);
    size_t judged = result_count(result, STATUS_PASS) + result_count(result, STATUS_WARN);

    if (result_count(result, STATUS_FAIL) > 0) {
        return VERDICT_FAIL;
    }
    return open > 0 || judged == 0 ? VERDICT_INCONCLUSIVE : VERDICT_PASS;
}
