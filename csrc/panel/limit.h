/* One limit of a datasheet row: a number, or a sum such as "TH - THp - 1" or "1.5 * Tc". */
#ifndef PANEL_LIMIT_H
#define PANEL_LIMIT_H

#include "core/units.h"

enum {
    MAX_TERMS = 4,
};

/* A name that a limit may use for the latest measurement of a quantity. */
struct symbol {
    const char *name;
    int quantity; /* -1 if the file is wrong about it; the name then suits any limit */
    enum dimension dimension;
};

struct term {
    int quantity;
    int64_t millionths;
};

struct limit {
    const char *text; /* as written; NULL if the row has no such limit */
    int64_t constant; /* in the base unit of the row's unit */
    struct term terms[MAX_TERMS];
    size_t term_count;
};

/* A number with no unit of its own is in `unit`. `symbols` ends with one that has no name. */
bool limit_parse(struct limit *limit, const char *text, const struct unit *unit,
                 const struct symbol *symbols, struct error *error);

/*
 * Works the limit out from `latest`, which holds a value or NEVER for each quantity, or is NULL if
 * nothing is known. False if there is no limit, or it needs a value that is not known yet.
 */
bool limit_value(const struct limit *limit, const int64_t *latest, int64_t *value);

#endif
