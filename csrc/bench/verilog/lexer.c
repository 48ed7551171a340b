/* Cuts a file into tokens. */
#include <ctype.h>
#include <string.h>

#include "bench/verilog/scan.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_INCLUDE_DEPTH = 32,
    MAX_INCLUDES = 4096,
    MACRO_NAME_SIZE = 256,
};

#define LINE_DIRECTIVES "`timescale `default_nettype `line `pragma `begin_keywords"

struct lexer {
    struct scan *scan;
    struct bytes *tokens;
    int *includes_left;
    struct verilog_file *file;
    int include_depth;
    const char *at;
    const char *attribute;
    /* How many `ifdefs deep the text is in a branch that is not taken. */
    int64_t skipped_depth;
    bool has_taken_branch; /* of the outermost of those */
};

static void cut_file(struct lexer lexer);

static bool is_name_character(char character)
{
    return isalnum((unsigned char)character) || character == '_' || character == '$';
}

static const char *after(const char *text, const char *ending)
{
    const char *found = strstr(text, ending);

    return found ? found + strlen(ending) : text + strlen(text);
}

/* @(*) is no attribute. */
static bool starts_attribute(const char *text)
{
    return text[0] == '(' && text[1] == '*' && text[2 + strspn(text + 2, " \t")] != ')';
}

static void skip_space(struct lexer *lexer)
{
    for (const char *at = lexer->at;; lexer->at = at) {
        if (isspace((unsigned char)*at)) {
            at++;
        } else if (at[0] == '/' && (at[1] == '/' || at[1] == '*')) {
            at = after(at + 2, at[1] == '/' ? "\n" : "*/");
        } else if (starts_attribute(at)) {
            lexer->attribute = at + 2;
            at = after(at + 2, "*)");
        } else {
            return;
        }
    }
}

static const char *after_string(const char *at)
{
    for (at++; *at && *at != '"' && *at != '\n'; at++) {
        at += at[0] == '\\' && at[1];
    }
    return at + (*at == '"');
}

static struct token take_token(struct lexer *lexer)
{
    skip_space(lexer);

    const char *at = lexer->at;
    struct token token = {lexer->file, at, 0, TOKEN_VALUE, lexer->attribute};

    if (*at == '\0') {
        token.kind = TOKEN_END;
    } else if (*at == '"') {
        at = after_string(at);
    } else if (*at == '\\') {
        token.kind = TOKEN_NAME;
        at += strcspn(at, " \t\r\n");
    } else if (is_name_character(*at) || *at == '`' || *at == '\'') {
        token.kind = isalpha((unsigned char)*at) || *at == '_' ? TOKEN_NAME : TOKEN_VALUE;
        for (at++; is_name_character(*at);) {
            at++;
        }
    } else {
        token.kind = TOKEN_SIGN;
        at++;
    }
    token.length = (int)(at - token.text);
    lexer->at = at;
    lexer->attribute = NULL;
    return token;
}

static void skip_line(struct lexer *lexer)
{
    const char *at = lexer->at;

    for (; *at && *at != '\n' && strncmp(at, "/*", 2) != 0; at++) {
        if (at[0] == '\\' && at[1 + strspn(at + 1, " \t\r")] == '\n') {
            at = strchr(at, '\n');
        }
    }
    lexer->at = at;
}

static void take_macro_name(struct lexer *lexer, char *name)
{
    struct token token = take_token(lexer);

    text_format(name, MACRO_NAME_SIZE, "%.*s", token.length, token.text);
}

static bool takes_defined_name(struct lexer *lexer)
{
    char name[MACRO_NAME_SIZE];

    take_macro_name(lexer, name);
    return json_object_get(lexer->scan->macros, name) != NULL;
}

static void follow_condition(struct lexer *lexer, const struct token *directive)
{
    bool opens = token_is_one_of(directive, "`ifdef `ifndef");
    bool is_true = token_is_one_of(directive, "`else `endif") ||
                   takes_defined_name(lexer) != token_is(directive, "`ifndef");

    if (token_is(directive, "`endif")) {
        lexer->skipped_depth -= lexer->skipped_depth > 0;
    } else if (opens && lexer->skipped_depth > 0) {
        lexer->skipped_depth++;
    } else if (lexer->skipped_depth == 0) {
        lexer->skipped_depth = !opens || !is_true;
        lexer->has_taken_branch = !opens;
    } else if (lexer->skipped_depth == 1 && !lexer->has_taken_branch && is_true) {
        lexer->skipped_depth = 0;
    }
}

