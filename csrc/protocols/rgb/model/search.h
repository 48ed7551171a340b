/* Looks among the RGB timings that a panel's rows allow. */
#ifndef PROTOCOLS_RGB_MODEL_SEARCH_H
#define PROTOCOLS_RGB_MODEL_SEARCH_H

#include "core/random.h"
#include "protocols/rgb/model/timing.h"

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
