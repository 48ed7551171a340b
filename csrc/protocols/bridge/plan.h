/* A bridge: the bus model writes to it, as to an SSD1963, and an RGB panel is behind it. */
#ifndef PROTOCOLS_BRIDGE_PLAN_H
#define PROTOCOLS_BRIDGE_PLAN_H

#include "protocols/bus/plan.h"
#include "protocols/rgb/model/timing.h"

#define BRIDGE_DESIGN "bridge"

struct bridge_plan {
    struct bus_plan bus; /* its panel has the size of `output` */
    struct panel *output;
    struct board output_board;
};

/* As in struct model_class. */
bool bridge_plan_open(void *opaque, const struct model_request *request, struct error *error);
void bridge_plan_close(void *opaque);

/* The timing that the model programs. */
struct rgb_timing bridge_plan_timing(const struct bridge_plan *plan);

/* join.c: the output's checks follow the bus's, each as `rgb.ID`. */
void bridge_join(struct result *result, const struct result *output);

#endif
