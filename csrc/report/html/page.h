/* report.html: one run, for people. */
#ifndef REPORT_HTML_PAGE_H
#define REPORT_HTML_PAGE_H

#include <stdio.h>

#include "check/display/screen.h"
#include "report/file_names.h"
#include "report/outcome.h"
#include "report/recorder/window.h"

struct page {
    const char *folder; /* which holds frame.png and a bus's commands.log already */
    const struct panel *panel;
    const struct result *result;
    const struct screen *screen;
    const struct window *windows;  /* may be NULL */
    const struct outcome *outcome; /* may be NULL */
};

bool page_save(const struct page *page, struct error *error);

/* Its parts. */
bool page_write_findings(FILE *stream, const struct page *page, bool *has_pictures,
                         struct error *error);
bool page_write_pictures(FILE *stream, const struct page *page, struct error *error);
void page_write_margins(FILE *stream, const struct result *result);
bool page_write_commands(FILE *stream, const struct page *page, struct error *error);
void page_write_diagram(FILE *stream, const struct result *result, const struct check *check,
                        const struct window *window);

#endif
