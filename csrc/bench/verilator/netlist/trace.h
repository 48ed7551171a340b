/* Follows one bit back through wires, ports and inverters. */
#ifndef BENCH_VERILATOR_NETLIST_TRACE_H
#define BENCH_VERILATOR_NETLIST_TRACE_H

#include "bench/verilator/netlist/netlist.h"

/* With no variable it is a constant, and `inverted` is its level. */
struct traced_bit {
    const struct variable *variable;
    int64_t bit;
    bool inverted;
};

/* The driver of a bit, if it has just one but for its first value; or NULL. */
const struct driver_of_bits *trace_driver(const struct variable *variable, int64_t bit);

/* Goes one variable further back. False if logic drives the bit, or nothing does. */
bool trace_step(const struct netlist *netlist, struct traced_bit *traced);

bool trace_is_zero(const struct netlist *netlist, const struct variable *variable);

#endif
