/* Finds the causes behind an RGB panel's failures. */
#ifndef PROTOCOLS_RGB_MONITOR_DIAGNOSE_H
#define PROTOCOLS_RGB_MONITOR_DIAGNOSE_H

#include "check/diagnose/context.h"
#include "protocols/rgb/protocol.h"

/* The row that fails a picture which is plainly out of place. */
#define RGB_POSITION_ROW "position"

enum rgb_control {
    CONTROL_HSYNC,
    CONTROL_VSYNC,
    CONTROL_ENABLE,
    RGB_CONTROL_COUNT,
};

/* The colours, and then each enum rgb_control. */
extern const struct sampled_pin RGB_SAMPLED_PINS[1 + RGB_CONTROL_COUNT];

/* A line whose two neighbours agree with each other and not with it. */
struct odd_line {
    int64_t clocks; /* 0 if there was none */
    int64_t usual_clocks;
    struct place place;
};

/* What the monitor saw beyond its measurements. */
struct rgb_evidence {
    struct odd_line odd_line;
    struct box stray_colour; /* round a picture that fails RGB_POSITION_ROW; pixel 1 is at 0, 0 */
    uint64_t held_by;        /* the reset or the supply, if it never let the panel see a line */
};

void rgb_diagnose(const struct diagnosis_context *diagnosis, const struct rgb_evidence *evidence);

/* diagnose_counts.c */
void diagnose_rgb_counts(const struct diagnosis_context *diagnosis);
void diagnose_odd_line(const struct diagnosis_context *diagnosis, const struct odd_line *odd);

/* diagnose_shift.c */
void diagnose_rgb_picture(const struct diagnosis_context *diagnosis);
/* For colours that are out of place, where no picture is expected. */
void diagnose_stray_colour(const struct diagnosis_context *diagnosis, struct box box);
/* Folds `picture` under the latest cause if that much of a shift is all that is wrong with it. */
void fold_shifted_picture(const struct diagnosis_context *diagnosis, int64_t right, int64_t down);

#endif
