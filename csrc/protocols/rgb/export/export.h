/* The parts of rgb_vectors that have files of their own. */
#ifndef PROTOCOLS_RGB_EXPORT_EXPORT_H
#define PROTOCOLS_RGB_EXPORT_EXPORT_H

#include "protocols/rgb/plan.h"
#include "run/export/output_delays.h"
#include "run/export/verilog.h"

void rgb_write_probe(const struct verilog *verilog);
bool rgb_find_output_delays(struct output_delays *outputs, const struct model_request *request,
                            struct error *error);

#endif
