/* Finds the causes behind a result's failures, and folds the failures that follow under them. */
#ifndef CHECK_DIAGNOSE_DIAGNOSE_H
#define CHECK_DIAGNOSE_DIAGNOSE_H

#include "check/result.h"

/* For the checks that a bench has added to a checker's result. */
void diagnose_bench_checks(struct result *result);

/* For a bench that ran out of patience: a pin that has not moved may only be late. */
void diagnose_giving_up(struct result *result, int64_t end_ps);

/* The seed of registers that start unknown. */
#define NO_SEED INT64_C(-1)

/* For a design that passes when its registers start at zero. All else follows from that. */
void diagnose_missing_reset(struct result *result, int64_t seed);

/* Copies the causes of `part`, whose checks have become the last ones of `whole`. */
void diagnose_join(struct result *whole, const struct result *part);

#endif
