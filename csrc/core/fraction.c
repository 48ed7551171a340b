#include "core/fraction.h"

#include <math.h>

#include "core/units.h"

#define MAX_TERM ((wide_int)1 << 62)

static wide_int magnitude(wide_int number)
{
    return number < 0 ? -number : number;
}

struct fraction fraction_of(wide_int numerator, wide_int denominator)
{
    wide_int common = magnitude(numerator);

    numerator = denominator < 0 ? -numerator : numerator;
    denominator = denominator == 0 ? 1 : magnitude(denominator);
    for (wide_int other = denominator; other != 0;) {
        wide_int remainder = common % other;

        common = other;
        other = remainder;
    }
    numerator /= common;
    denominator /= common;
    while (magnitude(numerator) > MAX_TERM || denominator > MAX_TERM) {
        numerator /= 2;
        denominator = (denominator + 1) / 2;
    }
    return (struct fraction){(int64_t)numerator, (int64_t)denominator};
}

struct fraction fraction_near(double number)
{
    return fraction_of(llround(number * MILLION), MILLION);
}

struct fraction fraction_add(struct fraction a, struct fraction b)
{
    return fraction_of((wide_int)a.numerator * b.denominator +
                           (wide_int)b.numerator * a.denominator,
                       (wide_int)a.denominator * b.denominator);
}

struct fraction fraction_subtract(struct fraction a, struct fraction b)
{
    return fraction_add(a, (struct fraction){-b.numerator, b.denominator});
}

struct fraction fraction_scale(struct fraction a, int64_t multiplier, int64_t divisor)
{
    return fraction_of((wide_int)a.numerator * multiplier, (wide_int)a.denominator * divisor);
}

struct fraction fraction_multiply(struct fraction a, struct fraction b)
{
    return fraction_scale(a, b.numerator, b.denominator);
}

struct fraction fraction_divide(struct fraction a, struct fraction b)
{
    return fraction_scale(a, b.denominator, b.numerator);
}

wide_int fraction_floor(struct fraction a, int64_t multiplier)
{
    wide_int product = (wide_int)a.numerator * multiplier;

    return product / a.denominator - (product % a.denominator < 0);
}
