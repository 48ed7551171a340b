/* Numbers, places and pins in the words of a diagnosis. */
#ifndef CHECK_DIAGNOSE_PHRASE_H
#define CHECK_DIAGNOSE_PHRASE_H

#include "check/result.h"

/* A few words, to be used within the expression that made them. */
struct phrase {
    char text[HEADLINE_SIZE];
};

struct phrase phrase_amount(const struct check *check, double value); /* "7.9 ns" */
struct phrase phrase_place(struct place place); /* " in frame 0, line 23", or "" */
struct phrase phrase_pins(const struct panel *panel, uint64_t pins); /* "HS, VS and DE" */
struct phrase phrase_offset(int64_t right, int64_t down);            /* "2 pixels to the right" */

#endif
