/* The instances of the modules that we supplied to a design, and the generators among them. */
#ifndef BENCH_VERILATOR_NETLIST_CELLS_H
#define BENCH_VERILATOR_NETLIST_CELLS_H

#include "bench/clocks/generator.h"
#include "bench/verilator/netlist/cone.h"
#include "bench/verilator/netlist/trace.h"
#include "core/bytes.h"

/* A zeroed one is empty. */
struct cells {
    struct netlist *netlist;
    struct cell *cells;
    const struct scope **scopes; /* one for each */
    size_t count;
    struct generator generators[MAX_GENERATORS];
    const struct scope *insides[MAX_GENERATORS]; /* each one's instance of CLOCKS_MODULE */
    size_t generator_count;
    struct bytes cell_bytes;
    struct bytes scope_bytes;
};

/* `folder` has the supplied modules, and may be NULL. Free the cells even if this fails. */
bool cells_find(struct cells *cells, struct netlist *netlist, const char *folder,
                struct error *error);
void cells_free(struct cells *cells);

/* The cell that a scope is, or is in; or NULL. */
const struct cell *cells_around(const struct cells *cells, const struct scope *scope);

/* What a bit is, if it is an input of the top module or an output of a generator. */
struct clock_tap cells_tap(const struct cells *cells, struct traced_bit traced);

/* A generator runs only if its source does. This grows a cone again, by all that stops those. */
bool cells_grow(const struct cells *cells, struct cone *cone, struct error *error);

/* Whether a variable inside a generator is in the cone, and which of its outputs are. */
bool cells_generator_has(const struct cells *cells, size_t generator, const char *name,
                         const struct cone *cone);
unsigned cells_outputs_in(const struct cells *cells, size_t generator, const struct cone *cone);

/* Notes which cells are in the cone. Fails if one of those is in a mode that is not modelled. */
bool cells_inspect(const struct cells *cells, const struct cone *cone, struct error *error);

#endif
