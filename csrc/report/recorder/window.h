/* The pins round one measurement of a check. */
#ifndef REPORT_RECORDER_WINDOW_H
#define REPORT_RECORDER_WINDOW_H

#include "check/annotations.h"
#include "report/recorder/history.h"

enum window_kind {
    WINDOW_FIRST,    /* round check->first */
    WINDOW_TIGHTEST, /* round check->tightest */
    WINDOW_KINDS,
};

/* The folder of each kind, inside a report's. Ends with NULL. */
extern const char *const WINDOW_FOLDERS[];

enum {
    WINDOW_NAME_SIZE = 4 * NAME_SIZE,
};

/*
 * Where SAMPLE_HAS_GAP is set, as in the middle of an interval of many lines, the fast pins were
 * not kept: draw their unknown levels as left out. The slower pins are exact there too.
 */
struct window {
    struct window *next;
    char id[NAME_SIZE]; /* the check's */
    char caption[WINDOW_NAME_SIZE];
    enum window_kind kind;
    char file[WINDOW_NAME_SIZE]; /* the VCD, from the report's folder; safe in a URL */
    struct span span;            /* both ends are times */
    struct panel *panel;         /* only its id, size and pins; in a bridge, the check's own */
    uint64_t connected;
    struct cut pins; /* never empty; the last sample only marks the end */
};

/* `windows` is a run's list, which checker_save fills. Returns NULL if there is none. */
const struct window *window_find(const struct window *windows, const char *id,
                                 enum window_kind kind);

/* Copies what a window has of a panel, for panel_free to free. NULL when memory runs out. */
struct panel *window_copy_panel(const struct panel *panel);

/* Adds a window that holds a copy of the samples. Returns NULL when memory runs out. */
struct window *window_add(struct window **windows, const struct panel *panel, struct cut pins);

void windows_free(struct window *windows);

/* The path of a window's file from the report's folder, in WINDOW_NAME_SIZE bytes. */
void window_file_name(char *name, const char *id, enum window_kind kind, const char *ending);

#endif
