/* An RGB video timing, and whether a panel's rows allow it. */
#ifndef PROTOCOLS_RGB_MODEL_TIMING_H
#define PROTOCOLS_RGB_MODEL_TIMING_H

#include "core/clock.h"
#include "core/random.h"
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

/* Sets the back porches that the panel's placement leaves no choice about. */
void rgb_timing_place(struct rgb_timing *timing, const struct panel *panel);

/* Makes it the panel's size, in place and legal, with few changes. False if it finds no way. */
bool rgb_timing_mend(struct rgb_timing *timing, const struct panel *panel);

/*
 * Moves a legal timing to a random legal one, often at a limit. With `keep_position`, pixel 1 stays
 * where the panel looks for it, as it must when DE does not place it.
 */
void rgb_timing_randomise(struct rgb_timing *timing, const struct panel *panel, bool keep_position,
                          struct random *random);

/*
 * Keeps the clock, and puts each pulse and porch in the middle of its legal range, with no porch
 * below 1. If no timing is legal at this clock, it gives one that breaks the fewest rows.
 */
void rgb_timing_centre(struct rgb_timing *timing, const struct panel *panel, bool keep_position);

#endif
