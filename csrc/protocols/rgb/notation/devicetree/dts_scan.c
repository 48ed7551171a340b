#include "protocols/rgb/notation/devicetree/dts_scan.h"

#include <ctype.h>
#include <string.h>

#define BLANKS " \t\r\n"

static bool is_directive(const char *text)
{
    static const char *const DIRECTIVES[] = {"#include", "#define", "#undef",   "#if",
                                             "#el",      "#endif",  "/include/"};

    for (size_t i = 0; i < COUNT_OF(DIRECTIVES); i++) {
        if (strncmp(text, DIRECTIVES[i], strlen(DIRECTIVES[i])) == 0) {
            return true;
        }
    }
    return false;
}

/* The length of the comment, string or directive at `text`, or 0. */
static size_t noise_length(const char *text)
{
    if (strncmp(text, "/*", 2) == 0) {
        const char *end = strstr(text + 2, "*/");

        return end ? (size_t)(end - text) + 2 : strlen(text);
    }
    if (*text == '"') {
        size_t length = 1;

        while (text[length] && text[length] != '"') {
            length += text[length] == '\\' && text[length + 1] ? 2 : 1;
        }
        return length + (text[length] == '"');
    }
    return strncmp(text, "//", 2) == 0 || is_directive(text) ? strcspn(text, "\n") : 0;
}

struct dts_scanner dts_scan_start(char *text)
{
    /* What is blanked keeps its line breaks, so that lines keep their numbers. */
    for (char *at = text; *at;) {
        size_t length = noise_length(at);

        for (size_t i = 0; i < length; i++) {
            at[i] = at[i] == '\n' ? '\n' : ' ';
        }
        at += length > 0 ? length : 1;
    }
    return (struct dts_scanner){text, 1};
}

static void advance(struct dts_scanner *scanner, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        scanner->line += *scanner->cursor++ == '\n';
    }
}

static char *trimmed(char *text)
{
    size_t length = strlen(text);

    while (length > 0 && isspace((unsigned char)text[length - 1])) {
        text[--length] = '\0';
    }
    return text + strspn(text, BLANKS);
}

struct dts_item dts_scan_next(struct dts_scanner *scanner)
{
    advance(scanner, strspn(scanner->cursor, BLANKS ";"));

    struct dts_item item = {DTS_END, "", "", scanner->line};
    char *start = scanner->cursor;
    advance(scanner, strcspn(start, "{};"));

    char end = *scanner->cursor;
    if (end == '\0') {
        return item;
    }
    *scanner->cursor++ = '\0';

    char *equals = end == ';' ? strchr(start, '=') : NULL;
    if (equals) {
        *equals = '\0';
        item.value = trimmed(equals + 1);
    }
    item.name = trimmed(start);
    item.kind = DTS_PROPERTY;
    if (end != ';') {
        item.kind = end == '{' ? DTS_NODE_OPEN : DTS_NODE_CLOSE;
    }
    return item;
}
