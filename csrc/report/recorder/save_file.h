/* GTKWave's save files: which tracks to show, in which groups, and where to look. */
#ifndef REPORT_RECORDER_SAVE_FILE_H
#define REPORT_RECORDER_SAVE_FILE_H

#include "bench/dut_signals.h"
#include "check/result.h"

#define SAVE_FILE_ENDING "gtkw"
#define SAVE_FILE_SIGNATURE "[*] panelsim"

struct outlook {
    const char *caption; /* of the measurement to look at, or NULL to show the whole file */
    struct span span;    /* its two edges, and the pins to colour */
    int64_t detail_ps;   /* the least time to show */
    const struct dut_signals *dut_signals; /* of the whole run's dump, or NULL */

    /* The trace writer fills these in. */
    const struct panel *panel;
    const struct track *tracks;
    size_t track_count;
    int64_t first_ps; /* of the file */
    int64_t last_ps;
    int64_t zero_ps; /* as for dump_count_from */
};

/* Such as "Tdhd: 7.9 ns, min 8", in WINDOW_NAME_SIZE bytes. */
void save_file_caption(char *caption, const struct check *check, const struct site *site);

/* It has the path of its waveform, but for the ending. */
bool save_file_write(const char *dump_path, const struct outlook *outlook, struct error *error);

#endif
