/*
 * Finds the frames of a panel that has no frame signal, and judges its picture.
 *
 * A frame ends when the host has painted all of the glass and returns to the corner where it began.
 * So whatever it draws over a background belongs to the frame, and a plain fill that it paints over
 * is a clearing of the screen and no frame. A drawing may cross that corner too; the picture
 * expected then tells its stages from frames.
 */
#ifndef CHIPS_GLASS_H
#define CHIPS_GLASS_H

#include "check/monitor.h"

/* Marks a pixel that was never written, or was written with unknown levels. */
#define UNDEFINED_PIXEL (UINT32_C(1) << 24)

enum {
    CORNERS = 4,
    /* A host may clear the screen this often before it draws, and before it turns it on. */
    MAX_CLEARINGS = 2,
};

struct chip;
struct view;

/* One write to the memory: `rows` pixels of the glass, from x and y down. */
struct stroke {
    int64_t x;
    int64_t y;
    int64_t rows;
    uint32_t ink; /* what is written */
    int64_t time_ps;
};

struct glass {
    struct image dots; /* for monochrome glass, the expected picture in black and white */
    bool *painted;     /* for each pixel: in this pass */
    int64_t painted_count;
    int64_t strokes; /* pixels painted since the last frame, repeats included */
    int64_t corner_ps[CORNERS];
    int64_t first_corner;   /* the pixel where the last whole pass began */
    int64_t last_stroke_ps; /* NEVER until a pixel is painted */
    int64_t stroke_gap_ps;
    bool is_full;    /* all of it has been painted, so a return to that corner may end a frame */
    bool is_drawing; /* over what may be a background */
    int64_t frames;
    int64_t hidden_frames; /* painted while the glass was blank */
    int64_t fills_in_a_row;
    uint32_t last_ink;
    uint32_t clearing_ink; /* of the last of those fills */
    int64_t overdraws;     /* of the first corner, since the background */
    int64_t least_wrong;  /* pixels, of any view so far; it starts afresh for each staged drawing */
    bool draws_in_stages; /* what looked like the end of a frame has been only a step towards it */
    int64_t first_wrong_frame; /* or -1 */
    bool awaits_picture;       /* one is expected, and the last frame was not it */
    bool has_matched;
    bool has_shown;  /* it has not been blank all the time since its first pixel, if it has one */
    bool has_enough; /* the frames wanted have been seen */
};

bool glass_open(struct chip *chip);
void glass_close(struct glass *glass);

/*
 * Call before the memory changes. Returns false if the frames wanted are complete, and the picture
 * is to stay as it is.
 */
bool glass_paint(struct chip *chip, struct stroke stroke);

static inline bool glass_is_painted(const struct glass *glass)
{
    return glass->last_stroke_ps != NEVER;
}

/* Call before anything that could blank the screen. */
void glass_note_showing(struct chip *chip, int64_t time_ps);

/* In pixels. */
int64_t glass_area(const struct chip *chip);

/*
 * Frames may lead up to the picture expected, but once it has been shown it must stay. `is_whole`
 * if the host has surely drawn all that it meant to.
 */
void glass_show_frame(struct chip *chip, const struct view *view, bool is_whole);

/* Judges the final picture. `may_be_cut_off` if the trace could have ended in the middle of it. */
void glass_finish(struct chip *chip, int64_t end_ps, bool may_be_cut_off);

#endif
