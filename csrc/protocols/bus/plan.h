/* Turns a scenario's `set`, `timing` and `bench` into what the bus model and its hosts need. */
#ifndef PROTOCOLS_BUS_PLAN_H
#define PROTOCOLS_BUS_PLAN_H

#include "chips/traffic.h"
#include "protocols/bus/model/model.h"
#include "run/run_state.h"
#include "run/timing/timing_table.h"

struct bus_plan {
    struct panel *panel; /* as `set` makes it */
    bool feeds_bridge;
    int64_t bench[MAX_FIELDS];
    struct bus_timing timing;
    struct traffic traffic;
    struct script script;
    int64_t stall_share;
};

/* The keys of `bench` that name files, which are left to a bridge. */
#define OUTPUT_KEY "output"
#define OUTPUT_BOARD_KEY "output_board"

/* As in struct model_class. */
bool bus_plan_open(void *plan, const struct model_request *request, struct error *error);
/* Its two halves, between which a bridge puts in the size and the timing of its own glass. */
bool bus_plan_begin(struct bus_plan *plan, const struct model_request *request,
                    struct error *error);
bool bus_plan_complete(struct bus_plan *plan, const struct model_request *request,
                       struct error *error);
void bus_plan_close(void *plan);

/* The plan and the picture must outlive the model. */
struct bus_model bus_plan_model(const struct bus_plan *plan, const struct image *picture,
                                int64_t frames);

/* A checker for the plan's bus, with every pin connected. */
struct checker *bus_plan_checker(const struct bus_plan *plan, struct run_state *run,
                                 const struct image *expected, struct error *error);

void bus_plan_describe(const struct bus_plan *plan, char *text, size_t size);

/* timing_table.c: names the numbers of a timing that is complete. */
void bus_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct bus_timing *timing);

#endif
