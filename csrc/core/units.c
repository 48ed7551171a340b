#include "core/units.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DIGITS = 18,
    UNIT_NAME_SIZE = 16,
    THOUSANDS_GROUP = 3,
};

/* Leaves room to add a few values without overflow. */
#define MAX_VALUE (INT64_MAX / 8)
#define DIGITS "0123456789"

const struct unit UNIT_NONE = {"", DIMENSION_NONE, 1};

static const struct unit UNITS[] = {
    {"s", DIMENSION_TIME, PS_PER_S},
    {"ms", DIMENSION_TIME, PS_PER_MS},
    {"us", DIMENSION_TIME, PS_PER_US},
    {"ns", DIMENSION_TIME, PS_PER_NS},
    {"ps", DIMENSION_TIME, 1},
    {"Hz", DIMENSION_FREQUENCY, 1000},
    {"kHz", DIMENSION_FREQUENCY, MILLION},
    {"MHz", DIMENSION_FREQUENCY, MILLIHERTZ_PER_MHZ},
    {"GHz", DIMENSION_FREQUENCY, 1000 * MILLIHERTZ_PER_MHZ},
    {"clk", DIMENSION_CLOCKS, 1},
    {"line", DIMENSION_LINES, ONE_LINE},
    {"%", DIMENSION_RATIO, ONE_PERCENT},
};

static const struct {
    const char *spelling;
    const char *name;
} SPELLINGS[] = {
    {"µs", "us"}, {"μs", "us"}, {"clock", "clk"}, {"clocks", "clk"}, {"lines", "line"},
};

const struct unit *unit_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        if (text_same(name, SPELLINGS[i].spelling)) {
            name = SPELLINGS[i].name;
        }
    }
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        if (text_same(name, UNITS[i].name)) {
            return &UNITS[i];
        }
    }
    return NULL;
}

const char *dimension_example(enum dimension dimension)
{
    static const char *const EXAMPLES[] = {
        [DIMENSION_NONE] = "a whole number",
        [DIMENSION_TIME] = "a time, such as 10ns",
        [DIMENSION_FREQUENCY] = "a frequency, such as 25.175MHz",
        [DIMENSION_CLOCKS] = "a number of clocks (clk)",
        [DIMENSION_LINES] = "a number of lines (line)",
        [DIMENSION_RATIO] = "a percentage, such as 40%",
    };

    return EXAMPLES[dimension];
}

static bool scan_digits(const char **cursor, struct literal *literal, int *significant,
                        struct error *error)
{
    for (; isdigit((unsigned char)**cursor); (*cursor)++) {
        if (*significant == MAX_DIGITS) {
            return FAIL(error, "a number has more than %d digits", MAX_DIGITS);
        }
        literal->digits = literal->digits * 10 + (**cursor - '0');
        *significant += literal->digits != 0;
    }
    return true;
}

static bool scan_mantissa(const char **cursor, struct literal *literal, struct error *error)
{
    const char *start = *cursor;
    int significant = 0;

    if (!scan_digits(cursor, literal, &significant, error)) {
        return false;
    }
    char mark = **cursor;
    size_t decimals = mark == '.' || mark == ',' ? strspn(*cursor + 1, DIGITS) : 0;
    if (*cursor == start && decimals == 0) {
        return FAIL(error, "expected a number, not '%s'", start);
    }
    if (decimals == 0) {
        return true;
    }
    if (mark == ',' && decimals == THOUSANDS_GROUP && literal->digits != 0) {
        return FAIL(error,
                    "the comma in '%s' could be a decimal mark or separate thousands; "
                    "write a point, or leave it out",
                    start);
    }
    (*cursor)++;
    literal->exponent = -(int)smaller((int64_t)decimals, INT16_MAX);
    return scan_digits(cursor, literal, &significant, error);
}

static void scan_exponent(const char **cursor, struct literal *literal)
{
    const char *text = *cursor;
    char *end;

    if (tolower((unsigned char)text[0]) != 'e' || isspace((unsigned char)text[1])) {
        return;
    }
    long exponent = strtol(text + 1, &end, 10);
    if (end != text + 1) {
        literal->exponent += (int)larger(-INT16_MAX, smaller(exponent, INT16_MAX));
        *cursor = end;
    }
}

static void scan_unit(const char **cursor, struct literal *literal)
{
    const char *start = *cursor + strspn(*cursor, " \t");
    size_t length = strcspn(start, " \t+-*.,");
    char name[UNIT_NAME_SIZE];

    text_format(name, sizeof name, "%.*s", (int)smaller((int64_t)length, UNIT_NAME_SIZE), start);
    literal->unit = unit_find(name);
    if (literal->unit) {
        *cursor = start + length;
    }
}

bool literal_scan(const char **cursor, struct literal *literal, struct error *error)
{
    *literal = (struct literal){0};
    if (!scan_mantissa(cursor, literal, error)) {
        return false;
    }
    scan_exponent(cursor, literal);
    scan_unit(cursor, literal);
    return true;
}

bool literal_scale(struct literal literal, int64_t scale, int64_t *value, struct error *error)
{
    wide_int scaled = (wide_int)literal.digits * scale;

    for (; literal.exponent < 0 && scaled != 0; literal.exponent++) {
        if (scaled % 10 != 0) {
            return FAIL(error, "the number has more decimals than can be held exactly");
        }
        scaled /= 10;
    }
    for (; literal.exponent > 0 && scaled <= MAX_VALUE; literal.exponent--) {
        scaled *= 10;
    }
    if (scaled > MAX_VALUE) {
        return FAIL(error, "the number is too large");
    }
    *value = (int64_t)scaled;
    return true;
}

static const struct unit *implied_unit(enum dimension dimension)
{
    switch (dimension) {
    case DIMENSION_NONE:
        return &UNIT_NONE;
    case DIMENSION_CLOCKS:
        return unit_find("clk");
    case DIMENSION_LINES:
        return unit_find("line");
    default:
        return NULL;
    }
}

bool units_parse(const char *text, enum dimension dimension, int64_t *value, struct error *error)
{
    const char *cursor = text + strspn(text, " \t");
    bool negative = *cursor == '-';
    struct literal literal;

    cursor += negative || *cursor == '+';
    if (!literal_scan(&cursor, &literal, error)) {
        return false;
    }
    const struct unit *unit = literal.unit ? literal.unit : implied_unit(dimension);
    bool has_more = cursor[strspn(cursor, " \t")] != '\0';
    if (!unit || unit->dimension != dimension || has_more) {
        return FAIL(error, "'%s' is not %s", text, dimension_example(dimension));
    }
    if (!literal_scale(literal, unit->scale, value, error)) {
        return false;
    }
    *value = negative ? -*value : *value;
    return true;
}

int64_t units_rough_time(int64_t time_ps)
{
    int64_t step = 1;

    while (time_ps / step >= 1000) {
        step *= 10;
    }
    return (time_ps + step / 2) / step * step;
}

void units_format_time(char *text, size_t size, int64_t time_ps)
{
    const struct unit *unit = UNITS;

    while (unit->scale > PS_PER_NS && time_ps < unit->scale && time_ps > -unit->scale) {
        unit++;
    }
    text_format(text, size, "%.12g %s", (double)time_ps / (double)unit->scale, unit->name);
}

struct shown time_show(int64_t time_ps)
{
    struct shown shown;

    units_format_time(shown.text, sizeof shown.text, time_ps);
    return shown;
}
