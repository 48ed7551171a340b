#include "protocols/rgb/notation/devicetree/scan.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "protocols/rgb/notation/devicetree/property.h"

#define DIGITS "0123456789"
#define NAME_CHARACTERS DTS_WORD_CHARACTERS ",.+*#?@-"

size_t dts_comment_length(const char *text)
{
    if (dt_after(text, "/*")) {
        const char *end = strstr(text + 2, "*/");

        return end ? (size_t)(end - text) + 2 : strlen(text);
    }
    return dt_after(text, "//") ? strcspn(text, "\n") : 0;
}

size_t dts_string_length(const char *text)
{
    size_t length = 1;

    if (*text != '"' && *text != '\'') {
        return 0;
    }
    while (text[length] && text[length] != *text && (*text == '"' || text[length] != '\n')) {
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    }
    return text[length] == *text ? length + 1 : 1;
}

static char *keep(struct dts_scanner *scanner, const char *text, size_t length)
{
    char *kept = arena_text(scanner->arena, text, length);

    scanner->is_broken = scanner->is_broken || !kept;
    return kept;
}

/* What is between the quotes, less the backslashes that guard a character. */
static const char *keep_string(struct dts_scanner *scanner, const char *text)
{
    size_t length = *text == '"' ? dts_string_length(text) : 0;
    char *kept = length > 1 ? keep(scanner, text + 1, length - 2) : NULL;
    char *to = kept;

    if (!kept) {
        return NULL;
    }
    for (const char *from = kept; *from; from++) {
        from += from[0] == '\\' && from[1];
        *to++ = *from;
    }
    *to = '\0';
    return kept;
}

static void advance(struct dts_scanner *scanner, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        scanner->origin.line += *scanner->cursor++ == '\n';
    }
}

/* As in: # 12 "board.dts" 2 */
static bool follow_line_marker(struct dts_scanner *scanner)
{
    const char *number = dt_after(scanner->cursor, "# ");
    size_t digits = number ? strspn(number, DIGITS) : 0;
    const char *file =
        digits && number[digits] == ' ' ? keep_string(scanner, number + digits + 1) : NULL;

    if (!file) {
        return false;
    }
    if (scanner->copy && strcmp(file, scanner->copy) == 0) {
        file = scanner->path;
    } else if (dt_after(file, "./")) {
        file += 2;
    }
    /* The marker's own line break is still to be counted. */
    scanner->origin = (struct origin){file, smaller(strtoll(number, NULL, 10), INT32_MAX) - 1};
    return true;
}

static size_t blank_length(struct dts_scanner *scanner)
{
    const char *text = scanner->cursor;

    if (*text == '#' && (follow_line_marker(scanner) || dt_after(text, "#define ") ||
                         dt_after(text, "#undef ") || dt_after(text, "#pragma "))) {
        return strcspn(text, "\n");
    }
    return isspace((unsigned char)*text) ? 1 : dts_comment_length(text);
}

void dts_skip_blanks(struct dts_scanner *scanner)
{
    for (size_t length; (length = blank_length(scanner)) > 0;) {
        advance(scanner, length);
    }
}

static void pass(struct dts_scanner *scanner, size_t length)
{
    advance(scanner, length);
    dts_skip_blanks(scanner);
}

bool dts_take(struct dts_scanner *scanner, const char *text)
{
    bool is_next = dt_after(scanner->cursor, text) != NULL;

    pass(scanner, is_next ? strlen(text) : 0);
    return is_next;
}

/* Takes a token of `length` with marks before and after it. */
static const char *take_between(struct dts_scanner *scanner, size_t before, size_t length,
                                size_t after)
{
    const char *kept = length > 0 ? keep(scanner, scanner->cursor + before, length) : NULL;

    pass(scanner, kept ? before + length + after : 0);
    return kept;
}

static size_t label_length(const char *text)
{
    return isdigit((unsigned char)*text) ? 0 : strspn(text, DTS_WORD_CHARACTERS);
}

const char *dts_take_label(struct dts_scanner *scanner)
{
    size_t length = label_length(scanner->cursor);

    return scanner->cursor[length] == ':' ? take_between(scanner, 0, length, 1) : NULL;
}

const char *dts_take_reference(struct dts_scanner *scanner)
{
    const char *text = scanner->cursor;

    if (dt_after(text, "&{/")) {
        size_t length = strspn(text + 2, NAME_CHARACTERS "/");

        return text[2 + length] == '}' ? take_between(scanner, 2, length, 1) : NULL;
    }
    return *text == '&' ? take_between(scanner, 1, label_length(text + 1), 0) : NULL;
}

const char *dts_take_name(struct dts_scanner *scanner)
{
    size_t guard = *scanner->cursor == '\\';

    return take_between(scanner, guard, strspn(scanner->cursor + guard, NAME_CHARACTERS), 0);
}

const char *dts_take_string(struct dts_scanner *scanner)
{
    const char *kept = keep_string(scanner, scanner->cursor);

    pass(scanner, kept ? dts_string_length(scanner->cursor) : 0);
    return kept;
}

static size_t token_length(const char *text)
{
    static const char *const LONG_TOKENS[] = {
        "/bits/", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||"};
    size_t length = dts_string_length(text) + strspn(text, DTS_WORD_CHARACTERS);

    for (size_t i = 0; length == 0 && i < COUNT_OF(LONG_TOKENS); i++) {
        length = dt_after(text, LONG_TOKENS[i]) ? strlen(LONG_TOKENS[i]) : 0;
    }
    return length > 0 ? length : *text != '\0';
}

bool dts_take_arguments(struct dts_scanner *scanner)
{
    int64_t depth = 1;

    if (!dts_take(scanner, "(")) {
        return false;
    }
    while (depth > 0 && *scanner->cursor) {
        depth += (*scanner->cursor == '(') - (*scanner->cursor == ')');
        pass(scanner, token_length(scanner->cursor));
    }
    return true;
}

static void add_reference(struct dts_value *value, const char *reference)
{
    bool is_path = reference[0] == '/';

    bytes_add(&value->references, (const void *)&reference, sizeof reference);
    bytes_add(&value->text, "&{", is_path ? 2 : 1);
    bytes_add(&value->text, reference, strlen(reference));
    bytes_add(&value->text, "}", is_path);
}

bool dts_take_value(struct dts_scanner *scanner, struct dts_value *value)
{
    bool is_in_bytes = false;

    while (!dts_take(scanner, ";")) {
        const char *text = scanner->cursor;
        size_t length = token_length(text);
        const char *reference = dts_take_reference(scanner);

        if (reference) {
            add_reference(value, reference);
        } else if (length == 0 || (length == 1 && strchr("{}=\"", *text))) {
            return false;
        } else {
            is_in_bytes = *text == '[' || (is_in_bytes && *text != ']');
            if (!value->unknown && !is_in_bytes && label_length(text) > 0) {
                value->unknown = keep(scanner, text, length);
            }
            bytes_add(&value->text, text, length);
            pass(scanner, length);
        }
        bytes_add_byte(&value->text, ' ');
    }
    bytes_add_byte(&value->text, '\0');
    scanner->is_broken = scanner->is_broken || value->text.is_broken || value->references.is_broken;
    return !scanner->is_broken;
}

void dts_value_free(struct dts_value *value)
{
    bytes_free(&value->text);
    bytes_free(&value->references);
}
