/* Text for people: wrapped to a fixed width, and coloured only where that is wanted. */
#ifndef REPORT_TERMINAL_TERMINAL_H
#define REPORT_TERMINAL_TERMINAL_H

#include <stdio.h>

#include "core/base.h"

enum {
    TERMINAL_COLUMNS = 100,
};

enum tone {
    TONE_PLAIN,
    TONE_GOOD,
    TONE_BAD,
    TONE_CAUTION,
    TONE_FAINT,
    TONE_STRONG,
};

struct terminal {
    FILE *stream;
    bool has_colour;
};

/* Colour needs a terminal that is not dumb, and no NO_COLOR. */
struct terminal terminal_on(FILE *stream);

int terminal_columns(const char *text);

/* Writes any bytes as printable text on one line, padded to `width` columns. */
void terminal_word(struct terminal terminal, enum tone tone, int width, const char *text);

/* The same for a cell that starts at `column`. What follows one too wide goes on the next line. */
void terminal_cell(struct terminal terminal, enum tone tone, int column, int width,
                   const char *text);

/* Writes a paragraph, with the cursor at column `indent` for its first line, and ends the line. */
void terminal_wrap(struct terminal terminal, int indent, const char *text);
void terminal_wrap_in(struct terminal terminal, enum tone tone, int indent, const char *text);

/* Writes a paragraph on lines of its own. */
void terminal_paragraph(struct terminal terminal, int indent, const char *text);

#endif
