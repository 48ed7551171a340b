/* Waveform files of any format, recognised by their content and read as a stream. */
#ifndef WAVE_READ_WAVE_H
#define WAVE_READ_WAVE_H

#include "core/error.h"
#include "core/sample.h"
#include "core/wiring.h"

struct wave_options {
    const char *path;      /* "-" is standard input */
    const char *timescale; /* --timescale, such as "1ns", in place of a dump's own; may be NULL */
    int64_t resolution_ps; /* --resolution, in place of the file's sample period; 0 if not given */
    int64_t
        row_millihertz; /* --clock: the rate of a file with a row for each clock; 0 if not given */
    /* Called now and then; `total` is 0 where the size is not known. May be NULL. */
    void (*progress)(void *context, int64_t done, int64_t total);
    void *progress_context;
};

struct wave_header {
    const char *format; /* for people: "VCD", "Saleae CSV" */
    struct signal_list signals;
    bool is_capture;       /* it comes from an analyser, not a simulator */
    int64_t resolution_ps; /* the sample period, rounded up; 0 for a simulator's exact times */
    /*
     * A row for each clock and no times, as from an ILA. The list then ends with a made-up signal,
     * WAVE_ROW_CLOCK, that rises with each row and falls halfway through it.
     */
    bool is_clocked;
};

#define WAVE_ROW_CLOCK "(row clock)"

/* Times as the file gives them. The first sample is the state at `from_ps`. */
struct time_range {
    int64_t from_ps; /* INT64_MIN for the start */
    int64_t to_ps;   /* INT64_MAX for the end */
};

struct wave;

/* Reads as far as the list of signals. What only playing needs, such as a time unit, may lack. */
struct wave *wave_open(const struct wave_options *options, struct error *error);
void wave_close(struct wave *wave);

const struct wave_header *wave_header(const struct wave *wave);

/* Gets each value of one real-valued net of a dump, also those before the window. */
struct real_watch {
    int64_t net;
    void (*read)(void *context, int64_t time_ps, double value);
    void *context;
};

/* Before wave_play. */
void wave_watch_real(struct wave *wave, struct real_watch watch);

/*
 * Reads the rest into the sink, once, until the file ends or the sink has had enough. A signal is
 * unknown until its first value. The last sample has the file's last time.
 */
bool wave_play(struct wave *wave, const struct wiring *wiring, struct time_range window,
               struct sink sink, struct error *error);

/* How far wave_play read. */
int64_t wave_end_ps(const struct wave *wave);

/* What the user should know, such as that the file was cut off; NULL after the last. */
const char *wave_warning(const struct wave *wave, size_t index);

#endif
