#include "protocols/bus/readback.h"

#include <inttypes.h>

#include "core/text.h"
#include "protocols/bus/protocol.h"

static void find_read(struct script_cursor *cursor)
{
    while (!script_cursor_has_ended(cursor) && !script_op_reads(script_cursor_step(cursor).op)) {
        script_cursor_advance(cursor);
    }
}

struct bus_readback bus_readback_start(struct script_cursor cursor, struct annotations *annotations)
{
    find_read(&cursor);
    return (struct bus_readback){.cursor = cursor, .annotations = annotations};
}

/* The bits of the read at the cursor that mean something. */
static uint32_t mask_at(const struct script_cursor *cursor)
{
    enum script_op op = script_cursor_step(cursor).op;

    if (op == OP_READ_PIXELS) {
        return pixel_word_mask(cursor->script->format, cursor->picture, cursor->read);
    }
    return op == OP_READ_DUMMY ? 0 : UINT8_MAX;
}

void bus_readback_take(void *context, uint32_t word, int64_t time_ps)
{
    struct bus_readback *readback = context;
    struct script_cursor *cursor = &readback->cursor;

    if (script_cursor_has_ended(cursor)) {
        return;
    }
    uint32_t mask = mask_at(cursor);

    readback->compared += mask != 0;
    if (((word ^ script_cursor_word(cursor)) & mask) && readback->wrong++ == 0) {
        readback->first_wrong = *cursor;
        readback->first_wrong_word = word & mask;
        readback->first_wrong_ps = time_ps;
        readback->annotations->bookmarks_ps[BOOKMARK_READBACK] = time_ps;
    }
    script_cursor_advance(cursor);
    find_read(cursor);
}

static void describe_failure(const struct bus_readback *readback, char *text, size_t size)
{
    const struct script_cursor *cursor = &readback->first_wrong;
    enum script_op op = script_cursor_step(cursor).op;

    text_format(text, size, "%" PRId64 " of %" PRId64 " words were read wrongly; the first, ",
                readback->wrong, readback->compared);
    if (op == OP_READ_PIXELS) {
        text_append(text, size, "word %" PRId64 " of frame %" PRId64, cursor->read, cursor->frame);
    } else {
        text_append(text, size, "%s", op == OP_READ_STATUS ? "the status" : "from a register");
    }
    text_append(text, size, ", is %02" PRIX32 " and should be %02" PRIX32,
                readback->first_wrong_word, script_cursor_word(cursor) & mask_at(cursor));
}

static bool has_reads(const struct script *script)
{
    bool reads = false;

    for (size_t i = 0; i < script->count; i++) {
        reads |= script_op_reads(script->steps[i].op);
    }
    return reads;
}

/* What is read back is wrong if it is read too soon, or a byte late. */
static void find_cause(const struct result *result, struct check *readback)
{
    for (size_t i = 0; i < result->check_count && readback->cause == 0; i++) {
        const struct check *check = &result->checks[i];

        if (check->cause != 0 &&
            (check->quantity == BUS_READ_ACCESS ||
             text_same(result->causes[check->cause - 1].kind, "no-dummy-read"))) {
            readback->cause = check->cause;
            readback->is_follow_on = true;
        }
    }
}

void bus_readback_report(const struct bus_readback *readback, struct result *result)
{
    char reason[REASON_SIZE];

    if (readback->wrong > 0) {
        describe_failure(readback, reason, sizeof reason);
    }
    struct check *check =
        result_add_rule(result, "readback", readback->compared, readback->wrong > 0 ? reason : NULL,
                        readback->first_wrong_ps);

    if (readback->wrong > 0) {
        check->violations = readback->wrong;
    } else if (!has_reads(readback->cursor.script)) {
        check->status = STATUS_SKIPPED;
        text_copy(check->reason, sizeof check->reason, "nothing is read");
    } else if (!script_cursor_has_ended(&readback->cursor)) {
        check->status = STATUS_UNSEEN;
        text_copy(check->reason, sizeof check->reason, "the design did not hand over every read");
    }
    if (check_went_wrong(check)) {
        find_cause(result, check);
    }
}
