/*
 * The first pass over a VCD's body. It finds the lines, and sets aside those that only change a net
 * that drives no pin, with no branch that depends on the text.
 */
#ifndef WAVE_READ_VCD_SCAN_H
#define WAVE_READ_VCD_SCAN_H

#include "wave/read/vcd_ids.h"

enum {
    SCAN_BLOCK_SIZE = 64,
    /* A scan stops with the block that takes it past this many lines. */
    SCAN_LINES = 512,
    SCAN_CAPACITY = SCAN_LINES + 2 * SCAN_BLOCK_SIZE,
};

struct vcd_scan {
    size_t line_count;
    /* Line i runs from starts[i] to the line feed before starts[i + 1]. */
    uint32_t starts[SCAN_CAPACITY];
    uint64_t kept[SCAN_CAPACITY / WORD_BITS]; /* a bit for each line that must be played */
};

/* Scans the first lines of a window that is not empty. With NULL for `ids`, it keeps them all. */
typedef void vcd_scanner(struct slice window, const struct vcd_ids *ids, struct vcd_scan *scan);

void vcd_scan_portably(struct slice window, const struct vcd_ids *ids, struct vcd_scan *scan);
vcd_scanner *vcd_fastest_scanner(void);

/* Without the carriage return or other blank that may end it. */
static inline struct slice vcd_scan_line(const struct vcd_scan *scan, const char *base,
                                         size_t index)
{
    const char *start = base + scan->starts[index];
    const char *end = base + scan->starts[index + 1] - 1;

    /* The usual case first, as a branch, so that nothing waits for this byte. */
    if (RARELY((unsigned char)end[-1] <= ' ')) {
        end -= end[-1] == '\r' || end[-1] == ' ';
    }
    return (struct slice){start, end};
}

/* The size of the word that ends at `end`, or SHORT_ID_SIZE if it is longer. */
static inline unsigned last_word_size(const char *end)
{
    uint64_t blanks = bytes_below(word_at(end - WORD_BYTES), ' ' + 1);

    return (unsigned)__builtin_clzll(blanks | 0x80) / 8;
}

/* The net of the identifier of 0 to SHORT_ID_SIZE bytes that ends at `end`. */
static inline uint64_t short_id_net(const char *end, size_t size)
{
    return word_at(end - WORD_BYTES) >> 8 >> (8 * (SHORT_ID_SIZE - size));
}

#endif
