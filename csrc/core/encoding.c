#include "core/encoding.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"

enum {
    REPLACEMENT_SIZE = sizeof TEXT_REPLACEMENT - 1,
};

static const struct {
    const char *mark;
    size_t size;
    const char *encoding;
} MARKS[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xEF\xBB\xBF", 3, "UTF-8"},
    {"\xFF\xFE", 2, "UTF-16LE"},     {"\xFE\xFF", 2, "UTF-16BE"},
};

const char *encoding_detect(const char *bytes, size_t size, size_t *mark_size)
{
    *mark_size = 0;
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        size_t mark = MARKS[i].size;

        /* Tools that add a mark do not always look for one that is there already. */
        while (size >= *mark_size + mark && memcmp(bytes + *mark_size, MARKS[i].mark, mark) == 0) {
            *mark_size += mark;
        }
        if (*mark_size > 0) {
            return MARKS[i].encoding;
        }
    }
    /* Without a mark, UTF-16 shows as a zero beside each ASCII character. */
    if (size >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) {
        return "UTF-16LE";
    }
    if (size >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3]) {
        return "UTF-16BE";
    }
    return "UTF-8";
}

/* `text` has room for a replacement for every byte. Returns the length written. */
static size_t convert(iconv_t converter, const char *bytes, size_t size, char *text)
{
    char *input = (char *)bytes;
    char *output = text;
    size_t room = size * REPLACEMENT_SIZE;

    while (iconv(converter, &input, &size, &output, &room) == (size_t)-1 && size > 0) {
        memcpy(output, TEXT_REPLACEMENT, REPLACEMENT_SIZE);
        output += REPLACEMENT_SIZE;
        room -= REPLACEMENT_SIZE;
        input++;
        size--;
    }
    *output = '\0';
    return (size_t)(output - text);
}

static bool decode(const char *bytes, size_t size, char *text, struct error *error)
{
    size_t mark_size;
    const char *encoding = encoding_detect(bytes, size, &mark_size);
    iconv_t converter = iconv_open("UTF-8", encoding);

    if ((intptr_t)converter == -1) {
        return FAIL(error, "this system cannot read %s; save the file as UTF-8", encoding);
    }
    size_t length = convert(converter, bytes + mark_size, size - mark_size, text);
    iconv_close(converter);
    if (strlen(text) != length) {
        return FAIL(error, "this is not a text file");
    }
    return true;
}

char *encoding_to_utf8(const char *bytes, size_t size, struct error *error)
{
    char *text = malloc(size * REPLACEMENT_SIZE + 1);

    if (!text) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    if (!decode(bytes, size, text, error)) {
        free(text);
        return NULL;
    }
    return text;
}

enum {
    UTF8_LEAD = 0xC0,
    UTF8_TAIL = 0x80,
    UTF8_TAIL_BITS = 6,
    UTF8_TAIL_MASK = 0x3F,
};

void encoding_from_bytes(const char *bytes, char *text, size_t size)
{
    size_t length = 0;

    for (; *bytes && length + 2 < size; bytes++) {
        unsigned byte = (unsigned char)*bytes;

        if (byte >= UTF8_TAIL) {
            text[length++] = (char)(UTF8_LEAD | byte >> UTF8_TAIL_BITS);
            byte = UTF8_TAIL | (byte & UTF8_TAIL_MASK);
        }
        text[length++] = (char)byte;
    }
    text[length] = '\0';
}

void encoding_to_bytes(const char *text, char *bytes, size_t size)
{
    size_t length = 0;

    while (*text && length + 1 < size) {
        unsigned byte = (unsigned char)*text++;

        if (byte >= UTF8_LEAD && *text) {
            byte = byte << UTF8_TAIL_BITS | ((unsigned char)*text++ & UTF8_TAIL_MASK);
        }
        bytes[length++] = (char)byte;
    }
    bytes[length] = '\0';
}
