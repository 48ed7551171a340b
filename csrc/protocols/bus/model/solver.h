/*
 * Works out from a panel's rows how many host clocks each part of a transfer needs. Every panel
 * here is as panel_variant gives it, so that its rows are those of the chosen bus.
 */
#ifndef PROTOCOLS_BUS_MODEL_SOLVER_H
#define PROTOCOLS_BUS_MODEL_SOLVER_H

#include "chips/pll.h"
#include "core/clock.h"
#include "core/random.h"
#include "protocols/bus/protocol.h"
#include "protocols/bus/timing.h"

/* A field that is NOT_CHOSEN is left to the solver, or to the chip's own default. */
struct bus_timing {
    int64_t field[BUS_TIMING_FIELDS];
    struct pll pll; /* set by bus_timing_solve */
};

/* What the panel's file chooses, and a host clock if it chooses none. */
struct bus_timing bus_timing_typical(const struct panel *panel);

struct clock_rate bus_timing_clock(const struct bus_timing *timing);

/*
 * Gives each phase and wait that is not chosen the least value that meets every row, those that
 * only warn included. It makes up for the chosen ones where it can.
 */
void bus_timing_solve(struct bus_timing *timing, const struct panel *panel);

/* Solves too, but for a random host clock unless `keep_clock`, and with some phases longer. */
void bus_timing_randomise(struct bus_timing *timing, const struct panel *panel, bool keep_clock,
                          struct random *random);

/*
 * Lists the rows that a solved timing fails, in the file's order, and returns how many there are.
 * If only the clock was chosen, they are those that make it impossible.
 */
size_t bus_timing_broken_rows(const struct bus_timing *timing, const struct panel *panel,
                              const struct row *rows[MAX_ROWS]);

#endif
