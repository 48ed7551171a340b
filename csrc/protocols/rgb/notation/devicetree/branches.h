/* The preprocessor's lines in a text with no comments, and what the branches of an #if can change.
 */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_BRANCHES_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_BRANCHES_H

#include "core/base.h"

enum dts_directive {
    DTS_IF,
    DTS_IFDEF,
    DTS_IFNDEF,
    DTS_ELIF,
    DTS_ELSE,
    DTS_ENDIF,
    DTS_DEFINE,
    DTS_UNDEF,
    DTS_INCLUDE,
    DTS_NO_DIRECTIVE,
};

enum dts_reach {
    DTS_REACHES_NOTHING,
    DTS_REACHES_STATUS,
    DTS_REACHES_TIMING,
};

struct dts_line {
    const char *text;
    const char *end; /* after the lines that continue it */
    enum dts_directive directive;
    const char *operands;
};

/* All that cpp read. */
struct dts_texts {
    char **items; /* NULL for a file that is missing */
    size_t count;
};

/* The first that is not blank. */
struct dts_line dts_line_at(const char *text);

/* The last character of a statement's line that is not blank, or else the one before the line. */
char dts_last_of(struct dts_line line, char last);

bool dts_is_include_guard(struct dts_line line);

/*
 * Branches are harmless if they are whole statements that name no property of a timing, use no
 * macro in place of one, and define only idle macros. `last` is the character before the test.
 */
enum dts_reach dts_reach_of_branches(struct dts_texts texts, struct dts_line test, char last);

#endif
