/* Pixels as they travel on a bus: in 16, 18 or 24 bits. */
#ifndef CORE_PIXEL_H
#define CORE_PIXEL_H

#include "core/image.h"

/* Spreads a pixel's bits over the tops of the three channels. */
static inline uint32_t pixel_unpack(uint32_t bits, unsigned pixel_bits)
{
    switch (pixel_bits) {
    case 16:
        return (bits & 0xF800) << 8 | (bits & 0x07E0) << 5 | (bits & 0x001F) << 3;
    case 18:
        return (bits & 0x3F000) << 6 | (bits & 0x00FC0) << 4 | (bits & 0x0003F) << 2;
    default:
        return bits & WHITE;
    }
}

static inline uint32_t pixel_pack(uint32_t pixel, unsigned pixel_bits)
{
    switch (pixel_bits) {
    case 16:
        return (pixel >> 8 & 0xF800) | (pixel >> 5 & 0x07E0) | (pixel >> 3 & 0x001F);
    case 18:
        return (pixel >> 6 & 0x3F000) | (pixel >> 4 & 0x00FC0) | (pixel >> 2 & 0x0003F);
    default:
        return pixel & WHITE;
    }
}

static inline uint32_t swap_red_and_blue(uint32_t pixel)
{
    return pixel_channel(pixel, 0) << 16 | (pixel & 0xFF00) | pixel_channel(pixel, 2);
}

static inline uint32_t pixel_luma(uint32_t pixel)
{
    return (299 * (pixel >> 16 & 0xFF) + 587 * (pixel >> 8 & 0xFF) + 114 * (pixel & 0xFF)) / 1000;
}

/* On monochrome glass, a pixel of at least half brightness is a dot that is on, and white. */
static inline bool dot_is_on(uint32_t pixel)
{
    return pixel_luma(pixel) >= 128;
}

static inline void image_reduce_to_greys(struct image *image)
{
    for (size_t i = 0; i < image_pixel_count(image); i++) {
        image->pixels[i] = pixel_luma(image->pixels[i]) * 0x010101;
    }
}

static inline void image_reduce_to_dots(struct image *image)
{
    for (size_t i = 0; i < image_pixel_count(image); i++) {
        image->pixels[i] = dot_is_on(image->pixels[i]) ? WHITE : 0;
    }
}

#endif
