/* Runs Verilator or the compiler, with no shell in between. */
#ifndef BENCH_VERILATOR_BUILD_TOOL_H
#define BENCH_VERILATOR_BUILD_TOOL_H

#include "core/arena.h"
#include "core/error.h"

enum {
    MAX_TOOL_WORDS = 8192,
};

/* A command line. If it overflows or memory runs out, tool_run says so. A zeroed one is empty. */
struct tool {
    const char *words[MAX_TOOL_WORDS + 1];
    size_t count;
    bool is_broken;
    struct arena arena;
};

/* Adds one word, or the words of a fixed text that has spaces between them. */
void tool_add(struct tool *tool, const char *format, ...) PRINTF_LIKE(2, 3);
void tool_add_all(struct tool *tool, const char *words);

/* Sends all its output to the log. False only if it could not be run. */
bool tool_run(const struct tool *tool, const char *log_path, bool *succeeded, struct error *error);

/* Turns the log of a run that failed into an error that says what to do. */
void advice_from_log(const char *log_path, const char *tool, struct error *error);

void tool_free(struct tool *tool);

#endif
