/* The latest frames of a panel whose dots are only on or off, and what the eye makes of them. */
#ifndef PROTOCOLS_STN_MONITOR_GLASS_H
#define PROTOCOLS_STN_MONITOR_GLASS_H

#include "core/image.h"
#include "panel/panel.h"

/* A frame is rows of dots, eight to a byte. Frame 0 is the oldest that is kept. */
struct stn_glass {
    int64_t width;
    int64_t height;
    int64_t dots; /* in a pixel */
    int64_t capacity;
    int64_t added; /* since it was last emptied */
    uint8_t *frames;
};

/* False when memory runs out. */
bool stn_glass_open(struct stn_glass *glass, const struct panel *panel);
void stn_glass_close(struct stn_glass *glass);

static inline int64_t stn_glass_count(const struct stn_glass *glass)
{
    return smaller(glass->added, glass->capacity);
}

/*
 * Puts a row on the coming frame, which starts dark and which stn_glass_add then takes. Each word
 * has its dots in its top `bits`.
 */
void stn_glass_put_row(struct stn_glass *glass, int64_t y, const uint8_t *words, int64_t bits);
void stn_glass_add(struct stn_glass *glass);
void stn_glass_empty(struct stn_glass *glass);

/* The 24 dots of the eight pixels from `x`, a multiple of 8. The leftmost red is the top bit, and a
 * monochrome dot stands for all three colours. */
uint32_t stn_glass_group(const struct stn_glass *glass, int64_t frame, int64_t x, int64_t y);

/* After how many frames they repeat; their count if they do not. */
int64_t stn_glass_period(const struct stn_glass *glass);

/* Draws the mean of the latest `count` frames. */
void stn_glass_draw(const struct stn_glass *glass, int64_t count, struct image *image);

/* Depths are millionths of an area's dots of one colour. */
struct flicker {
    int64_t depth;
    int64_t millihertz;
    int64_t x; /* of the area's top left corner */
    int64_t y;
    int64_t step_depth; /* the most that an area changed without completing a beat */
};

/* Beats that are faster than `max_millihertz` cannot be seen, and are left out. */
struct flicker stn_flicker_find(const struct stn_glass *glass, int64_t frame_ps,
                                int64_t max_millihertz);

#endif
