/* A picture as the words that go over a bus. */
#ifndef CHIPS_PIXEL_WORDS_H
#define CHIPS_PIXEL_WORDS_H

#include "core/image.h"

/* Numbered as rtl/bus/frame_streamer.sv numbers them. */
enum pixel_format {
    PIXEL_FORMAT_8,
    PIXEL_FORMAT_12,
    PIXEL_FORMAT_16, /* two pixels in three words */
    PIXEL_FORMAT_565,
    PIXEL_FORMAT_18,
    PIXEL_FORMAT_24,
    PIXEL_FORMAT_9,
    PIXEL_FORMAT_PAGES, /* a byte is eight dots of a column, the top one in bit 0 */
};

enum {
    PAGE_ROWS = 8,
};

/* Of the colour formats. */
extern const char *const PIXEL_FORMAT_NAMES[];

unsigned pixel_format_bits(enum pixel_format format);

/* The bits of a pixel that a colour format carries. */
uint32_t pixel_format_depth(enum pixel_format format);

/* The colour format that makes the most of a bus of at least 8 bits. */
enum pixel_format pixel_format_for(unsigned word_bits);

int64_t pixel_word_count(enum pixel_format format, int64_t pixels);

/* What lies beyond the picture's end in its last word is black. */
uint32_t pixel_word_at(enum pixel_format format, const struct image *picture, int64_t index);

/* The bits of a word that belong to the picture. */
uint32_t pixel_word_mask(enum pixel_format format, const struct image *picture, int64_t index);

#endif
