/* Small definitions that every part uses. */
#ifndef CORE_BASE_H
#define CORE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(index) (UINT64_C(1) << (index))
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define RARELY(condition) __builtin_expect(!!(condition), 0)
#define ALWAYS_INLINE inline __attribute__((always_inline))

enum {
    BYTE_BITS = 8,
};

/* A product of two times does not fit in 64 bits. */
__extension__ typedef __int128 wide_int;

static inline int64_t smaller(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

/* The greatest common divisor of two numbers that are not negative. */
static inline int64_t common_divisor(int64_t a, int64_t b)
{
    while (b != 0) {
        int64_t remainder = a % b;

        a = b;
        b = remainder;
    }
    return a;
}

/* `count` bits set, starting at bit `first`; count is below 64. */
static inline uint64_t bit_range(unsigned first, unsigned count)
{
    return (BIT(count) - 1) << first;
}

static inline unsigned lowest_bit(uint64_t bits)
{
    return (unsigned)__builtin_ctzll(bits);
}

#endif
