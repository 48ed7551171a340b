/* A sink that compares a design's pins with the model's, at both edges of every cycle. */
#ifndef BENCH_LOCKSTEP_H
#define BENCH_LOCKSTEP_H

#include "bench/cycles.h"
#include "check/annotations.h"

/* A harness raises this spare bit of its pins on the cycle that is the model's first. */
#define LOCKSTEP_START BIT(63)

struct lockstep {
    struct cycle_stream model;
    struct annotations *annotations; /* is told what the model's pins are */
    uint64_t compared;
    const uint64_t *next;
    size_t left;
    int64_t cycle; /* how many have matched */
    enum {
        LOCKSTEP_WAITING,
        LOCKSTEP_RUNNING,
        LOCKSTEP_MATCHED,
        LOCKSTEP_DIFFERED
    } state;
    struct sample differing;
    uint64_t expected;
    uint64_t undriven; /* the differing pins that the model had let go of */
};

/* Each batch must be whole cycles, a sample after each edge, as a design job's watcher gets. */
struct sink lockstep_start(struct lockstep *lockstep, struct cycle_stream model, uint64_t compared,
                           struct annotations *annotations);

/* Adds the check `lockstep`. */
void lockstep_report(const struct lockstep *lockstep, const struct panel *panel,
                     struct result *result);

#endif
