/* What a format's reader provides, and what it has to work with. */
#ifndef WAVE_READ_FORMAT_H
#define WAVE_READ_FORMAT_H

#include "wave/read/lines.h"
#include "wave/read/player.h"
#include "wave/read/signal_table.h"
#include "wave/read/timebase.h"

/* How the exports that are not dumps say what they are. */
#define EXACT_TIMES_MARK EXACT_TIMES_START ", from panelsim"
/* What is left in one cell when a spreadsheet has saved it. */
#define EXACT_TIMES_START "times: exact"

enum {
    MAX_WARNINGS = 8,
    WARNING_SIZE = 512,
    /* How much of a text is looked at to recognise it, and to find its sample period. */
    LOOK_AHEAD_SIZE = MEGABYTE,
};

/* What the ticks of a VCD or an FST mean. */
struct timeline {
    /* From the header */
    int64_t tick_fs; /* 0 if not given */
    struct decimal zero_ticks;
    bool is_from_vivado;

    int64_t zero_ps;
    int64_t next_row; /* in an ILA's dump */
};

struct wave {
    struct wave_options options;
    struct wave_header header;
    const struct wave_format *format;
    void *reader;          /* the format's own, zeroed before it opens */
    int64_t given_tick_fs; /* --timescale; 0 if not given */
    struct period period;  /* of the samples, where the file or the user gives it */
    struct timeline timeline;
    struct byte_stream input;
    struct lines lines;
    struct signal_table table;
    struct player player;
    bool has_exact_times;   /* it is one of our own exports, which only looks like a capture */
    struct real_watch real; /* its net has a route with no pins */
    bool has_played;
    bool is_cut;
    size_t warning_count;
    char warnings[MAX_WARNINGS][WARNING_SIZE];
};

/* An error that has no place is given the file's name. */
struct wave_format {
    /* A text format is shown whole lines and reads `lines`; the others have only `input`. */
    bool is_text;
    size_t reader_size;
    bool (*recognise)(struct slice start);
    bool (*open)(struct wave *wave, struct error *error);
    bool (*play)(struct wave *wave, struct error *error);
    void (*close)(struct wave *wave); /* may be NULL; also called after a failed open */
};

extern const struct wave_format csv_format;
extern const struct wave_format fst_format;
extern const struct wave_format sigrok_format;
extern const struct wave_format vcd_format;

void wave_warn(struct wave *wave, const char *format, ...) PRINTF_LIKE(2, 3);

/* Warns that the file was cut off, and ends the trace. */
void wave_cut(struct wave *wave, bool is_instant_complete);

/* Ends a pause. If the trace has to end there, warns that `cause` left a gap. */
void wave_resume(struct wave *wave, const char *cause);

/* For a file that counts its samples: without a rate of its own, it takes --resolution. */
void wave_count_samples(struct wave *wave);
bool wave_check_sample_rate(const struct wave *wave, struct error *error);

bool wave_fail_backwards(const struct wave *wave, int64_t time_ps, struct error *error);

void timeline_read_version(struct wave *wave, struct slice version);
void timeline_read_comment(struct wave *wave, struct slice comment);

/* Once the signals are declared. */
bool timeline_open(struct wave *wave, struct error *error);

/* Whether it is a capture whose sample period must be inferred from its time stamps. */
bool timeline_lacks_period(const struct wave *wave);

/* Before the values are played. */
bool timeline_check(const struct wave *wave, struct error *error);

/* After them: warns of a $dumpoff that was never undone, and ends an ILA's last row. */
void timeline_warn_if_off(struct wave *wave);
bool timeline_end_row(struct wave *wave, struct error *error);

/* In an ILA's dump a time is the number of a row, and rows that change nothing are left out. */
bool timeline_move_to_row(struct wave *wave, uint64_t row, struct error *error);

/* Makes up a clock for a capture with a row for each, once its own signals are in the table. */
bool row_clock_open(struct wave *wave, struct error *error);

/* Fails unless the user has given the clock's rate. */
bool row_clock_check(const struct wave *wave, struct error *error);

/* Moves to that edge of a row, at which the other pins become `pins`. */
bool row_clock_move(struct wave *wave, int64_t row, bool is_rise, struct pins pins,
                    struct error *error);

#endif
