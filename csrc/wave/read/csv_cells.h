/* The cells of a CSV row, and the values in them. */
#ifndef WAVE_READ_CSV_CELLS_H
#define WAVE_READ_CSV_CELLS_H

#include "wave/read/slice.h"

enum {
    /* The widest probe of an ILA. */
    MAX_CELL_BITS = 4096,
};

struct cells {
    struct slice rest;
    char separator;
    bool is_over;
};

/* The comma, semicolon or tab that comes first outside quotes; a comma if there is none. */
char cells_separator(struct slice line);

static inline struct cells cells_of(struct slice line, char separator)
{
    return (struct cells){line, separator, false};
}

/* Takes a cell, without the blanks and quotes round it. Past the last, cells are empty. */
struct slice cells_take(struct cells *cells);

/* Whether all the cells that are left are empty. */
bool cells_are_empty(struct cells cells);

enum radix {
    RADIX_UNSURE = 0,
    RADIX_BINARY = 2,
    RADIX_OCTAL = 8,
    RADIX_DECIMAL = 10,
    RADIX_HEX = 16,
};

/* From a name such as "HEX" or "signed"; RADIX_UNSURE for any other. */
enum radix radix_named(struct slice name);

/* How many digits the largest value of `width` bits has. */
size_t radix_digits(enum radix radix, size_t width);

/* Spells a value as `width` logic states. False if it is no number, or does not fit. */
bool cell_to_states(struct slice cell, enum radix radix, char *states, size_t width);

#endif
