/* GHDL, which runs a user's design in VHDL. */
#ifndef BENCH_GHDL_GHDL_H
#define BENCH_GHDL_GHDL_H

#include "bench/bench.h"
#include "bench/ghdl/design.h"
#include "bench/tool.h"

struct ghdl_dut {
    struct dut dut;
    struct vhdl_design design;
    const char *standard;   /* the option for the language that the sources turned out to be in */
    struct bytes signals;   /* the net of each is its line in the module's list */
    struct bytes hooks;     /* signals too */
    char folder[PATH_SIZE]; /* its own, which goes when it is closed */
    char run_folder[PATH_SIZE]; /* where the design finds its files */
    char log[PATH_SIZE];
    char wires[PATH_SIZE];
};

extern const struct compiler ghdl_compiler;

/* command.c */
bool ghdl_is_installed(struct error *error);
bool ghdl_locate(char *path, const char *name, struct error *error);
bool ghdl_write_copies(const struct ghdl_dut *ghdl, struct error *error);

/* Starts the command that runs the design with our module in it. `job` may be NULL. */
bool ghdl_start_command(const struct ghdl_dut *ghdl, const struct dut_job *job, struct tool *tool,
                        struct error *error);

/* GHDL's output, with the sources' paths in place of the copies', for the caller to free. */
char *ghdl_read_log(const struct ghdl_dut *ghdl, struct error *error);

/* Explains why GHDL stopped, after `what` happened. */
bool ghdl_fail(const char *log, const char *what, struct error *error);

/* The file that the log says could not be opened, or "". */
void ghdl_find_missing_file(const char *log, char *path);

/* The file and line at which it says that a value left its range, or "". */
void ghdl_find_range_error(const char *log, char *place);

/* signals.c. The first takes the module's list, which it changes. */
bool ghdl_take_signals(struct ghdl_dut *ghdl, char *list, struct error *error);
bool ghdl_write_wires(struct ghdl_dut *ghdl, const struct harness_plan *plan, struct error *error);

#endif
