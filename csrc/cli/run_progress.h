/* What `run` prints while it works: a line for each scenario, in order, and a progress line. */
#ifndef CLI_RUN_PROGRESS_H
#define CLI_RUN_PROGRESS_H

#include "report/outcome.h"
#include "report/terminal/terminal.h"

struct run_progress {
    struct terminal terminal;
    const struct outcome *outcomes;
    size_t count;
    bool is_verbose;
    bool *has_ended;
    size_t ended;
    size_t printed;
    int name_width;
};

/* On standard error, and only if that is a terminal. With a total of 0 there is just the label. */
void progress_bar_draw(int64_t done, int64_t total, const char *label);
void progress_bar_erase(void);

/* The outcomes must already have their names. */
bool progress_start(struct run_progress *progress, FILE *stream, const struct outcome *outcomes,
                    size_t count, bool is_verbose, struct error *error);
void progress_ended(struct run_progress *progress, size_t index);
void progress_print_totals(const struct run_progress *progress, const char *folder);
void progress_free(struct run_progress *progress);

#endif
