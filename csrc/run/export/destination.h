/* Where an export goes. */
#ifndef RUN_EXPORT_DESTINATION_H
#define RUN_EXPORT_DESTINATION_H

#include "core/output.h"

/* As output_open, but "-" is standard output, and no signal leaves a draft. One at a time. */
bool destination_open(struct output *output, const char *name, struct error *error);

#endif
