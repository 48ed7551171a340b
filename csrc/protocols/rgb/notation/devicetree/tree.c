#include "protocols/rgb/notation/devicetree/tree.h"

#include <libfdt.h>
#include <string.h>

#include "core/text.h"

struct dt_node *dt_child(const struct dt_node *node, const char *name)
{
    struct dt_node *child = node->children;

    while (child && strcmp(child->name, name) != 0) {
        child = child->next;
    }
    return child;
}

struct dt_node *dt_next(const struct dt_node *node)
{
    if (node->children) {
        return node->children;
    }
    while (node && !node->next) {
        node = node->parent;
    }
    return node ? node->next : NULL;
}

uint32_t dt_cell(const struct dt_value *value, size_t index)
{
    fdt32_t cell = 0;

    if (value->size >= (index + 1) * sizeof cell) {
        memcpy(&cell, value->data + index * sizeof cell, sizeof cell);
    }
    return fdt32_to_cpu(cell);
}

bool dt_has_string(const struct dt_value *value, const char *text)
{
    for (size_t at = 0; at < value->size; at += strnlen(value->data + at, value->size - at) + 1) {
        if (value->size - at > strlen(text) && strcmp(value->data + at, text) == 0) {
            return true;
        }
    }
    return false;
}

bool dt_is_within(const struct dt_node *node, const struct dt_node *outer)
{
    while (node && node != outer) {
        node = node->parent;
    }
    return node != NULL;
}

bool dt_has_label(const struct dt_node *node, const char *name)
{
    const struct dt_label *label = node->labels;

    while (label && strcmp(label->name, name) != 0) {
        label = label->next;
    }
    return label || (node->elsewhere && strcmp(node->elsewhere, name) == 0);
}

struct dt_path dt_path_of(const struct dt_node *node)
{
    struct dt_path path = {""};

    for (; node && node->parent; node = node->elsewhere ? NULL : node->parent) {
        struct dt_path below = path;
        char name[DT_PATH_SIZE];

        text_printable(name, sizeof name, node->elsewhere ? node->elsewhere : node->name);
        if (below.text[0] && strlen(below.text) + strlen(name) + 1 >= sizeof path.text) {
            break;
        }
        if (node->elsewhere && name[0] == '\0') {
            text_copy(path.text, sizeof path.text,
                      below.text[0] ? below.text + 1 : "the top level");
        } else {
            text_format(path.text, sizeof path.text, "%c%s%s", node->elsewhere ? '&' : '/', name,
                        below.text);
        }
    }
    return path.text[0] ? path : (struct dt_path){"/"};
}

struct origin dt_origin(const struct dt_tree *tree, const struct dt_node *node,
                        enum dt_property property)
{
    const struct dt_place *place = node->values[property].place;

    place = place ? place : node->values[DT_NODE].place;
    return place ? place->origin : (struct origin){tree->path, 0};
}

struct dt_node *dt_follow(const struct dt_tree *tree, const struct dt_value *value)
{
    uint32_t phandle = dt_cell(value, 0);

    for (struct dt_node *node = tree->root; node && phandle != 0; node = dt_next(node)) {
        for (const struct dt_label *label = node->labels; label; label = label->next) {
            if (label->phandle == phandle) {
                return node;
            }
        }
    }
    return NULL;
}
