#include "core/clock.h"

#include <string.h>

#include "core/settings.h"
#include "core/text.h"

static struct clock_edge edge_at(int64_t ps_millihertz, int64_t millihertz)
{
    return (struct clock_edge){ps_millihertz / millihertz, ps_millihertz % millihertz};
}

enum {
    RATE_SIZE = 48,
};

struct clock clock_start(struct clock_rate rate, int64_t start_ps)
{
    struct clock clock = {
        .rise = {start_ps, 0},
        .fall = edge_at(PS_MILLIHERTZ / MILLION * rate.duty, rate.millihertz),
        .period = edge_at(PS_MILLIHERTZ, rate.millihertz),
        .divisor = rate.millihertz,
    };

    clock.fall.time_ps += start_ps;
    return clock;
}

struct clock_shape clock_shape_of(struct clock_rate rate)
{
    return (struct clock_shape){fraction_of(PS_MILLIHERTZ, rate.millihertz),
                                fraction_of(PS_MILLIHERTZ / rate.millihertz / 2, 1),
                                fraction_of(rate.duty, MILLION)};
}

static struct fraction fall_of(struct clock_shape shape)
{
    return fraction_add(shape.rise_ps, fraction_multiply(shape.period_ps, shape.duty));
}

struct clock_shape clock_shape_inverted(struct clock_shape shape)
{
    return (struct clock_shape){shape.period_ps, fall_of(shape),
                                fraction_subtract(fraction_of(1, 1), shape.duty)};
}

struct clock_rate clock_shape_rate(struct clock_shape shape)
{
    wide_int twice =
        fraction_floor(fraction_divide(fraction_of(2, 1), shape.period_ps), PS_MILLIHERTZ);

    return (struct clock_rate){(int64_t)((twice + 1) / 2),
                               (int64_t)fraction_floor(shape.duty, MILLION)};
}

static struct clock_edge edge_near(struct fraction time_ps, int64_t divisor)
{
    wide_int steps = fraction_floor(time_ps, divisor);

    return (struct clock_edge){(int64_t)(steps / divisor), (int64_t)(steps % divisor)};
}

/* A period is a whole number of steps, so rounding the first edges to a step moves no later one. */
struct clock clock_shape_start(struct clock_shape shape)
{
    int64_t divisor = shape.period_ps.denominator;
    struct fraction beyond_ps = fraction_subtract(shape.rise_ps, fraction_of(1, 1));
    wide_int periods = fraction_floor(fraction_divide(beyond_ps, shape.period_ps), 1);

    shape.rise_ps =
        fraction_subtract(shape.rise_ps, fraction_scale(shape.period_ps, (int64_t)periods, 1));
    return (struct clock){edge_near(shape.rise_ps, divisor), edge_near(fall_of(shape), divisor),
                          edge_near(shape.period_ps, divisor), divisor};
}

int64_t clock_time_of(struct clock_rate rate, int64_t cycles)
{
    return (int64_t)((wide_int)cycles * PS_MILLIHERTZ / rate.millihertz);
}

int64_t clock_cycles_in(struct clock_rate rate, int64_t time_ps)
{
    return (int64_t)(((wide_int)time_ps * rate.millihertz + PS_MILLIHERTZ - 1) / PS_MILLIHERTZ);
}

static bool parse_rate(const char *text, int64_t *millihertz, struct error *error)
{
    static const struct field RATE = {"frequency", DIMENSION_FREQUENCY, .min = CLOCK_MIN_MILLIHERTZ,
                                      .max = CLOCK_MAX_MILLIHERTZ};
    int64_t period_ps;

    if (!units_parse(text, DIMENSION_TIME, &period_ps, error) ||
        period_ps < PS_MILLIHERTZ / RATE.max || period_ps > PS_MILLIHERTZ / RATE.min) {
        return field_parse(&RATE, text, (struct origin){0}, millihertz, error);
    }
    /* Rounded down, so that the periods are those given, with a longer one once in a long while. */
    *millihertz = PS_MILLIHERTZ / period_ps;
    return true;
}

bool clock_rate_parse(const char *text, struct clock_rate *rate, struct error *error)
{
    static const struct field DUTY = {"duty", DIMENSION_RATIO, .min = ONE_PERCENT,
                                      .max = 99 * ONE_PERCENT};
    const char *last_unit = strpbrk(text, "zZsS");
    const char *comma = last_unit ? strchr(last_unit, ',') : NULL;
    char frequency[RATE_SIZE];

    rate->duty = CLOCK_EVEN_DUTY;
    text_format(frequency, sizeof frequency, "%.*s", comma ? (int)(comma - text) : RATE_SIZE, text);
    return parse_rate(frequency, &rate->millihertz, error) &&
           (!comma || field_parse(&DUTY, comma + 1, (struct origin){0}, &rate->duty, error));
}
