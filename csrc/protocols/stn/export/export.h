/* The parts of stn_vectors that have files of their own. */
#ifndef PROTOCOLS_STN_EXPORT_EXPORT_H
#define PROTOCOLS_STN_EXPORT_EXPORT_H

#include "protocols/stn/plan.h"
#include "run/export/output_delays.h"
#include "run/export/verilog.h"

void stn_write_probe(const struct verilog *verilog);
bool stn_find_output_delays(struct output_delays *outputs, const struct model_request *request,
                            struct error *error);

#endif
