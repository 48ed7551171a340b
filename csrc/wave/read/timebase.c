#include "wave/read/timebase.h"

enum {
    MAX_EXPONENT = 1000,
    /* The product of two 64-bit numbers has no more digits than this. */
    MAX_WIDE_DIGITS = 38,
};

#define MAX_DIGITS_BEFORE_LAST INT64_C(99999999999999999)

struct prefix {
    const char *name;
    int exponent;
};

static const struct prefix TIME_UNITS[] = {
    {"s", 15}, {"sec", 15}, {"ms", 12}, {"us", 9}, {"µs", 9},
    {"μs", 9}, {"ns", 6},   {"ps", 3},  {"fs", 0},
};

static const struct prefix RATE_PREFIXES[] = {{"k", 6}, {"M", 9}, {"G", 12}, {"", 3}};

static size_t take_digits(struct slice *text, struct decimal *number, bool is_fraction)
{
    const char *start = text->start;

    for (; text->start < text->end && is_digit(*text->start); text->start++) {
        if (number->digits <= MAX_DIGITS_BEFORE_LAST) {
            number->digits = number->digits * 10 + (*text->start - '0');
            number->exponent -= is_fraction;
        } else {
            number->exponent += !is_fraction;
        }
    }
    return (size_t)(text->start - start);
}

static bool take_either(struct slice *text, char one, char other)
{
    bool is_there = !slice_is_empty(*text) && (*text->start == one || *text->start == other);

    text->start += is_there;
    return is_there;
}

bool decimal_take(struct slice *text, struct decimal *number)
{
    bool is_negative = take_either(text, '-', '+') && text->start[-1] == '-';
    int64_t exponent;

    *number = (struct decimal){0};
    size_t count = take_digits(text, number, false);
    if (take_either(text, '.', ',')) {
        count += take_digits(text, number, true);
    }
    if (take_either(text, 'e', 'E')) {
        slice_skip(text, "+");
        if (!slice_take_integer(text, &exponent)) {
            return false;
        }
        number->exponent += (int)larger(-MAX_EXPONENT, smaller(exponent, MAX_EXPONENT));
    }
    number->digits = is_negative ? -number->digits : number->digits;
    return count > 0;
}

/* Halves go up whatever the sign, so that an interval does not depend on where zero is. */
static bool divide(wide_int dividend, wide_int divisor, int64_t *value)
{
    wide_int raised = dividend + divisor / 2;
    wide_int quotient = divisor == 1 ? raised : raised / divisor;

    quotient -= quotient * divisor > raised;
    *value = (int64_t)quotient;
    return quotient >= -MAX_TIME_PS && quotient <= MAX_TIME_PS;
}

bool decimal_scale(struct decimal number, int64_t scale, int shift, int64_t *value)
{
    wide_int product = (wide_int)number.digits * scale;
    wide_int divisor = 1;
    int exponent = number.exponent + shift;

    if (product == 0 || exponent <= -MAX_WIDE_DIGITS) {
        *value = 0;
        return true;
    }
    for (; exponent > 0 && product >= -MAX_TIME_PS && product <= MAX_TIME_PS; exponent--) {
        product *= 10;
    }
    for (; exponent < 0; exponent++) {
        divisor *= 10;
    }
    return divide(product, divisor, value);
}

bool ticks_to_ps(uint64_t ticks, int64_t tick_fs, int64_t *time_ps)
{
    return divide((wide_int)ticks * tick_fs, FS_PER_PS, time_ps);
}

struct tick_scale tick_scale_of(int64_t tick_fs, int64_t zero_ps)
{
    bool is_fine = tick_fs % FS_PER_PS != 0;
    int64_t tick = is_fine ? tick_fs : tick_fs / FS_PER_PS;

    return (struct tick_scale){
        .tick = (uint64_t)tick,
        .is_fine = is_fine,
        .max_ticks = (uint64_t)(MAX_TIME_PS / larger(tick, 1)),
        .zero_ps = zero_ps,
    };
}

bool time_unit_parse(struct slice text, int64_t *unit_fs)
{
    struct decimal number = {1, 0};

    text = slice_trim(text);
    if (!slice_is_empty(text) && is_digit(*text.start) && !decimal_take(&text, &number)) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(TIME_UNITS); i++) {
        if (slice_is(slice_trim(text), TIME_UNITS[i].name)) {
            return decimal_scale(number, 1, TIME_UNITS[i].exponent, unit_fs) && *unit_fs > 0;
        }
    }
    return false;
}

bool period_parse_rate(struct slice text, struct period *period)
{
    const struct prefix *prefix = RATE_PREFIXES;
    struct decimal number;
    int64_t rate;

    text = slice_trim(text);
    if (!decimal_take(&text, &number)) {
        return false;
    }
    while (!slice_starts(slice_trim(text), prefix->name)) {
        prefix++;
    }
    if (!decimal_scale(number, 1, prefix->exponent, &rate) || rate <= 0 || rate > PS_MILLIHERTZ) {
        return false;
    }
    *period = (struct period){PS_MILLIHERTZ, rate};
    return true;
}

int64_t period_ps(struct period period)
{
    return period.samples ? (period.span_ps + period.samples - 1) / period.samples : 0;
}

bool period_times(struct period period, int64_t count, int64_t *time_ps, struct error *error)
{
    return divide((wide_int)count * period.span_ps, period.samples, time_ps) ||
           FAIL(error, "the capture would last more than 26 days");
}
