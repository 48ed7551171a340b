#include "chips/script.h"

#include <assert.h>

/* The sequencer's operations; see docs/bus-rtl.md. */
enum {
    ROM_COMMAND = 1,
    ROM_DATA,
    ROM_PIXELS,
    ROM_READ,
    ROM_STATUS,
    ROM_WAIT,
    ROM_RESET,
    ROM_BACKLIGHT,
    ROM_SPEED,
    ROM_JUMP,
};

enum {
    ROM_OPERATION_SHIFT = 28,
};

void script_add(struct script *script, enum script_op op, int64_t value)
{
    /* The chips' memories bound the length of a script, whatever the user gives. */
    assert(script->count < SCRIPT_STEPS);
    script->steps[script->count++] = (struct script_step){op, value};
}

uint32_t script_step_instruction(struct script_step step)
{
    static const uint32_t OPERATIONS[] = {
        [OP_COMMAND] = ROM_COMMAND,     [OP_DATA] = ROM_DATA,      [OP_PIXELS] = ROM_PIXELS,
        [OP_READ_PIXELS] = ROM_READ,    [OP_READ_DATA] = ROM_READ, [OP_READ_STATUS] = ROM_STATUS,
        [OP_READ_DUMMY] = ROM_READ,     [OP_WAIT] = ROM_WAIT,      [OP_RESET] = ROM_RESET,
        [OP_BACKLIGHT] = ROM_BACKLIGHT, [OP_SPEED] = ROM_SPEED,    [OP_REPEAT] = ROM_JUMP,
    };
    bool is_one_read = script_op_reads(step.op) && step.op != OP_READ_PIXELS;

    return OPERATIONS[step.op] << ROM_OPERATION_SHIFT | (is_one_read ? 1 : (uint32_t)step.value);
}

struct script_cursor script_cursor_start(const struct script *script, const struct image *picture,
                                         int64_t frames)
{
    return (struct script_cursor){.script = script, .picture = picture, .frames = frames};
}

uint32_t script_cursor_word(const struct script_cursor *cursor)
{
    struct script_step step = script_cursor_step(cursor);

    if (step.op != OP_PIXELS && step.op != OP_READ_PIXELS) {
        return (uint32_t)step.value;
    }
    return pixel_word_at(cursor->script->format, cursor->picture,
                         step.op == OP_PIXELS ? cursor->written : cursor->read);
}

void script_cursor_advance(struct script_cursor *cursor)
{
    struct script_step step = script_cursor_step(cursor);
    bool is_stream = step.op == OP_PIXELS || step.op == OP_READ_PIXELS;

    cursor->written += step.op == OP_PIXELS;
    cursor->read += step.op == OP_READ_PIXELS;
    if (is_stream && ++cursor->done < step.value) {
        return;
    }
    cursor->done = 0;
    cursor->step++;
    if (step.op == OP_REPEAT) {
        cursor->step = (size_t)step.value;
        cursor->frame++;
        cursor->written = 0;
        cursor->read = 0;
    }
}

const char *script_op_name(enum script_op op)
{
    static const char *const NAMES[] = {
        [OP_COMMAND] = "COMMAND", [OP_DATA] = "DATA",   [OP_PIXELS] = "PIXELS",
        [OP_WAIT] = "WAIT",       [OP_RESET] = "RESET", [OP_BACKLIGHT] = "BACKLIGHT",
        [OP_SPEED] = "SPEED",     [OP_REPEAT] = "JUMP",
    };

    return NAMES[op];
}

size_t script_frame_step(const struct script *script)
{
    return (size_t)script->steps[script->count - 1].value;
}
