/* What the pages share. They are single files with no script, and load nothing. */
#ifndef REPORT_HTML_HTML_H
#define REPORT_HTML_HTML_H

#include <stdio.h>

#include "check/result.h"
#include "core/file.h"
#include "core/output.h"

/* As fprintf, but what a %s writes stays text. It takes no `*`, and no sizes but z and PRId64's. */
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

struct words words_for_number(double number);
/* "8 ns", or "8 to 9 ns" if the two differ. */
struct words words_for_range(const struct check *check, double low, double high);
/* "≥ 8 ns" or "1 to 40 clk"; its recommendation if it has no limits, or else "". */
struct words words_for_limits(const struct check *check);

#endif
