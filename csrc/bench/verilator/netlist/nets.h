/* What is amiss with the drivers of the variables in a cone. */
#ifndef BENCH_VERILATOR_NETLIST_NETS_H
#define BENCH_VERILATOR_NETLIST_NETS_H

#include "bench/verilator/netlist/cone.h"

/* Whether a bit is in the cone, and nothing ever writes it. */
bool net_bit_is_undriven(const struct cone *cone, const struct variable *variable, int64_t bit);

/* Whether it is an array, and some element has no driver. */
bool net_lacks_elements(const struct variable *variable);

/* Whether two drivers can fight over a bit in the cone. */
bool net_is_contended(const struct cone *cone, const struct variable *variable);

/* Whether two always blocks write such a bit. A simulator lets the last win; synthesis does not. */
bool net_has_two_writers(const struct cone *cone, const struct variable *variable);

/* Whether it can float, and is not on its way to one of the top module's ports. */
bool net_floats_inside(const struct netlist *netlist, const struct variable *variable);

#endif
