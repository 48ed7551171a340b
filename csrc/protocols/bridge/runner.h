/* A bus scenario whose design is a bridge: the model writes to it, and an RGB panel is behind it.
 */
#ifndef PROTOCOLS_BRIDGE_RUNNER_H
#define PROTOCOLS_BRIDGE_RUNNER_H

#include "protocols/bus/plan.h"
#include "run/run_state.h"

#define BRIDGE_DESIGN "bridge"

/*
 * Opens the panel that `output` names, and gives the plan its size and typical timing. `output` is
 * NULL in a scenario with no bridge.
 */
bool bus_bridge_plan(struct bus_plan *plan, const struct scenario *scenario,
                     const struct setting *output, struct error *error);

/* Reads the board between the bridge and its output. `file` may be NULL. */
bool bus_bridge_plan_board(struct bus_plan *plan, const struct setting *file, struct error *error);

/* The picture is the output's. Its checks follow the bus's in the result, each as `rgb.ID`. */
bool bus_bridge_run(struct run_state *run, const struct bus_plan *plan, struct error *error);

#endif
