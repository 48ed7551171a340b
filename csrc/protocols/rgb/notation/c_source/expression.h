/* C's constant expressions, once their macros are expanded. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_EXPRESSION_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_EXPRESSION_H

#include "protocols/rgb/notation/c_source/tokens.h"

enum {
    C_PATH_SIZE = 256,
};

/* Gives the expression that a name stands for, or fails with the reason that there is none. */
struct c_names {
    bool (*find)(const void *context, const char *path, struct c_span *value, struct error *error);
    const void *context;
};

/* A real result is cut to a whole one, as an assignment does. The error has no place. */
bool c_evaluate(struct c_span span, const struct c_names *names, int64_t *value,
                struct error *error);

#endif
