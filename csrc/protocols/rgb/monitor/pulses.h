/* The pulses of an RGB panel's controls as they were sent, whatever the panel made of them. */
#ifndef PROTOCOLS_RGB_MONITOR_PULSES_H
#define PROTOCOLS_RGB_MONITOR_PULSES_H

#include "check/result.h"

/* The latest pulse, in clocks. A width or a period of 0 is not known. */
struct pulse_train {
    int64_t count;
    int64_t start;
    int64_t width;
    int64_t period;
    bool has_odd_width;
    bool has_odd_period;
};

/* Rows in which DE falls and rises again, and yet ends where it should. */
struct dropouts {
    int64_t rows;
    int64_t gaps;
    struct dropout {
        struct place place;
        int64_t pixel;
        int64_t clocks;
    } first;
    /* The row that is going on. */
    int64_t row_start;
    int64_t row_gaps;
    struct dropout row_first;
};

struct rgb_pulses {
    struct pulse_train hsync;
    struct pulse_train vsync;
    struct pulse_train enable; /* its period is that within a picture */
    /* Of the latest whole picture, if `rows` is not 0. */
    int64_t first_row_start;
    int64_t rows;
    bool has_odd_rows;
    struct dropouts dropouts;
};

/* A sync that has changed. */
void pulses_note_sync(struct pulse_train *train, bool is_asserted, int64_t cycle);

/* `width` is the panel's. */
void pulses_note_enable_rise(struct rgb_pulses *pulses, int64_t cycle, bool is_first_row,
                             int64_t width, struct place place);
void pulses_note_enable_fall(struct rgb_pulses *pulses, int64_t cycle, int64_t width);
void pulses_note_picture(struct rgb_pulses *pulses, int64_t first_row_start, int64_t rows);

#endif
