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

/*
 * For a result from the far end of wires that really delay, which cannot tell the board's doing
 * from the design's. `at_source` was worked out from the design's own edges, and can. `missed` is
 * the check that fails for rows that only it fails, or NULL.
 */
void diagnose_from_source(struct result *result, const struct result *at_source,
                          struct check *missed);

/* Copies the causes of `part`, whose checks have become the last ones of `whole`. */
void diagnose_join(struct result *whole, const struct result *part);

#endif
