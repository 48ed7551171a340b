/* A result's causes as text. */
#ifndef REPORT_TERMINAL_CAUSE_LIST_H
#define REPORT_TERMINAL_CAUSE_LIST_H

#include "check/result.h"
#include "report/terminal/terminal.h"

/* "cause", "warning" or "note". Causes are counted from 1. */
const char *cause_label(const struct result *result, size_t cause);

/* Lists the checks that show a cause, or else those that follow from it, and counts them. */
size_t cause_list_rows(const struct result *result, size_t cause, bool follow_ons, char *list,
                       size_t size);

/* Each cause with its fix and its rows, and then an empty line. */
void cause_list_print(struct terminal terminal, const struct result *result);

#endif
