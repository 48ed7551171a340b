/* Turns a scenario's `set`, `timing` and `bench` into what the bus model and its hosts need. */
#ifndef PROTOCOLS_BUS_PLAN_H
#define PROTOCOLS_BUS_PLAN_H

#include "check/checker.h"
#include "chips/traffic.h"
#include "protocols/bus/model/model.h"
#include "run/run_state.h"

struct bus_plan {
    struct panel *panel;  /* as `set` makes it; behind a bridge, with the size of `output` */
    struct panel *output; /* the RGB panel behind the bridge, or NULL if there is no bridge */
    struct board output_board;
    struct traffic traffic;
    struct script script;
    int64_t stall_share;
};

/* Close the plan whether or not this succeeds. */
bool bus_plan_open(struct bus_plan *plan, const struct scenario *scenario, struct error *error);
void bus_plan_close(struct bus_plan *plan);

/* The plan and the picture must outlive the model. */
struct bus_model bus_plan_model(const struct bus_plan *plan, const struct image *picture,
                                int64_t frames);

/* A checker for the plan's bus, with every pin connected. */
struct checker *bus_plan_checker(const struct bus_plan *plan, const struct run_state *run,
                                 const struct image *expected, struct error *error);

void bus_plan_describe(const struct bus_plan *plan, char *text, size_t size);

#endif
