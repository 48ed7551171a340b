#include "bench/verilator/netlist/types.h"

#include <stdlib.h>
#include <string.h>

#include "core/text.h"

enum {
    MAX_TYPE_DEPTH = 64,
    MAX_WIDTH = 1 << 24,
    DECIMAL = 10,
};

void types_open(struct types *types, const struct ast_tree *tree)
{
    const struct ast *table = ast_find(&tree->root, "typetable");

    *types = (struct types){json_object(), json_object()};
    for (const struct ast *type = table ? table->first : NULL; type; type = type->next) {
        if (ast_text(type, AST_ID)[0] != '\0') {
            table_put(types->by_id, ast_text(type, AST_ID), type);
        }
    }
}

void types_close(struct types *types)
{
    json_decref(types->by_id);
    json_decref(types->widths);
}

static const struct ast *plain_type(const struct types *types, const char *id)
{
    const struct ast *type = table_get(types->by_id, id);

    for (int depth = 0; depth < MAX_TYPE_DEPTH; depth++) {
        if (!ast_is(type, "refdtype") && !ast_is(type, "enumdtype") &&
            !ast_is(type, "constdtype")) {
            break;
        }
        type = table_get(types->by_id, ast_text(type, AST_INNER_TYPE));
    }
    return type;
}

const struct ast *type_of(const struct types *types, const struct ast *node)
{
    return plain_type(types, ast_text(node, AST_TYPE));
}

const struct ast *type_inside(const struct types *types, const struct ast *type)
{
    return plain_type(types, ast_text(type, AST_INNER_TYPE));
}

static int64_t read_index(const char *text)
{
    return larger(INT32_MIN, smaller(strtol(text, NULL, DECIMAL), INT32_MAX));
}

/* It is two attributes, or one such as "7:0" or "[0:2]", or a node with two constants. */
bool type_range(const struct ast *type, struct index_range *range)
{
    const struct ast *node = ast_child(type, "range");
    const char *both = ast_text(type, AST_RANGE);
    const char *colon = strchr(both, ':');

    *range = (struct index_range){0};
    if (colon) {
        *range = (struct index_range){read_index(both + (both[0] == '[')), read_index(colon + 1)};
        return true;
    }
    if (node) {
        return ast_number(node->first, &range->left) && ast_number(node->last, &range->right);
    }
    range->left = read_index(ast_text(type, AST_LEFT));
    range->right = read_index(ast_text(type, AST_RIGHT));
    return ast_text(type, AST_LEFT)[0] != '\0';
}

static int64_t width_at(const struct types *types, const struct ast *type, int depth);

static int64_t measure_members(const struct types *types, const struct ast *type, int depth)
{
    int64_t width = 0;

    FOR_EACH_CHILD(member, type)
    {
        int64_t bits = width_at(types, type_inside(types, member), depth + 1);

        if (bits == 0) {
            return 0;
        }
        width = ast_is(type, "uniondtype") ? larger(width, bits) : width + bits;
    }
    return width;
}

static int64_t measure(const struct types *types, const struct ast *type, int depth)
{
    static const char *const NOT_LOGIC[] = {"real",  "realtime", "shortreal", "string",
                                            "event", "chandle",  NULL};
    struct index_range range;

    type_range(type, &range);
    if (ast_is(type, "basicdtype")) {
        return text_find(NOT_LOGIC, ast_text(type, AST_NAME)) < 0 ? index_range_size(range) : 0;
    }
    if (ast_is(type, "packarraydtype")) {
        return index_range_size(range) * width_at(types, type_inside(types, type), depth + 1);
    }
    return measure_members(types, type, depth);
}

/* Each type is measured only once. */
static int64_t width_at(const struct types *types, const struct ast *type, int depth)
{
    const char *id = ast_text(type, AST_ID);

    if (type && depth < MAX_TYPE_DEPTH && !json_object_get(types->widths, id)) {
        /* A type that contains itself finds this. */
        json_object_set_new_nocheck(types->widths, id, json_integer(0));
        json_object_set_new_nocheck(types->widths, id,
                                    json_integer(smaller(measure(types, type, depth), MAX_WIDTH)));
    }
    return json_integer_value(json_object_get(types->widths, id));
}

int64_t type_width(const struct types *types, const struct ast *type)
{
    return width_at(types, type, 0);
}

int64_t type_element_width(const struct types *types, const struct ast *type)
{
    for (int depth = 0; depth < MAX_TYPE_DEPTH && type_is_array(type); depth++) {
        type = type_inside(types, type);
    }
    return type_width(types, type);
}
