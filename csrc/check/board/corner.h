/* The shortest and the longest that an interval can be at the far end of a board. */
#ifndef CHECK_BOARD_CORNER_H
#define CHECK_BOARD_CORNER_H

#include "check/board/edge_log.h"

/* The two edges that bound the interval there. */
struct corner {
    int64_t length_ps;
    struct edge from;
    struct edge to;
};

/* Neither set may be empty. */
struct corner corner_shortest(const struct board *board, const struct edge_set *from,
                              const struct edge_set *to);
struct corner corner_longest(const struct board *board, const struct edge_set *from,
                             const struct edge_set *to);

/* The most by which an edge on one of the pins can gain on an edge on another. */
int64_t corner_skew_ps(const struct board *board, uint64_t pins);

#endif
