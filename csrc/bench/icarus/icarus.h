/* Icarus Verilog, which runs a user's design in four states and with its delays. */
#ifndef BENCH_ICARUS_ICARUS_H
#define BENCH_ICARUS_ICARUS_H

#include "bench/bench.h"
#include "bench/sources.h"
#include "bench/tool.h"

struct icarus_dut {
    struct dut dut;
    const struct recipe *recipe;
    struct sources sources;
    struct dut *reader;     /* Verilator's view, if the design was supplied with modules; or NULL */
    const char *generation; /* the option for the language that the sources turned out to be in */
    struct bytes signals;
    struct arena arena;
    char folder[PATH_SIZE]; /* its own, which goes when it is closed */
    char program[PATH_SIZE];
    char log[PATH_SIZE];
    char unwritten[PATH_SIZE];
};

extern const struct compiler icarus_compiler;

bool icarus_is_installed(struct error *error);

/* Starts the command that runs the design's program with our module in it. */
bool icarus_start_command(const struct icarus_dut *icarus, struct tool *tool, struct error *error);

/*
 * reader.c: Icarus does not show a design's netlist, so Verilator reads it for the cells and the
 * generators.
 */
bool icarus_open_reader(struct icarus_dut *icarus, struct error *error);
void icarus_close_reader(struct icarus_dut *icarus);
bool icarus_inspect_cells(struct icarus_dut *icarus, const struct build_request *request,
                          struct error *error);
struct clock_route icarus_route(const struct dut *dut, const struct harness_plan *plan,
                                unsigned pin);

/* Writes the file of the variables that the program never writes. */
bool icarus_list_unwritten(const struct icarus_dut *icarus, struct error *error);

bool icarus_run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error);

#endif
