#include "protocols/rgb/notation/c_source/tokens.h"

#include <ctype.h>

#include "core/text.h"

enum {
    FIRST_CAPACITY = 4,
};

static const char *const LONG_OPERATORS[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                             "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                             "*=",  "/=",  "%=",  "&=", "|=", "^=", "##"};

bool c_tokens_add(struct c_tokens *tokens, struct c_store *store, struct c_token token,
                  struct error *error)
{
    if (++store->token_count > MAX_C_TOKENS) {
        return FAIL_AT(error, token.origin, "there are more than %d tokens of C", MAX_C_TOKENS);
    }
    if (tokens->count == tokens->capacity) {
        size_t capacity = tokens->count ? 2 * tokens->count : FIRST_CAPACITY;
        struct c_token *items = arena_alloc(&store->arena, capacity * sizeof *items);

        if (!items) {
            return FAIL_MEMORY(error);
        }
        if (tokens->count > 0) {
            memcpy(items, tokens->items, tokens->count * sizeof *items);
        }
        *tokens = (struct c_tokens){items, tokens->count, capacity};
    }
    tokens->items[tokens->count++] = token;
    return true;
}

static size_t newline_length(const char *text)
{
    return text[0] == '\r' && text[1] == '\n' ? 2 : text[0] == '\r' || text[0] == '\n';
}

/* Compilers let blanks follow the backslash. */
static size_t continuation_length(const char *text)
{
    size_t length = *text == '\\' ? 1 + strspn(text + 1, " \t") : 0;

    return length > 0 && newline_length(text + length) ? length + newline_length(text + length) : 0;
}

static size_t comment_length(const char *text)
{
    size_t length = 2;

    if (text[0] != '/' || (text[1] != '*' && text[1] != '/')) {
        return 0;
    }
    if (text[1] == '*') {
        const char *end = strstr(text + length, "*/");

        return end ? (size_t)(end - text) + length : strlen(text);
    }
    while (text[length] && !newline_length(text + length)) {
        length += (size_t)larger(1, (int64_t)continuation_length(text + length));
    }
    return length;
}

/* The length of one thing that parts tokens, or 0. A web page leaves no-break spaces. */
static size_t gap_length(const char *text)
{
    static const char NO_BREAK_SPACE[] = "\xC2\xA0";

    if (isspace((unsigned char)*text)) {
        return newline_length(text) ? newline_length(text) : 1;
    }
    if (strncmp(text, NO_BREAK_SPACE, strlen(NO_BREAK_SPACE)) == 0) {
        return strlen(NO_BREAK_SPACE);
    }
    return continuation_length(text) + comment_length(text);
}

static int64_t count_lines(const char *text, size_t length)
{
    int64_t lines = 0;

    for (size_t i = 0; i < length; i++) {
        lines += newline_length(text + i) == 1;
    }
    return lines;
}

static bool is_word_character(char character)
{
    return isalnum((unsigned char)character) || character == '_';
}

static size_t number_length(const char *text)
{
    size_t length = 1;

    while (is_word_character(text[length]) || text[length] == '.' ||
           (text[length] == '\'' && isdigit((unsigned char)text[length + 1])) ||
           ((text[length] == '+' || text[length] == '-') && tolower(text[length - 1]) == 'e')) {
        length++;
    }
    return length;
}

/* One that is never closed, as in a skipped line of prose, ends with its line. */
static size_t quote_length(const char *text)
{
    size_t length = 1;

    while (text[length] && text[length] != *text && !newline_length(text + length)) {
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    }
    return length + (text[length] == *text);
}

static size_t token_length(const char *text)
{
    size_t length = 0;

    if (isdigit((unsigned char)text[*text == '.'])) {
        return number_length(text);
    }
    if (*text == '"' || *text == '\'') {
        return quote_length(text);
    }
    while (is_word_character(text[length])) {
        length++;
    }
    for (size_t i = 0; length == 0 && i < COUNT_OF(LONG_OPERATORS); i++) {
        if (strncmp(text, LONG_OPERATORS[i], strlen(LONG_OPERATORS[i])) == 0) {
            length = strlen(LONG_OPERATORS[i]);
        }
    }
    return length ? length : (size_t)larger(1, (int64_t)text_character_size(text));
}

bool c_tokenise(const char *text, const char *path, struct c_store *store, struct c_span *span,
                struct error *error)
{
    struct c_tokens tokens = {0};
    struct c_token token = {.origin = {path, 1}, .starts_line = true};
    char *words = arena_alloc(&store->arena, 2 * strlen(text) + 1);

    if (!words) {
        return FAIL_MEMORY(error);
    }
    for (size_t length; *text; text += length) {
        length = gap_length(text);
        if (length > 0) {
            token.starts_line = token.starts_line || newline_length(text);
            token.follows_space = true;
        } else {
            length = token_length(text);
            token.text = memcpy(words, text, length);
            words += length + 1;
            if (!c_tokens_add(&tokens, store, token, error)) {
                return false;
            }
            token.starts_line = token.follows_space = false;
        }
        token.origin.line += count_lines(text, length);
    }
    *span = c_span_of(&tokens);
    return true;
}

bool c_take(struct c_span *span, const char *text)
{
    bool is_there = c_is(*span, 0, text);

    if (is_there) {
        span->first++;
    }
    return is_there;
}

bool c_is_name(const char *text)
{
    return isalpha((unsigned char)*text) || *text == '_';
}

bool c_is_among(const char *text, const char *words)
{
    size_t length = strlen(text);

    for (const char *at = words; length > 0 && (at = strstr(at, text)); at++) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) {
            return true;
        }
    }
    return false;
}

const struct c_token *c_find_stop(struct c_span span, const char *stops)
{
    for (int64_t depth = 0; span.first < span.end; span.first++) {
        const char *text = span.first->text;

        if (depth == 0 && c_is_among(text, stops)) {
            break;
        }
        depth += c_is_among(text, "( [ {") - c_is_among(text, ") ] }");
        if (depth < 0) {
            break;
        }
    }
    return span.first;
}

static void take_index(struct c_span *span, char *path, size_t size)
{
    while (span->first < span->end && !c_is_among(span->first->text, "; = {")) {
        const char *text = span->first++->text;

        text_append(path, size, "%s", text);
        if (*text == ']') {
            return;
        }
    }
}

void c_take_path(struct c_span *span, char *path, size_t size)
{
    if (c_is_name(c_peek(*span, 0))) {
        text_append(path, size, "%s", span->first++->text);
    }
    for (;;) {
        if (c_is_among(c_peek(*span, 0), ". ->") && c_is_name(c_peek(*span, 1))) {
            text_append(path, size, ".%s", c_peek(*span, 1));
            span->first += 2;
        } else if (c_is(*span, 0, "[")) {
            take_index(span, path, size);
        } else {
            return;
        }
    }
}

bool c_branch_holds(const struct c_branch *outer, const struct c_branch *inner)
{
    while (inner && inner != outer) {
        inner = inner->outer;
    }
    return inner == outer;
}
