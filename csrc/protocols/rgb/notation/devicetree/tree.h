/* A devicetree in memory, with only the properties that are listed. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_TREE_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_TREE_H

#include "core/arena.h"
#include "protocols/rgb/notation/devicetree/property.h"

enum {
    DT_PATH_SIZE = 160,
};

struct dt_value {
    const char *data; /* NULL if it is not set */
    size_t size;
    const struct dt_place *place; /* also of a deletion; NULL if there was no source */
};

/* A way to refer to a node: a name with a phandle of 0, or a phandle with the name "". */
struct dt_label {
    const char *name;
    uint32_t phandle;
    struct dt_label *next;
};

struct dt_node {
    const char *name;
    /* If its real name and its ancestors are not in the file: its label, or "". Otherwise NULL. */
    const char *elsewhere;
    struct dt_label *labels;
    struct dt_value values[DT_PROPERTIES];
    struct dt_node *parent;
    struct dt_node *children;
    struct dt_node *next;
};

/* The first four are for the caller to set, and the rest start zeroed. */
struct dt_tree {
    struct arena *arena;
    const char *path;
    const struct dt_place *places;
    size_t place_count;
    struct dt_node *root;
    bool has_parameters; /* a Raspberry Pi's __overrides__ */
    size_t node_count;
};

struct dt_path {
    char text[DT_PATH_SIZE];
};

/* Each returns NULL if there is none. */
struct dt_node *dt_child(const struct dt_node *node, const char *name);
struct dt_node *dt_next(const struct dt_node *node); /* parents first, in the order of the text */

/* The node whose phandle a property holds. */
struct dt_node *dt_follow(const struct dt_tree *tree, const struct dt_value *value);

uint32_t dt_cell(const struct dt_value *value, size_t index);
bool dt_has_string(const struct dt_value *value, const char *text);
bool dt_is_within(const struct dt_node *node, const struct dt_node *outer); /* or is it */
bool dt_has_label(const struct dt_node *node, const char *label);

/* As "/panel/panel-timing" or "&lcdif/display-timings", less its start if it is too long. */
struct dt_path dt_path_of(const struct dt_node *node);

/* Where a property was written, or else its node. */
struct origin dt_origin(const struct dt_tree *tree, const struct dt_node *node,
                        enum dt_property property);

#endif
