/*
 * The place where the capture agrees for longest is right if it slips or has a stray fault. With a
 * stuck or swapped pin it may disagree from the start; then the place with the fewest wrong bits
 * is.
 */
#include "run/golden/beats.h"

enum {
    /* Beats to look at, over all the places that are scored. */
    SCORING_BUDGET = 32 << 20,
    /* An agreement that holds this many marks is not by chance. */
    TELLING_MARKS = 3,
    /* The same for a bus, whose marks may be a frame apart. */
    TELLING_WRITES = 64,
    /* For a beat that the golden ones have ended before. */
    MISSING_COST = 8,
};

struct place {
    int64_t start;
    int64_t measure; /* a length or a cost */
};

static bool are_same(const struct alignment *alignment, uint32_t a, uint32_t b)
{
    return !((a ^ b) & alignment->compared);
}

/* One step of Knuth, Morris and Pratt's search. */
static int32_t extend(const struct alignment *alignment, int32_t matched, uint32_t beat)
{
    const uint32_t *capture = alignment->capture.items;

    while (matched > 0 && !are_same(alignment, capture[matched], beat)) {
        matched = alignment->scratch[matched - 1];
    }
    return matched + are_same(alignment, capture[matched], beat);
}

static struct place find_longest(const struct alignment *alignment)
{
    struct beats golden = alignment->golden;
    struct beats capture = alignment->capture;
    int64_t end = golden.count + (alignment->rules->repeats ? capture.count : 0);
    struct place best = {0, 0};
    int32_t matched = 0;

    alignment->scratch[0] = 0;
    for (int64_t i = 1; i < capture.count; i++) {
        alignment->scratch[i] = extend(alignment, alignment->scratch[i - 1], capture.items[i]);
    }
    for (int64_t i = 0, at = 0; i < end && matched < capture.count; i++) {
        matched = extend(alignment, matched, golden.items[at]);
        at = at + 1 < golden.count ? at + 1 : 0;
        if (matched > best.measure) {
            best = (struct place){(i + 1 - matched) % golden.count, matched};
        }
    }
    return best;
}

/* Wrong bits among the first `count` beats. It gives up at `limit`, and says where in `reached`. */
static int64_t cost_of(const struct alignment *alignment, int64_t start, int64_t count,
                       int64_t limit, int64_t *reached)
{
    struct beats golden = alignment->golden;
    int64_t cost = 0;
    int64_t i = 0;

    for (int64_t at = start; i < count; i++, at++) {
        at = at == golden.count && alignment->rules->repeats ? 0 : at;
        cost += at >= golden.count
                    ? MISSING_COST
                    : __builtin_popcount((golden.items[at] ^ alignment->capture.items[i]) &
                                         alignment->compared);
        if (cost >= limit) {
            break;
        }
    }
    *reached = i;
    return cost;
}

static bool is_usable(const struct alignment *alignment, struct mark mark)
{
    return mark.pins && !(mark.pins & ~alignment->compared);
}

/* A frame's own edge may lie between the last golden beat and the first. */
static bool golden_has_mark(const struct alignment *alignment, int64_t index, struct mark mark)
{
    struct beats golden = alignment->golden;
    uint32_t pair[] = {golden.items[(index ? index : golden.count) - 1], golden.items[index]};

    return beats_have_mark((struct beats){pair, COUNT_OF(pair)}, 1, mark);
}

/* Of the places that put the capture's beat `anchor` on a mark. The cost is -1 if there is none. */
static struct place find_cheapest(const struct alignment *alignment, struct mark mark,
                                  int64_t anchor)
{
    int64_t count = alignment->golden.count;
    struct place best = {0, -1};
    int64_t marks = 0;
    int64_t reached;

    for (int64_t i = 0; i < count; i++) {
        marks += golden_has_mark(alignment, i, mark);
    }
    int64_t window = smaller(alignment->capture.count, SCORING_BUDGET / larger(marks, 1));
    for (int64_t i = alignment->rules->repeats ? 0 : anchor; i < count; i++) {
        if (golden_has_mark(alignment, i, mark)) {
            int64_t start = ((i - anchor) % count + count) % count;
            int64_t limit = best.measure < 0 ? INT64_MAX : best.measure;
            int64_t cost = cost_of(alignment, start, window, limit, &reached);

            best = cost < limit ? (struct place){start, cost} : best;
        }
    }
    return best;
}

static int64_t find_by_marks(const struct alignment *alignment)
{
    static const struct mark EVERY_BEAT = {0};

    for (size_t i = 0; i < MAX_MARKS; i++) {
        struct mark mark = alignment->rules->marks[i];
        int64_t anchor = beats_find_mark(alignment->capture, 0, mark);

        if (is_usable(alignment, mark) && anchor < alignment->capture.count) {
            struct place place = find_cheapest(alignment, mark, anchor);

            if (place.measure >= 0) {
                return place.start;
            }
        }
    }
    return find_cheapest(alignment, EVERY_BEAT, 0).start;
}

static bool is_telling(const struct alignment *alignment, int64_t length)
{
    int64_t marks = 0;

    for (size_t i = 0; i < MAX_MARKS; i++) {
        struct mark mark = alignment->rules->marks[i];

        for (int64_t at = 0; at < length && is_usable(alignment, mark); at++) {
            marks += beats_have_mark(alignment->capture, at, mark);
        }
    }
    return marks >= TELLING_MARKS || (!alignment->rules->repeats && length >= TELLING_WRITES);
}

int64_t align(const struct alignment *alignment)
{
    struct place longest = find_longest(alignment);
    int64_t agreed;

    if (longest.measure == alignment->capture.count) {
        return longest.start;
    }
    int64_t by_marks = find_by_marks(alignment);
    cost_of(alignment, by_marks, alignment->capture.count, 1, &agreed);
    return agreed < longest.measure && is_telling(alignment, longest.measure) ? longest.start
                                                                              : by_marks;
}
