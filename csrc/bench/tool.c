#include "bench/tool.h"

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
    QUOTED_LINES = 8,
    QUOTED_LINE_SIZE = 160,
};

void tool_add(struct tool *tool, const char *format, ...)
{
    char word[WORD_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(word, sizeof word, format, arguments);
    va_end(arguments);

    const char *copy = arena_text(&tool->arena, word, strlen(word));
    if (!copy || !bytes_reserve(&tool->list, 2 * sizeof copy)) {
        tool->list.is_broken = true;
        return;
    }
    bytes_add(&tool->list, (const void *)&copy, sizeof copy);
    tool->words = (const char **)tool->list.data;
    tool->words[++tool->count] = NULL;
}

void tool_add_path(struct tool *tool, const char *path)
{
    tool_add(tool, "%s%s", path[0] == '-' || path[0] == '+' ? "./" : "", path);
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
    if (tool->folder) {
        posix_spawn_file_actions_addchdir_np(&actions, tool->folder);
    }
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

static bool fail_to_run(const struct tool *tool, int cause, struct error *error)
{
    return FAIL(error, "cannot run %s: %s. Install it, or put it on the PATH", tool->words[0],
                strerror(cause));
}

bool tool_start(const struct tool *tool, int output, pid_t *pid, struct error *error)
{
    pid_t parent = getpid();

    if (tool->list.is_broken || tool->count == 0) {
        return FAIL_MEMORY(error);
    }
    *pid = fork();
    if (*pid == 0) {
        guard(tool, output, parent);
    }
    return *pid > 0 || fail_to_run(tool, errno, error);
}

bool tool_wait(const struct tool *tool, pid_t pid, bool *succeeded, struct error *error)
{
    int status = wait_for(pid);

    *succeeded = status == 0;
    return status <= TOOL_FAILED || fail_to_run(tool, status - TOOL_FAILED, error);
}

bool tool_run(const struct tool *tool, const char *log_path, bool *succeeded, struct error *error)
{
    int log = open(log_path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, LOG_MODE);
    pid_t pid = 0;

    if (log < 0) {
        return FAIL_IN(error, log_path, "cannot write: %s", strerror(errno));
    }
    bool ok = tool_start(tool, log, &pid, error) && tool_wait(tool, pid, succeeded, error);

    close(log);
    return ok;
}

void tool_quote_log(const char *log, const char *sign, char *text, size_t size)
{
    const char *line = strstr(log, sign);

    line = line ? line : strstr(log, "error");
    line = line ? line : log;
    while (line > log && line[-1] != '\n') {
        line--;
    }
    for (int count = 0; *line && count < QUOTED_LINES; count++) {
        size_t length = strcspn(line, "\n");
        const char *indented = line + strspn(line, " ");

        /* These list every path that was tried. */
        if (strncmp(indented, "... Looked in", strlen("... Looked in")) == 0) {
            break;
        }
        text_append(text, size, "\n  %.*s", (int)smaller((int64_t)length, QUOTED_LINE_SIZE), line);
        line += length + (line[length] == '\n');
    }
}

void tool_free(struct tool *tool)
{
    arena_free(&tool->arena);
    bytes_free(&tool->list);
    *tool = (struct tool){0};
}
