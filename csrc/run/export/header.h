/* The lines of "key: value" with which every export of vectors says what it holds. */
#ifndef RUN_EXPORT_HEADER_H
#define RUN_EXPORT_HEADER_H

#include <stdio.h>

#include "run/export/vectors.h"

enum {
    HEADER_SIZE = 8192,
};

/* It holds none of the user's text but identifiers, so it is safe in any kind of comment. */
struct header {
    char text[HEADER_SIZE];
};

/* The version, the panel, the picture, the range, the clock and the timing. */
void header_start(struct header *header, const struct vectors *vectors);

void header_add(struct header *header, const char *key, const char *format, ...) PRINTF_LIKE(3, 4);
void header_add_layout(struct header *header, const struct layout *layout);

/* For a waveform, where each pin is a signal of its own. */
void header_add_signals(struct header *header, const struct layout *layout);

/* Writes each line after `mark`, which starts a comment. */
void header_write(const struct header *header, const char *mark, FILE *stream);

#endif
