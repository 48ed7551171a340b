/* A reference model as a stream of pin states, one for each cycle of the controller's clock. */
#ifndef BENCH_CYCLES_H
#define BENCH_CYCLES_H

#include "core/clock.h"
#include "core/sample.h"

struct cycle_stream {
    /* Points at the next cycles and returns how many there are, or 0 at the end. */
    size_t (*next)(void *context, const uint64_t **cycles);
    void *context;
    /* Pins that carry the clock itself: high in the first half of each cycle, or in the second. */
    uint64_t clock_pins;
    uint64_t inverted_clock_pins;
};

/* Plays the stream from time 0 until it ends or the sink has had enough. */
void cycles_play(struct cycle_stream stream, struct clock_rate rate, struct sink sink);

#endif
