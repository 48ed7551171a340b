#include "run/pool.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "core/text.h"

#define NS_PER_S 1e9

struct worker {
    pid_t pid; /* 0 while it is free */
    size_t index;
    double start_s;
};

static size_t mapping_size(size_t count)
{
    return (count + 1) * sizeof(struct outcome);
}

struct outcome *outcomes_new(size_t count, struct error *error)
{
    void *memory = mmap(NULL, mapping_size(count), PROT_READ | PROT_WRITE,
                        MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

    if (memory == MAP_FAILED) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    return memory;
}

void outcomes_free(struct outcome *outcomes, size_t count)
{
    if (outcomes) {
        munmap(outcomes, mapping_size(count));
    }
}

static double now_s(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / NS_PER_S;
}

static _Noreturn void work_and_exit(const struct pool_work *work, size_t index, pid_t parent)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) {
        _exit(EXIT_FAILURE);
    }
    /* $stop and $fatal abort, which is no reason to leave a core file. */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* What a design prints must not end up in a report on standard output. */
    dup2(STDERR_FILENO, STDOUT_FILENO);
    setlinebuf(stdout);
    work->run(work->context, index);
    exit(EXIT_SUCCESS);
}

static bool start(const struct pool_work *work, struct worker *worker, size_t index,
                  struct error *error)
{
    pid_t parent = getpid();

    /* A child that ends early, however it does, leaves this. */
    work->outcomes[index].ending = ENDING_ERROR;
    fflush(NULL);

    pid_t pid = fork();
    if (pid < 0) {
        return FAIL(error, "cannot start a worker: %s", strerror(errno));
    }
    if (pid == 0) {
        work_and_exit(work, index, parent);
    }
    *worker = (struct worker){pid, index, now_s()};
    return true;
}

static void record_end(struct outcome *outcome, int status)
{
    bool is_unexplained = outcome->ending == ENDING_ERROR && outcome->summary[0] == '\0';

    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) {
        outcome->ending = ENDING_ERROR;
        text_copy(outcome->summary, sizeof outcome->summary,
                  "simulated time stands still; the design is stuck in a loop");
    } else if (WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT) {
        outcome->ending = ENDING_ERROR;
        text_copy(outcome->summary, sizeof outcome->summary,
                  "the design stopped the simulator; its message is on standard error");
    } else if (WIFSIGNALED(status)) {
        outcome->ending = ENDING_ERROR;
        text_format(outcome->summary, sizeof outcome->summary, "the simulation was stopped: %s",
                    strsignal(WTERMSIG(status)));
    } else if (WEXITSTATUS(status) != EXIT_SUCCESS || is_unexplained) {
        outcome->ending = ENDING_ERROR;
        text_format(outcome->summary, sizeof outcome->summary,
                    "the simulation exited early, with status %d", WEXITSTATUS(status));
    }
}

/* Waits until a worker is done, and returns it. */
static struct worker *collect(const struct pool_work *work, struct worker *workers, size_t count,
                              struct error *error)
{
    for (;;) {
        int status;
        pid_t pid = wait(&status);

        if (pid < 0 && errno != EINTR) {
            (void)FAIL(error, "lost a worker: %s", strerror(errno));
            return NULL;
        }
        for (struct worker *worker = workers; worker < workers + count; worker++) {
            if (worker->pid == pid) {
                worker->pid = 0;
                work->outcomes[worker->index].seconds = now_s() - worker->start_s;
                record_end(&work->outcomes[worker->index], status);
                work->ended(work->context, worker->index);
                return worker;
            }
        }
    }
}

static bool run_all(const struct pool_work *work, struct worker *workers, size_t count,
                    struct error *error)
{
    size_t started = 0;

    for (; started < count; started++) {
        if (!start(work, &workers[started], started, error)) {
            return false;
        }
    }
    for (size_t ended = 0; ended < work->count; ended++) {
        struct worker *worker = collect(work, workers, count, error);

        if (!worker || (started < work->count && !start(work, worker, started++, error))) {
            return false;
        }
    }
    return true;
}

bool pool_run(const struct pool_work *work, struct error *error)
{
    size_t count = work->workers < work->count ? work->workers : work->count;
    struct worker *workers = calloc(count + 1, sizeof *workers);

    /* If the caller's parent ignores this signal, there would be no children to wait for. */
    signal(SIGCHLD, SIG_DFL);

    bool ok = workers ? run_all(work, workers, count, error) : FAIL_MEMORY(error);
    free(workers);
    return ok;
}
