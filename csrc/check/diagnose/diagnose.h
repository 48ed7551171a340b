/* Finds the causes behind a result's failures, and folds the failures that follow under them. */
#ifndef CHECK_DIAGNOSE_DIAGNOSE_H
#define CHECK_DIAGNOSE_DIAGNOSE_H

#include "check/monitor.h"

/* For the panel's rows, once they have their status. */
void diagnose_rows(struct monitor_context *context);

/* For the checks that a bench has added since. */
void diagnose_bench_checks(struct result *result);

/* For a design that passes when its registers start at zero. All else follows from that. */
void diagnose_missing_reset(struct result *result, int64_t seed);

/* Copies the causes of `part`, whose checks have become the last ones of `whole`. */
void diagnose_join(struct result *whole, const struct result *part);

#endif
