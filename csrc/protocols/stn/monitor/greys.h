/*
 * Compares a mean of dithered frames with the picture that was meant.
 *
 * A dither in time gets each dot right. One in space, or a random one, gets only areas right, and
 * is known by leaving dots wrong all over the smooth greys. Only then are areas compared instead,
 * so that a few wrong dots cannot hide in them.
 */
#ifndef PROTOCOLS_STN_MONITOR_GREYS_H
#define PROTOCOLS_STN_MONITOR_GREYS_H

#include "check/display/screen.h"

/* Tolerances and errors are millionths of full scale. */
struct grey_rules {
    int64_t tolerance;
    int64_t solid_tolerance; /* for a dot that should be full on or full off */
    int64_t area_side;
};

enum grey_finding {
    GREYS_MATCH,
    GREYS_MATCH_BY_AREA,
    GREYS_TOO_DETAILED, /* for a dither in space to be judged on */
    GREYS_DIFFER,
    GREYS_DIFFER_IN_SOLIDS,
};

struct grey_match {
    enum grey_finding finding;
    int64_t worst_error;      /* of a dot, or of an area if they were compared */
    struct mismatch mismatch; /* if they differ: the pixels that are beyond the tolerance */
};

/* Whether any dot is neither full on nor full off. */
bool greys_are_in(const struct image *image);

struct grey_match greys_compare(const struct image *seen, const struct image *expected,
                                struct grey_rules rules);

#endif
