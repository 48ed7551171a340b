/* The parts of bus_vectors that have files of their own. */
#ifndef PROTOCOLS_BUS_EXPORT_EXPORT_H
#define PROTOCOLS_BUS_EXPORT_EXPORT_H

#include "protocols/bus/plan.h"
#include "run/export/verilog.h"

void bus_write_probe(const struct verilog *verilog);
void bus_describe_rom(const struct vectors *vectors, struct header *header);

#endif
