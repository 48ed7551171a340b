#include "core/image.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

const char *const IMAGE_FITS[] = {"exact", "scale", "crop", NULL};

void box_add(struct box *box, int64_t x, int64_t y)
{
    if (box_is_empty(*box)) {
        *box = (struct box){x, y, x, y};
    }
    box->left = smaller(box->left, x);
    box->top = smaller(box->top, y);
    box->right = larger(box->right, x + 1);
    box->bottom = larger(box->bottom, y + 1);
}

bool image_create(struct image *image, int64_t width, int64_t height, struct error *error)
{
    *image = (struct image){width, height, calloc((size_t)(width * height), sizeof(uint32_t))};
    return image->pixels || FAIL_MEMORY(error);
}

bool image_clone(struct image *copy, const struct image *image, struct error *error)
{
    if (!image_create(copy, image->width, image->height, error)) {
        return false;
    }
    memcpy(copy->pixels, image->pixels, image_pixel_count(image) * sizeof(uint32_t));
    return true;
}

void image_free(struct image *image)
{
    free(image->pixels);
    *image = (struct image){0};
}

void image_clear(struct image *image)
{
    memset(image->pixels, 0, image_pixel_count(image) * sizeof(uint32_t));
}

static void swap_pixels(uint32_t *a, uint32_t *b)
{
    uint32_t kept = *a;

    *a = *b;
    *b = kept;
}

void image_mirror(struct image *image, bool left_right, bool top_bottom)
{
    for (int64_t y = 0; left_right && y < image->height; y++) {
        uint32_t *row = image_row(image, y);

        for (int64_t x = 0; x < image->width / 2; x++) {
            swap_pixels(row + x, row + image->width - 1 - x);
        }
    }
    for (int64_t y = 0; top_bottom && y < image->height / 2; y++) {
        for (int64_t x = 0; x < image->width; x++) {
            swap_pixels(image_row(image, y) + x, image_row(image, image->height - 1 - y) + x);
        }
    }
}

static uint32_t widen_channel(uint32_t value, uint32_t mask)
{
    int bits = __builtin_popcount(mask);
    uint32_t kept = value & mask;
    uint32_t widened = kept;

    for (int shift = bits; bits > 0 && shift < CHANNEL_BITS; shift += bits) {
        widened |= (kept >> shift) & ~mask;
    }
    return widened;
}

void image_set_depth(struct image *image, uint32_t mask)
{
    uint32_t tables[CHANNELS][CHANNEL_MAX + 1];

    for (int channel = 0; channel < CHANNELS; channel++) {
        for (uint32_t value = 0; value <= CHANNEL_MAX; value++) {
            uint32_t widened = widen_channel(value, pixel_channel(mask, channel));

            tables[channel][value] = widened << (CHANNEL_BITS * channel);
        }
    }
    for (size_t i = 0; i < image_pixel_count(image); i++) {
        uint32_t pixel = 0;

        for (int channel = 0; channel < CHANNELS; channel++) {
            pixel |= tables[channel][pixel_channel(image->pixels[i], channel)];
        }
        image->pixels[i] = pixel;
    }
}

/* How much of source cell `source` lies in target cell `target`, on a grid of both sizes. */
static int64_t overlap(int64_t source, int64_t source_cells, int64_t target, int64_t target_cells)
{
    int64_t start = larger(source * target_cells, target * source_cells);
    int64_t end = smaller((source + 1) * target_cells, (target + 1) * source_cells);

    return end - start;
}

static uint32_t average_area(const struct image *from, const struct image *to, int64_t x, int64_t y)
{
    int64_t sums[CHANNELS] = {0};
    int64_t area = from->width * from->height;
    uint32_t pixel = 0;

    for (int64_t v = y * from->height / to->height; v * to->height < (y + 1) * from->height; v++) {
        for (int64_t u = x * from->width / to->width; u * to->width < (x + 1) * from->width; u++) {
            int64_t weight =
                overlap(u, from->width, x, to->width) * overlap(v, from->height, y, to->height);

            for (int channel = 0; channel < CHANNELS; channel++) {
                sums[channel] += weight * pixel_channel(image_row(from, v)[u], channel);
            }
        }
    }
    for (int channel = 0; channel < CHANNELS; channel++) {
        pixel |= (uint32_t)((sums[channel] + area / 2) / area) << (CHANNEL_BITS * channel);
    }
    return pixel;
}

static uint32_t cropped_pixel(const struct image *from, const struct image *to, int64_t x,
                              int64_t y)
{
    int64_t u = x + (from->width - to->width) / 2;
    int64_t v = y + (from->height - to->height) / 2;
    bool inside = u >= 0 && u < from->width && v >= 0 && v < from->height;

    return inside ? image_row(from, v)[u] : 0;
}

bool image_fit(struct image *image, int64_t width, int64_t height, enum image_fit fit,
               struct error *error)
{
    struct image fitted;

    if (image->width == width && image->height == height) {
        return true;
    }
    if (fit == FIT_EXACT) {
        return FAIL(error,
                    "the image is %" PRId64 "x%" PRId64 " and the panel %" PRId64 "x%" PRId64
                    "; set 'fit' to scale or crop",
                    image->width, image->height, width, height);
    }
    if (!image_create(&fitted, width, height, error)) {
        return false;
    }
    for (int64_t y = 0; y < height; y++) {
        for (int64_t x = 0; x < width; x++) {
            image_row(&fitted, y)[x] = fit == FIT_SCALE ? average_area(image, &fitted, x, y)
                                                        : cropped_pixel(image, &fitted, x, y);
        }
    }
    image_free(image);
    *image = fitted;
    return true;
}
