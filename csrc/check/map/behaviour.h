/* Knows a video panel's clock, syncs and enable by what they do. */
#ifndef CHECK_MAP_BEHAVIOUR_H
#define CHECK_MAP_BEHAVIOUR_H

#include "check/map/rhythm.h"
#include "core/wiring.h"
#include "panel/panel.h"

/* Signals are bits of a sample. */
struct observation {
    const struct panel *panel;
    int64_t slack_ps;
    struct rhythm rhythms[SAMPLE_BITS];
    uint64_t spare;             /* the signals that drive no pin */
    uint64_t wired[BEHAVIOURS]; /* the signal on the pin that behaves so, or 0 */
    bool is_wanted[BEHAVIOURS]; /* that pin has no signal of its own */
    bool takes_single_pulse;    /* one pulse will do for a frame's */
};

/* Gives, for each pin that is wanted, the spare signals that behave like it. */
void behaviours_find(const struct observation *seen, uint64_t found[BEHAVIOURS]);

/* As "a pulse a line". */
const char *behaviour_name(enum behaviour behaviour);

/* The periods that the panel's clock may have. */
struct legal_range panel_clock_range(const struct panel *panel);

#endif
