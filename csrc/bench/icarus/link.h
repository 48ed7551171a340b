/*
 * What passes between panelsim and sim/icarus/bench.c, the module that it loads into vvp. Steps go
 * one way and news the other, over a socket.
 */
#ifndef BENCH_ICARUS_LINK_H
#define BENCH_ICARUS_LINK_H

#include <stdint.h>

/* vvp's arguments: a file for the design's signals; or the socket, and how registers start. */
#define ICARUS_LIST "+panelsim-list="
#define ICARUS_SOCKET "+panelsim-socket="
#define ICARUS_SEED "+panelsim-seed="           /* 0 for zeros; with none they stay unknown */
#define ICARUS_UNWRITTEN "+panelsim-unwritten=" /* a file of variables that must stay unknown */
#define ICARUS_HARNESS "panelsim_harness"

enum {
    /* Both ends read and write this many at most, so that neither waits on a full socket. */
    ICARUS_BATCH = 1024,
};

/* The harness's inputs from a time on. Steps at one time are settled one after another. */
struct icarus_step {
    int64_t time_ps;
    uint64_t control;
    uint64_t stream;
    uint64_t panel;
    uint64_t clocks; /* a bit for each */
    uint32_t reset;
    uint32_t wants_reply;
};

enum icarus_news_kind {
    ICARUS_CHANGE, /* the pins, once all has settled at that time */
    ICARUS_REPLY,
    ICARUS_FINISH,
};

struct icarus_news {
    int64_t time_ps;
    uint64_t level; /* as in a sample; for a reply, the harness's status */
    uint64_t unknown;
    uint64_t kind;
};

#endif
