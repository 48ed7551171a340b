/* What each protocol gives the checker: a monitor that turns samples into measurements. */
#ifndef CHECK_MONITOR_H
#define CHECK_MONITOR_H

#include <stdio.h>

#include "check/annotations.h"
#include "check/diagnose/context.h"
#include "check/display/screen.h"
#include "check/drive.h"
#include "check/scoreboard.h"

/* All that is pointed to outlives the monitor. */
struct monitor_setup {
    struct scoreboard *scoreboard;
    struct screen *screen;
    struct annotations *annotations;
    FILE *log;      /* NULL unless the class has a log_name, and the log is wanted */
    bool host_only; /* as in struct check_config */
};

struct monitor_class {
    /* Returns NULL when memory runs out. */
    void *(*create)(const struct monitor_setup *setup);
    /* Returns false once it has seen the frames wanted. */
    bool (*read)(void *monitor, const struct sample *samples, size_t count);
    /* The same for one word; NULL unless the panel takes words. */
    bool (*transfer)(void *monitor, struct transfer *transfer);
    /* Where it keeps the panel's answer up to date; NULL unless the panel has two-way pins. */
    const struct drive *(*drive)(const void *monitor);
    /*
     * Judges what was left open at `end_ps`, and excuses the meters that stayed empty.
     * `is_whole_run` if the samples have been all that a host did.
     */
    void (*finish)(void *monitor, int64_t end_ps, bool is_whole_run);
    /* Adds notes about the finished result; may be NULL. */
    void (*remark)(void *monitor);
    /* Then finds the causes, from the rows and its own evidence; may be NULL. */
    void (*diagnose)(const void *monitor, struct diagnosis_context *diagnosis);
    void (*destroy)(void *monitor);
    /* For checker_usual_frames; may be NULL. */
    int64_t (*usual_frames)(const struct panel *panel);
    const char *log_name; /* of the file that it writes its log to; may be NULL */
};

/* Excuses a meter as unseen because one of `pins` never moves, unless it has an excuse. */
void meter_excuse_still(struct meter *meter, uint64_t pins);

/* Fails the `levels` row for the span's pins, if it has any. */
void monitor_report_unknown(struct scoreboard *scoreboard, struct span span);

/*
 * Feeds the `picture` row with what screen_present found. `span` is where the first pixel was. A
 * mismatch has the given severity, and its `cause`, if not "", comes first.
 */
void monitor_judge_picture(struct scoreboard *scoreboard, struct screen *screen,
                           struct mismatch mismatch, struct span span, enum status severity,
                           const char *cause);

#endif
