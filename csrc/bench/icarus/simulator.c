/* Starts vvp where the design finds its $readmem files, and runs the bench against it. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/icarus/icarus.h"
#include "bench/icarus/link.h"
#include "bench/memories/readmem.h"
#include "bench/remote.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LOG_SIZE = 64 << 20,
};

static bool run_time_zero(const void *context, const char *folder, char *missing,
                          struct error *error)
{
    static const char BEFORE[] = ": Unable to open ";
    const struct icarus_dut *icarus = context;
    struct tool tool = {.folder = folder};
    bool succeeded;
    bool ran = icarus_start_command(icarus, &tool, error) &&
               tool_run(&tool, icarus->log, &succeeded, error);
    char *log = ran ? file_read(icarus->log, MAX_LOG_SIZE, NULL, error) : NULL;
    const char *start = log ? strstr(log, BEFORE) : NULL;
    const char *end = start ? strstr(start, " for reading") : NULL;

    missing[0] = '\0';
    if (end) {
        start += strlen(BEFORE);
        text_format(missing, PATH_SIZE, "%.*s", (int)(end - start), start);
    }
    tool_free(&tool);
    free(log);
    return log != NULL;
}

bool icarus_run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error)
{
    const struct icarus_dut *icarus = (const struct icarus_dut *)job->dut;
    const struct readmem_search search = {icarus->recipe, job->scenario_file, run_time_zero,
                                          icarus};
    char folder[PATH_SIZE];
    struct tool tool = {.folder = folder};
    bool succeeded = false;
    bool ok =
        readmem_find_folder(&search, folder, error) && icarus_start_command(icarus, &tool, error);

    (void)bench;
    tool_add(&tool, ICARUS_UNWRITTEN "%s", icarus->unwritten);
    if (!job->starts_unknown) {
        tool_add(&tool, ICARUS_SEED "%" PRIu64, job->register_seed);
    }
    ok = ok && remote_run(&tool, STDOUT_FILENO, job, checker, &succeeded, error);
    tool_free(&tool);
    return ok && (succeeded || FAIL(error, "the design called $stop or $fatal, or Icarus crashed"));
}

const struct simulator icarus_simulator = {
    .name = "icarus",
    .title = "Icarus Verilog",
    .has_four_states = true,
    .starts_unknown = true,
    .is_installed = icarus_is_installed,
    .run_dut = icarus_run_dut,
    .compiler = &icarus_compiler,
};
