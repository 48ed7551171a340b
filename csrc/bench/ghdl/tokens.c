#include "bench/ghdl/tokens.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>

#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_SOURCE_SIZE = 256 << 20,
    MARGIN = 8,
    PRAGMA_SIZE = 64,
};

#define DIGITS "0123456789_."

struct scanner {
    struct pool *pool;
    const char *at;
    int32_t line;
    bool is_translating;
    struct token last;
    struct bytes tokens;
};

void *pool_alloc(struct pool *pool, size_t size)
{
    void *memory = arena_alloc(&pool->arena, size);

    pool->is_broken |= !memory;
    return memory;
}

const char *pool_format(struct pool *pool, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);

    char *text = pool_alloc(pool, size);
    if (!text) {
        return "";
    }
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

static void take_pragma(struct scanner *scanner, const char *comment, size_t length)
{
    static const char *const TOOLS[] = {"synthesis", "pragma", "synopsys", "altera", NULL};
    static const char *const SWITCHES[] = {"translate_off", "translate_on", "synthesis_off",
                                           "synthesis_on", NULL};
    char text[PRAGMA_SIZE];
    char *rest = NULL;

    text_format(text, sizeof text, "%.*s", (int)smaller((int64_t)length, PRAGMA_SIZE), comment);

    const char *tool = strtok_r(text, " \t", &rest);
    const char *word = tool ? strtok_r(NULL, " \t", &rest) : NULL;
    int found = word && text_find(TOOLS, tool) >= 0 ? text_find(SWITCHES, word) : -1;

    if (found >= 0) {
        scanner->is_translating = found % 2 == 1;
    }
}

/* Outside comments and strings, what is not ASCII can only be a space of some kind. */
static bool skip_space(struct scanner *scanner)
{
    const char *start = scanner->at;

    for (const char *at = start; *at; at = scanner->at) {
        const char *close = strncmp(at, "/*", 2) == 0 ? strstr(at + 2, "*/") : NULL;

        if (strncmp(at, "--", 2) == 0) {
            scanner->at += strcspn(at, "\r\n");
            take_pragma(scanner, at + 2, (size_t)(scanner->at - at - 2));
        } else if (close || !isgraph((unsigned char)*at)) {
            scanner->at = close ? close + 2 : at + 1;
        } else {
            break;
        }
        for (; at < scanner->at; at++) {
            scanner->line += *at == '\n' || (*at == '\r' && at[1] != '\n');
        }
    }
    return scanner->at > start;
}

static size_t number_length(const char *at)
{
    size_t length = strspn(at, DIGITS);

    if (at[length] == '#') {
        length += 1 + strspn(at + length + 1, DIGITS "abcdefABCDEF");
        length += at[length] == '#';
    }
    if (tolower((unsigned char)at[length]) == 'e') {
        length++;
        length += at[length] == '-' || at[length] == '+';
        length += strspn(at + length, DIGITS);
    }
    return length;
}

/* After a name, a tick starts an attribute; after one of these it starts a character. */
static bool may_precede_character(const struct token *token)
{
    return token->is_name ? token_is_any(token, "when else and or nand nor xor xnor not return is "
                                                "if elsif case to downto range select until")
                          : !token_is(token, ")");
}

static size_t token_length(const struct scanner *scanner)
{
    static const char *const PAIRS[] = {"<=", ":=", "=>", ">=", "/=", "<>"};
    const char *at = scanner->at;
    size_t length = 0;

    if (isdigit((unsigned char)*at)) {
        return number_length(at);
    }
    while (isalnum((unsigned char)at[length]) || at[length] == '_') {
        length++;
    }
    if (*at == '"' || *at == '\\') {
        length = 1 + strcspn(at + 1, *at == '"' ? "\"\r\n" : "\\\r\n");
        length += at[length] == *at;
    }
    if (*at == '\'' && at[1] && at[2] == '\'' && may_precede_character(&scanner->last)) {
        length = strlen("'0'");
    }
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        length = strncmp(at, PAIRS[i], 2) == 0 ? 2 : length;
    }
    return length > 0 ? length : 1;
}

static void take_token(struct scanner *scanner, bool follows_space)
{
    const char *at = scanner->at;
    size_t length = token_length(scanner);
    char *text = pool_alloc(scanner->pool, 2 * (length + 1));
    bool is_letter = isalpha((unsigned char)*at);
    /* Vendors' tools take 10ns. */
    bool is_unit = is_letter && isdigit((unsigned char)scanner->last.word[0]) && at[length] != '"';

    scanner->at += length;
    if (!text) {
        return;
    }
    for (size_t i = 0; i < length; i++) {
        text[i] = at[i];
        text[length + 1 + i] = (char)tolower((unsigned char)at[i]);
    }
    scanner->last = (struct token){.text = text,
                                   .word = text + length + 1,
                                   .line = scanner->line,
                                   .is_name = is_letter || *at == '\\',
                                   .follows_space = follows_space || is_unit};
    if (scanner->is_translating) {
        bytes_add(&scanner->tokens, &scanner->last, sizeof scanner->last);
    }
}

