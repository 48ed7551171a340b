#include "check/diagnose/diagnose.h"

#include <inttypes.h>
#include <string.h>

#include "check/diagnose/context.h"
#include "core/text.h"

static struct check *open_check(struct result *result, const char *id)
{
    struct check *found = result_edit(result, id);

    if (!found || found->cause != 0 || !check_went_wrong(found)) {
        return NULL;
    }
    return found;
}

/* A fault that spoils the picture or stops the pins can upset the stream too. */
static void diagnose_underrun(struct result *result)
{
    struct check *underrun = open_check(result, "underrun");
    struct check *picture = result_edit(result, "picture");

    if (!underrun || underrun->status != STATUS_FAIL || (picture && picture->cause != 0)) {
        return;
    }
    cause_add(result, "underrun", underrun, "Pixels reach the controller too slowly");
    cause_evidence(result, "Its underrun flag shows that %s.", underrun->reason);
    cause_fix(result, "Have a pixel ready whenever the controller asks, or deepen its FIFO.");
    /* Only a frame that is right shows that the picture has no other fault. */
    if (picture && picture->status == STATUS_FAIL && picture->violations < picture->count) {
        cause_fold(result, picture);
    }
}

/* These say only that the design is not as it should be. */
static bool is_symptom(const struct check *check)
{
    return strcmp(check->id, "lockstep") == 0 || strcmp(check->id, "frames") == 0;
}

/* The cause of all else that went wrong, or 0 if it has none or several. */
static size_t sole_cause(const struct result *result)
{
    size_t cause = 0;

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];
        bool counts = check->cause != 0 ? check_went_wrong(check) : check->status == STATUS_FAIL;

        if (!counts || is_symptom(check)) {
            continue;
        }
        if (check->cause == 0 || (cause != 0 && cause != check->cause)) {
            return 0;
        }
        cause = check->cause;
    }
    return cause;
}

/* Too few frames follow only from a cause that keeps the panel from seeing things. */
static bool leaves_rows_unseen(const struct result *result, size_t cause)
{
    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].cause == cause && result->checks[i].status == STATUS_UNSEEN) {
            return true;
        }
    }
    return false;
}

/* A design that agreed with the model while the cause showed has another reason to differ later. */
static bool shows_before(const struct result *result, size_t cause, const struct check *lockstep)
{
    for (const struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        /* A picture's time is only roughly that of its pixel. */
        if (check->cause == cause && check->quantity != QUANTITY_PICTURE &&
            check->first.span.to_ps != NEVER &&
            check->first.span.to_ps < lockstep->first.span.to_ps) {
            return true;
        }
    }
    return false;
}

static void fold_symptom(struct check *check, size_t cause)
{
    if (check) {
        check->cause = cause;
        check->is_follow_on = true;
    }
}

void diagnose_bench_checks(struct result *result)
{
    diagnose_underrun(result);

    size_t cause = sole_cause(result);

    if (cause == 0) {
        return;
    }
    struct check *lockstep = open_check(result, "lockstep");

    if (lockstep && !shows_before(result, cause, lockstep)) {
        fold_symptom(lockstep, cause);
    }
    if (leaves_rows_unseen(result, cause)) {
        fold_symptom(open_check(result, "frames"), cause);
    }
}

/* So that the last line has the reason, even if no one pin is to blame. */
static void diagnose_silence(struct result *result)
{
    for (size_t i = 0; i < result->check_count && result->cause_count == 0; i++) {
        if (result->checks[i].status == STATUS_UNSEEN) {
            cause_add(result, "dead-pin", &result->checks[i], "No frame comes");
            cause_evidence(result, "The design gives the panel no picture.");
            cause_fix(result, "Check that its reset is released.");
        }
    }
}

void diagnose_giving_up(struct result *result, int64_t end_ps)
{
    struct shown length = time_show(units_rough_time(end_ps));

    if (result->frames == 0 && result_count(result, STATUS_FAIL) == 0) {
        diagnose_silence(result);
    }
    for (struct cause *cause = result->causes; cause < result->causes + result->cause_count;
         cause++) {
        if (result->frames == 0 && strcmp(cause->kind, "dead-pin") == 0) {
            text_append(cause->headline, sizeof cause->headline,
                        " in the %s before the run gave up (see --time)", length.text);
            text_append(cause->fix, sizeof cause->fix,
                        " If the design starts later than that, give --time.");
        }
    }
}

void diagnose_missing_reset(struct result *result, int64_t seed)
{
    bool has_failure = result_count(result, STATUS_FAIL) > 0;
    bool is_shown = false;
    char start[NAME_SIZE + NAME_SIZE] = "unknown initial values";

    if (seed != NO_SEED) {
        text_format(start, sizeof start, "the random initial values of --seed %" PRId64, seed);
    }

    result->cause_count = 0;
    result->retold_notes = 0;
    result_note(result,
                "a register lacks a reset: the design passes if its registers start at zero "
                "(--initial zero), and not from %s",
                start);
    cause_add(result, "missing-reset", NULL, "A register lacks a reset");
    cause_evidence(result,
                   "The design goes wrong from %s, and passes when every register starts at zero, "
                   "as two-state simulation would have it.",
                   start);
    cause_fix(result, "Reset each register that is read before it is written, or give it an "
                      "initial value. If the device does start at zero, give --initial zero.");
    cause_retells(result, "a register lacks a reset");
    for (size_t i = 0; i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        check->cause = 0;
        check->is_follow_on = false;
        if (!check_went_wrong(check) || check->status == STATUS_WARN) {
            continue;
        }
        if (!is_shown && (check->status == STATUS_FAIL || !has_failure)) {
            cause_shown_by(result, check);
            is_shown = true;
        } else {
            cause_fold(result, check);
        }
    }
}

void diagnose_join(struct result *whole, const struct result *part)
{
    struct check *joined = whole->checks + whole->check_count - part->check_count;
    size_t before = whole->cause_count;

    for (size_t i = 0; i < part->cause_count && whole->cause_count < MAX_CAUSES; i++) {
        whole->causes[whole->cause_count++] = part->causes[i];
    }
    for (size_t i = 0; i < part->check_count; i++) {
        bool has_cause = joined[i].cause != 0 && joined[i].cause + before <= MAX_CAUSES;

        joined[i].cause = has_cause ? joined[i].cause + before : 0;
        joined[i].is_follow_on = joined[i].is_follow_on && has_cause;
    }
}
