/*
 * The logic behind some signals: every bit that can ever affect them. It errs on the side of too
 * much.
 */
#ifndef BENCH_VERILATOR_NETLIST_CONE_H
#define BENCH_VERILATOR_NETLIST_CONE_H

#include "bench/verilator/netlist/netlist.h"

struct cone_entry;

struct cone {
    const struct netlist *netlist;
    /* The first of each that is in the cone, or NULL. */
    const struct ast *delay;     /* a delay, a wait, or the time */
    const struct ast *net_delay; /* one of those, on a net, a gate or a continuous assignment */
    const struct ast *unknown;   /* an x, or a select that can be out of range */
    const struct ast *hidden;    /* what has a state that is in no variable */
    /* The rest is private. */
    struct cone_entry *entries;
    struct cone_entry *pending;
    json_t *visited;
    struct arena arena;
    bool lacks_memory;
};

bool cone_open(struct cone *cone, const struct netlist *netlist, struct error *error);
void cone_close(struct cone *cone);

/* Adds bits to start from, and then all that is behind them. */
void cone_add(struct cone *cone, const struct variable *variable, struct bit_span bits);
bool cone_grow(struct cone *cone, struct error *error);

/* For each bit of the variable, whether it is in the cone; NULL if none is. */
const bool *cone_bits(const struct cone *cone, const struct variable *variable);

/* The process or the function that a statement is in; or the statement, if it is in neither. */
const struct ast *process_of(const struct ast *statement);

#endif