static void add_margin(struct scanner *scanner, const char *word)
{
    scanner->last = (struct token){.text = word, .word = word, .line = scanner->line};
    for (int i = 0; i < MARGIN; i++) {
        bytes_add(&scanner->tokens, &scanner->last, sizeof scanner->last);
    }
}

/* From the back, so that each search can jump over the brackets inside. */
static void pair_brackets(struct phrase tokens)
{
    for (struct token *token = tokens.end - 1; token >= tokens.first; token--) {
        struct token *partner = token_is(token, "(") ? token_find(token + 1, ")") : token;

        token->span = token_is(partner, ")") ? (int32_t)(partner - token) : 0;
    }
}

bool tokens_read(struct pool *pool, const char *path, struct phrase *tokens, struct error *error)
{
    size_t size = 0;
    size_t mark_size = 0;
    char *text = file_read(path, MAX_SOURCE_SIZE, &size, error);

    if (text && strncmp(encoding_detect(text, size, &mark_size), "UTF-16", strlen("UTF-16")) == 0) {
        char *wide = text;

        text = encoding_to_utf8(wide, size, error);
        free(wide);
    }
    if (!text) {
        return false;
    }
    struct scanner scanner = {.pool = pool, .at = text, .line = 1, .is_translating = true};

    add_margin(&scanner, ";");
    for (bool has_space = skip_space(&scanner); *scanner.at; has_space = skip_space(&scanner)) {
        take_token(&scanner, has_space);
    }
    add_margin(&scanner, "");
    free(text);

    struct token *kept = scanner.tokens.is_broken ? NULL : pool_alloc(pool, scanner.tokens.size);
    if (kept) {
        memcpy(kept, scanner.tokens.data, scanner.tokens.size);
        *tokens =
            (struct phrase){kept + MARGIN, kept + scanner.tokens.size / sizeof *kept - MARGIN};
        pair_brackets(*tokens);
    }
    bytes_free(&scanner.tokens);
    return (kept && !pool->is_broken) || FAIL_MEMORY(error);
}

bool token_is_any(const struct token *token, const char *words)
{
    size_t length = strlen(token->word);

    for (const char *at = words; length > 0 && (at = strstr(at, token->word)); at++) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) {
            return true;
        }
    }
    return false;
}

struct token *token_find(struct token *token, const char *words)
{
    while (token->word[0] != '\0' && !token_is(token, ")") && !token_is_any(token, words)) {
        token += 1 + token->span;
    }
    return token;
}

struct token *token_last_name(struct token *name)
{
    while (token_is(name + 1, ".") && name[2].is_name) {
        name += 2;
    }
    return name;
}

struct token *phrase_find(struct phrase phrase, const char *word)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        if (token_is(token, word)) {
            return token;
        }
    }
    return NULL;
}

bool phrase_has_target(struct phrase phrase, const char *word)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        if (token->is_target && token_is(token, word)) {
            return true;
        }
    }
    return false;
}

bool phrase_equals(struct phrase a, struct phrase b)
{
    while (a.first < a.end && b.first < b.end && token_is(a.first, b.first->word)) {
        a.first++;
        b.first++;
    }
    return a.first == a.end && b.first == b.end;
}

void phrase_drop(struct phrase phrase)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        token->is_dropped = true;
    }
}

static const char *spelling(const struct token *token)
{
    return token->replacement ? token->replacement : token->text;
}

const char *phrase_text(struct pool *pool, struct phrase phrase)
{
    size_t size = 1;

    FOR_EACH_TOKEN(token, phrase)
    {
        size += 1 + strlen(spelling(token));
    }
    char *text = pool_alloc(pool, size);
    char *end = text;

    for (struct token *token = phrase.first; text && token < phrase.end; token++) {
        end = stpcpy(end, token->follows_space && end > text ? " " : "");
        end = stpcpy(end, spelling(token));
    }
    return text ? text : "";
}

void token_add(struct pool *pool, struct token *token, const char *text)
{
    token->addition = pool_format(pool, "%s %s", token->addition ? token->addition : "", text);
}

void phrase_write(FILE *stream, struct phrase phrase, int32_t *line)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        for (; *line < token->line; ++*line) {
            fputc('\n', stream);
        }
        fputs(token->follows_space ? " " : "", stream);
        fputs(token->is_dropped ? "" : spelling(token), stream);
        if (token->addition) {
            fprintf(stream, "%s ", token->addition);
        }
    }
}
