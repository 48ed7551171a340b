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
    const char *place; /* as "top.v:12" */
    bool reaches_pins; /* known after `inspect` */
};

/* The value of a parameter that a model does not declare, where an instance does not set it. */
#define UNSET_PARAMETER "panelsim_unset"

/* A stand-in, for a clock core or any other module that is missing, has this parameter. */
#define STAND_IN_PARAMETER "PANELSIM_STANDS_IN"

/* NULL if it is not set. */
const struct parameter *cell_parameter(const struct cell *cell, const char *name);

#endif
