/* What the pages share. They are single files with no script, and load nothing. */
#ifndef REPORT_HTML_HTML_H
#define REPORT_HTML_HTML_H

#include <stdio.h>

#include "check/result.h"
#include "core/file.h"
#include "core/output.h"

/*
 * As fprintf, but any bytes that a %s writes stay text, in an element or a quoted attribute of HTML
 * or XML. It takes no `*`, and no sizes but z and PRId64's.
 */
void html(FILE *stream, const char *format, ...) PRINTF_LIKE(2, 3);

/* A relative path, for inside the quotes of an href. */
void html_link_target(FILE *stream, const char *path);

/* Copies a PNG file into a data URL, for inside the quotes of a src. */
bool html_embed_png(FILE *stream, const char *path, struct error *error);

/* "3 pass" in its status's colour; nothing for a count of 0. */
void html_count(FILE *stream, size_t count, const char *status);

/* Opens the file, and writes all up to the text under the title. */
bool html_begin(struct output *output, const char *path, const char *verdict, const char *title,
                struct error *error);
bool html_end(struct output *output, struct error *error);

struct words {
    char text[2 * NAME_SIZE];
};

/* "8 ns", or "8 to 9 ns" if the two differ. */
struct words words_for_range(const struct check *check, double low, double high);

/* NAN where there is none. */
struct limits {
    double min;
    double max;
};

/* Those that a check must keep to, or else those that it is only advised to. */
static inline struct limits limits_of(const struct check *check, bool is_advice)
{
    return is_advice ? (struct limits){check->warn_min, check->warn_max}
                     : (struct limits){check->min, check->max};
}

#endif
