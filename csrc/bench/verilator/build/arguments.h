/* A recipe as Verilator's arguments. */
#ifndef BENCH_VERILATOR_BUILD_ARGUMENTS_H
#define BENCH_VERILATOR_BUILD_ARGUMENTS_H

#include "bench/dut.h"
#include "bench/verilator/build/tool.h"

/* The ways in which the same files may be meant. They are tried in order, from none. */
enum dialect {
    DIALECT_LISTS_FROM_HERE = 1 << 0, /* a list's paths start at the working folder, not its own */
    DIALECT_VERILOG_2005 = 1 << 1,    /* a .v file may use SystemVerilog's keywords as names */
    DIALECTS = 1 << 2,
};

/* Whether the dialect can make a difference to this recipe. */
bool recipe_has_dialect(const struct recipe *recipe, unsigned dialect);

/* Checks that the files exist. */
bool recipe_check(const struct recipe *recipe, struct error *error);

/* Starts a Verilator command with all but the top module and its parameters. */
void recipe_add_sources(const struct recipe *recipe, unsigned dialect, struct tool *tool);

/* Adds the C and C++ files to a compiler's command. */
void recipe_add_foreign_sources(const struct recipe *recipe, struct tool *tool);

/* Writes a parameter's value as Verilog: a number as it is, and anything else as a string. */
void parameter_format(const char *value, char *text, size_t size);

#endif
