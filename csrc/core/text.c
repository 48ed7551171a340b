#include "core/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    CONTINUATION_MASK = 0xC0,
    CONTINUATION = 0x80,
};

/* The well-formed byte sequences of Unicode, by first byte. */
static const struct {
    unsigned char first_min, first_max, second_min, second_max;
    size_t size;
} SEQUENCES[] = {
    {0xC2, 0xDF, 0x80, 0xBF, 2}, {0xE0, 0xE0, 0xA0, 0xBF, 3}, {0xE1, 0xEC, 0x80, 0xBF, 3},
    {0xED, 0xED, 0x80, 0x9F, 3}, {0xEE, 0xEF, 0x80, 0xBF, 3}, {0xF0, 0xF0, 0x90, 0xBF, 4},
    {0xF1, 0xF3, 0x80, 0xBF, 4}, {0xF4, 0xF4, 0x80, 0x8F, 4},
};

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & CONTINUATION_MASK) == CONTINUATION;
}

size_t text_character_size(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;

    if (bytes[0] < CONTINUATION) {
        return 1;
    }
    for (size_t i = 0; i < COUNT_OF(SEQUENCES); i++) {
        if (bytes[0] < SEQUENCES[i].first_min || bytes[0] > SEQUENCES[i].first_max) {
            continue;
        }
        if (bytes[1] < SEQUENCES[i].second_min || bytes[1] > SEQUENCES[i].second_max) {
            return 0;
        }
        for (size_t next = 2; next < SEQUENCES[i].size; next++) {
            if (!is_continuation(text[next])) {
                return 0;
            }
        }
        return SEQUENCES[i].size;
    }
    return 0;
}

static void drop_split_character(char *buffer, size_t length)
{
    size_t last = length - 1;

    while (last > 0 && is_continuation(buffer[last])) {
        last--;
    }
    if (text_character_size(buffer + last) == 0) {
        buffer[last] = '\0';
    }
}

void text_vformat(char *buffer, size_t size, const char *format, va_list arguments)
{
    int length = vsnprintf(buffer, size, format, arguments);

    if (length > 0 && (size_t)length >= size && size > 1) {
        drop_split_character(buffer, size - 1);
    }
}

void text_format(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    text_vformat(buffer, size, format, arguments);
    va_end(arguments);
}

void text_copy(char *buffer, size_t size, const char *text)
{
    text_format(buffer, size, "%s", text);
}

void text_append(char *buffer, size_t size, const char *format, ...)
{
    size_t used = strlen(buffer);
    va_list arguments;

    va_start(arguments, format);
    text_vformat(buffer + used, size - used, format, arguments);
    va_end(arguments);
}

void text_list_add(char *buffer, size_t size, const char *item)
{
    text_append(buffer, size, "%s%s", buffer[0] ? ", " : "", item);
}

static int fold(char letter)
{
    return letter == '-' ? '_' : tolower((unsigned char)letter);
}

bool text_same(const char *a, const char *b)
{
    while (*a && fold(*a) == fold(*b)) {
        a++;
        b++;
    }
    return *a == '\0' && *b == '\0';
}

int text_find(const char *const *list, const char *text)
{
    for (int i = 0; list[i]; i++) {
        if (text_same(list[i], text)) {
            return i;
        }
    }
    return -1;
}

int text_find_word(const char *words, const char *word)
{
    for (int index = 0; *words; index++) {
        size_t length = strcspn(words, " ");

        if (length == strlen(word) && strncasecmp(words, word, length) == 0) {
            return index;
        }
        words += length + strspn(words + length, " ");
    }
    return -1;
}

void text_join(char *buffer, size_t size, const char *const *list)
{
    buffer[0] = '\0';
    for (; *list; list++) {
        text_list_add(buffer, size, *list);
    }
}

void text_printable(char *buffer, size_t size, const char *text)
{
    buffer[0] = '\0';
    while (*text) {
        size_t length = text_character_size(text);
        bool is_control = iscntrl((unsigned char)*text) && *text != '\n' && *text != '\t';

        /* Terminals obey U+0080 to U+009F as they do ESC. */
        is_control = is_control || (length == 2 && memcmp(text, "\xC2\xA0", 2) < 0);
        if (length == 0 || is_control) {
            text_append(buffer, size, TEXT_REPLACEMENT);
            length = length > 0 ? length : 1;
        } else {
            text_append(buffer, size, "%.*s", (int)length, text);
        }
        text += length;
    }
}

static bool needs_quotes(const char *text)
{
    for (const char *next = text; *next; next++) {
        if (!isalnum((unsigned char)*next) && !strchr("_-./=:,+", *next)) {
            return true;
        }
    }
    return *text == '\0';
}

void text_append_quoted(char *buffer, size_t size, const char *text)
{
    if (!needs_quotes(text)) {
        text_append(buffer, size, "%s", text);
        return;
    }
    text_append(buffer, size, "'");
    while (*text) {
        size_t plain = strcspn(text, "'");

        text_append(buffer, size, "%.*s", (int)plain, text);
        text += plain;
        if (*text) {
            text_append(buffer, size, "'\\''");
            text++;
        }
    }
    text_append(buffer, size, "'");
}

struct shown count_show(int64_t count, const char *noun)
{
    struct shown shown;

    text_format(shown.text, sizeof shown.text, "%" PRId64 " %s%s", count, noun,
                count == 1 ? "" : "s");
    return shown;
}
