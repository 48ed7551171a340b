/*
 * A second checker, on the host's end of the wires, that works out the board's corners as the fast
 * bench does. The panel's own cannot tell that a late signal was meant for the edge before.
 */
#include "bench/systemc/platform.h"

#include "check/diagnose/diagnose.h"
#include "core/text.h"

static bool is_missed(const struct check *check, const struct result *result)
{
    const struct check *simulated = result_find(result, check->id);

    return check->status == STATUS_FAIL && simulated && simulated->status != STATUS_FAIL;
}

static void finish(void *context, struct result *result)
{
    const struct result *worst = checker_finish(context);
    const struct check *first = NULL;
    char rows[REASON_SIZE] = "";
    char reason[REASON_SIZE];
    int64_t compared = 0;

    for (const struct check *check = worst->checks; check < worst->checks + worst->check_count;
         check++) {
        compared += check->count > 0;
        if (is_missed(check, result)) {
            first = first ? first : check;
            text_list_add(rows, sizeof rows, check->id);
        }
    }
    if (!first) {
        result_add_rule(result, "corners", compared, NULL, NEVER);
        diagnose_from_source(result, worst, NULL);
        return;
    }
    text_format(reason, sizeof reason,
                "worked out from the design's own edges, the board fails %s%s%s", rows,
                first->reason[0] ? ": " : "", first->reason);

    struct check *check = result_add_rule(result, "corners", compared, reason, NEVER);
    check->first.span = first->first.span;
    check->first.place = first->first.place;
    text_copy(check->first.pin, sizeof check->first.pin, first->first.pin);
    diagnose_from_source(result, worst, check);
}

static void destroy(void *context)
{
    checker_free(context);
}

struct checker *corner_checker_attach(struct checker *checker, struct check_config config,
                                      struct error *error)
{
    config.remainder = NULL;
    config.expected = NULL;
    config.folder = NULL;

    struct checker *corner_checker = checker_new(&config, error);
    if (corner_checker) {
        checker_add_tap(checker, (struct tap){NULL, finish, NULL, destroy, corner_checker});
    }
    return corner_checker;
}
