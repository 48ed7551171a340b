/* Gives a design the modules that it lacks: our models of vendors' primitives, and stand-ins. */
#ifndef BENCH_VERILOG_SUPPLY_H
#define BENCH_VERILOG_SUPPLY_H

#include "bench/verilog/scan.h"

/*
 * Scans the sources, and changes them into what a simulator can take. `macros` are as for
 * scan_open.
 */
bool verilog_supply(struct sources *sources, const struct recipe *recipe, const char *macros,
                    struct error *error);

/*
 * stand_in.c: gives the text of a module with the ports that the design connects, for the caller to
 * free. They are inputs, but for the clocks that the recipe names and their lock.
 */
char *stand_in_write(struct scan *scan, const struct recipe *recipe, const char *module,
                     struct error *error);

/* Files of the recipe's folders. A zeroed one is empty. */
struct selected {
    struct sources first; /* macros and packages, which go before the named files; and the top */
    struct sources last;
};

/* selection.c: finds the top module, and the files that it needs beside the named ones. */
bool verilog_select(const struct sources *named, const struct recipe *recipe, const char *macros,
                    struct selected *selected, struct error *error);

#endif
