/* What the meters would read once a fix is made, and so which rows it would cure or break. */
#ifndef CHECK_DIAGNOSE_FORECAST_H
#define CHECK_DIAGNOSE_FORECAST_H

#include "check/diagnose/context.h"

/* Values are in the meters' units. Sets of quantities have a bit for each. */
struct forecast {
    const struct diagnosis_context *diagnosis;
    int64_t least[MAX_QUANTITIES];
    int64_t most[MAX_QUANTITIES];
    int64_t latest[MAX_QUANTITIES]; /* for the limits that depend on a measurement */
    uint64_t changed;
};

/* A fix that changes nothing yet. */
struct forecast forecast_start(const struct diagnosis_context *diagnosis);

void forecast_set(struct forecast *forecast, int quantity, int64_t value);

/* These two pass over a meter that measured nothing. */
void forecast_add(struct forecast *forecast, int quantity, int64_t change);
void forecast_scale(struct forecast *forecast, int quantity, int64_t times, int64_t over);

/* The quantities that fail with no cause yet, and that the fix would make pass. */
uint64_t forecast_cures(const struct forecast *forecast);

/* Whether the fix would break a row that passes now. */
bool forecast_does_harm(const struct forecast *forecast);

/* Folds what the fix cures under the latest cause. */
void forecast_fold(const struct forecast *forecast);

#endif
