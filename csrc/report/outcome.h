/* How one scenario ended. It holds no pointers, so a worker process can hand it back. */
#ifndef REPORT_OUTCOME_H
#define REPORT_OUTCOME_H

#include "check/map/match.h"
#include "check/result.h"

enum {
    OUTCOME_NAME_SIZE = 256,
    SIGNAL_TEXT_SIZE = 256,
    MAX_PIN_ROWS = 2 * MAX_PINS + 8,
    MAX_CLOCK_LINES = 9,
};

/* In rising order of weight: a run ends as its weightiest scenario does. */
enum ending {
    ENDING_PASS,
    ENDING_INCONCLUSIVE,
    ENDING_FAIL,
    ENDING_ERROR,
    ENDINGS,
};

/* Which signal each pin was taken from, or given to. */
struct pin_table {
    char scope[SIGNAL_TEXT_SIZE];
    struct {
        char pin[2 * NAME_SIZE];
        char signal[SIGNAL_TEXT_SIZE]; /* "" if the pin is not connected */
    } rows[MAX_PIN_ROWS];
    size_t count;
    char clocks[MAX_CLOCK_LINES][SIGNAL_TEXT_SIZE]; /* the clock tree, a line for each branch */
    size_t clock_count;
};

struct outcome {
    char name[OUTCOME_NAME_SIZE];
    enum ending ending;          /* a failure that the scenario expects is a pass */
    char summary[CAUSE_SIZE];    /* what went wrong, or which failures were expected */
    char setup[REASON_SIZE];     /* the timing that was used */
    char command[2 * PATH_SIZE]; /* repeats the scenario */
    int64_t seed;
    double seconds;
    bool has_picture;
    struct pin_table pins; /* empty for a shipped design */
    struct result result;  /* empty after an error */
};

void pin_table_add(struct pin_table *table, const char *pin, const char *signal);

/* Adds a row for each of the slots. `prefix` goes before their names. */
void pin_table_add_match(struct pin_table *table, const char *prefix, const struct pin_slots *set,
                         const struct match *match, struct signal_list signals);

const char *ending_name(enum ending ending);
enum ending ending_of_verdict(enum verdict verdict);

enum ending outcomes_ending(const struct outcome *outcomes, size_t count);
size_t outcomes_count(const struct outcome *outcomes, size_t count, enum ending ending);

/* As "25 checks, 2 frames", for an outcome that has no summary. */
void outcome_describe_pass(const struct outcome *outcome, char *text, size_t size);

/* Says how many were given a board's delays. */
void outcomes_describe_delays(const struct outcome *outcomes, size_t count, char *text,
                              size_t size);

#endif
