/*
 * What passes between panelsim and sim/remote/link.c, which is part of the module that it loads
 * into a simulator. Steps go one way and news the other, over a socket.
 */
#ifndef BENCH_REMOTE_LINK_H
#define BENCH_REMOTE_LINK_H

#include <stdint.h>

/* The simulator's arguments: a file for the design's signals, or the socket. */
#define REMOTE_LIST "+panelsim-list="
#define REMOTE_SOCKET "+panelsim-socket="

enum {
    /* Both ends read and write this many at most, so that neither waits on a full socket. */
    REMOTE_BATCH = 1024,
};

/* The harness's inputs from a time on. Steps at one time are settled one after another. */
struct remote_step {
    int64_t time_ps;
    uint64_t control;
    uint64_t stream;
    uint64_t panel;
    uint64_t clocks; /* a bit for each */
    uint32_t reset;
    uint32_t wants_reply;
};

enum remote_news_kind {
    REMOTE_CHANGE, /* the pins, once all has settled at that time */
    REMOTE_REPLY,
    REMOTE_FINISH,
};

struct remote_news {
    int64_t time_ps;
    uint64_t level; /* as in a sample; for a reply, the harness's status */
    uint64_t unknown;
    uint64_t kind;
};

#endif
