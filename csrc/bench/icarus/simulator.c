/* Starts vvp where the design finds its $readmem files, and runs the bench against it. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/icarus/icarus.h"
#include "bench/icarus/link.h"
#include "bench/remote.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LOG_SIZE = 64 << 20,
};

/* Runs time 0 in the folder. `missing` gets a $readmem file that is not there, or "". */
static bool find_missing_file(const struct icarus_dut *icarus, const char *folder, char *missing,
                              struct error *error)
{
    static const char BEFORE[] = ": Unable to open ";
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

static bool find_memory_folder(const struct dut_job *job, char *folder, struct error *error)
{
    const struct icarus_dut *icarus = (const struct icarus_dut *)job->dut;
    char missing[PATH_SIZE] = "";
    char path[2 * PATH_SIZE];

    for (size_t attempt = 0;
         sources_memory_folder(icarus->recipe, job->scenario_file, attempt, folder); attempt++) {
        text_format(path, sizeof path, "%s/%s", folder, missing);
        if (!path_exists(path)) {
            continue;
        }
        if (!find_missing_file(icarus, folder, missing, error)) {
            return false;
        }
        if (missing[0] == '\0') {
            return true;
        }
    }
    return sources_fail_for_memory(missing, error);
}

bool icarus_run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error)
{
    const struct icarus_dut *icarus = (const struct icarus_dut *)job->dut;
    char folder[PATH_SIZE];
    struct tool tool = {.folder = folder};
    bool succeeded = false;
    bool ok = find_memory_folder(job, folder, error) && icarus_start_command(icarus, &tool, error);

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
