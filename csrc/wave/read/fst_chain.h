/* Decodes the values of one net that drives pins, or of the real that is watched. */
#ifndef WAVE_READ_FST_CHAIN_H
#define WAVE_READ_FST_CHAIN_H

#include "wave/read/fst.h"

/* All that changes at one of a block's times. Zeroed, nothing does. */
struct fst_instant {
    uint64_t changed; /* pins */
    struct pins pins;
    bool has_real;
    double real;
};

struct fst_chain {
    const struct routing *routing;
    const struct route *route;
    struct fst_storage storage;
    bool swaps_reals;

    struct fst_stream stream;
    bool has_change;     /* one whose value has not been taken yet */
    uint64_t code;       /* the varint that it starts with */
    uint64_t time_index; /* its place among the block's times */
};

/* Whether the net is stored as the signals that name it say. An alias may disagree. */
bool fst_chain_fits(const struct fst_chain *chain);

/* Takes the net's value from a block's first values. */
void fst_chain_take_first(const struct fst_chain *chain, struct fst_stream *stream,
                          struct fst_instant *instant);

void fst_chain_open(struct fst_chain *chain, const struct fst_changes *changes,
                    struct fst_part part);

/* Adds the changes at the next `count` of the block's times, which start with number `first`. */
void fst_chain_take(struct fst_chain *chain, uint64_t first, size_t count,
                    struct fst_instant *instants);

#endif
