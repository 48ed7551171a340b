/* What a monitor saw beyond its measurements, for the diagnosis. */
#ifndef CHECK_CLUES_H
#define CHECK_CLUES_H

#include "check/result.h"
#include "core/image.h"

/* A line whose two neighbours agree with each other and not with it. */
struct odd_line {
    int64_t clocks; /* 0 if there was none */
    int64_t usual_clocks;
    struct place place;
};

/* The slips of a bus host that a chip can be sure of. */
enum slip {
    SLIP_DISPLAY_ON_AS_DATA,
    SLIP_WINDOW_OVERFLOW,
    SLIP_NO_DUMMY_READ,
    SLIPS,
};

struct clues {
    int64_t from_ps; /* the first and the last sample */
    int64_t to_ps;
    uint64_t moved;
    uint64_t asserted;                  /* at the end */
    uint64_t waits_for[MAX_QUANTITIES]; /* the pins whose stillness left a meter empty */
    /* RGB */
    struct odd_line odd_line;
    struct box stray_colour; /* round colour that the panel did not show; its pixel 1 is at 0, 0 */
    uint64_t held_by;        /* the reset or the supply, if it never let the panel see a line */
    /* STN */
    int64_t latches;
    int64_t marked_latches;
    int64_t flicker_millihertz;
    /* Bus */
    char slips[SLIPS][REASON_SIZE]; /* the chip's words for the first of each, or "" */
    char why_blank[REASON_SIZE];    /* "" unless the screen never showed anything */
    bool has_painted;
};

#endif
