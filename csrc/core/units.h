/* Numbers with units, held exactly as integers. */
#ifndef CORE_UNITS_H
#define CORE_UNITS_H

#include "core/error.h"
#include "core/text.h"

#define THOUSAND INT64_C(1000)
#define MILLION INT64_C(1000000)
#define PS_PER_NS INT64_C(1000)
#define PS_PER_US MILLION
#define PS_PER_MS (1000 * PS_PER_US)
#define PS_PER_S (1000 * PS_PER_MS)
#define MILLIHERTZ_PER_HZ INT64_C(1000)
#define MILLIHERTZ_PER_MHZ (1000 * MILLION)
/* Any period in picoseconds times its frequency in millihertz. */
#define PS_MILLIHERTZ (1000 * PS_PER_S)
#define ONE_LINE MILLION
#define ONE_PERCENT (MILLION / 100)

/* What a number measures, and the base unit that it is held in. */
enum dimension {
    DIMENSION_NONE,      /* a plain count */
    DIMENSION_TIME,      /* picoseconds */
    DIMENSION_FREQUENCY, /* millihertz */
    DIMENSION_CLOCKS,    /* clocks */
    DIMENSION_LINES,     /* millionths of a line: a pulse need not last whole lines */
    DIMENSION_RATIO,     /* millionths */
};

struct unit {
    const char *name;
    enum dimension dimension;
    int64_t scale; /* base units in one of these */
};

extern const struct unit UNIT_NONE;

/* Finds a unit by any of its spellings, in any letter case; NULL if there is none. */
const struct unit *unit_find(const char *name);

/* For messages: "a time, such as 10ns". */
const char *dimension_example(enum dimension dimension);

/* A number as written: digits x 10^exponent, and its unit if it had one. */
struct literal {
    int64_t digits;
    int exponent;
    const struct unit *unit;
};

/* Reads an unsigned number and the unit that may follow it, and moves the cursor past them. */
bool literal_scan(const char **cursor, struct literal *literal, struct error *error);

/* The number times `scale`, which must come out whole. */
bool literal_scale(struct literal literal, int64_t scale, int64_t *value, struct error *error);

/* Parses a whole text, such as "-1.5 ns", into base units. Counts may leave their unit out. */
bool units_parse(const char *text, enum dimension dimension, int64_t *value, struct error *error);

/* A length of time, rounded to three digits. */
int64_t units_rough_time(int64_t time_ps);

/* Writes a time in the unit that suits it, such as "26.1432 ms". */
void units_format_time(char *text, size_t size, int64_t time_ps);
struct shown time_show(int64_t time_ps);

#endif
