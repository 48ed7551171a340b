#include "bench/verilog/tokens.h"

#include <string.h>

bool token_is(const struct token *token, const char *text)
{
    return strncmp(token->text, text, (size_t)token->length) == 0 && text[token->length] == '\0';
}

bool token_is_one_of(const struct token *token, const char *words)
{
    while (*words) {
        size_t length = strcspn(words, " ");

        if (length == (size_t)token->length && memcmp(words, token->text, length) == 0) {
            return true;
        }
        words += length + strspn(words + length, " ");
    }
    return false;
}

bool tokens_match(const struct token *a, const struct token *b)
{
    return a->length == b->length && memcmp(a->text, b->text, (size_t)a->length) == 0;
}

static bool is_sign_in(const struct token *token, const char *signs)
{
    return token->kind == TOKEN_SIGN && strchr(signs, token->text[0]);
}

const struct token *token_skip(const struct token *token)
{
    int64_t depth = 0;

    while (token->kind != TOKEN_END) {
        depth += is_sign_in(token, "([{") - is_sign_in(token, ")]}");
        token++;
        if (depth <= 0) {
            break;
        }
    }
    return token;
}

const struct token *token_item_end(const struct token *token)
{
    while (token->kind != TOKEN_END && !is_sign_in(token, ",;)]}")) {
        token = token_skip(token);
    }
    return token;
}
