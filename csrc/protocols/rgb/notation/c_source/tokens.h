/* C source as tokens, each with its line and the undecided #if that it lies in. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_TOKENS_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_TOKENS_H

#include <string.h>

#include "core/arena.h"
#include "core/error.h"

enum {
    MAX_C_TOKENS = 2000000, /* of all files and all expansions together */
    MAX_C_DEPTH = 64,       /* of brackets, conditions, macros and includes */
};

/* One arm of an #if that may or may not be compiled. */
struct c_branch {
    const struct c_branch *outer;
    struct origin origin;
    const char *unknown; /* the name that leaves it open */
};

struct c_token {
    const char *text;
    struct origin origin;
    const struct c_branch *branch; /* NULL if it is sure to be compiled */
    bool starts_line;
    bool follows_space;
};

struct c_span {
    const struct c_token *first;
    const struct c_token *end;
};

/* A zeroed list is empty. */
struct c_tokens {
    struct c_token *items;
    size_t count;
    size_t capacity;
};

/* Owns all that one reading makes. */
struct c_store {
    struct arena arena;
    size_t token_count;
};

bool c_tokens_add(struct c_tokens *tokens, struct c_store *store, struct c_token token,
                  struct error *error);

/* Drops the comments, and joins continued lines. `path` must outlive the tokens. */
bool c_tokenise(const char *text, const char *path, struct c_store *store, struct c_span *span,
                struct error *error);

static inline struct c_span c_span_of(const struct c_tokens *tokens)
{
    return (struct c_span){tokens->items, tokens->items ? tokens->items + tokens->count : NULL};
}

/* The text of the token `ahead` places into a span, or "" beyond its end. */
static inline const char *c_peek(struct c_span span, size_t ahead)
{
    return (size_t)(span.end - span.first) > ahead ? span.first[ahead].text : "";
}

static inline bool c_is(struct c_span span, size_t ahead, const char *text)
{
    return strcmp(c_peek(span, ahead), text) == 0;
}

/* Steps over the first token if it has this text. */
bool c_take(struct c_span *span, const char *text);

bool c_is_name(const char *text);

/* Whether it is one of `words`, which have spaces between. */
bool c_is_among(const char *text, const char *words);

/* The first token outside all brackets that is among `stops`, or closes what was not opened. */
const struct c_token *c_find_stop(struct c_span span, const char *stops);

/* Reads `a.b[2]->c` as "a.b[2].c", and appends it to `path`. It may start with `.` or `[`. */
void c_take_path(struct c_span *span, char *path, size_t size);

/* Whether `outer` is sure to be compiled whenever `inner` is. */
bool c_branch_holds(const struct c_branch *outer, const struct c_branch *inner);

#endif
