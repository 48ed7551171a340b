/* A design's hierarchy: every variable of every instance, and what drives it. */
#ifndef BENCH_VERILATOR_NETLIST_NETLIST_H
#define BENCH_VERILATOR_NETLIST_NETLIST_H

#include "bench/verilator/netlist/types.h"
#include "core/wiring.h"

struct bit_span {
    int64_t low;
    int64_t count;
};

/* An instance, a package, a function, or a block that has a name. */
struct scope {
    const char *path; /* starts with the top module's name, or a package's */
    const struct ast *node;
    const struct ast *instance; /* the statement that makes it one; or NULL */
    struct scope *parent;
    const struct ast *module;  /* that it is, or is in */
    struct scope *function;    /* that it is, or is in; or NULL */
    struct call_site *callers; /* of a function */
    struct scope *next_package;
    struct scope *next; /* all follow the top one, each after its parent */
};

struct call_site {
    const struct ast *node;
    const struct scope *scope;
    struct call_site *next;
};

enum driver_kind {
    DRIVER_INITIAL,
    DRIVER_PROCEDURAL,
    DRIVER_CONTINUOUS,
    DRIVER_OUTSIDE, /* what an inout is connected to, as seen from within */
};

enum {
    ANY_ELEMENT = -1,
};

struct driver_of_bits {
    enum driver_kind kind;
    const struct ast *statement;
    const struct scope *scope; /* of the statement and its expressions */
    const struct ast *target;  /* the expression that is written; may be NULL */
    /* With neither of these, all that the statement reads is the source. */
    const struct ast *source;
    struct variable *source_port;
    bool is_exact; /* `bits` take the source's bits from `offset` up; if not, any may take any */
    struct bit_span bits;
    int64_t offset;
    int64_t element;
    struct driver_of_bits *next;
};

/* The elements of an array are not told apart: a bit stands for that bit of them all. */
struct variable {
    size_t index;
    const char *path;
    const struct ast *node;
    const struct scope *scope;
    const struct ast *type;
    int64_t width;     /* at least 1 */
    bool is_divisible; /* into bits; if not, its width counts as 1 */
    enum signal_direction direction;
    struct driver_of_bits *drivers;
    struct variable *outer;  /* what a port is connected to, if that is one variable */
    struct scope *interface; /* that a port stands for */
    bool is_read_first;      /* a function's local, which so remembers the last call */
    bool can_float;
    struct variable *next;
};

struct netlist {
    struct ast_tree tree;
    struct types types;
    struct scope *top;
    struct variable *variables; /* in the order of their declarations */
    size_t variable_count;
    bool is_partial;           /* a name could not be followed, so some driver may be missing */
    bool has_delayed_assign;   /* a continuous one, even with #0 */
    const struct ast *wait;    /* a statement that lets time pass, if there is one */
    const struct ast *foreign; /* a node that the design cannot safely do twice, if there is one */
    /* For those that fill it. */
    json_t *modules;
    json_t *scopes;
    json_t *by_path;
    struct scope *packages;
    struct variable *last_variable;
    struct scope *last_scope;
    bool lacks_memory;
};

/* Fills a zeroed netlist whose tree has been read. Free it even if this fails. */
bool netlist_elaborate(struct netlist *netlist, struct error *error);
void netlist_free(struct netlist *netlist);

static inline bool variable_is_top_port(const struct netlist *netlist,
                                        const struct variable *variable)
{
    return variable->scope == netlist->top && variable->direction != SIGNAL_INTERNAL;
}

/* The width of an expression, or of its elements; at least 1. */
static inline int64_t netlist_width(const struct netlist *netlist, const struct ast *node)
{
    return larger(1, type_element_width(&netlist->types, type_of(&netlist->types, node)));
}

/* Each is NULL if there is none. What `name` means directly in the scope: */
struct scope *scope_child(const struct netlist *netlist, const struct scope *scope,
                          const char *name);
struct variable *scope_variable(const struct netlist *netlist, const struct scope *scope,
                                const char *name);

/* What a reference, a call, or the expression on an interface's port means there. */
struct variable *scope_resolve(const struct netlist *netlist, const struct scope *scope,
                               const struct ast *reference);
struct scope *scope_resolve_call(const struct netlist *netlist, const struct scope *scope,
                                 const struct ast *call);
struct scope *scope_resolve_interface(const struct netlist *netlist, const struct scope *scope,
                                      const struct ast *expression);

/* A path without the top module's name. */
const char *netlist_inner_path(const struct netlist *netlist, const char *path);

/* Whether it is C's, through the DPI: it has no statements. */
bool function_is_imported(const struct scope *function);

/* One instance of an array, counted from the right; or the only one, for `place` 0. */
void instance_name(const struct ast *instance, int64_t place, char *name, size_t size);
int64_t instance_count(const struct ast *instance);

/* The last step of netlist_elaborate. */
void netlist_find_drivers(struct netlist *netlist);

/* Zeroed; NULL, and noted in the netlist, if memory runs out. */
void *netlist_alloc(struct netlist *netlist, size_t size);

/* Whether a `#` delay is there, and is not of zero. */
static inline bool delay_takes_time(const struct ast *delay)
{
    int64_t length = 0;

    return delay && !(ast_number(delay->first, &length) && length == 0);
}

#endif
