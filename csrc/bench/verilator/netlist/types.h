/* The data types of a syntax tree. */
#ifndef BENCH_VERILATOR_NETLIST_TYPES_H
#define BENCH_VERILATOR_NETLIST_TYPES_H

#include "bench/verilator/netlist/ast.h"
#include "core/table.h"

struct types {
    json_t *by_id;
    json_t *widths;
};

struct index_range {
    int64_t left;
    int64_t right;
};

static inline int64_t index_range_size(struct index_range range)
{
    return larger(range.left, range.right) - smaller(range.left, range.right) + 1;
}

void types_open(struct types *types, const struct ast_tree *tree);
void types_close(struct types *types);

/* The type of a node, or what a type or a member is made of, with typedefs followed; or NULL. */
const struct ast *type_of(const struct types *types, const struct ast *node);
const struct ast *type_inside(const struct types *types, const struct ast *type);

/* Of a vector, an array or an array of instances. False, and 0 to 0, if it has none. */
bool type_range(const struct ast *type, struct index_range *range);

/* The bits of a packed type, or 0 for any other. */
int64_t type_width(const struct types *types, const struct ast *type);

/* The same for the elements of an unpacked array, of any dimensions, and for all else. */
int64_t type_element_width(const struct types *types, const struct ast *type);

static inline bool type_is_array(const struct ast *type)
{
    return ast_is(type, "unpackarraydtype");
}

#endif
