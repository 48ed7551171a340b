/* Cuts words out of the picture as a string of bits, where the RTL steps through cases. */
#include "chips/pixel_words.h"

#include "core/pixel.h"

const char *const PIXEL_FORMAT_NAMES[] = {"8", "12", "16", "565", "18", "24", "9", NULL};

static const struct {
    unsigned word_bits;
    unsigned pixel_bits;
    unsigned channel_bits[CHANNELS]; /* blue, green, red */
} FORMATS[] = {
    [PIXEL_FORMAT_8] = {8, 24, {8, 8, 8}},   [PIXEL_FORMAT_12] = {12, 24, {8, 8, 8}},
    [PIXEL_FORMAT_16] = {16, 24, {8, 8, 8}}, [PIXEL_FORMAT_565] = {16, 16, {5, 6, 5}},
    [PIXEL_FORMAT_18] = {18, 18, {6, 6, 6}}, [PIXEL_FORMAT_24] = {24, 24, {8, 8, 8}},
    [PIXEL_FORMAT_9] = {9, 18, {6, 6, 6}},   [PIXEL_FORMAT_PAGES] = {8, 1, {0}},
};

unsigned pixel_format_bits(enum pixel_format format)
{
    return FORMATS[format].word_bits;
}

uint32_t pixel_format_depth(enum pixel_format format)
{
    uint64_t depth = 0;

    for (unsigned channel = 0; channel < CHANNELS; channel++) {
        unsigned kept = FORMATS[format].channel_bits[channel];

        depth |= bit_range((channel + 1) * CHANNEL_BITS - kept, kept);
    }
    return (uint32_t)depth;
}

enum pixel_format pixel_format_for(unsigned word_bits)
{
    enum pixel_format best = PIXEL_FORMAT_8;

    for (enum pixel_format format = PIXEL_FORMAT_8; format < PIXEL_FORMAT_PAGES; format++) {
        if (pixel_format_bits(format) <= word_bits &&
            pixel_format_bits(format) > pixel_format_bits(best)) {
            best = format;
        }
    }
    return best;
}

int64_t pixel_word_count(enum pixel_format format, int64_t pixels)
{
    int64_t word_bits = FORMATS[format].word_bits;

    return (pixels * FORMATS[format].pixel_bits + word_bits - 1) / word_bits;
}

static uint64_t pixel_bits(enum pixel_format format, const struct image *picture, size_t index)
{
    uint32_t pixel = index < image_pixel_count(picture) ? picture->pixels[index] : 0;
    uint64_t bits = 0;

    for (int channel = CHANNELS - 1; channel >= 0; channel--) {
        unsigned kept = FORMATS[format].channel_bits[channel];

        bits = bits << kept | pixel_channel(pixel, channel) >> (CHANNEL_BITS - kept);
    }
    return bits;
}

static uint32_t page_byte(const struct image *picture, int64_t index)
{
    int64_t top = index / picture->width * PAGE_ROWS;
    int64_t x = index % picture->width;
    uint32_t byte = 0;

    for (int64_t y = top; y < smaller(top + PAGE_ROWS, picture->height); y++) {
        byte |= (uint32_t)dot_is_on(image_row(picture, y)[x]) << (y - top);
    }
    return byte;
}

uint32_t pixel_word_at(enum pixel_format format, const struct image *picture, int64_t index)
{
    if (format == PIXEL_FORMAT_PAGES) {
        return page_byte(picture, index);
    }
    unsigned size = FORMATS[format].pixel_bits;
    unsigned word_bits = FORMATS[format].word_bits;
    uint32_t first_bit = (uint32_t)index * word_bits;
    uint32_t pixel = first_bit / size;
    uint64_t pair =
        pixel_bits(format, picture, pixel) << size | pixel_bits(format, picture, pixel + 1);

    return (uint32_t)(pair >> (2 * size - first_bit % size - word_bits) & bit_range(0, word_bits));
}

uint32_t pixel_word_mask(enum pixel_format format, const struct image *picture, int64_t index)
{
    int64_t word_bits = FORMATS[format].word_bits;

    if (format == PIXEL_FORMAT_PAGES) {
        int64_t rows_left = picture->height - index / picture->width * PAGE_ROWS;

        return (uint32_t)bit_range(0, (unsigned)smaller(rows_left, word_bits));
    }
    int64_t bits = (int64_t)image_pixel_count(picture) * FORMATS[format].pixel_bits;
    int64_t used = smaller(bits - index * word_bits, word_bits);

    return (uint32_t)bit_range((unsigned)(word_bits - used), (unsigned)used);
}
