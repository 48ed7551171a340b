/* A video mode as the user gave it, before anyone knows its notation. */
#ifndef RUN_TIMING_MODE_SOURCE_H
#define RUN_TIMING_MODE_SOURCE_H

#include "core/settings.h"

enum {
    MAX_MODE_SOURCE_SIZE = 16 << 20,
};

struct mode_source {
    const char *path;  /* NULL if the text was on the command line */
    const char *bytes; /* as they are in the file, and then a NUL */
    size_t size;
    const char *text;            /* the same as UTF-8, with no byte-order mark */
    const char *notation;        /* its name, if the user said which it is; or NULL */
    const char *display;         /* which of several modes to take; or NULL */
    struct value_list includes;  /* each value is a folder, for the C preprocessor */
    struct value_list defines;   /* each value is NAME or NAME=VALUE */
    struct value_list undefines; /* each value is a NAME that is known not to be defined */
    struct settings parts;       /* plain flags, which override the text; it may then be NULL */
};

/* Each sets the path, the bytes and the text, which last as long as the arena. */
bool mode_source_from_file(struct mode_source *source, const char *path, struct arena *arena,
                           struct error *error);
void mode_source_from_text(struct mode_source *source, const char *text);

/* Takes a file's name or else a mode. */
bool mode_source_from_either(struct mode_source *source, const char *word, struct arena *arena,
                             struct error *error);

#endif
