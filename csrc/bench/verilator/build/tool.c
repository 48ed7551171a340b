#include "bench/verilator/build/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/text.h"

enum {
    LOG_MODE = 0666,
    WORD_SIZE = 2 * PATH_SIZE,
    /* A higher status of the guard is this plus the errno that kept the tool from starting. */
    TOOL_FAILED = 1,
};

void tool_add(struct tool *tool, const char *format, ...)
{
    char word[WORD_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(word, sizeof word, format, arguments);
    va_end(arguments);

    const char *copy = arena_text(&tool->arena, word, strlen(word));
    if (!copy || tool->count == MAX_TOOL_WORDS) {
        tool->is_broken = true;
        return;
    }
    tool->words[tool->count++] = copy;
    tool->words[tool->count] = NULL;
}

void tool_add_all(struct tool *tool, const char *words)
{
    while (*words) {
        size_t length = strcspn(words, " ");

        tool_add(tool, "%.*s", (int)length, words);
        words += length + (words[length] == ' ');
    }
}

/* Returns 0 or an errno. */
static int spawn(const struct tool *tool, int log, pid_t *pid)
{
    posix_spawn_file_actions_t actions;

    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, log, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, log, STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    return posix_spawnp(pid, tool->words[0], &actions, NULL, (char *const *)tool->words, environ);
}

/* The exit status, or TOOL_FAILED if there is none. */
static int wait_for(pid_t pid)
{
    int status = 0;

    while (waitpid(pid, &status, 0) < 0) {
        if (errno != EINTR) {
            return TOOL_FAILED;
        }
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : TOOL_FAILED;
}

static void end_group(int number)
{
    signal(number, SIG_DFL);
    kill(0, number);
}

/*
 * A compiler has children of its own. This process stands between us and them, and ends them all
 * if we die, however we do.
 */
static _Noreturn void guard(const struct tool *tool, int log, pid_t parent)
{
    pid_t pid = 0;

    if (setpgid(0, 0) != 0) {
        _exit(TOOL_FAILED + errno);
    }
    signal(SIGTERM, end_group);
    prctl(PR_SET_PDEATHSIG, SIGTERM);

    int cause = getppid() == parent ? spawn(tool, log, &pid) : ESRCH;
    if (cause != 0) {
        _exit(TOOL_FAILED + cause);
    }
    _exit(wait_for(pid) == 0 ? 0 : TOOL_FAILED);
}

bool tool_run(const struct tool *tool, const char *log_path, bool *succeeded, struct error *error)
{
    if (tool->is_broken || tool->count == 0) {
        return FAIL(error,
                    "a build step has more than %d words on its command line; name the "
                    "design's files in a .f list",
                    MAX_TOOL_WORDS);
    }
    int log = open(log_path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, LOG_MODE);
    if (log < 0) {
        return FAIL_IN(error, log_path, "cannot write: %s", strerror(errno));
    }
    pid_t parent = getpid();
    pid_t pid = fork();
    if (pid == 0) {
        guard(tool, log, parent);
    }
    int status = pid < 0 ? TOOL_FAILED + errno : wait_for(pid);

    close(log);
    *succeeded = status == 0;
    return status <= TOOL_FAILED ||
           FAIL(error, "cannot run %s: %s. A design needs verilator and g++ on the PATH",
                tool->words[0], strerror(status - TOOL_FAILED));
}

void tool_free(struct tool *tool)
{
    arena_free(&tool->arena);
    tool->count = 0;
}
