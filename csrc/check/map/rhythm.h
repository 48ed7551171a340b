/* How a signal of one bit moves, from its first edges. */
#ifndef CHECK_MAP_RHYTHM_H
#define CHECK_MAP_RHYTHM_H

#include "core/sample.h"

enum {
    /* Enough for two frames of any panel's lines. */
    RHYTHM_EDGES = 1 << 13,
};

struct edge_times {
    int64_t times_ps[RHYTHM_EDGES];
    size_t count;
    bool first_rises;
};

/* Times are medians, and 0 where there are too few edges to tell. */
struct rhythm {
    size_t edges;
    int64_t period_ps;
    int64_t high_ps;
    int64_t low_ps;
    bool is_steady; /* nearly every period is like the median */
    size_t pauses;  /* periods that are much longer */
    bool pauses_high;
    int64_t burst_period_ps; /* from one pause to the next */
};

/* Times may be `slack_ps` off. */
struct rhythm rhythm_of(const struct edge_times *edges, int64_t slack_ps);

/* Whether two signals are copies of each other. */
bool edge_times_same(const struct edge_times *a, const struct edge_times *b);

/* Within a sixteenth, and the slack. */
bool times_are_alike(int64_t a_ps, int64_t b_ps, int64_t slack_ps);

#endif
