/* Finds the causes behind an RGB panel's failures. */
#ifndef PROTOCOLS_RGB_MONITOR_DIAGNOSE_H
#define PROTOCOLS_RGB_MONITOR_DIAGNOSE_H

#include "check/diagnose/forecast.h"
#include "protocols/rgb/monitor/pulses.h"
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
    int64_t count; /* of such lines; the rest is of the first */
};

/* What the monitor saw beyond its measurements. */
struct rgb_evidence {
    struct rgb_pulses pulses;
    bool is_placed_by_enable; /* the syncs do not move the picture */
    struct odd_line odd_line;
    struct box stray_colour; /* round a picture that fails RGB_POSITION_ROW; pixel 1 is at 0, 0 */
    uint64_t held_by;        /* the reset or the supply, if it never let the panel see a line */
};

void rgb_diagnose(const struct diagnosis_context *diagnosis, const struct rgb_evidence *evidence);

/* "high" or "low". */
const char *rgb_level_name(const struct diagnosis_context *diagnosis, uint64_t pin,
                           bool is_asserted);

/* diagnose_wiring.c. True if it found a cause. */
bool diagnose_rgb_wiring(const struct diagnosis_context *diagnosis,
                         const struct rgb_evidence *evidence);

/* diagnose_counts.c */
void diagnose_rgb_counts(const struct diagnosis_context *diagnosis);
void diagnose_rgb_porches(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence);

/* diagnose_lines.c */
void diagnose_rgb_lines(const struct diagnosis_context *diagnosis,
                        const struct rgb_evidence *evidence);

/* diagnose_shift.c. A shift is left alone if the fix of another row `may_move` the picture. */
void diagnose_rgb_picture(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence, bool may_move);
/* For colours that are out of place, where no picture is expected. */
void diagnose_stray_colour(const struct diagnosis_context *diagnosis,
                           const struct rgb_evidence *evidence);
/* Folds `picture` under the latest cause if that much of a shift is all that is wrong with it. */
void fold_shifted_picture(const struct diagnosis_context *diagnosis, int64_t right, int64_t down);
/* The same if no more than `rows` rows are wrong, but for those that they `push_down`. */
void fold_spoilt_rows(const struct diagnosis_context *diagnosis, int64_t rows, bool push_down);

#endif
