#include "check/map/rhythm.h"

#include <stdlib.h>
#include <string.h>

enum {
    LIKENESS = 16,
    /* One period in so many may be odd, in a steady signal. */
    ODD_PERIODS = 4,
};

static int by_value(const void *a, const void *b)
{
    int64_t first = *(const int64_t *)a;
    int64_t second = *(const int64_t *)b;

    return (first > second) - (first < second);
}

/* Of the times from edge `first`, and every `step`th after it, to the edge `distance` further on.
 */
static int64_t median_interval(const struct edge_times *edges, size_t first, size_t step,
                               size_t distance)
{
    int64_t intervals[RHYTHM_EDGES];
    size_t count = 0;

    for (size_t i = first; i + distance < edges->count; i += step) {
        intervals[count++] = edges->times_ps[i + distance] - edges->times_ps[i];
    }
    qsort(intervals, count, sizeof *intervals, by_value);
    /* Of two, the later is not the one that a start cut short. */
    return count > 0 ? intervals[count / 2] : 0;
}

bool times_are_alike(int64_t a_ps, int64_t b_ps, int64_t slack_ps)
{
    return llabs(a_ps - b_ps) <= larger(a_ps, b_ps) / LIKENESS + 2 * slack_ps;
}

static void find_pauses(const struct edge_times *edges, int64_t slack_ps, struct rhythm *rhythm)
{
    int64_t last_pause_ps = NEVER;

    for (size_t i = 0; i + 1 < edges->count; i++) {
        if (edges->times_ps[i + 1] - edges->times_ps[i] <= rhythm->period_ps + 2 * slack_ps) {
            continue;
        }
        rhythm->pauses++;
        rhythm->pauses_high = edges->first_rises == (i % 2 == 0);
        rhythm->burst_period_ps =
            last_pause_ps == NEVER ? 0 : edges->times_ps[i + 1] - last_pause_ps;
        last_pause_ps = edges->times_ps[i + 1];
    }
}

struct rhythm rhythm_of(const struct edge_times *edges, int64_t slack_ps)
{
    struct rhythm rhythm = {
        .edges = edges->count,
        .period_ps = median_interval(edges, 0, 1, 2),
        .high_ps = median_interval(edges, !edges->first_rises, 2, 1),
        .low_ps = median_interval(edges, edges->first_rises, 2, 1),
    };
    size_t odd = 0;

    if (rhythm.period_ps == 0) {
        return rhythm;
    }
    for (size_t i = 0; i + 2 < edges->count; i++) {
        odd += !times_are_alike(edges->times_ps[i + 2] - edges->times_ps[i], rhythm.period_ps,
                                slack_ps);
    }
    rhythm.is_steady = odd <= 1 + edges->count / ODD_PERIODS;
    find_pauses(edges, slack_ps, &rhythm);
    return rhythm;
}

bool edge_times_same(const struct edge_times *a, const struct edge_times *b)
{
    return a->count == b->count && a->first_rises == b->first_rises &&
           memcmp(a->times_ps, b->times_ps, a->count * sizeof *a->times_ps) == 0;
}
