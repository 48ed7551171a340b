/* Finds an #if that tests a macro which is not defined, and whose branches could matter. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_CONDITIONS_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_CONDITIONS_H

#include "core/settings.h"

struct dts_cpp_run {
    const char *path; /* the user's file, or NULL */
    const char *copy; /* which cpp was given in its place */
    struct value_list files;
    const char *output; /* with -dU */
    const char *log;    /* with -Wundef */
    struct value_list undefines;
};

struct dts_doubt {
    struct origin origin;
    const char *directive; /* NULL if there is no doubt */
    bool follows_include;
};

struct dts_doubts {
    struct dts_doubt timing;
    struct dts_doubt status; /* which matters only to a choice among displays */
};

bool dts_find_doubts(const struct dts_cpp_run *cpp, struct dts_doubts *doubts, struct arena *arena,
                     struct error *error);

#endif
