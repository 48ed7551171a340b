/* Plays waveform files, and writes down what comes out. */
#ifndef TESTS_SUPPORT_PLAYBACK_H
#define TESTS_SUPPORT_PLAYBACK_H

#include "support/harness.h"
#include "wave/read/wave.h"

enum {
    TRANSCRIPT_SIZE = 8192,
};

/* Zero means "not given" throughout. */
struct playback_options {
    const char *timescale;
    int64_t resolution_ps;
    int64_t clock_mhz;
    int64_t from_ps;
    int64_t to_ps;
    const struct wiring *wiring; /* else each bit of each signal, left to right, while pins last */
};

struct playback {
    char format[64];
    bool is_capture;
    int64_t resolution_ps;
    char signals[TRANSCRIPT_SIZE];  /* "top.clk top.d<7:0> top.volts(real)" */
    char samples[TRANSCRIPT_SIZE];  /* "0:0x 5000:1z": picoseconds, then the pins from pin 0 */
    char warnings[TRANSCRIPT_SIZE]; /* one to a line */
    char error[TRANSCRIPT_SIZE];    /* "line: cause", or empty */
    int64_t count;
    struct sample last;
};

/* A file that lasts until the next call. Its name says nothing about its format. */
const char *scratch_file(const void *bytes, size_t size);

/* Each result is valid until the next call. */
const struct playback *play_file(const char *path, struct playback_options options);
const struct playback *play_text(const char *text, struct playback_options options);

/* Plays what a shell command writes, from standard input. The command may read `text` as $1. */
const struct playback *play_piped(const char *command, const char *text);

#define NO_OPTIONS ((struct playback_options){0})

/* A case for a table. With no `warning` there must be none, and likewise `error`. */
struct wave_case {
    const char *text;
    const char *samples; /* may be NULL */
    const char *signals; /* may be NULL */
    const char *warning;
    const char *error;
    int64_t resolution_ps;
    struct playback_options options;
};

void expect_playback(const struct playback *playback, const struct wave_case *expected);
void run_wave_case(const struct wave_case *expected);

/* Defines a loop test over a table of cases. */
#define TABLE_TEST(name, table)    \
    START_TEST(name)               \
    {                              \
        run_wave_case(&table[_i]); \
    }                              \
    END_TEST

#endif
