/* What each protocol gives the checker: a monitor that turns samples into measurements. */
#ifndef CHECK_MONITOR_H
#define CHECK_MONITOR_H

#include <stdio.h>

#include "check/annotations.h"
#include "check/clues.h"
#include "check/display/screen.h"
#include "check/drive.h"
#include "check/scoreboard.h"

/* Lives as long as the monitor does. */
struct monitor_context {
    struct scoreboard scoreboard;
    struct screen screen;
    int64_t choices[MAX_FIELDS]; /* indexed like protocol->choices; NOT_CHOSEN if not given */
    FILE *log;                   /* NULL unless the class has a log_name, and the log is wanted */
    bool clock_is_exact;         /* as in struct check_config */
    int64_t frames_wanted;       /* stop after this many; 0 reads to the end */
    bool host_only;              /* as in check_config */
    bool is_whole_run;           /* see checker_mark_whole_run */
    struct drive drive;          /* kept up by a monitor whose panel answers reads */
    struct clues clues;
    struct annotations annotations;
};

struct monitor_class {
    /* Returns NULL when memory runs out. */
    void *(*create)(struct monitor_context *context);
    /* Returns false once it has seen the frames wanted. */
    bool (*read)(void *monitor, const struct sample *samples, size_t count);
    /* The same for one word; NULL unless the panel takes words. */
    bool (*transfer)(void *monitor, struct transfer *transfer);
    /* Judges what was left open at `end_ps`, and excuses the meters that stayed empty. */
    void (*finish)(void *monitor, int64_t end_ps);
    /* Adds notes about the finished result; may be NULL. */
    void (*remark)(void *monitor);
    void (*destroy)(void *monitor);
    /* For checker_usual_frames; may be NULL. */
    int64_t (*usual_frames)(const struct panel *panel);
    const char *log_name; /* of the file that it writes its log to; may be NULL */
};

/* Excuses a meter as unseen because one of `pins` never moves, unless it has an excuse. */
void monitor_excuse_still(struct monitor_context *context, int quantity, uint64_t pins);

/* Fails the `levels` row for the span's pins, if it has any. */
void monitor_report_unknown(struct monitor_context *context, struct span span);

/* Feeds the `picture` row with what screen_present found. `span` is where the first pixel was. */
void monitor_judge_picture(struct monitor_context *context, struct mismatch mismatch,
                           struct span span);

/* The same, but a mismatch has the given severity, and its `cause`, if not "", comes first. */
void monitor_judge_picture_as(struct monitor_context *context, struct mismatch mismatch,
                              struct span span, enum status severity, const char *cause);

#endif
