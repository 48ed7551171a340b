#include "wave/read/csv_cells.h"

#include <ctype.h>
#include <math.h>

char cells_separator(struct slice line)
{
    bool is_quoted = false;

    line = slice_trim(line);
    for (const char *cursor = line.start; cursor < line.end; cursor++) {
        is_quoted ^= *cursor == '"';
        if (!is_quoted && (*cursor == ',' || *cursor == ';' || *cursor == '\t')) {
            return *cursor;
        }
    }
    return ',';
}

struct slice cells_take(struct cells *cells)
{
    struct slice cell = {cells->rest.start, cells->rest.start};
    bool is_quoted = false;

    for (; cell.end < cells->rest.end && (is_quoted || *cell.end != cells->separator); cell.end++) {
        is_quoted ^= *cell.end == '"';
    }
    cells->is_over = cell.end == cells->rest.end;
    cells->rest.start = cell.end + !cells->is_over;
    cell = slice_trim(cell);
    if (slice_size(cell) >= 2 && *cell.start == '"' && cell.end[-1] == '"') {
        cell = slice_trim((struct slice){cell.start + 1, cell.end - 1});
    }
    return cell;
}

bool cells_are_empty(struct cells cells)
{
    while (!cells.is_over) {
        if (!slice_is_empty(cells_take(&cells))) {
            return false;
        }
    }
    return true;
}

enum radix radix_named(struct slice name)
{
    if (slice_starts(name, "hex")) {
        return RADIX_HEX;
    }
    if (slice_starts(name, "bin")) {
        return RADIX_BINARY;
    }
    if (slice_starts(name, "oct")) {
        return RADIX_OCTAL;
    }
    bool is_decimal = slice_has(name, "signed") || slice_starts(name, "dec");
    return is_decimal && !slice_has(name, "magnitude") ? RADIX_DECIMAL : RADIX_UNSURE;
}

size_t radix_digits(enum radix radix, size_t width)
{
    return (size_t)ceil((double)width / log2(radix));
}

static unsigned digit_value(char digit)
{
    if (is_digit(digit)) {
        return (unsigned)(digit - '0');
    }
    return isxdigit((unsigned char)digit) ? (unsigned)(tolower(digit) - 'a' + 10) : RADIX_HEX;
}

/* Where a digit is a whole number of bits, it may also be X or Z. */
static bool spell_digits(struct slice digits, enum radix radix, char *states, size_t width)
{
    while (digits.end > digits.start) {
        char digit = *--digits.end;
        bool is_state =
            tolower((unsigned char)digit) == 'x' || tolower((unsigned char)digit) == 'z';
        unsigned value = is_state ? 0 : digit_value(digit);

        if (value >= radix) {
            return false;
        }
        for (unsigned weight = 1; weight < radix && width > 0; weight *= 2, value /= 2) {
            states[--width] = (char)(is_state ? digit : '0' + (int)(value % 2));
        }
        if (value != 0) {
            return false;
        }
    }
    return true;
}

static void negate(char *states, size_t width)
{
    const char *lowest_one = memrchr(states, '1', width);

    for (; lowest_one && states < lowest_one; states++) {
        *states = *states == '0' ? '1' : '0';
    }
}

static bool spell_decimal(struct slice digits, char *states, size_t width)
{
    bool is_negative = slice_skip(&digits, "-");

    for (const char *digit = digits.start; digit < digits.end; digit++) {
        unsigned carry = digit_value(*digit);

        if (carry >= RADIX_DECIMAL) {
            return false;
        }
        for (size_t i = width; i-- > 0; carry /= 2) {
            carry += states[i] == '1' ? RADIX_DECIMAL : 0;
            states[i] = (char)('0' + carry % 2);
        }
        if (carry != 0) {
            return false;
        }
    }
    if (is_negative) {
        negate(states, width);
    }
    return !slice_is_empty(digits);
}

bool cell_to_states(struct slice cell, enum radix radix, char *states, size_t width)
{
    if (slice_is(cell, "x") || slice_is(cell, "z")) {
        memset(states, *cell.start, width);
        return true;
    }
    memset(states, '0', width);
    /* In a base whose digits may be X, this is no prefix. */
    if (radix == RADIX_DECIMAL && slice_skip(&cell, "0x")) {
        radix = RADIX_HEX;
    }
    if (slice_is_empty(cell) || slice_size(cell) > MAX_CELL_BITS) {
        return false;
    }
    return radix == RADIX_DECIMAL ? spell_decimal(cell, states, width)
                                  : spell_digits(cell, radix, states, width);
}
