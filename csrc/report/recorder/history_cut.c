/* Cuts a window out of a history. */
#include <stdlib.h>

#include "report/recorder/history_rings.h"

enum {
    /* Between its ends, a cut with more than this loses its faster pins. */
    MAX_MIDDLE_SAMPLES = 12000,
    /* An interval with gaps has one part in this many before it, so that its start can be seen. */
    MARGIN_SHARE = 8,
};

/* The tiers end to end, each up to where the next begins. */
struct past {
    const struct history *history;
    uint64_t first[TIERS];
    int64_t count[TIERS];
    int64_t total;
};

static struct sample past_at(const struct past *past, int64_t index)
{
    size_t tier = 0;

    while (tier < TIER_RECENT && index >= past->count[tier]) {
        index -= past->count[tier++];
    }
    struct sample sample =
        *ring_at(&past->history->rings[tier], past->first[tier] + (uint64_t)index);

    sample.level &= past->history->pins;
    sample.unknown &= past->history->pins | (tier == TIER_RECENT ? 0 : SAMPLE_HAS_GAP);
    return sample;
}

/* How many of a ring's `count` samples from `first` on come before a time. */
static int64_t count_before(const struct ring *ring, uint64_t first, int64_t count, int64_t time_ps)
{
    int64_t low = 0;

    while (low < count) {
        int64_t middle = (low + count) / 2;

        if (ring_at(ring, first + (uint64_t)middle)->time_ps < time_ps) {
            low = middle + 1;
        } else {
            count = middle;
        }
    }
    return low;
}

static struct past past_of(const struct history *history)
{
    struct past past = {.history = history};
    int64_t covered_ps = INT64_MAX;

    for (size_t tier = TIERS; tier-- > 0;) {
        const struct ring *ring = &history->rings[tier];
        /* A group after the end may have been written, and then not counted. */
        int64_t held = smaller((int64_t)ring->end, (int64_t)ring->size - GROUP_SAMPLES);

        past.first[tier] = ring->end - (uint64_t)held;
        past.count[tier] = count_before(ring, past.first[tier], held, covered_ps);
        past.total += past.count[tier];
        if (past.count[tier] > 0) {
            covered_ps = ring_at(ring, past.first[tier])->time_ps;
        }
    }
    return past;
}

/* The sample that holds at a time, or the first. */
static int64_t index_at(const struct past *past, int64_t time_ps)
{
    int64_t count = 0;

    for (size_t tier = 0; tier < TIERS; tier++) {
        count += count_before(&past->history->rings[tier], past->first[tier], past->count[tier],
                              time_ps + 1);
    }
    return larger(count - 1, 0);
}

/* Moves from `index` towards `goal`, but onto no gap. */
static int64_t widen(const struct past *past, int64_t index, int64_t goal)
{
    int64_t step = goal < index ? -1 : 1;

    while (index != goal && !(past_at(past, index + step).unknown & SAMPLE_HAS_GAP)) {
        index += step;
    }
    return index;
}

static bool has_gap(const struct past *past, int64_t from, int64_t to)
{
    return from < to && widen(past, from, to - 1) < to - 1;
}

static void add_range(const struct past *past, int64_t from, int64_t to, struct cut *cut)
{
    for (int64_t i = from; i < to; i++) {
        cut->samples[cut->count++] = past_at(past, i);
    }
}

/* Adds the changes of the `kept` pins, unless there are too many. */
static bool add_thinned(const struct past *past, int64_t from, int64_t to, uint64_t kept,
                        struct cut *cut)
{
    size_t count = cut->count;

    for (int64_t i = from; i < to; i++) {
        struct sample gap = sample_as_gap(past_at(past, i), past->history->pins, kept);

        if (i == from || samples_differ(&gap, &cut->samples[count - 1])) {
            if (count - cut->count == MAX_MIDDLE_SAMPLES) {
                return false;
            }
            cut->samples[count++] = gap;
        }
    }
    cut->count = count;
    return true;
}

static void add_middle(const struct past *past, int64_t from, int64_t to, struct cut *cut)
{
    const struct ring *rings = past->history->rings;

    if (to - from <= MAX_MIDDLE_SAMPLES) {
        add_range(past, from, to, cut);
    } else if (!add_thinned(past, from, to, rings[TIER_LINES].watched, cut) &&
               !add_thinned(past, from, to, rings[TIER_FRAMES].watched, cut)) {
        add_thinned(past, from, to, 0, cut);
    }
}

/* The last sample lasts until the next change, or the end of the trace. */
static void add_end(const struct past *past, int64_t last, struct cut *cut)
{
    struct sample end = cut->samples[cut->count - 1];

    end.time_ps = last + 1 < past->total ? past_at(past, last + 1).time_ps - 1
                                         : past->history->latest.time_ps;
    if (end.time_ps > cut->samples[cut->count - 1].time_ps) {
        cut->samples[cut->count++] = end;
    }
}

bool history_cut(const struct history *history, int64_t lead_ps, int64_t from_ps, int64_t to_ps,
                 struct cut *cut)
{
    struct past past = past_of(history);

    *cut = (struct cut){0};
    if (past.total == 0) {
        return true;
    }
    int64_t from = index_at(&past, from_ps);
    int64_t to = index_at(&past, to_ps);
    int64_t lead = index_at(&past, lead_ps) - 1;
    int64_t earliest = lead < from - MAX_MIDDLE_SAMPLES ? from : lead;
    int64_t first = widen(&past, from, larger(smaller(earliest, from - CONTEXT_SAMPLES), 0));
    int64_t last = widen(&past, to, smaller(to + CONTEXT_SAMPLES, past.total - 1));
    int64_t middle_from = widen(&past, from, smaller(from + CONTEXT_SAMPLES, to)) + 1;
    int64_t middle_to = larger(widen(&past, to, larger(to - CONTEXT_SAMPLES, from)), middle_from);
    int64_t ends = (middle_from - first) + (last + 1 - middle_to);
    int64_t outset = smaller(index_at(&past, from_ps - (to_ps - from_ps) / MARGIN_SHARE), first);
    int64_t room = ends + smaller(middle_to - middle_from, MAX_MIDDLE_SAMPLES) +
                   smaller(first - outset, MAX_MIDDLE_SAMPLES) + 1;

    cut->samples = calloc((size_t)larger(room, 1), sizeof *cut->samples);
    if (!cut->samples) {
        return false;
    }
    if (middle_to - middle_from > MAX_MIDDLE_SAMPLES || has_gap(&past, outset, middle_to)) {
        add_thinned(&past, outset, first, history->rings[TIER_LINES].watched, cut);
    }
    add_range(&past, first, middle_from, cut);
    add_middle(&past, middle_from, middle_to, cut);
    add_range(&past, middle_to, last + 1, cut);
    add_end(&past, last, cut);
    return true;
}
