/* Finds the waveform to look at in a folder of reports. */
#ifndef REPORT_RECORDER_CHOOSE_H
#define REPORT_RECORDER_CHOOSE_H

#include "check/result.h"

struct view_request {
    const char *folder;
    const char *row;     /* NULL for the failure that causes the others */
    bool prefers_window; /* to a dump of the whole run */
};

struct view_choice {
    char dump[PATH_SIZE];
    char save_file[PATH_SIZE];
    char row[NAME_SIZE]; /* "" if it shows no row */
    bool is_tightest;
    char other_rows[CAUSE_SIZE]; /* that have a window round a violation */
};

bool view_choose(const struct view_request *request, struct view_choice *choice,
                 struct error *error);

#endif
