/* Steps through devicetree source that cpp has written, and knows the user's file and line. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_SCAN_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_SCAN_H

#include "core/arena.h"
#include "core/bytes.h"
#include "core/error.h"

#define DTS_WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

/* Each function leaves the cursor at a token, or at the end. */
struct dts_scanner {
    const char *cursor;
    struct origin origin;
    struct arena *arena;
    const char *copy; /* the file that cpp was given, in place of `path` */
    const char *path;
    bool is_broken; /* memory ran out */
};

/* What a property's value holds besides plain data. */
struct dts_value {
    struct bytes text;       /* on one line, and then a NUL */
    struct bytes references; /* labels and paths, as pointers */
    const char *unknown;     /* the first word that is no number; or NULL */
};

void dts_skip_blanks(struct dts_scanner *scanner);

/* Whether this text is next. It is then passed. */
bool dts_take(struct dts_scanner *scanner, const char *text);

/* Each returns NULL, and stays, if something else is next. What they return is in the arena. */
const char *dts_take_label(struct dts_scanner *scanner);     /* "lcd", of "lcd:" */
const char *dts_take_reference(struct dts_scanner *scanner); /* "lcd" or "/soc/lcd" */
const char *dts_take_name(struct dts_scanner *scanner);
const char *dts_take_string(struct dts_scanner *scanner);

/* Passes the arguments of a macro, if they are next. */
bool dts_take_arguments(struct dts_scanner *scanner);

/* Takes a value and its ';'. False if that is missing. */
bool dts_take_value(struct dts_scanner *scanner, struct dts_value *value);
void dts_value_free(struct dts_value *value);

/* The length of the comment, or of the string, that starts here; or 0. */
size_t dts_comment_length(const char *text);
size_t dts_string_length(const char *text);

#endif
