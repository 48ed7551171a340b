/* UTF-8 text in fixed buffers. What does not fit is cut between characters. */
#ifndef CORE_TEXT_H
#define CORE_TEXT_H

#include <stdarg.h>

#include "core/base.h"

/* U+FFFD, which stands in for bytes that are not text. */
#define TEXT_REPLACEMENT "\xEF\xBF\xBD"

/* A few words for a message, to be used in the expression that made them: time_show(t).text. */
struct shown {
    char text[64];
};

/* As "1 frame", or "2 frames". */
struct shown count_show(int64_t count, const char *noun);

void text_copy(char *buffer, size_t size, const char *text);
void text_format(char *buffer, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);
void text_vformat(char *buffer, size_t size, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
void text_append(char *buffer, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

/* Appends one item to a comma-separated list. */
void text_list_add(char *buffer, size_t size, const char *item);

/* Equality that ignores letter case, and takes '-' and '_' for the same. */
bool text_same(const char *a, const char *b);

/* The index of `text` in a NULL-terminated list, by text_same, or -1. */
int text_find(const char *const *list, const char *text);

/* The index of a word among `words`, which have spaces between, or -1. Letter case is ignored. */
int text_find_word(const char *words, const char *word);

/* Writes a NULL-terminated list with commas between. */
void text_join(char *buffer, size_t size, const char *const *list);

/* The length in bytes of the valid character at `text`, or 0. */
size_t text_character_size(const char *text);

/* Copies text, replacing control characters and bytes that are not UTF-8. */
void text_printable(char *buffer, size_t size, const char *text);

/* Appends text as one word for a POSIX shell. */
void text_append_quoted(char *buffer, size_t size, const char *text);

#endif
