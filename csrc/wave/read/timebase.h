/* A file's numbers as picoseconds. Each time is worked out afresh, so that none drifts. */
#ifndef WAVE_READ_TIMEBASE_H
#define WAVE_READ_TIMEBASE_H

#include "core/units.h"
#include "wave/read/slice.h"

#define FS_PER_PS INT64_C(1000)
#define FS_PER_S (FS_PER_PS * PS_PER_S)
#define FS_TO_PS_SHIFT (-3)
/* About 26 days either way, which leaves room to add and subtract times. */
#define MAX_TIME_PS (INT64_MAX / 4)

/* digits x 10^exponent */
struct decimal {
    int64_t digits;
    int exponent;
};

/* Takes a number such as "-1.5e-8" or "0,25" off the start. Digits past the 18th are dropped. */
bool decimal_take(struct slice *text, struct decimal *number);

/* The nearest whole number to number x scale x 10^shift. False if it is beyond MAX_TIME_PS. */
bool decimal_scale(struct decimal number, int64_t scale, int shift, int64_t *value);

/* The nearest picosecond to a dump's ticks. False if it is beyond MAX_TIME_PS. */
bool ticks_to_ps(uint64_t ticks, int64_t tick_fs, int64_t *time_ps);

/* The same, plus a time zero, for a hot loop. */
struct tick_scale {
    uint64_t tick;      /* in picoseconds, or else in femtoseconds */
    bool is_fine;       /* the latter */
    uint64_t max_ticks; /* that it may be given */
    int64_t zero_ps;
};

struct tick_scale tick_scale_of(int64_t tick_fs, int64_t zero_ps);

static inline int64_t tick_scale_apply(struct tick_scale scale, uint64_t ticks)
{
    uint64_t time = ticks * scale.tick;

    if (scale.is_fine) {
        time = (time + FS_PER_PS / 2) / FS_PER_PS;
    }
    return (int64_t)time + scale.zero_ps;
}

/* Reads a whole text such as "10 ns", or a unit alone, as femtoseconds. */
bool time_unit_parse(struct slice text, int64_t *unit_fs);

/* `samples` of them take `span_ps`, so that a period need not be whole. Zeroed if not known. */
struct period {
    int64_t span_ps;
    int64_t samples;
};

/* Reads a rate such as "24 MHz" or "500000" from the start of a text. */
bool period_parse_rate(struct slice text, struct period *period);

/* Rounded up; 0 if not known. */
int64_t period_ps(struct period period);

/* The nearest picosecond to `count` periods. */
bool period_times(struct period period, int64_t count, int64_t *time_ps, struct error *error);

#endif
