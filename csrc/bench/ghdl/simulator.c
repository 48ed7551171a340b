/* Starts GHDL, runs the bench against it, and passes on what the design prints. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench/ghdl/ghdl.h"
#include "bench/ghdl/link.h"
#include "bench/remote.h"

enum {
    LOG_MODE = 0666,
    /* An assertion may fail at every clock. */
    MAX_SHOWN_LINES = 40,
};

static void pass_on(const char *log)
{
    int shown = 0;

    while (*log && shown < MAX_SHOWN_LINES) {
        size_t length = strcspn(log, "\n");

        if (!memmem(log, length, ":warning:", strlen(":warning:"))) {
            dprintf(STDOUT_FILENO, "%.*s\n", (int)length, log);
            shown++;
        }
        log += length + (log[length] == '\n');
    }
    if (*log) {
        dprintf(STDOUT_FILENO, "(the design printed more)\n");
    }
}

static bool conclude(const struct ghdl_dut *ghdl, struct dut_job *job, bool succeeded,
                     struct error *error)
{
    char *log = ghdl_read_log(ghdl, error);

    if (!log) {
        return false;
    }
    bool was_stopped = !succeeded || strstr(log, "by --stop-delta");
    if (was_stopped) {
        ghdl_find_range_error(log, job->out_of_range);
        ghdl_fail(log, "the design stopped", error);
    } else {
        pass_on(log);
    }
    free(log);
    return !was_stopped;
}

static bool run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error)
{
    const struct ghdl_dut *ghdl = (const struct ghdl_dut *)job->dut;
    int log = open(ghdl->log, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, LOG_MODE);
    struct tool tool = {0};
    bool succeeded = false;

    (void)bench;
    if (log < 0) {
        return FAIL_IN(error, ghdl->log, "cannot write: %s", strerror(errno));
    }
    bool ok = ghdl_start_command(ghdl, job, &tool, error);

    tool_add(&tool, GHDL_WIRES "%s", ghdl->wires);
    ok = ok && remote_run(&tool, log, job, checker, &succeeded, error);
    close(log);
    tool_free(&tool);
    return ok && conclude(ghdl, job, succeeded, error);
}

const struct simulator ghdl_simulator = {
    .name = "ghdl",
    .title = "GHDL",
    .has_four_states = true,
    .claims = vhdl_has_top,
    .is_installed = ghdl_is_installed,
    .run_dut = run_dut,
    .compiler = &ghdl_compiler,
};
