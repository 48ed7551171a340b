/* Turns a scenario's `timing` and `bench` into what the RGB model and host need. */
#ifndef PROTOCOLS_RGB_PLAN_H
#define PROTOCOLS_RGB_PLAN_H

#include "protocols/rgb/host.h"
#include "protocols/rgb/notation/video_mode.h"
#include "run/model.h"
#include "run/timing/timing_table.h"

struct rgb_plan {
    struct rgb_host_plan host; /* its video has no picture yet */
    uint64_t connected;
    uint64_t asserted_straps;
};

bool rgb_plan_read(struct rgb_plan *plan, const struct model_request *request, struct error *error);

void rgb_plan_describe(const struct rgb_plan *plan, char *text, size_t size);

/* timing_table.c: names the numbers of a timing that is complete. */
void rgb_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct video_mode *mode);

#endif
