/* VHDL as a row of tokens, which can be edited and written out again with each on its own line. */
#ifndef BENCH_GHDL_TOKENS_H
#define BENCH_GHDL_TOKENS_H

#include <stdio.h>
#include <string.h>

#include "core/arena.h"
#include "core/bytes.h"
#include "core/error.h"

struct token {
    const char *text;        /* as it was written */
    const char *word;        /* in lower case; "" beyond the end of the file */
    const char *replacement; /* or NULL */
    const char *addition;    /* written after it, or NULL */
    int32_t line;
    int32_t span; /* from an opening bracket to its partner */
    bool is_name;
    bool follows_space;
    bool is_dropped;
    bool is_target; /* of an assignment, or else given to a procedure */
    bool is_in_process;
};

/* From `first` up to, but without, `end`. */
struct phrase {
    struct token *first;
    struct token *end;
};

#define FOR_EACH_TOKEN(each, phrase) \
    for (struct token *each = (phrase).first; (each) < (phrase).end; (each)++)

/* The same, but not inside brackets. */
#define FOR_EACH_OUTER_TOKEN(each, phrase) \
    for (struct token *each = (phrase).first; (each) < (phrase).end; (each) += 1 + (each)->span)

/* Memory for all that is made from the tokens. If it runs out, texts are "" and this says so. */
struct pool {
    struct arena arena;
    bool is_broken;
};

void *pool_alloc(struct pool *pool, size_t size);
const char *pool_format(struct pool *pool, const char *format, ...) PRINTF_LIKE(2, 3);

/*
 * Leaves out comments, and what is marked as not for synthesis. A few tokens may be looked at
 * beyond either end: those before are semicolons.
 */
bool tokens_read(struct pool *pool, const char *path, struct phrase *tokens, struct error *error);

static inline bool token_is(const struct token *token, const char *word)
{
    return strcmp(token->word, word) == 0;
}

/* `words` has spaces between them. */
bool token_is_any(const struct token *token, const char *words);

/* The first of the words outside brackets; or else a closing bracket, or the end of the file. */
struct token *token_find(struct token *token, const char *words);

/* The last part of a name with dots. */
struct token *token_last_name(struct token *name);

static inline struct phrase token_inside(struct token *bracket)
{
    return (struct phrase){bracket + 1, bracket + bracket->span};
}

/* NULL if the word is not there. */
struct token *phrase_find(struct phrase phrase, const char *word);
bool phrase_has_target(struct phrase phrase, const char *word);
bool phrase_equals(struct phrase a, struct phrase b);
void phrase_drop(struct phrase phrase);

/* On one line, with replacements but with no additions. */
const char *phrase_text(struct pool *pool, struct phrase phrase);

void token_add(struct pool *pool, struct token *token, const char *text);

/* `line` is the one that the stream has reached. */
void phrase_write(FILE *stream, struct phrase phrase, int32_t *line);

#endif
