/* Vectors as the words of a memory, which rtl/vectors/vector_player.sv plays. */
#ifndef RUN_EXPORT_MEMORY_H
#define RUN_EXPORT_MEMORY_H

#include "run/export/header.h"

enum {
    MAX_RUN_BITS = 24,
    /* As many as make the memory smallest. */
    BEST_RUN_BITS,
};

/* Above a word's pins, `run_bits` say for how many more clocks they stand. */
struct memory {
    const struct vectors *vectors;
    struct layout layout;
    unsigned run_bits;
    unsigned bits;
    int64_t words;
    int64_t loop_word; /* -1 if a player stops at the end */
};

/* Plays the vectors once, to count the words. */
bool memory_plan(struct memory *memory, const struct vectors *vectors, unsigned run_bits,
                 struct error *error);

void memory_describe(const struct memory *memory, struct header *header);

struct word_sink {
    /* Returns false once it wants no more. */
    bool (*read)(void *context, int64_t address, uint64_t word);
    void *context;
};

bool memory_play(const struct memory *memory, struct word_sink sink, struct error *error);

#endif
