/* index.html: a regression, for people. */
#ifndef REPORT_HTML_INDEX_PAGE_H
#define REPORT_HTML_INDEX_PAGE_H

#include <stdio.h>

#include "report/file_names.h"
#include "report/outcome.h"

bool index_page_save(const struct outcome *outcomes, size_t count, const char *path,
                     struct error *error);

/* Its parts. This one opens a link to a scenario's page. */
void index_write_link(FILE *stream, const struct outcome *outcome);

/* Which of a panel's limits the scenarios came to, and which they broke. */
void index_write_limits(FILE *stream, const struct outcome *outcomes, size_t count,
                        const char *panel);

#endif
