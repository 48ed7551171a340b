/* What the parts of the CSV reader share. The net of a signal is its column. */
#ifndef WAVE_READ_CSV_H
#define WAVE_READ_CSV_H

#include "wave/read/csv_cells.h"
#include "wave/read/format.h"

enum {
    MAX_COLUMNS = 16384,
};

enum csv_timing {
    TIMING_STAMPED,  /* one cell is a time */
    TIMING_NUMBERED, /* one cell gives the number of a sample */
    TIMING_NONE,     /* a row for each sample */
    TIMING_CLOCKED,  /* a row for each clock, counted by the first cell */
};

struct csv_column {
    uint32_t width; /* 0 if it is not a signal */
    enum radix radix;
    const struct route *route;
};

/* The start of a file, split at its row of headings. */
struct csv_layout {
    struct slice preamble;
    struct cells headings;
    struct slice rows;
};

struct csv {
    char separator;
    enum csv_timing timing;
    /* The unit of a stamp; 0 if not known. */
    int64_t unit_fs;
    /* The cell of a numbered row grows by `span_ps` in `samples`; it need not be in ps. */
    struct period stamps;
    int64_t first_number; /* of the sample at time 0 */
    bool has_windows;     /* the second cell counts within one of several captures */
    size_t time_column;   /* which cell of a row has its time or number */
    size_t column_count;
    struct csv_column columns[MAX_COLUMNS];
};

/* One tool's export, or several tools' that are alike. */
struct csv_dialect {
    /* Whether the headings can be its own. */
    bool (*recognise)(struct csv_layout layout);
    /* Declares the columns, and may move `rows` over further headings. */
    bool (*open)(struct wave *wave, struct csv_layout *layout, struct error *error);
};

extern const struct csv_dialect ila_dialect;
extern const struct csv_dialect rigol_dialect;
extern const struct csv_dialect signaltap_dialect;
extern const struct csv_dialect sigrok_dialect;
extern const struct csv_dialect stamped_dialect;

/* Takes the next row that is neither empty nor a comment off a window; false if there is none. */
bool csv_take_row(struct slice *rows, char separator, struct cells *cells);
bool csv_is_row(struct cells cells);

/*
 * Adds the next column. A heading may start with scopes, each ended by `scope_mark`. A `width` of 0
 * leaves the width to the heading, and an empty heading is a column that is not a signal.
 */
bool csv_add_column(struct wave *wave, struct slice heading, char scope_mark, int32_t width,
                    struct error *error);

bool csv_play(struct wave *wave, struct error *error);

#endif
