/* An instance of a module that we supplied, with its parameters as they were elaborated. */
#ifndef BENCH_CELL_H
#define BENCH_CELL_H

#include "core/base.h"

/* Verilog's strings are numbers too, so each has both readings. */
struct parameter {
    const char *name;
    const char *text; /* "" if its bytes are not text */
    double number;
};

struct cell {
    const char *module;
    const char *path; /* below the top module, with dots */
    const struct parameter *parameters;
    size_t parameter_count;
};

#endif
