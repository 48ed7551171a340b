/* Turns a scenario's `timing` and `bench` into what the RGB model and host need. */
#ifndef PROTOCOLS_RGB_PLAN_H
#define PROTOCOLS_RGB_PLAN_H

#include "protocols/rgb/host.h"
#include "protocols/rgb/notation/video_mode.h"
#include "run/model.h"
#include "run/timing/timing_table.h"

/* Fills a struct rgb_plan, whose video has no picture yet. */
bool rgb_plan_read(void *opaque, const struct model_request *request, struct error *error);

void rgb_plan_describe(const struct rgb_plan *plan, char *text, size_t size);

/* timing_table.c: names the numbers of a timing that is complete. */
void rgb_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct video_mode *mode);

#endif
