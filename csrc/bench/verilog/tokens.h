/* Verilog's words, with `ifdef and `include followed. Macros are not expanded. */
#ifndef BENCH_VERILOG_TOKENS_H
#define BENCH_VERILOG_TOKENS_H

#include "core/base.h"

enum token_kind {
    TOKEN_END,
    TOKEN_NAME,  /* or a keyword */
    TOKEN_SIGN,  /* one character */
    TOKEN_VALUE, /* a number, a string, a system task or a macro */
};

struct verilog_file;

struct token {
    struct verilog_file *file;
    const char *text;
    int length;
    enum token_kind kind;
    const char *attribute; /* the text of a (* ... *) before it, or NULL */
};

bool token_is(const struct token *token, const char *text);

/* `words` has spaces between. */
bool token_is_one_of(const struct token *token, const char *words);
bool tokens_match(const struct token *a, const struct token *b);

/* The next token, or the one after the bracket that closes this one. It stays at the end. */
const struct token *token_skip(const struct token *token);

/* The first comma, semicolon or closing bracket from here on that is in no inner bracket. */
const struct token *token_item_end(const struct token *token);

#endif
