/* Holds what a scenario found against what it should have. */
#ifndef RUN_ENDING_H
#define RUN_ENDING_H

#include "report/outcome.h"
#include "run/options.h"

/*
 * Sets the outcome's ending and summary from its result. A scenario that expects failures passes
 * only if exactly those rows fail.
 */
bool ending_decide(struct expected_rows rows, struct outcome *outcome, struct error *error);

#endif
