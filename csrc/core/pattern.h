/* The built-in test pictures. rtl/common/pattern_generator.sv makes the same ones. */
#ifndef CORE_PATTERN_H
#define CORE_PATTERN_H

#include "core/image.h"

enum pattern {
    PATTERN_BARS,     /* eight upright bars, from white to black in falling brightness */
    PATTERN_BORDER,   /* a white line, one pixel wide, round black */
    PATTERN_GRADIENT, /* red, green, blue and grey bands, each a ramp from the left */
    PATTERN_WALKING,  /* one of the 24 bits, the next one on each pixel and each row */
    PATTERN_NOISE,    /* the top 24 bits of a 32-bit xorshift generator */
};

extern const char *const PATTERN_NAMES[];

/* Only noise uses the seed, whose lowest bit is taken as 1. */
void pattern_draw(struct image *image, enum pattern pattern, uint32_t seed);

#endif
