/* Tells whether a signal's name is one that designers give a pin. */
#ifndef CHECK_MAP_NAME_H
#define CHECK_MAP_NAME_H

#include "check/map/pin_slot.h"

enum {
    MAX_WORDS = 8,
    WORD_SIZE = 24,
    NO_NUMBER = -1,
};

/* How sure a match is. Only the surest matches of a pin compete. */
enum name_fit {
    NAME_UNRELATED,
    NAME_VAGUE,    /* clk, data, rst */
    NAME_INTERNAL, /* hs_q, r_hsync: more likely the register behind a pin */
    NAME_NUMBERED, /* lcd43_de, xy1234_cs: the number may be another panel's or chip's */
    NAME_USUAL,
};

/* A name cut at underscores and at changes of case, in lower case. A long name has no words. */
struct words {
    char word[MAX_WORDS][WORD_SIZE];
    unsigned affixes[MAX_WORDS]; /* what each says if it is not part of the core */
    size_t count;
};

struct name_match {
    enum name_fit fit;
    int number;           /* the 3 of lcd_d3, or NO_NUMBER */
    char part[WORD_SIZE]; /* the xy1234 of xy1234_cs, or "" */
};

struct words name_split(const char *name);

/* `is_input` says that the slot is one of the design's inputs. */
struct name_match name_match(const struct words *words, const struct pin_slot *slot, bool is_input);

/* The same, if a part's name before the pin's is the panel's. Without one it is unrelated. */
struct name_match name_match_after_part(const struct words *words, const struct pin_slot *slot,
                                        bool is_input);

/* Whether it is a name for a design's own reset, and if so at which level that is active. */
bool name_is_reset(const char *name, bool *active_level);

/* Whether a reset is only part of what it says, as in btn_rst, which does not give its level. */
bool name_mentions_reset(const char *name);

#endif
