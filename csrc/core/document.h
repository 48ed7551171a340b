/* A YAML file as a tree in which every node knows its line. */
#ifndef CORE_DOCUMENT_H
#define CORE_DOCUMENT_H

#include "core/arena.h"
#include "core/error.h"

enum node_kind {
    NODE_TEXT,
    NODE_LIST,
    NODE_MAP,
};

struct node {
    enum node_kind kind;
    struct origin origin;
    const char *key;  /* set on the members of a map */
    const char *text; /* "" unless the kind is NODE_TEXT */
    const struct node *first;
    const struct node *next;
};

/* Each returns the top-level map, which lives in the arena, or NULL. */
const struct node *document_parse(struct arena *arena, const char *name, const char *bytes,
                                  size_t size, struct error *error);
const struct node *document_load(struct arena *arena, const char *path, struct error *error);

/* Refuses a file whose `format` is newer than `newest`. A file that gives none is format 1. */
bool document_check_format(const struct node *root, int64_t newest, struct error *error);

/* A member of a map, or NULL. Keys match by text_same. */
const struct node *node_find(const struct node *map, const char *key);

bool node_expect(const struct node *node, enum node_kind kind, struct error *error);

/* Check that a member's key, or every key of a map, is in the NULL-terminated list. */
bool node_expect_key(const struct node *member, const char *const *keys, struct error *error);
bool node_expect_keys(const struct node *map, const char *const *keys, struct error *error);

/* A member that must be there, or NULL. */
const struct node *node_require(const struct node *map, const char *key, enum node_kind kind,
                                struct error *error);

/* The text of a member. One that is absent or empty gives `fallback`, or an error if that is NULL.
 */
bool node_text(const struct node *map, const char *key, const char *fallback, const char **text,
               struct error *error);

#endif
