/* Turns text as editors save it into plain UTF-8. */
#ifndef CORE_ENCODING_H
#define CORE_ENCODING_H

#include "core/error.h"

/*
 * Names the encoding of a file from its first bytes, as iconv spells it, and gives the size of
 * its byte-order mark.
 */
const char *encoding_detect(const char *bytes, size_t size, size_t *mark_size);

/*
 * Returns the text as UTF-8 with no byte-order mark, for the caller to free. Bytes that are not
 * text become U+FFFD, so that they do harm only where they are used.
 */
char *encoding_to_utf8(const char *bytes, size_t size, struct error *error);

/* Any bytes as UTF-8, with a character for each; and back. */
void encoding_from_bytes(const char *bytes, char *text, size_t size);
void encoding_to_bytes(const char *text, char *bytes, size_t size);

#endif
