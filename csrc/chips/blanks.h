/* The reasons why a screen shows nothing. */
#ifndef CHIPS_BLANKS_H
#define CHIPS_BLANKS_H

#include "check/result.h"

enum {
    MAX_BLANKS = 5,
    BLANK_SIZE = 160,
};

struct blank {
    char why[BLANK_SIZE];
    char remedy[BLANK_SIZE]; /* "" if the host may have meant it */
};

struct blanks {
    struct blank items[MAX_BLANKS];
    size_t count;
};

void blanks_add(struct blanks *blanks, const char *remedy, const char *why, ...) PRINTF_LIKE(3, 4);

/* Writes the first reason with its remedy, or "". */
void blanks_describe(const struct blanks *blanks, char *text, size_t size);

#endif