static struct verilog_file *find_included(struct scan *scan, const struct token *quoted)
{
    int length = quoted->length - 2;
    char path[PATH_SIZE];

    FOR_EACH_WORD(word, scan->sources)
    {
        text_format(path, sizeof path, "%s/%.*s", word->text, length, quoted->text + 1);
        if (word->kind == WORD_INCLUDE && quoted->text[1] != '/' && path_exists(path)) {
            return scan_load(scan, path);
        }
    }
    text_format(path, sizeof path, "%.*s", length, quoted->text + 1);
    return scan_load(scan, path);
}

static void follow_include(struct lexer *lexer, const struct token *directive)
{
    struct token quoted = take_token(lexer);
    bool may_follow = quoted.length > 2 && quoted.text[0] == '"' &&
                      lexer->include_depth < MAX_INCLUDE_DEPTH && --*lexer->includes_left > 0;
    struct verilog_file *file = may_follow ? find_included(lexer->scan, &quoted) : NULL;

    if (!file) {
        return;
    }
    if (scan_would_repeat(lexer->scan, file)) {
        scan_edit(lexer->scan, directive, directive->text, lexer->at, "");
        return;
    }
    /* One that comes round again has a guard, so it needs no edits this time. */
    struct edit *edit = file->is_included || file == lexer->file || file->tokens.size > 0
                            ? NULL
                            : scan_edit(lexer->scan, &quoted, quoted.text, lexer->at, "");
    if (edit) {
        edit->included = file;
    }
    file->is_included = true;
    cut_file((struct lexer){lexer->scan, lexer->tokens, lexer->includes_left, file,
                            lexer->include_depth + 1, .at = file->text});
}

static void follow_definition(struct lexer *lexer, bool defines)
{
    char name[MACRO_NAME_SIZE];

    take_macro_name(lexer, name);
    if (defines) {
        lexer->file->defines_macros = true;
        json_object_set_new_nocheck(lexer->scan->macros, name, json_true());
        skip_line(lexer);
    } else {
        json_object_del(lexer->scan->macros, name);
    }
}

/* Returns false if the token is no directive. */
static bool follow_directive(struct lexer *lexer, const struct token *token)
{
    if (token_is_one_of(token, "`ifdef `ifndef `elsif `else `endif")) {
        lexer->file->has_conditions = true;
        follow_condition(lexer, token);
    } else if (lexer->skipped_depth > 0) {
        return true;
    } else if (token_is(token, "`include")) {
        follow_include(lexer, token);
    } else if (token_is_one_of(token, "`define `undef")) {
        follow_definition(lexer, token_is(token, "`define"));
    } else if (token_is_one_of(token, LINE_DIRECTIVES)) {
        skip_line(lexer);
    } else {
        return token_is_one_of(token, "`resetall `celldefine `endcelldefine `end_keywords");
    }
    return true;
}

static void cut_file(struct lexer lexer)
{
    bool is_name_of_module = false;

    for (struct token token = take_token(&lexer); token.kind != TOKEN_END;
         token = take_token(&lexer)) {
        bool is_directive = token.text[0] == '`' && follow_directive(&lexer, &token);

        if (!is_directive && lexer.skipped_depth == 0) {
            bytes_add(lexer.tokens, &token, sizeof token);
            lexer.file->defines_modules |= is_name_of_module && token.kind == TOKEN_NAME;
            is_name_of_module = token_is_one_of(&token, "module package interface");
        }
    }
}

void scan_tokens(struct scan *scan, struct verilog_file *file)
{
    /* An end at the start too, so that any token has one before it. */
    const struct token end = {file, file->text + file->size, 0, TOKEN_END, NULL};
    int includes_left = MAX_INCLUDES;

    bytes_add(&file->tokens, &end, sizeof end);
    cut_file((struct lexer){scan, &file->tokens, &includes_left, file, .at = file->text});
    bytes_add(&file->tokens, &end, sizeof end);
    scan->lacks_memory |= file->tokens.is_broken;
}
