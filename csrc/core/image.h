/* Pictures in memory: rows from the top, each pixel 0xRRGGBB. A zeroed image is empty. */
#ifndef CORE_IMAGE_H
#define CORE_IMAGE_H

#include "core/error.h"

#define WHITE UINT32_C(0xFFFFFF)

enum {
    CHANNELS = 3,
    CHANNEL_BITS = 8,
    CHANNEL_MAX = 255,
};

/* A stream of pixels has these bits above each. */
#define STREAM_VALID BIT(24)
#define STREAM_START_OF_FRAME BIT(25)
#define STREAM_END_OF_LINE BIT(26)

struct image {
    int64_t width;
    int64_t height;
    uint32_t *pixels;
};

/* The pixels from `left` up to `right`, and from `top` up to `bottom`. A zeroed box is empty. */
struct box {
    int64_t left;
    int64_t top;
    int64_t right;
    int64_t bottom;
};

/* What to do with an image that is not the size wanted. */
enum image_fit {
    FIT_EXACT,
    FIT_SCALE,
    FIT_CROP,
};

extern const char *const IMAGE_FITS[];

/* Channel 0 is blue, 1 green and 2 red. */
static inline uint32_t pixel_channel(uint32_t pixel, int channel)
{
    return (pixel >> (CHANNEL_BITS * channel)) & CHANNEL_MAX;
}

static inline uint32_t *image_row(const struct image *image, int64_t y)
{
    return image->pixels + y * image->width;
}

static inline size_t image_pixel_count(const struct image *image)
{
    return (size_t)(image->width * image->height);
}

static inline bool box_is_empty(struct box box)
{
    return box.left == box.right;
}

/* Grows the box to hold the pixel. */
void box_add(struct box *box, int64_t x, int64_t y);

/* A new image is black. */
bool image_create(struct image *image, int64_t width, int64_t height, struct error *error);
bool image_clone(struct image *copy, const struct image *image, struct error *error);
void image_free(struct image *image);

void image_clear(struct image *image);
void image_mirror(struct image *image, bool left_right, bool top_bottom);

/* Keeps the bits in `mask` and repeats them downwards in each channel, so white stays white. */
void image_set_depth(struct image *image, uint32_t mask);

/* Scaling stretches, and averages by area. Cropping keeps the centre, and pads with black. */
bool image_fit(struct image *image, int64_t width, int64_t height, enum image_fit fit,
               struct error *error);

#endif
