/* The latest changes of the pins, in which to find the edges that lie near an interval's end. */
#ifndef CHECK_BOARD_EDGE_LOG_H
#define CHECK_BOARD_EDGE_LOG_H

#include "check/board/board.h"
#include "check/board/links.h"
#include "core/sample.h"

enum {
    /* Both edges of every clock in the longest line, and a batch. */
    EDGE_LOG_SIZE = 1 << 15,
};

struct change {
    int64_t time_ps;
    uint64_t changed;
    uint64_t asserted; /* afterwards */
};

/* A zeroed one is empty. */
struct edge_log {
    uint64_t pins; /* the two that its owner sets */
    uint64_t active_low;
    struct sample now;
    bool has_begun;
    int64_t count;
    int64_t cursor; /* where the last search ended; the next is seldom far away */
    struct change changes[EDGE_LOG_SIZE];
};

struct edge {
    int64_t time_ps;
    unsigned bit;
};

/* The edges, one for each pin, of which the last or the first to arrive is an interval's end. */
struct edge_set {
    bool takes_last;
    size_t count;
    struct edge edges[BOARD_WIRES];
};

void edge_log_add(struct edge_log *log, const struct sample *samples, size_t count);

/*
 * Finds the edges that skew of up to `reach_ps` could make the end, which the design has at
 * `time_ps`. If the log no longer knows, it takes those of `blamed`, or else all, to move then.
 */
void edge_log_gather(struct edge_log *log, struct link_end end, int64_t time_ps, int64_t reach_ps,
                     uint64_t blamed, struct edge_set *set);

/* When a pin is first asserted, or released, after a time; NEVER if the log does not know. */
int64_t edge_log_next(struct edge_log *log, uint64_t pin, bool is_asserted, int64_t time_ps);

#endif
