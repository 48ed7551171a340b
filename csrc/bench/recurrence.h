/* Watches some of a design's memory, until it holds exactly what it has held before. */
#ifndef BENCH_RECURRENCE_H
#define BENCH_RECURRENCE_H

#include "core/bytes.h"

struct state_byte {
    const volatile uint8_t *at;
    uint8_t mask;
};

struct snapshot_of_state {
    uint8_t *bytes;
    int64_t look;   /* when it was taken; 0 if it has not been */
    size_t witness; /* the byte that differed last time, and most likely does again */
};

/* A zeroed one watches nothing. */
struct recurrence {
    struct bytes list; /* of struct state_byte */
    int64_t stride;
    int64_t cycles_left;
    int64_t looks;
    /*
     * Brent's method moves the first whenever the looks have doubled, which outlasts any start-up.
     * The second stays, so that a long period is found after one round and not three.
     */
    struct snapshot_of_state snapshots[2];
    int64_t period_cycles; /* 0 until it has repeated */
};

void recurrence_add(struct recurrence *recurrence, const uint8_t *at, uint8_t mask);

/* After the last byte is added. It looks once in `stride` cycles. False if memory ran out. */
bool recurrence_start(struct recurrence *recurrence, int64_t stride);

/* Call it at the same phase of every cycle. Returns true once the state has repeated. */
bool recurrence_step(struct recurrence *recurrence);

void recurrence_free(struct recurrence *recurrence);

#endif
