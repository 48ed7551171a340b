/* Starts vvp where the design finds its $readmem files, and runs the bench against it. */
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bench/icarus/icarus.h"
#include "bench/icarus/remote.h"
#include "check/scoreboard.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LOG_SIZE = 64 << 20,
    SETTLING_CYCLES = 16,
};

/* A second of a quiet design would take Icarus minutes. */
#define PATIENCE_PS (PS_PER_S / 4)
#define PAINTED_PATIENCE_PS (PS_PER_S / 50)

static bool enter(const char *folder, struct error *error)
{
    return chdir(folder) == 0 ||
           FAIL_IN(error, folder, "cannot enter this folder: %s", strerror(errno));
}

/* Runs time 0 in the working folder. `missing` gets a $readmem file that is not there, or "". */
static bool find_missing_file(const struct icarus_dut *icarus, char *missing, struct error *error)
{
    static const char BEFORE[] = ": Unable to open ";
    struct tool tool = {0};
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

/* `home` is the working folder, which the folders to try may be relative to. */
static bool enter_memory_folder(const struct dut_job *job, int home, struct error *error)
{
    const struct icarus_dut *icarus = (const struct icarus_dut *)job->dut;
    char missing[PATH_SIZE] = "";
    char folder[PATH_SIZE];
    char path[2 * PATH_SIZE];

    for (size_t attempt = 0;
         sources_memory_folder(icarus->recipe, job->scenario_file, attempt, folder); attempt++) {
        text_format(path, sizeof path, "%s/%s", folder, missing);
        if (fchdir(home) != 0 || !path_exists(path)) {
            continue;
        }
        if (!enter(folder, error) || !find_missing_file(icarus, missing, error)) {
            return false;
        }
        if (missing[0] == '\0') {
            return true;
        }
    }
    return sources_fail_for_memory(missing, error);
}

/* vvp alone gets the far end of the socket. */
static bool start_vvp(const struct dut_job *job, struct tool *tool, int socket, pid_t *pid,
                      struct error *error)
{
    const struct icarus_dut *icarus = (const struct icarus_dut *)job->dut;
    int home = open(".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    bool ok = (home >= 0 || FAIL(error, "cannot read the working folder")) &&
              icarus_start_command(icarus, tool, error) && enter_memory_folder(job, home, error);

    tool_add(tool, ICARUS_SOCKET "%d", socket);
    tool_add(tool, ICARUS_UNWRITTEN "%s", icarus->unwritten);
    if (!job->starts_unknown) {
        tool_add(tool, ICARUS_SEED "%" PRIu64, job->register_seed);
    }
    ok = ok && fcntl(socket, F_SETFD, 0) == 0 && tool_start(tool, STDOUT_FILENO, pid, error);
    close(socket);
    if (home >= 0) {
        ok = (fchdir(home) == 0 || FAIL(error, "cannot return to the working folder")) && ok;
        close(home);
    }
    return ok;
}

static bool run_bench(struct remote *remote, struct dut_job *job, struct checker *checker,
                      struct error *error)
{
    struct dut_bench_plan *plan = &job->plan;

    plan->patience_ps = PATIENCE_PS;
    plan->later_patience_ps = checker_scoreboard(checker)->panel->protocol->has_memory
                                  ? PAINTED_PATIENCE_PS
                                  : PATIENCE_PS;
    remote->is_in_lockstep = plan->takes_answers || plan->feeder_has_ready;
    remote->settling_ps = PS_PER_S / MILLION;
    for (size_t i = 0; i < plan->clock_count; i++) {
        remote->settling_ps =
            larger(remote->settling_ps, clock_time_of(plan->clocks[i], SETTLING_CYCLES));
    }
    dut_bench_start(&remote->bench, &remote->design, plan, checker);
    if (!dut_job_play(job, dut_bench_stimulus(&remote->bench), error)) {
        return false;
    }
    dut_bench_finish(&remote->bench);
    job->ending = remote->bench.ending;
    job->end_ps = remote->bench.now_ps;
    return true;
}

bool icarus_run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error)
{
    struct remote *remote = calloc(1, sizeof *remote);
    struct tool tool = {0};
    bool succeeded = false;
    int sockets[2];
    pid_t pid = 0;

    (void)bench;
    if (!remote || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0) {
        free(remote);
        return FAIL(error, "cannot talk to Icarus: %s", strerror(errno));
    }
    remote_connect(remote, sockets[0]);

    bool ok =
        start_vvp(job, &tool, sockets[1], &pid, error) && run_bench(remote, job, checker, error);
    /* It ends when it finds that no more steps can come. */
    shutdown(sockets[0], SHUT_WR);
    ok = (pid <= 0 || tool_wait(&tool, pid, &succeeded, error)) && ok;
    close(sockets[0]);
    tool_free(&tool);
    free(remote);
    return ok && (succeeded || FAIL(error, "the design called $stop or $fatal, or Icarus crashed"));
}

const struct simulator icarus_simulator = {
    .name = "icarus",
    .title = "Icarus Verilog",
    .has_four_states = true,
    .is_installed = icarus_is_installed,
    .run_dut = icarus_run_dut,
    .compiler = &icarus_compiler,
};
