/* A result as its causes, and a table of limits, measurements and margins. */
#ifndef REPORT_TERMINAL_MARGIN_TABLE_H
#define REPORT_TERMINAL_MARGIN_TABLE_H

#include "report/outcome.h"
#include "report/terminal/terminal.h"

void pin_table_print(struct terminal terminal, const struct pin_table *table);

/* The causes come first, and the rows that follow from one are named only there. */
void margin_table_print(struct terminal terminal, const struct result *result);

/* Says where and how often a check failed or warned, and why; empty if there is nothing to say. */
void check_describe(const struct check *check, char *text, size_t size);

/* Lists the checks that show a cause, or else those that follow from it, and counts them. */
size_t cause_list_rows(const struct result *result, size_t cause, bool follow_ons, char *list,
                       size_t size);

#endif
