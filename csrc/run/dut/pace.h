/*
 * A design with no clock output may run on a faster clock than the panel's, and move its pins only
 * when an enable lets it. This finds that pace, and makes the clock that goes with it.
 */
#ifndef RUN_DUT_PACE_H
#define RUN_DUT_PACE_H

#include "run/run_state.h"

/* How one pin moves, in edges of the input. */
struct gait {
    int64_t changes;
    int64_t last_change;
    int64_t step; /* the greatest number that divides the time between any two changes */
    int64_t shortest;
};

struct pace {
    uint64_t clock; /* the pin that the design's clock input stands in for; 0 if there is no need to
                       look */
    uint64_t others; /* the pins whose changes count */
    struct clock_division division;
    uint64_t launch_level; /* of the divided clock, just after the pins have changed */
    struct sample before;
    int64_t edges;   /* of the input */
    uint64_t moving; /* the pins that have a step */
    struct gait gaits[SAMPLE_BITS];
};

/* It looks only if the input, at `rate`, is too fast for the panel. */
struct pace pace_start(const struct panel *panel, uint64_t clock, struct clock_rate rate,
                       struct clock_division division);

/* Reads a batch, and divides its clock if it was given a division. */
void pace_read(struct pace *pace, struct sample *samples, size_t count);

/* The input's rate is no failure while the pins have not moved, as it may yet be divided. */
void pace_doubt_rate(const struct pace *pace, struct result *result);

/* Gives the divisions that fit both the pins and the panel. */
void pace_suggest(const struct pace *pace, const struct panel *panel, struct clock_rate rate,
                  struct second_thoughts *thoughts);

#endif
