/* A design's sources as Verilator's arguments. */
#ifndef BENCH_VERILATOR_BUILD_ARGUMENTS_H
#define BENCH_VERILATOR_BUILD_ARGUMENTS_H

#include "bench/sources.h"
#include "bench/tool.h"

/* The ways in which the same files may be meant. They are tried in order. */
enum dialect {
    DIALECT_SYSTEMVERILOG,
    DIALECT_VERILOG_2005, /* a .v file may use SystemVerilog's keywords as names */
    DIALECTS,
};

/* Starts a Verilator command. The user's own options come later, and so prevail. */
void verilator_start_command(enum dialect dialect, bool is_timed, struct tool *tool);
void verilator_add_sources(const struct sources *sources, bool with_files, struct tool *tool);

/* Adds the C and C++ files to a compiler's command. */
void compiler_add_foreign_sources(const struct sources *sources, struct tool *tool);

#endif
