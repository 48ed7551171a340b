/* A clock whose edges are its exact times rounded down to a picosecond, so it never drifts. */
#ifndef CORE_CLOCK_H
#define CORE_CLOCK_H

#include "core/fraction.h"
#include "core/units.h"

struct clock_rate {
    int64_t millihertz;
    int64_t duty; /* millionths of the period spent high */
};

#define CLOCK_EVEN_DUTY (50 * ONE_PERCENT)
#define CLOCK_MIN_MILLIHERTZ INT64_C(1000)
#define CLOCK_MAX_MILLIHERTZ (2000 * MILLIHERTZ_PER_MHZ)

/* The coming edge of one direction: time_ps + remainder / divisor. */
struct clock_edge {
    int64_t time_ps;
    int64_t remainder;
};

struct clock {
    struct clock_edge rise;
    struct clock_edge fall;
    struct clock_edge period;
    int64_t divisor;
};

/* A clock whose rate need not be a whole number of millihertz. */
struct clock_shape {
    struct fraction period_ps;
    struct fraction rise_ps; /* the time of any one */
    struct fraction duty;
};

/* The clock first rises at `start_ps`. */
struct clock clock_start(struct clock_rate rate, int64_t start_ps);

/* Half a period in, as in a test bench that inverts a clock that starts low. */
struct clock_shape clock_shape_of(struct clock_rate rate);
struct clock_shape clock_shape_inverted(struct clock_shape shape);

/* To the nearest millihertz. */
struct clock_rate clock_shape_rate(struct clock_shape shape);

/* The clock is low until its first rise after time 0. */
struct clock clock_shape_start(struct clock_shape shape);

/* Returns the time of `edge`, which is the clock's rise or fall, and moves it on a period. */
static inline int64_t clock_take(const struct clock *clock, struct clock_edge *edge)
{
    int64_t time_ps = edge->time_ps;
    int64_t remainder = edge->remainder + clock->period.remainder;
    int64_t carry = remainder >= clock->divisor;

    edge->time_ps = time_ps + clock->period.time_ps + carry;
    edge->remainder = remainder - (-carry & clock->divisor);
    return time_ps;
}

/* How long so many cycles last, rounded down. */
int64_t clock_time_of(struct clock_rate rate, int64_t cycles);

/* The fewest cycles that last at least `time_ps`. */
int64_t clock_cycles_in(struct clock_rate rate, int64_t time_ps);

/* Reads "25.175MHz" or "40ns", perhaps followed by a duty such as ",40%". */
bool clock_rate_parse(const char *text, struct clock_rate *rate, struct error *error);

#endif
