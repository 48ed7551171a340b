/* Reads a .f list: files and options, with comments, quotes and environment variables. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "bench/sources.h"
#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LIST_SIZE = 16 << 20,
    MAX_NESTING = 16,
    VARIABLE_SIZE = 256,
};

#define VARIABLE_LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"

struct list {
    struct sources *sources;
    struct origin origin;
    const char *at;
    int depth;
    char word[PATH_SIZE];
};

static bool read_list(struct sources *sources, const char *path, int depth, struct error *error);

static void skip_to(struct list *list, const char *end)
{
    for (; list->at < end; list->at++) {
        list->origin.line += *list->at == '\n';
    }
}

static void skip_space(struct list *list)
{
    while (true) {
        const char *at = list->at;
        const char *close = strncmp(at, "/*", 2) == 0 ? strstr(at + 2, "*/") : NULL;

        if (close) {
            skip_to(list, close + 2);
        } else if (*at == '#' || strncmp(at, "//", 2) == 0) {
            skip_to(list, at + strcspn(at, "\r\n"));
        } else if (isspace((unsigned char)*at)) {
            skip_to(list, at + 1);
        } else {
            return;
        }
    }
}

/* $NAME, ${NAME} or $(NAME). One that is not set stays as it is written. */
static void take_variable(struct list *list)
{
    size_t bracket = list->at[1] == '{' || list->at[1] == '(';
    const char *start = list->at + 1 + bracket;
    size_t length = strspn(start, VARIABLE_LETTERS);
    char name[VARIABLE_SIZE];

    text_format(name, sizeof name, "%.*s", (int)length, start);

    const char *value = start[length] || !bracket ? getenv(name) : NULL;
    text_append(list->word, sizeof list->word, "%s", value ? value : "$");
    list->at = value ? start + length + bracket : list->at + 1;
}

static bool take_word(struct list *list)
{
    bool is_quoted = false;

    skip_space(list);
    list->word[0] = '\0';
    while (*list->at && *list->at != '\n' && (is_quoted || !isspace((unsigned char)*list->at))) {
        size_t size = (size_t)larger(1, (int64_t)text_character_size(list->at));

        if (*list->at == '$') {
            take_variable(list);
        } else if (*list->at == '"') {
            is_quoted = !is_quoted;
            list->at++;
        } else {
            list->at += list->at[0] == '\\' && (list->at[1] == ' ' || list->at[1] == '"');
            text_append(list->word, sizeof list->word, "%.*s", (int)size, list->at);
            list->at += size;
        }
    }
    return list->word[0] != '\0' || *list->at;
}

/* A path starts beside the list if there is such a file, and else at the working folder. */
static const char *find_path(const struct list *list, const char *name, char *beside)
{
    struct error ignored;

    return path_beside(beside, list->origin.file, name, &ignored) && path_exists(beside) ? beside
                                                                                         : name;
}

static bool add_word(struct list *list, enum word_kind kind, const char *text, struct error *error)
{
    char beside[PATH_SIZE];
    bool is_path = kind != WORD_DEFINE && kind != WORD_OPTION;
    struct source_word word = {kind, is_path ? find_path(list, text, beside) : text, list->origin};

    return kind == WORD_VERILOG ? sources_add_file(list->sources, word, error)
                                : sources_add(list->sources, word, error);
}

/* The rest of a word such as +incdir+a+b. */
static bool add_each(struct list *list, enum word_kind kind, char *rest, struct error *error)
{
    while (rest) {
        const char *item = strsep(&rest, "+");

        if (item[0] != '\0' && !add_word(list, kind, item, error)) {
            return false;
        }
    }
    return true;
}

static bool add_with_operand(struct list *list, struct error *error)
{
    char letter = list->word[1];
    char beside[PATH_SIZE];

    if (!take_word(list)) {
        return FAIL_AT(error, list->origin, "-%c needs a path after it", letter);
    }
    if (letter == 'v' || letter == 'y') {
        return add_word(list, letter == 'v' ? WORD_LIBRARY : WORD_INCLUDE, list->word, error);
    }
    if (list->depth == MAX_NESTING) {
        return FAIL_AT(error, list->origin, "lists name each other more than %d deep", MAX_NESTING);
    }
    return read_list(list->sources, find_path(list, list->word, beside), list->depth + 1, error);
}

/* What is no file, and follows an option that is not known here, is that option's value. */
static bool is_option(const struct list *list)
{
    const struct sources *sources = list->sources;
    const struct source_word *last = sources->count ? &sources->words[sources->count - 1] : NULL;
    char beside[PATH_SIZE];

    return list->word[0] == '-' || list->word[0] == '+' ||
           (last && last->kind == WORD_OPTION && last->text[0] == '-' &&
            !path_exists(find_path(list, list->word, beside)));
}

static bool add_entry(struct list *list, struct error *error)
{
    static const char INCLUDES[] = "+incdir+";
    static const char DEFINES[] = "+define+";
    char *word = list->word;

    if (strncmp(word, INCLUDES, strlen(INCLUDES)) == 0) {
        return add_each(list, WORD_INCLUDE, word + strlen(INCLUDES), error);
    }
    if (strncmp(word, DEFINES, strlen(DEFINES)) == 0) {
        return add_each(list, WORD_DEFINE, word + strlen(DEFINES), error);
    }
    if (word[0] == '-' && (word[1] == 'I' || word[1] == 'D') && word[2] != '\0') {
        return add_word(list, word[1] == 'I' ? WORD_INCLUDE : WORD_DEFINE, word + 2, error);
    }
    if (word[0] == '-' && word[1] != '\0' && strchr("fFvy", word[1]) && word[2] == '\0') {
        return add_with_operand(list, error);
    }
    return word[0] == '\0' ||
           add_word(list, is_option(list) ? WORD_OPTION : WORD_VERILOG, word, error);
}

static bool read_list(struct sources *sources, const char *path, int depth, struct error *error)
{
    const char *kept = arena_text(&sources->arena, path, strlen(path));
    size_t size = 0;
    char *bytes = file_read(path, MAX_LIST_SIZE, &size, error);
    char *text = bytes ? encoding_to_utf8(bytes, size, error) : NULL;
    struct list list = {sources, {kept, 1}, text, depth, ""};
    bool ok = text && (kept || FAIL_MEMORY(error));

    while (ok && take_word(&list)) {
        ok = add_entry(&list, error);
    }
    free(text);
    free(bytes);
    return ok;
}

bool sources_add_list(struct sources *sources, const char *path, struct error *error)
{
    return read_list(sources, path, 0, error);
}
