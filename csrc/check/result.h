/* What a check found. It holds no pointers, so it can be copied between processes. */
#ifndef CHECK_RESULT_H
#define CHECK_RESULT_H

#include "panel/judge.h"

enum {
    REASON_SIZE = 400,
    UNIT_SIZE = 8,
    MEASURED_SIZE = 160,
    MAX_NOTES = 16,
    MAX_UNCHECKED = 12,
    UNCHECKED_SIZE = 160,
    /* The quantity of a check that a bench adds. */
    NO_QUANTITY = -1,
    /* The panel's rows, and those that a bench adds. */
    MAX_CHECKS = MAX_ROWS + 12,
};

enum status {
    STATUS_PASS,
    STATUS_FAIL,
    STATUS_WARN,
    STATUS_UNRESOLVED,
    STATUS_UNSEEN,
    STATUS_SKIPPED,
    STATUSES,
};

/*
 * Statuses rise in gravity from skipped through pass, warn and unresolved to fail. Where unseen
 * stands depends on what is compared.
 */
enum unseen_rank {
    UNSEEN_BELOW_PASS, /* the cases or the readings of one row: any that was seen says more */
    UNSEEN_BELOW_FAIL, /* different rows: one that was not seen leaves the verdict open */
};

enum verdict {
    VERDICT_PASS,
    VERDICT_FAIL,
    VERDICT_INCONCLUSIVE,
};

/* A stretch of the waveform, and the pins to blame for it. */
struct span {
    int64_t from_ps;
    int64_t to_ps;
    uint64_t pins;
};

/* Frames and lines count from 0, and are -1 where they are not known. */
struct place {
    int64_t frame;
    int64_t line;
};

/* One measurement. `span.to_ps` is NEVER if there was none. */
struct site {
    struct span span;
    struct place place;
    double value;
    char pin[NAME_SIZE];
    bool has_window; /* a VCD round it was written; window_file_name gives its name */
};

/* Numbers are in `unit`, and NAN where there is none. */
struct check {
    char id[NAME_SIZE];
    char unit[UNIT_SIZE];
    enum status status;
    bool inferred;
    double min; /* a limit that depends on a measurement is given where it was tightest */
    double max;
    double warn_min;
    double warn_max;
    double seen_min;
    double seen_max;
    double margin;
    int64_t count;
    int64_t violations;
    int64_t warnings;
    int64_t unresolved;
    struct site first; /* the first violation, or else the first warning */
    struct site tightest;
    char reason[REASON_SIZE];
    char lacks[NAME_SIZE];       /* the pins for want of which it is skipped, or "" */
    char waiver[UNCHECKED_SIZE]; /* the reason that the user gave, or "" */
    int quantity;
    char measured[MEASURED_SIZE]; /* the row's words for what it measures */
    char section[NAME_SIZE];      /* of the datasheet */
    size_t cause;                 /* counted from 1; 0 if none is known */
    bool is_follow_on;            /* it follows from its cause, and other checks show that */
};

enum {
    MAX_CAUSES = 16,
    CAUSE_KIND_SIZE = 32,
    HEADLINE_SIZE = 200,
    ADVICE_SIZE = 600,
};

/* Why rows went wrong, and what to change. A check points to its cause by number. */
struct cause {
    char kind[CAUSE_KIND_SIZE];   /* for programs, such as "inverted-pin" */
    char headline[HEADLINE_SIZE]; /* with no full stop */
    char evidence[ADVICE_SIZE];
    char fix[ADVICE_SIZE];
    double speed_up; /* if the fix is to scale the clock, by how much; or 0 */
};

/* board_report_describe puts it into words. */
struct board_summary {
    bool has_delays;
    char undelayed[REASON_SIZE]; /* if it has: the timed pins that were given none */
    bool has_spare;
    int64_t
        spare_ps; /* the further skew that any two pins may have; negative if there is too much */
    char row[NAME_SIZE]; /* that sets it */
    char pin[NAME_SIZE];
};

struct result {
    char panel[NAME_SIZE];
    int64_t frames;
    struct check checks[MAX_CHECKS];
    size_t check_count;
    char notes[MAX_NOTES][REASON_SIZE];
    size_t note_count;
    char unchecked[MAX_UNCHECKED][UNCHECKED_SIZE]; /* what the verdict leaves out, or rests on */
    size_t unchecked_count;
    char condition[UNCHECKED_SIZE]; /* the first of those that the user must see to, or "" */
    bool has_closed;                /* the state behind the timing pins was seen to repeat */
    struct board_summary board;
    uint64_t retold_notes; /* a bit for each note that a cause tells better */
    struct cause causes[MAX_CAUSES];
    size_t cause_count;
};

const char *status_name(enum status status);
const char *verdict_name(enum verdict verdict);

bool status_is_graver(enum status a, enum status b, enum unseen_rank rank);

/* The gravest status of those that hold, or else a pass. */
static inline enum status status_gravest(bool fails, bool is_unresolved, bool warns)
{
    if (fails) {
        return STATUS_FAIL;
    }
    if (is_unresolved) {
        return STATUS_UNRESOLVED;
    }
    return warns ? STATUS_WARN : STATUS_PASS;
}

static inline enum status status_of_judgement(const struct judgement *judgement)
{
    return status_gravest(judgement->fails, judgement->is_unresolved, judgement->warns);
}

/* Adds a check that has seen nothing yet. */
struct check *result_add_check(struct result *result, const char *id);

/* Adds a check with no number. If `failure` is not NULL, it failed once, at `time_ps`. */
struct check *result_add_rule(struct result *result, const char *id, int64_t count,
                              const char *failure, int64_t time_ps);

/* Turns a failure that the capture may have caused into STATUS_UNRESOLVED. */
void check_doubt(struct check *check, const char *format, ...) PRINTF_LIKE(2, 3);

void result_note(struct result *result, const char *format, ...) PRINTF_LIKE(2, 3);

/*
 * Each adds a thing and a reason to the last line, as in "the picture (none was expected)". The
 * second is for a condition that the user must meet, and makes a strict run inconclusive.
 */
void result_leave_out(struct result *result, const char *format, ...) PRINTF_LIKE(2, 3);
void result_depend_on(struct result *result, const char *format, ...) PRINTF_LIKE(2, 3);

/* Adds ". Unchecked: " and the list to a verdict, if there is anything to list. */
void result_append_unchecked(const struct result *result, char *text, size_t size);

/* Whether it neither passed nor was skipped. */
bool check_went_wrong(const struct check *check);

/* The gravest status among the checks of a cause, counted from 1; a warning if it has none. */
enum status result_cause_status(const struct result *result, size_t cause);

bool result_cause_has_rows(const struct result *result, size_t cause);

/* Whether its timing rows are proved for all time. */
bool result_holds_forever(const struct result *result);

const struct check *result_find(const struct result *result, const char *id);
struct check *result_edit(struct result *result, const char *id);
size_t result_count(const struct result *result, enum status status);
enum verdict result_verdict(const struct result *result);

#endif
