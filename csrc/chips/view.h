/* What a chip's glass shows at one moment, and how that differs from the picture expected. */
#ifndef CHIPS_VIEW_H
#define CHIPS_VIEW_H

#include "chips/chip.h"

struct view {
    uint32_t depth; /* the bits of a pixel that count */
    bool is_blank;
    char why_blank[REASON_SIZE];
    bool is_plain;     /* one colour all over */
    bool is_expected;  /* false if no picture is expected */
    int64_t undefined; /* pixels whose memory was never written */
    int64_t wrong;     /* defined pixels that differ from those expected */
    /* The pixels of the pass in progress are right, or all of one colour. */
    bool is_promising;
};

/* Draws on the screen's canvas. */
void view_take(const struct chip *chip, int64_t time_ps, struct view *view);

/* Presents the canvas as frame `frame`, and if `is_judged` feeds the `picture` row with it. */
void view_present(struct chip *chip, const struct view *view, int64_t frame, bool is_judged);

/* Whether the glass would show the picture expected if nothing blanked it. It uses the canvas. */
bool view_would_be_expected(const struct chip *chip);

#endif
