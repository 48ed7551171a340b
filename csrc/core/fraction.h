/* Rational numbers. They are exact for as long as their terms fit in 62 bits, and then nearly so.
 */
#ifndef CORE_FRACTION_H
#define CORE_FRACTION_H

#include "core/base.h"

/* In its lowest terms, with a denominator above 0. */
struct fraction {
    int64_t numerator;
    int64_t denominator;
};

/* A denominator of 0 counts as 1. */
struct fraction fraction_of(wide_int numerator, wide_int denominator);

/* To the nearest millionth. */
struct fraction fraction_near(double number);

struct fraction fraction_add(struct fraction a, struct fraction b);
struct fraction fraction_subtract(struct fraction a, struct fraction b);
struct fraction fraction_multiply(struct fraction a, struct fraction b);
struct fraction fraction_divide(struct fraction a, struct fraction b);
struct fraction fraction_scale(struct fraction a, int64_t multiplier, int64_t divisor);

/* The greatest whole number that is not above `a` times `multiplier`. */
wide_int fraction_floor(struct fraction a, int64_t multiplier);

static inline double fraction_value(struct fraction a)
{
    return (double)a.numerator / (double)a.denominator;
}

#endif
