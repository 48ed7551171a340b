/* Watches a checker, and keeps the waveforms that show what it found. */
#ifndef REPORT_RECORDER_RECORDER_H
#define REPORT_RECORDER_RECORDER_H

#include "check/checker.h"
#include "report/recorder/window.h"
#include "wave/write/dump.h"

#define WHOLE_DUMP_NAME "waves"

enum kept_windows {
    KEEP_FAILURES,
    KEEP_TIGHTEST, /* as well */
    KEEP_NONE,
};

/* All that is pointed to must outlive the checker. */
struct recording {
    const char *folder;
    /* For a bridge's output: its protocol's name, which with a '.' starts its ids. Or NULL. */
    const char *part;
    enum kept_windows kept;
    bool dumps_whole_run;
    enum dump_format format;
    struct window **windows; /* checker_save adds to this list */
};

/* The name of the whole run's dump or save file, in WINDOW_NAME_SIZE bytes. */
void whole_dump_name(char *name, const char *part, const char *ending);

/* Before the first sample. checker_save writes the files, and marks the sites that have one. */
bool recorder_attach(struct checker *checker, const struct recording *recording,
                     struct error *error);

#endif
