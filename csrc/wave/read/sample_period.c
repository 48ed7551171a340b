#include "wave/read/sample_period.h"

#include <math.h>
#include <stdlib.h>

#include "wave/read/format.h"

enum {
    /* When the search has taken this many tries, the period it has come down to must do. */
    MAX_TRIES = 10000000,
    MIN_STAMPS_TO_TRIM = 4,
    /* Intervals over several rows, and from the first, rule out periods that fit by chance. */
    MAX_ROWS_APART = 4,
};

/* Any stamps fit a period of two rounding steps, and nearly any fit one just above that. */
#define BLIND_STEPS 2.25

/* The distinct intervals between stamps, shortest first. */
struct intervals {
    size_t count;
    int64_t lengths[(MAX_ROWS_APART + 1) * MAX_TIME_STAMPS];
};

void time_stamps_add(struct time_stamps *stamps, struct decimal stamp, int64_t unit_fs)
{
    int64_t step_ps;

    if (decimal_scale(stamp, unit_fs, FS_TO_PS_SHIFT, &stamps->times_ps[stamps->count]) &&
        decimal_scale((struct decimal){1, stamp.exponent}, unit_fs, FS_TO_PS_SHIFT, &step_ps)) {
        step_ps = larger(step_ps, 1);
        stamps->step_ps = stamps->count++ ? smaller(stamps->step_ps, step_ps) : step_ps;
    }
}

static int compare(const void *a, const void *b)
{
    int64_t first = *(const int64_t *)a;
    int64_t second = *(const int64_t *)b;

    return (first > second) - (first < second);
}

static void find_intervals(const struct time_stamps *stamps, struct intervals *intervals)
{
    int64_t *lengths = intervals->lengths;
    size_t count = 0;
    /* An export's first and last rows may be the ends of a selection, which are not samples. */
    size_t skipped = stamps->count >= MIN_STAMPS_TO_TRIM;

    for (size_t i = 1 + skipped; i + skipped < stamps->count; i++) {
        lengths[count++] = stamps->times_ps[i] - stamps->times_ps[skipped];
        for (size_t apart = 1; apart <= MAX_ROWS_APART && apart + skipped <= i; apart++) {
            lengths[count++] = stamps->times_ps[i] - stamps->times_ps[i - apart];
        }
    }
    qsort(lengths, count, sizeof *lengths, compare);
    intervals->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (lengths[i] > (intervals->count ? lengths[intervals->count - 1] : 0)) {
            lengths[intervals->count++] = lengths[i];
        }
    }
}

static int64_t divisor_of_all(const struct intervals *intervals)
{
    int64_t divisor = 0;

    for (size_t i = 0; i < intervals->count; i++) {
        divisor = common_divisor(divisor, intervals->lengths[i]);
    }
    return divisor;
}

/* The longest period, up to `period`, of which `length` is a multiple when rounded to `step`. */
static double shorten_to_fit(double period, double length, double step)
{
    /*
     * Rounding its ends moves an interval by less than a step, or by just one if both are ties.
     * A very short period is not allowed the ties, as anything would fit it.
     */
    double slack = step * (period > 2 * BLIND_STEPS * step ? 1.001 : 0.999);
    double samples = fmax(1, ceil((length - slack) / period));

    return fmin(period, (length + slack) / samples);
}

/* The longest period that fits all the intervals; 0 if it is too short to show. */
static int64_t rounded_period(const struct intervals *intervals, int64_t step)
{
    double period = (double)(intervals->lengths[0] + step);
    size_t fitted = 0;

    for (int tries = 0; tries < MAX_TRIES && fitted < intervals->count; tries++) {
        double shorter = shorten_to_fit(period, (double)intervals->lengths[fitted], (double)step);

        fitted = shorter < period ? 0 : fitted + 1;
        period = shorter;
        if (period <= BLIND_STEPS * (double)step) {
            return 0;
        }
    }
    return (int64_t)ceil(period);
}

/*
 * The longest period that the stamps could have come from, plus what rounding adds to the doubt.
 * Too long a period leaves rows unresolved; too short a one would fail good designs.
 */
static int64_t infer_sample_period(const struct time_stamps *stamps)
{
    struct intervals intervals;
    int64_t step = stamps->step_ps;

    find_intervals(stamps, &intervals);
    if (intervals.count == 0) {
        return larger(step, 1);
    }
    int64_t divisor = divisor_of_all(&intervals);

    /* Some tools round to a nanosecond, or a part of one, and then pad with zeros. */
    if (divisor > step && (divisor == PS_PER_NS || divisor == PS_PER_NS / 10)) {
        step = divisor;
    }
    int64_t period = rounded_period(&intervals, step);
    if (period > divisor + step) {
        return period + step;
    }
    /* Fine steps are more likely the file's rounding than the analyser's period. */
    if (divisor == step && step <= PS_PER_NS) {
        return (int64_t)ceil((BLIND_STEPS + 1) * (double)step);
    }
    return divisor;
}

void wave_infer_period(struct wave *wave, const struct time_stamps *stamps)
{
    wave->header.is_capture = true;
    if (wave->options.resolution_ps == 0) {
        wave->header.resolution_ps = infer_sample_period(stamps);
        wave_warn(wave,
                  "the capture does not give its sample period; its time stamps suggest %s, and "
                  "--resolution sets another",
                  time_show(wave->header.resolution_ps).text);
    }
}
