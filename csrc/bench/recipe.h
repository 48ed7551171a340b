/* A user's design, as they gave it. */
#ifndef BENCH_RECIPE_H
#define BENCH_RECIPE_H

#include "core/settings.h"

struct recipe {
    struct value_list files; /* sources, .f lists of them, and C or C++ for DPI */
    struct setting top;      /* its value is NULL if Verilator is to find it */
    struct value_list includes;
    struct value_list defines;
    struct value_list flags; /* for Verilator, one word each */
    struct settings params;
};

#endif
