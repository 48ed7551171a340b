/* Runs a simulator or a compiler, with no shell in between. */
#ifndef BENCH_TOOL_H
#define BENCH_TOOL_H

#include <sys/types.h>

#include "core/arena.h"
#include "core/bytes.h"
#include "core/error.h"

/* A command line. If memory runs out, running it says so. A zeroed one is empty. */
struct tool {
    const char **words; /* ends with NULL */
    size_t count;
    const char *folder; /* in which it runs; NULL for the working folder */
    struct bytes list;
    struct arena arena;
};

/* Adds one word, or the words of a fixed text that has spaces between them. */
void tool_add(struct tool *tool, const char *format, ...) PRINTF_LIKE(2, 3);
void tool_add_all(struct tool *tool, const char *words);

/* A name that starts like an option must not be taken for one. */
void tool_add_path(struct tool *tool, const char *path);

/* Sends all its output to the log. False only if it could not be run. */
bool tool_run(const struct tool *tool, const char *log_path, bool *succeeded, struct error *error);

/* The same in two steps, with its output sent to a descriptor. It ends if we do. */
bool tool_start(const struct tool *tool, int output, pid_t *pid, struct error *error);
bool tool_wait(const struct tool *tool, pid_t pid, bool *succeeded, struct error *error);

/* Appends a few lines of a log, from the first that has `sign`, or else "error". */
void tool_quote_log(const char *log, const char *sign, char *text, size_t size);

void tool_free(struct tool *tool);

#endif
