/* Turns a scenario's `timing` and `bench` into a plan for the STN model and host. */
#ifndef PROTOCOLS_STN_PLAN_H
#define PROTOCOLS_STN_PLAN_H

#include "protocols/stn/host.h"
#include "run/model.h"
#include "run/timing/timing_table.h"

/* Fills a struct stn_plan, but for the picture and the frames. */
bool stn_plan_read(void *opaque, const struct model_request *request, struct error *error);

/* timing_table.c: names the numbers of a timing that is complete. */
void stn_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct stn_timing *timing);

#endif
