/* What a design has and what it was made from, without its behaviour. */
#ifndef BENCH_VERILATOR_BUILD_OUTLINE_H
#define BENCH_VERILATOR_BUILD_OUTLINE_H

#include "bench/verilator/build/netlist.h"
#include "core/arena.h"
#include "core/wiring.h"

/*
 * {"top": name, "files": [path], "signals": [[path, direction, kind, left, right, has_range]]},
 * which is small enough to keep. Returns a new reference.
 */
json_t *outline_new(const struct netlist *netlist, struct error *error);

/*
 * The ports, which have no scope, and then the signals inside, whose scopes start with the top
 * module's name. An output that can float counts as an inout.
 */
bool outline_signals(const json_t *outline, struct arena *arena, struct signal_list *list,
                     struct error *error);

#endif
