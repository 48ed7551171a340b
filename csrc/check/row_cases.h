/* Rows that share an id, and rows that a setting rules out. */
#ifndef CHECK_ROW_CASES_H
#define CHECK_ROW_CASES_H

#include "check/scoreboard.h"

/* Takes the limits off the rows that a choice has ruled out, so that they judge nothing. */
void row_cases_disarm(struct panel *panel);

/* Applies the rows of an open choice that the monitor found, to the extremes that it measured. */
void row_cases_settle(struct panel *panel, struct scoreboard *scoreboard);

/*
 * Turns a result with a check for each row into one with a check for each id. Its numbers are those
 * of the case that came off worst.
 */
void row_cases_merge(const struct panel *panel, struct result *result);

#endif
