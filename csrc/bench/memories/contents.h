/* What a memory holds at power-up, from a file of Quartus's. */
#ifndef BENCH_MEMORIES_CONTENTS_H
#define BENCH_MEMORIES_CONTENTS_H

#include <stdio.h>

#include "core/error.h"

enum {
    MAX_WORD_BITS = 4096,
    MAX_MEMORY_WORDS = 1 << 24,
    MAX_MEMORY_BITS = 1 << 28,
};

/* The lowest byte is first. */
struct memory_word {
    unsigned char bytes[MAX_WORD_BITS / BYTE_BITS];
};

/* Words that the file does not give are 0. */
struct contents {
    int64_t width;
    int64_t depth;
    unsigned char *bits; /* the words end to end, with the lowest bit first */
};

/* Free them even if this fails. */
bool contents_open(struct contents *contents, int64_t width, int64_t depth, struct error *error);
void contents_free(struct contents *contents);

/* Reads a .mif or a .hex, by the ending of its name. */
bool contents_read(struct contents *contents, const char *path, struct error *error);

/* Writes them for $readmemh, in words of `width` bits: a multiple of their own. */
void contents_write(const struct contents *contents, int64_t width, FILE *stream);

/* For the readers. As in Quartus, what lies beyond the memory's width or depth is dropped. */
void contents_set(struct contents *contents, int64_t address, const struct memory_word *word);
bool mif_parse(struct contents *contents, const char *text, const char *path, struct error *error);
bool hex_parse(struct contents *contents, const char *text, const char *path, struct error *error);

/* The value of a digit or a letter; more than any radix if it is neither. */
unsigned digit_value(char digit);

#endif
