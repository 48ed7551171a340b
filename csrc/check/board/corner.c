#include "check/board/corner.h"

/* A wire has one delay, so between two of its own edges only jitter counts. */
static inline int64_t shortest_between(const struct board *board, struct edge from, struct edge to)
{
    const struct board_wire *first = &board->wires[from.bit];
    const struct board_wire *second = &board->wires[to.bit];
    int64_t skew_ps = from.bit == to.bit ? 0 : second->out.min_ps - first->out.max_ps;

    return to.time_ps - from.time_ps + skew_ps - first->jitter_ps - second->jitter_ps;
}

/* Over the edges of one end, with one edge of the other. */
static inline struct corner choose(const struct board *board, struct edge fixed,
                                   const struct edge_set *set, bool set_is_from)
{
    bool takes_longest = set->takes_last != set_is_from;
    const struct edge *chosen = set->edges;
    int64_t best_ps = takes_longest ? INT64_MIN : INT64_MAX;

    for (const struct edge *edge = set->edges; edge < set->edges + set->count; edge++) {
        int64_t length_ps = set_is_from ? shortest_between(board, *edge, fixed)
                                        : shortest_between(board, fixed, *edge);

        if (takes_longest ? length_ps > best_ps : length_ps < best_ps) {
            best_ps = length_ps;
            chosen = edge;
        }
    }
    return set_is_from ? (struct corner){best_ps, *chosen, fixed}
                       : (struct corner){best_ps, fixed, *chosen};
}

/*
 * An interval shrinks with any one edge of an end that is the last to start it or the first to end
 * it, and otherwise only with all of them. The first kind is chosen outermost, so that a pin that
 * is in both ends has one delay throughout.
 */
struct corner corner_shortest(const struct board *board, const struct edge_set *from,
                              const struct edge_set *to)
{
    bool from_is_outer = from->count == 1 || (to->count > 1 && from->takes_last);
    const struct edge_set *outer = from_is_outer ? from : to;
    bool takes_longest = outer->takes_last != from_is_outer;
    struct corner best = {0};

    for (size_t i = 0; i < outer->count; i++) {
        struct corner corner = from_is_outer ? choose(board, outer->edges[i], to, false)
                                             : choose(board, outer->edges[i], from, true);

        if (i == 0 || (takes_longest ? corner.length_ps > best.length_ps
                                     : corner.length_ps < best.length_ps)) {
            best = corner;
        }
    }
    return best;
}

struct corner corner_longest(const struct board *board, const struct edge_set *from,
                             const struct edge_set *to)
{
    const struct edge_set *later = to;
    const struct edge_set *earlier = from;
    struct corner backwards = corner_shortest(board, later, earlier);

    return (struct corner){-backwards.length_ps, backwards.to, backwards.from};
}

int64_t corner_skew_ps(const struct board *board, uint64_t pins)
{
    int64_t skew_ps = 0;

    for (uint64_t late = pins; late; late &= late - 1) {
        struct edge from = {0, lowest_bit(late)};

        for (uint64_t early = pins & ~BIT(from.bit); early; early &= early - 1) {
            struct edge to = {0, lowest_bit(early)};

            skew_ps = larger(skew_ps, -shortest_between(board, from, to));
        }
    }
    return skew_ps;
}
