/* All that a C source sets, by initialiser or by statement, as one flat list. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_ASSIGNMENTS_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_ASSIGNMENTS_H

#include "protocols/rgb/notation/c_source/expression.h"

struct c_assignment {
    const char *path; /* as "config.timings.h_res", or "modes[1].hactive[0]" */
    struct c_span value;
    const struct c_token *first;    /* for its line and its branch */
    const struct c_token *variable; /* tells variables of one name apart; NULL if not declared */
    const struct c_token *control;  /* the `if`, `else` or `case` that it is under; or NULL */
    const struct c_token *block;    /* the brace of the innermost; or NULL */
    bool is_in_braces;              /* of an initialiser */
    bool is_constant;
    bool is_update; /* as by += */
    struct c_assignment *next;
};

bool c_find_assignments(struct c_span span, struct c_store *store,
                        const struct c_assignment **first, struct error *error);

#endif
