/* Proof that each limit of each built-in panel is where the datasheet puts it. */
#ifndef TESTS_LIMITS_LIMIT_CASE_H
#define TESTS_LIMITS_LIMIT_CASE_H

#include "support/harness.h"

/* For a row with no number: a rule, or step N (from 0) of a sequence. */
#define RULE LIMIT_NAMES
#define STEP(index) (LIMIT_NAMES + (index))

typedef const struct result *wave_checker(const struct panel *panel, const char *text);

struct limit_case {
    const char *row;
    int limit;           /* an enum limit_name, RULE or STEP() */
    const char *on;      /* a waveform that sits exactly on the limit */
    const char *beyond;  /* the same, one picosecond, clock or line further */
    const char *also;    /* the other rows that nothing on this limit can meet; may be NULL */
    wave_checker *check; /* if not the panel's usual one */
};

/* Each panel has one of these, called PANEL_limits, in a limits/NAME_cases.c. */
struct limit_cases {
    wave_checker *check;
    const struct limit_case *cases;
    size_t count;
};

#endif
