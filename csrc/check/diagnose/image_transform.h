/* Finds the one simple change that turns the picture expected into the one seen. */
#ifndef CHECK_DIAGNOSE_IMAGE_TRANSFORM_H
#define CHECK_DIAGNOSE_IMAGE_TRANSFORM_H

#include "core/image.h"

enum image_transform_kind {
    TRANSFORM_RED_BLUE_SWAPPED,
    TRANSFORM_RED_GREEN_SWAPPED,
    TRANSFORM_GREEN_BLUE_SWAPPED,
    TRANSFORM_BYTES_SWAPPED, /* of RGB565 */
    TRANSFORM_INVERTED,
    TRANSFORM_BITS_REVERSED,
    TRANSFORM_MIRRORED,
    TRANSFORM_UPSIDE_DOWN,
    TRANSFORM_TURNED,
    TRANSFORM_SHIFTED,
    TRANSFORM_SLIPPED, /* pixels were lost or added, and those after them have moved */
    TRANSFORM_STRIDE,  /* each row starts too near the last, or too far from it */
    TRANSFORM_NOTHING, /* no change explains it, or more than one does */
};

/* Two images of one size, of which only the bits in `depth` count. */
struct picture_pair {
    const struct image *seen;
    const struct image *expected;
    uint32_t depth;
};

struct image_transform {
    enum image_transform_kind kind;
    int64_t right; /* how far a shift or a slip has moved the pixels; or a stride, each row */
    int64_t down;
    int64_t first_wrong; /* as an index into the pixels */
    bool is_exact;       /* the slip cannot have come before first_wrong */
    bool ends_with_row;  /* the slip does */
};

/* For the kinds before TRANSFORM_SHIFTED. */
bool image_transform_holds(struct picture_pair pair, enum image_transform_kind kind);

/* Whether the pictures agree wherever they overlap, with the one seen moved this far. */
bool image_transform_is_shifted(struct picture_pair pair, int64_t right, int64_t down);

struct image_transform image_transform_find(struct picture_pair pair);

/* The box round the pixels that are wrong. */
struct box image_transform_wrong_box(struct picture_pair pair);

/* How many rows are wrong both where they are, and if taken to have moved `down` rows. */
int64_t image_transform_wrong_rows(struct picture_pair pair, int64_t down);

#endif
