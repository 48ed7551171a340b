/* Text eight bytes at a time. The first byte is the lowest of the word on every machine. */
#ifndef WAVE_READ_WORD_H
#define WAVE_READ_WORD_H

#include "wave/read/slice.h"

enum {
    WORD_BYTES = 8,
    WORD_BITS = 64,
    EIGHT_DECIMALS = 100000000,
};

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

static inline uint64_t word_at(const char *bytes)
{
    uint64_t word;

    memcpy(&word, bytes, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

/* The top bit of each byte that is below `limit`, which is 128 at most. */
static inline uint64_t bytes_below(uint64_t word, unsigned limit)
{
    return ~(((word & EACH_BYTE(0x7F)) + EACH_BYTE(0x80 - limit)) | word) & EACH_BYTE(0x80);
}

/*
 * Takes the digits that do not fill a word off a text that is not empty, or else a whole word.
 * Returns their values, behind leading zeros.
 */
static inline uint64_t take_odd_digits(struct slice *text)
{
    size_t missing = -slice_size(*text) % WORD_BYTES;
    uint64_t digits = (word_at(text->start) ^ EACH_BYTE('0')) << (8 * missing);

    text->start += WORD_BYTES - missing;
    return digits;
}

static inline uint64_t eight_bits(uint64_t digits)
{
    return digits * UINT64_C(0x8040201008040201) >> 56;
}

static inline bool are_decimals(uint64_t digits)
{
    return ((digits | (digits + EACH_BYTE(6))) & EACH_BYTE(0xF0)) == 0;
}

/* Joins digits in pairs, the pairs in fours, and the fours. */
static inline uint64_t eight_decimals(uint64_t digits)
{
    digits = (digits * (1 + (10 << 8)) >> 8) & UINT64_C(0x00FF00FF00FF00FF);
    digits = (digits * (1 + (100 << 16)) >> 16) & UINT64_C(0x0000FFFF0000FFFF);
    return digits * (1 + (UINT64_C(10000) << 32)) >> 32;
}

/* The low 64 bits of a text that is not empty. False unless it is all zeros and ones. */
static inline bool parse_bits(struct slice text, uint64_t *value)
{
    uint64_t seen = take_odd_digits(&text);

    *value = eight_bits(seen);
    for (; text.start < text.end; text.start += WORD_BYTES) {
        uint64_t digits = word_at(text.start) ^ EACH_BYTE('0');

        seen |= digits;
        *value = *value << WORD_BYTES | eight_bits(digits);
    }
    return (seen & ~EACH_BYTE(1)) == 0;
}

/* Reads 1 to 19 characters. False unless they are all digits. */
static inline bool parse_decimals(struct slice text, uint64_t *value)
{
    uint64_t digits = take_odd_digits(&text);
    bool ok = are_decimals(digits);

    *value = eight_decimals(digits);
    for (; text.start < text.end; text.start += WORD_BYTES) {
        digits = word_at(text.start) ^ EACH_BYTE('0');
        ok &= are_decimals(digits);
        *value = *value * EIGHT_DECIMALS + eight_decimals(digits);
    }
    return ok;
}

#endif
