/* The one seam: sources fill batches of pin samples, and sinks read them. */
#ifndef CORE_SAMPLE_H
#define CORE_SAMPLE_H

#include "core/base.h"
#include "core/error.h"

enum {
    /* Small enough to stay in the first-level cache between a source and its sinks. */
    BATCH_SAMPLES = 1024,
};

/* The time of something that has not happened. */
#define NEVER INT64_MIN

/*
 * The pins from `time_ps` until the next sample. Times rise strictly, so all that changes at one
 * instant is in one sample; a sample may repeat the state before it. Each protocol fixes which bit
 * is which pin. Where `unknown` is set, `level` tells unknown (0) from undriven (1).
 */
struct sample {
    int64_t time_ps;
    uint64_t level;
    uint64_t unknown;
};

/* The pins whose state is not the same in both. */
static inline uint64_t samples_differ(const struct sample *a, const struct sample *b)
{
    return (a->level ^ b->level) | (a->unknown ^ b->unknown);
}

struct sink {
    /* Returns false once it wants no more samples. */
    bool (*read)(void *context, const struct sample *samples, size_t count);
    void *context;
};

/* What fills batches when it is asked to. It ends early if the sink has had enough. */
struct stimulus {
    bool (*play)(void *context, struct sink sink, struct error *error);
    void *context;
};

/* Two sinks as one. A `watcher`, if any, sees each batch too, but only `leader` ends the run. */
struct sink_pair {
    struct sink leader;
    struct sink watcher;
};

struct sink sink_pair_input(struct sink_pair *pair);

#endif
