#include "core/pattern.h"

enum {
    PIXEL_BITS = CHANNELS * CHANNEL_BITS,
};

const char *const PATTERN_NAMES[] = {"bars", "border", "gradient", "walking", "noise", NULL};

static const uint32_t BAR_COLOURS[] = {
    0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000,
};
static const uint32_t BAND_STEPS[] = {0x010000, 0x000100, 0x000001, 0x010101};

/* Which of `parts` equal parts holds the position; the last part takes what is left over. */
static int64_t part_of(int64_t position, int64_t size, int64_t parts)
{
    return smaller(position / larger(1, size / parts), parts - 1);
}

static uint32_t gradient_pixel(const struct image *image, int64_t x, int64_t y)
{
    int64_t level = smaller(x, x * (CHANNEL_MAX + 1) / image->width);

    return (uint32_t)level * BAND_STEPS[part_of(y, image->height, COUNT_OF(BAND_STEPS))];
}

static uint32_t noise_pixel(uint32_t *state)
{
    uint32_t pixel = *state >> CHANNEL_BITS;

    *state ^= *state << 13;
    *state ^= *state >> 17;
    *state ^= *state << 5;
    return pixel;
}

static uint32_t pattern_pixel(const struct image *image, enum pattern pattern, int64_t x, int64_t y,
                              uint32_t *noise)
{
    switch (pattern) {
    case PATTERN_BARS:
        return BAR_COLOURS[part_of(x, image->width, COUNT_OF(BAR_COLOURS))];
    case PATTERN_BORDER:
        return x == 0 || y == 0 || x == image->width - 1 || y == image->height - 1 ? WHITE : 0;
    case PATTERN_GRADIENT:
        return gradient_pixel(image, x, y);
    case PATTERN_WALKING:
        return UINT32_C(1) << ((x + y) % PIXEL_BITS);
    default:
        return noise_pixel(noise);
    }
}

void pattern_draw(struct image *image, enum pattern pattern, uint32_t seed)
{
    uint32_t noise = seed | 1;

    for (int64_t y = 0; y < image->height; y++) {
        for (int64_t x = 0; x < image->width; x++) {
            image_row(image, y)[x] = pattern_pixel(image, pattern, x, y, &noise);
        }
    }
}
