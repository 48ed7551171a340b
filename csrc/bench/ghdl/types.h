/* What kind of thing a type is, as far as its name and the sources tell. */
#ifndef BENCH_GHDL_TYPES_H
#define BENCH_GHDL_TYPES_H

#include "bench/ghdl/units.h"

/* The package of sim/ghdl/support.vhd. */
#define SUPPORT "work.panelsim_support."

enum type_kind {
    TYPE_UNKNOWN,
    TYPE_LOGIC,
    TYPE_BIT,
    TYPE_BOOLEAN,
    TYPE_INTEGER,
    TYPE_SCALAR, /* any other */
    TYPE_LOGIC_VECTOR,
    TYPE_BIT_VECTOR,
    TYPE_STRING,
    TYPE_ARRAY, /* one that the sources declare */
    TYPE_RECORD,
};

struct type {
    enum type_kind kind;
    bool is_constrained;
    bool is_resolved;
    struct phrase mark;
    struct phrase constraint;      /* what follows the mark */
    struct token *declaration;     /* the name of an array or a record, where it is declared */
    const struct vhdl_unit *owner; /* of that */
};

/* `written` is a subtype indication in the unit. */
struct type type_in(const struct vhdl *vhdl, const struct vhdl_unit *unit, struct phrase written);

/* Its bounds, or its index's, as two expressions with a comma between; NULL if they are unclear. */
const char *type_bounds(struct pool *pool, struct type type);

#endif
