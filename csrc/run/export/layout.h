/* Where the pins are in an exported word: side by side from bit 0, in the order of a sample. */
#ifndef RUN_EXPORT_LAYOUT_H
#define RUN_EXPORT_LAYOUT_H

#include "panel/panel.h"

struct layout_field {
    const struct pin *pin;
    unsigned low_bit;
};

struct layout {
    struct layout_field fields[MAX_PINS]; /* from the top of the word down */
    size_t count;
    unsigned bits;
    /* Stretches of bits that are neighbours in a sample too. */
    struct {
        uint64_t mask;
        unsigned shift;
    } moves[MAX_PINS];
    size_t move_count;
};

struct layout layout_of(const struct panel *panel, uint64_t pins);

static inline uint64_t layout_pack(const struct layout *layout, uint64_t level)
{
    uint64_t word = 0;

    for (size_t i = 0; i < layout->move_count; i++) {
        word |= (level & layout->moves[i].mask) >> layout->moves[i].shift;
    }
    return word;
}

uint64_t layout_unpack(const struct layout *layout, uint64_t word);

/* Writes "DE=26 VS=25 HS=24 R=23:16 G=15:8 B=7:0". */
void layout_describe(const struct layout *layout, char *text, size_t size);

/* Names one bit of a word: "DE", or "R[3]". */
void layout_name_bit(const struct layout *layout, const struct panel *panel, unsigned bit,
                     char *text, size_t size);

/* A panel's or a pin's name as C and Verilog take it, in lower case. */
void layout_identifier(char *text, size_t size, const char *prefix, const char *name);

#endif
