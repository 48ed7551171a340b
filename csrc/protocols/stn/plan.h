/* Turns a scenario's `timing` and `bench` into a plan for the STN model and host. */
#ifndef PROTOCOLS_STN_PLAN_H
#define PROTOCOLS_STN_PLAN_H

#include "protocols/stn/host.h"
#include "run/scenario.h"

/* Leaves the picture and the frames to the caller. `has_design` is false for the model alone. */
bool stn_plan_read(struct stn_plan *plan, const struct scenario *scenario, bool has_design,
                   struct error *error);

#endif
