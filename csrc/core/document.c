/* Looks things up in a parsed document; document_parse.c builds the tree. */
#include "core/document.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/file.h"
#include "core/text.h"
#include "core/units.h"

enum {
    MAX_DOCUMENT_SIZE = 1 << 20,
};

const struct node *document_load(struct arena *arena, const char *path, struct error *error)
{
    size_t size;
    char *bytes = file_read(path, MAX_DOCUMENT_SIZE, &size, error);
    const struct node *root = bytes ? document_parse(arena, path, bytes, size, error) : NULL;

    free(bytes);
    return root;
}

bool document_check_format(const struct node *root, int64_t newest, struct error *error)
{
    const struct node *node = node_find(root, "format");
    int64_t format;

    if (!node) {
        return true;
    }
    if (!units_parse(node->text, DIMENSION_NONE, &format, error)) {
        return FAIL_ABOUT(error, node->origin, "format");
    }
    if (format < 1 || format > newest) {
        return FAIL_AT(error, node->origin,
                       "this file is format %" PRId64 ", and the newest that this panelsim reads "
                       "is %" PRId64,
                       format, newest);
    }
    return true;
}

const struct node *node_find(const struct node *map, const char *key)
{
    for (const struct node *member = map->first; member; member = member->next) {
        if (member->key && text_same(member->key, key)) {
            return member;
        }
    }
    return NULL;
}

bool node_expect(const struct node *node, enum node_kind kind, struct error *error)
{
    static const char *const KINDS[] = {
        [NODE_TEXT] = "a single value",
        [NODE_LIST] = "a list",
        [NODE_MAP] = "a map of 'key: value' pairs",
    };
    const char *subject = node->key ? node->key : "this entry";

    if (node->kind == NODE_TEXT && node->text[0] == '\0') {
        return FAIL_AT(error, node->origin, "%s has no value", subject);
    }
    if (node->kind != kind) {
        return FAIL_AT(error, node->origin, "%s must be %s, not %s", subject, KINDS[kind],
                       KINDS[node->kind]);
    }
    return true;
}

bool node_expect_key(const struct node *member, const char *const *keys, struct error *error)
{
    char known[CAUSE_SIZE];

    if (text_find(keys, member->key) >= 0) {
        return true;
    }
    text_join(known, sizeof known, keys);
    return FAIL_AT(error, member->origin, "unknown key '%s'; the keys here are: %s", member->key,
                   known);
}

bool node_expect_keys(const struct node *map, const char *const *keys, struct error *error)
{
    bool ok = node_expect(map, NODE_MAP, error);

    for (const struct node *member = map->first; ok && member; member = member->next) {
        ok = node_expect_key(member, keys, error);
    }
    return ok;
}

const struct node *node_require(const struct node *map, const char *key, enum node_kind kind,
                                struct error *error)
{
    const struct node *member = node_find(map, key);

    if (!member) {
        error_set(error, map->origin, "'%s' is missing", key);
        return NULL;
    }
    return node_expect(member, kind, error) ? member : NULL;
}

bool node_text(const struct node *map, const char *key, const char *fallback, const char **text,
               struct error *error)
{
    const struct node *given = node_find(map, key);

    if (fallback && (!given || (given->kind == NODE_TEXT && given->text[0] == '\0'))) {
        *text = fallback;
        return true;
    }
    const struct node *member = node_require(map, key, NODE_TEXT, error);
    if (!member) {
        return false;
    }
    *text = member->text;
    return true;
}
