/* What the exports for a bus panel need beyond the pins. */
#ifndef PROTOCOLS_BUS_EXPORT_VECTORS_H
#define PROTOCOLS_BUS_EXPORT_VECTORS_H

#include "protocols/bus/plan.h"
#include "run/export/vectors.h"

/* NULL if the panel is not on a bus. */
const struct bus_plan *bus_vectors_plan(const struct vectors *vectors);

/* In capitals. An export has no reads. */
const char *script_op_name(enum script_op op);

/* The step that a frame starts with. */
size_t script_frame_step(const struct script *script);

/* The command after which the next data are the picture, from its start. */
uint32_t script_frame_command(const struct script *script);

#endif
