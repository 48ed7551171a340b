/* Finds where in the golden beats a capture starts, even if it has faults. */
#ifndef RUN_GOLDEN_ALIGN_H
#define RUN_GOLDEN_ALIGN_H

#include "run/golden/beats.h"

struct alignment {
    const struct beat_rules *rules;
    struct beats golden;
    struct beats capture; /* at least one */
    uint32_t compared;    /* the bits of a beat */
    int32_t *scratch;     /* room for as many as the capture has */
};

/* The index of the golden beat that goes with the capture's first. A perfect fit is never missed.
 */
int64_t align(const struct alignment *alignment);

#endif
