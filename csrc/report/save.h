/* Writes a run's picture, page and JSON. */
#ifndef REPORT_SAVE_H
#define REPORT_SAVE_H

#include "report/html/page.h"

/* `picture` is NULL if the panel showed none. */
bool reports_save(const struct page *page, const struct image *picture, struct error *error);

#endif
