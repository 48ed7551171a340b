/* The board's pull resistors, which give a level to pins that float. */
#ifndef RUN_DUT_PULLS_H
#define RUN_DUT_PULLS_H

#include "check/result.h"
#include "core/sample.h"
#include "core/settings.h"

struct pulls {
    uint64_t pins;
    uint64_t levels;
    /* What the pins have been seen to do. */
    uint64_t floated;
    uint64_t driven_high;
};

/* `given` is --pull, by the panel's names for its pins. */
bool pulls_open(struct pulls *pulls, const struct settings *given, const struct panel *panel,
                struct error *error);
void pulls_apply(struct pulls *pulls, struct sample *samples, size_t count);

/* Names the flags for open-drain pins that have no pull, if the run did not pass. */
void pulls_report(const struct pulls *pulls, const struct panel *panel, struct result *result);

#endif
