/* What the rules of diagnosis share. A rule speaks only when the measurements leave no doubt. */
#ifndef CHECK_DIAGNOSE_CONTEXT_H
#define CHECK_DIAGNOSE_CONTEXT_H

#include "check/diagnose/image_transform.h"
#include "check/diagnose/phrase.h"
#include "check/display/screen.h"
#include "check/scoreboard.h"

struct diagnosis_context {
    const struct panel *panel;
    const struct meter *meters;

    const struct screen *screen;
    uint64_t connected;
    struct result *result;
    int64_t trace_ps; /* from the first sample to the last */
    /* The monitor's `diagnose` sets these. */
    uint64_t moved;
    uint64_t asserted; /* at the end */
};

/* A check of the quantity that has the status, and no cause yet; or NULL. */
struct check *diagnosis_find(const struct diagnosis_context *diagnosis, int quantity,
                             enum status status);

static inline struct check *diagnosis_failure(const struct diagnosis_context *diagnosis,
                                              int quantity)
{
    return diagnosis_find(diagnosis, quantity, STATUS_FAIL);
}

static inline const char *diagnosis_pin(const struct diagnosis_context *diagnosis, uint64_t pins)
{
    return panel_pin_name(diagnosis->panel, pins);
}

/* True if the meter measured something, and always the same. */
bool meter_is_steady(const struct meter *meter);

/* Whether all that a check saw would be within its limits with `change` added, in its unit. */
bool check_would_pass(const struct check *check, double change);

/* Starts a cause that `shown_by` shows. The calls below add to the latest cause. */
void cause_add(struct result *result, const char *kind, struct check *shown_by, const char *format,
               ...) PRINTF_LIKE(4, 5);
void cause_evidence(struct result *result, const char *format, ...) PRINTF_LIKE(2, 3);
void cause_fix(struct result *result, const char *format, ...) PRINTF_LIKE(2, 3);

/* Says that the fix is to scale the clock. */
void cause_speeds_up(struct result *result, double factor);

/* These two pass over NULL. */
void cause_shown_by(struct result *result, struct check *check);
void cause_fold(struct result *result, struct check *check);

/* Folds the rows of these quantities, a bit for each, that went wrong and have no cause yet. */
void cause_fold_all(struct result *result, uint64_t quantities);

/* Its rows stand alone again, and the later causes move up. `number` counts from 1. */
void cause_remove(struct result *result, size_t number);

/* Marks the notes that hold `text` as told by a cause. */
void cause_retells(struct result *result, const char *text);

/* A pin that is sampled, and the quantities that say when it changes. */
struct sampled_pin {
    uint64_t pins;
    int setup;
    int hold;
};

/* common.c. A pin is dead only if it kept still for `patience_ps`. */
bool diagnose_dead_pins(const struct diagnosis_context *diagnosis, uint64_t pins,
                        int64_t patience_ps);
void fold_unseen(struct result *result);

struct launch_clock {
    uint64_t pin;
    int64_t period_ps;
    bool may_invert; /* that would break no other row */
};

/* The pins that are launched on the sampling edge, if that is a cause; and those that are not. */
struct launch_edges {
    uint64_t late;
    uint64_t others;
};

struct launch_edges diagnose_launch_edge(const struct diagnosis_context *diagnosis,
                                         const struct sampled_pin *pins, size_t count,
                                         struct launch_clock clock);

/* board.c */
void diagnose_board(const struct diagnosis_context *diagnosis);

/* Starts that cause, with its fix and no evidence. */
void cause_add_launch_edge(struct result *result, struct check *check, const struct panel *panel,
                           struct launch_edges edges, struct launch_clock clock);

/* picture.c: the `picture` row if it fails and has no cause yet, or else NULL; and what it saw. */
struct check *diagnosis_wrong_picture(const struct diagnosis_context *diagnosis);
struct picture_pair diagnosis_pictures(const struct diagnosis_context *diagnosis);
/* The one change that explains that row, if there is one. */
struct image_transform diagnosis_find_transform(const struct diagnosis_context *diagnosis);
/* Adds its cause. That of a shift has no fix yet. */
void cause_add_transform(const struct diagnosis_context *diagnosis,
                         struct image_transform transform);
/* Does both. The fix for a shift is to move `movable`. */
void diagnose_picture(const struct diagnosis_context *diagnosis, const char *movable);

#endif
