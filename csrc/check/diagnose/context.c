#include "check/diagnose/context.h"

#include <string.h>

#include "core/text.h"

struct check *diagnosis_find(const struct diagnosis_context *diagnosis, int quantity,
                             enum status status)
{
    struct result *result = diagnosis->result;

    for (size_t i = 0; i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        if (check->quantity == quantity && check->status == status && check->cause == 0) {
            return check;
        }
    }
    return NULL;
}

bool meter_is_steady(const struct meter *meter)
{
    return meter->count > 0 && meter->least == meter->most;
}

bool check_would_pass(const struct check *check, double change)
{
    /* Written so that a limit that does not exist is never broken. */
    return !(check->seen_min + change < check->min) && !(check->seen_max + change > check->max);
}

static struct cause *latest(struct result *result)
{
    return &result->causes[result->cause_count - 1];
}

void cause_remove(struct result *result, size_t number)
{
    for (size_t i = 0; i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        if (check->cause == number) {
            check->cause = 0;
            check->is_follow_on = false;
        } else if (check->cause > number) {
            check->cause--;
        }
    }
    memmove(&result->causes[number - 1], &result->causes[number],
            (result->cause_count - number) * sizeof result->causes[0]);
    result->cause_count--;
}

void cause_add(struct result *result, const char *kind, struct check *shown_by, const char *format,
               ...)
{
    va_list arguments;

    /* With no room left, the last cause makes way. */
    if (result->cause_count == MAX_CAUSES) {
        cause_remove(result, MAX_CAUSES);
    }
    result->causes[result->cause_count++] = (struct cause){0};
    text_copy(latest(result)->kind, CAUSE_KIND_SIZE, kind);
    va_start(arguments, format);
    text_vformat(latest(result)->headline, HEADLINE_SIZE, format, arguments);
    va_end(arguments);
    cause_shown_by(result, shown_by);
}

static PRINTF_LIKE(2, 0) void add_sentence(char *advice, const char *format, va_list arguments)
{
    char sentence[ADVICE_SIZE];

    text_vformat(sentence, sizeof sentence, format, arguments);
    text_append(advice, ADVICE_SIZE, "%s%s", advice[0] ? " " : "", sentence);
}

void cause_evidence(struct result *result, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    add_sentence(latest(result)->evidence, format, arguments);
    va_end(arguments);
}

void cause_speeds_up(struct result *result, double factor)
{
    latest(result)->speed_up = factor;
}

void cause_fix(struct result *result, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    add_sentence(latest(result)->fix, format, arguments);
    va_end(arguments);
}

void cause_shown_by(struct result *result, struct check *check)
{
    if (check) {
        check->cause = result->cause_count;
        check->is_follow_on = false;
    }
}

void cause_fold(struct result *result, struct check *check)
{
    if (check) {
        check->cause = result->cause_count;
        check->is_follow_on = true;
    }
}

void cause_fold_all(struct result *result, uint64_t quantities)
{
    for (size_t i = 0; i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        if (check->quantity != NO_QUANTITY && (quantities & BIT(check->quantity)) &&
            check_went_wrong(check) && check->cause == 0) {
            cause_fold(result, check);
        }
    }
}

void cause_retells(struct result *result, const char *text)
{
    for (size_t i = 0; i < result->note_count; i++) {
        if (strstr(result->notes[i], text)) {
            result->retold_notes |= BIT(i);
        }
    }
}
