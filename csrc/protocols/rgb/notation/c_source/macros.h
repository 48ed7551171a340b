/* The macros of a C source, of which some are defined only in an undecided #if. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_MACROS_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_MACROS_H

#include "core/table.h"
#include "protocols/rgb/notation/c_source/tokens.h"

struct c_macro {
    const struct c_token *name;
    struct c_span parameters; /* with their commas */
    struct c_span body;
    const struct c_branch *branch;
    struct c_macro *next; /* in the order of the source */
    bool has_parameters;
    bool is_undefined; /* by #undef */
    bool has_rival;    /* an earlier definition of the name */
    bool is_from_user; /* by -D or -U */
    bool is_expanding;
    bool was_used;
};

struct c_macros {
    struct c_store *store;
    json_t *latest; /* by name */
    struct c_macro *first;
    struct c_macro *last;
    int depth;
};

/* `line` is what follows #define or #undef. It becomes `macros->last`. */
bool c_macros_define(struct c_macros *macros, struct c_span line, const struct c_branch *branch,
                     struct error *error);

/*
 * Adds the span to `out` as part of `branch`, with its macros expanded. One whose value an
 * undecided #if settles is left as its name, and marked with the branch that defines it.
 */
bool c_macros_expand(struct c_macros *macros, struct c_span span, const struct c_branch *branch,
                     struct c_tokens *out, struct error *error);

#endif
