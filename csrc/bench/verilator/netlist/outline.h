/* A netlist's variables as the signals that pins can be wired to. */
#ifndef BENCH_VERILATOR_NETLIST_OUTLINE_H
#define BENCH_VERILATOR_NETLIST_OUTLINE_H

#include "bench/verilator/netlist/netlist.h"
#include "core/bytes.h"

/* What a signal is: a variable, or one of its fields or elements. */
struct signal_origin {
    const struct variable *variable;
    bool is_whole;
};

/*
 * The ports, which have no scope, and then the signals inside, whose scopes start with the top
 * module's name. An output that can float counts as an inout. A zeroed one is empty.
 */
struct outline {
    struct signal_list signals;
    const struct signal_origin *origins; /* one for each */
    struct bytes signal_bytes;
    struct bytes origin_bytes;
};

/* The names last as long as the netlist. */
bool outline_fill(struct outline *outline, struct netlist *netlist, struct error *error);
void outline_free(struct outline *outline);

#endif
