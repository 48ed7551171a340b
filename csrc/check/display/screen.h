/* The glass: takes finished pictures, compares them with the one expected, and keeps one. */
#ifndef CHECK_DISPLAY_SCREEN_H
#define CHECK_DISPLAY_SCREEN_H

#include "core/image.h"

/* How a picture differs from the one expected, and where it first does. */
struct mismatch {
    int64_t pixels;
    int64_t x;
    int64_t y;
    uint32_t seen;
    uint32_t expected;
};

struct screen {
    struct image canvas;          /* a monitor draws the coming picture here */
    struct image kept;            /* the first picture that was wrong, or else the latest */
    const struct image *expected; /* may be NULL */
    uint32_t kept_depth;
    bool kept_is_wrong;
    int64_t frames;
    int64_t frames_wanted; /* the run may stop after this many; 0 goes on to its end */
    int64_t tolerance;     /* millionths by which a channel may be off, as in a mean of frames */
};

bool screen_open(struct screen *screen, int64_t width, int64_t height, const struct image *expected,
                 struct error *error);
void screen_close(struct screen *screen);

/* Shows the canvas, of whose pixels only the bits in `depth` count, and leaves it black. */
struct mismatch screen_present(struct screen *screen, uint32_t depth);

/* The same for a canvas that the caller has judged, such as a mean of frames. Counts no frame. */
void screen_keep(struct screen *screen, uint32_t depth, bool is_wrong);

/* The kept picture as it looks, or NULL if none was shown. */
const struct image *screen_picture(struct screen *screen);

#endif
