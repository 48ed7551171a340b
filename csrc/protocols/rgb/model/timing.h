/* An RGB video timing, and whether a panel's rows allow it. */
#ifndef PROTOCOLS_RGB_MODEL_TIMING_H
#define PROTOCOLS_RGB_MODEL_TIMING_H

#include "core/clock.h"
#include "protocols/rgb/protocol.h"

/*
 * A line is sync pulse, back porch, pixels, front porch, and so is a frame. A negative horizontal
 * front porch lets the pixels run into the next sync pulse. VSYNC changes `vdelay` clocks after
 * HSYNC is asserted.
 */
struct rgb_timing {
    int64_t field[RGB_TIMING_FIELDS];
    int64_t width;
    int64_t height;
};

struct rgb_timing rgb_timing_typical(const struct panel *panel);

int64_t rgb_timing_line_clocks(const struct rgb_timing *timing);
int64_t rgb_timing_frame_lines(const struct rgb_timing *timing);
int64_t rgb_timing_frame_clocks(const struct rgb_timing *timing);

/* Checks that the timing can be generated at all, legal or not. */
bool rgb_timing_validate(const struct rgb_timing *timing, struct error *error);

/* The first row that a perfect controller would fail with this timing, or NULL. */
const struct row *rgb_timing_broken_row(const struct rgb_timing *timing, const struct panel *panel);

/* How many rows it would fail. `first` is set if there are any. */
size_t rgb_timing_breaches(const struct rgb_timing *timing, const struct panel *panel,
                           const struct row **first);

/* Whether row 1, and if asked pixel 1 too, is where the syncs alone make the panel look for it. */
bool rgb_timing_is_in_position(const struct rgb_timing *timing, const struct panel *panel,
                               bool with_column);

#endif
