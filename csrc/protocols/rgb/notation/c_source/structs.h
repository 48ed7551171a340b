/* The structs of a C source that look like modes, and their values. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_STRUCTS_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_STRUCTS_H

#include "protocols/rgb/notation/c_source/assignments.h"
#include "protocols/rgb/notation/c_source/c_mode.h"

struct c_struct {
    const struct c_notation *notation;
    const char *path;
    const struct c_assignment *first;  /* of its fields */
    uint64_t given;                    /* a bit for each field that is set */
    const struct c_assignment *hidden; /* one that sets it whole, by a macro that is not known */
    struct c_struct *next;
};

/* Which field the path ends in, or -1. `length` is that of the struct's own path. */
int c_field_of(const struct c_notation *notation, const char *path, size_t *length);

/* Refuses a value that the source alone does not settle. `all` is every assignment. */
bool c_struct_evaluate(const struct c_struct *found, const struct c_assignment *all,
                       struct c_values *values, struct error *error);

#endif
