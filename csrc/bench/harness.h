/* Writes the Verilog that wires a user's design to the ports of every harness. */
#ifndef BENCH_HARNESS_H
#define BENCH_HARNESS_H

#include <stdio.h>

#include "bench/dut.h"

/* What follows the ports, and drives all but status_o, for which it has `status`. */
void harness_write_body(FILE *stream, const struct dut *dut, const struct settings *params,
                        const struct harness_plan *plan);

/* The hierarchical name of a scope. Its first part, up to a dot, stands for the top module. */
void harness_write_scope(FILE *stream, const char *scope);

/* The hierarchical name of a signal inside the design. */
void harness_write_path(FILE *stream, struct signal_list signals, const struct signal *signal);

/* Writes a parameter's value as Verilog: a number as it is, and anything else as a string. */
void parameter_format(const char *value, char *text, size_t size);

#endif
