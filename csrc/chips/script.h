/* All that a host does to a chip, as a list of commands and waits. It knows no clock. */
#ifndef CHIPS_SCRIPT_H
#define CHIPS_SCRIPT_H

#include "chips/pixel_words.h"

enum {
    SCRIPT_STEPS = 128,
};

/* Each comment says what a step's value is. */
enum script_op {
    OP_COMMAND,     /* the word */
    OP_DATA,        /* the word */
    OP_PIXELS,      /* how many of the picture's words to write next */
    OP_READ_PIXELS, /* how many of them to read back next */
    OP_READ_DATA,   /* the byte that should come */
    OP_READ_STATUS, /* the byte that should come */
    OP_READ_DUMMY,
    OP_WAIT,      /* microseconds, from the end of the last transfer */
    OP_RESET,     /* whether the pin is asserted */
    OP_BACKLIGHT, /* whether it is on */
    OP_SPEED,     /* whether the fast timing applies; a script starts with the slow one */
    OP_REPEAT,    /* the first step of a frame; always the last step */
};

struct script_step {
    enum script_op op;
    int64_t value;
};

struct script {
    struct script_step steps[SCRIPT_STEPS];
    size_t count;
    enum pixel_format format;
};

void script_add(struct script *script, enum script_op op, int64_t value);

/* The step as an instruction for rtl/bus/bus_sequencer.sv. */
uint32_t script_step_instruction(struct script_step step);

/* In capitals. The reads have none, as no export has them. */
const char *script_op_name(enum script_op op);

/* The step that a frame starts with. */
size_t script_frame_step(const struct script *script);

static inline bool script_op_writes(enum script_op op)
{
    return op <= OP_PIXELS;
}

static inline bool script_op_reads(enum script_op op)
{
    return op >= OP_READ_PIXELS && op <= OP_READ_DUMMY;
}

/* A place in a script that is played for so many frames, with a transfer as its smallest move. */
struct script_cursor {
    const struct script *script;
    const struct image *picture;
    int64_t frames;
    int64_t frame;
    size_t step;
    int64_t done;    /* transfers of this step */
    int64_t written; /* words of this frame's picture */
    int64_t read;
};

struct script_cursor script_cursor_start(const struct script *script, const struct image *picture,
                                         int64_t frames);

static inline bool script_cursor_has_ended(const struct script_cursor *cursor)
{
    return cursor->frame == cursor->frames;
}

static inline struct script_step script_cursor_step(const struct script_cursor *cursor)
{
    return cursor->script->steps[cursor->step];
}

/* The word that the transfer at the cursor writes, or should read. */
uint32_t script_cursor_word(const struct script_cursor *cursor);

void script_cursor_advance(struct script_cursor *cursor);

#endif
