/* The inside of a history. */
#ifndef REPORT_RECORDER_HISTORY_RINGS_H
#define REPORT_RECORDER_HISTORY_RINGS_H

#include "report/recorder/history.h"

enum {
    /* Samples are looked at one by one only in a group where a slower pin changed. */
    GROUP_SAMPLES = 32,
};

/* From the longest memory to the shortest. */
enum tier {
    TIER_FRAMES,
    TIER_LINES,
    TIER_RECENT,
    TIERS,
};

/* Indexes count every sample that was ever put in. */
struct ring {
    struct sample *samples;
    uint64_t size; /* a power of two */
    uint64_t end;
    uint64_t watched; /* the pins of which it has every change */
    /* For an older tier, as indexes of the recent one: what it takes next, and its last to take. */
    uint64_t next;
    uint64_t last;
    bool is_taking;
};

struct history {
    uint64_t pins;
    struct sample latest; /* with the latest time, even if no pin changed then */
    struct ring rings[TIERS];
};

static inline struct sample *ring_at(const struct ring *ring, uint64_t index)
{
    return &ring->samples[index & (ring->size - 1)];
}

/* The sample, with only the `kept` of its pins known. */
static inline struct sample sample_as_gap(struct sample sample, uint64_t pins, uint64_t kept)
{
    return (struct sample){sample.time_ps, sample.level & kept,
                           (sample.unknown & kept) | (pins & ~kept) | SAMPLE_HAS_GAP};
}

#endif
