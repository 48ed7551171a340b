#include "protocols/rgb/notation/devicetree/blob.h"

#include <ctype.h>
#include <libfdt.h>
#include <string.h>

#include "core/text.h"

enum {
    /* An extract puts a node round those that have none. */
    MAX_BLOB_DEPTH = DT_MAX_DEPTH + 1,
    OLDEST_VERSION = 16,
};

/* Once `is_broken` is set, the error is too. */
struct loader {
    struct dt_tree *tree;
    const void *blob;
    uint32_t spare_phandle;
    bool is_broken;
    struct error *error;
};

static void *allocate(struct loader *loader, size_t size)
{
    void *memory = arena_alloc(loader->tree->arena, size);

    loader->is_broken = loader->is_broken || !(memory || FAIL_MEMORY(loader->error));
    return memory;
}

static void adopt(struct dt_node *parent, struct dt_node *child)
{
    struct dt_node **link = &parent->children;

    while (*link) {
        link = &(*link)->next;
    }
    *link = child;
    child->parent = parent;
    child->next = NULL;
}

static struct dt_node *add_node(struct loader *loader, struct dt_node *parent, const char *name)
{
    if (++loader->tree->node_count > DT_MAX_NODES) {
        loader->is_broken = !FAIL(loader->error, "there are more than %d nodes", DT_MAX_NODES);
        return NULL;
    }
    struct dt_node *node = allocate(loader, sizeof *node);

    if (node) {
        const char *label = dt_after(name, DT_ELSEWHERE_PREFIX);

        node->name = name;
        node->elsewhere = label && isdigit((unsigned char)label[0]) ? "" : label;
    }
    if (node && parent) {
        adopt(parent, node);
    }
    return node;
}

static void add_label(struct loader *loader, struct dt_node *node, const char *name,
                      uint32_t phandle)
{
    struct dt_label *label = node ? allocate(loader, sizeof *label) : NULL;

    if (label) {
        *label = (struct dt_label){name, phandle, node->labels};
        node->labels = label;
    }
}

static void load_properties(struct loader *loader, int offset, struct dt_node *node)
{
    const struct dt_tree *tree = loader->tree;
    int at;

    fdt_for_each_property_offset(at, loader->blob, offset)
    {
        const char *name = "";
        int size = 0;
        const char *data = fdt_getprop_by_offset(loader->blob, at, &name, &size);
        struct dt_value found = {data, data ? (size_t)size : 0, NULL};
        const char *placed = dt_after(name, DT_PLACE_PREFIX);
        struct dt_value *value = &node->values[dt_property_find(placed ? placed : name)];

        if (placed && dt_cell(&found, 0) < tree->place_count) {
            value->place = &tree->places[dt_cell(&found, 0)];
        } else if (!placed && !value->data) {
            value->data = found.data;
            value->size = found.size;
        }
    }
    for (enum dt_property property = DT_PHANDLE; property <= DT_LINUX_PHANDLE; property++) {
        if (node->values[property].data) {
            add_label(loader, node, "", dt_cell(&node->values[property], 0));
        }
    }
}

static bool is_table(const char *name)
{
    return strcmp(name, "__symbols__") == 0 || strcmp(name, "__fixups__") == 0 ||
           strcmp(name, "__local_fixups__") == 0;
}

static void load_node(struct loader *loader, int offset, struct dt_node *node, int depth)
{
    int at;

    if (depth > MAX_BLOB_DEPTH) {
        loader->is_broken =
            !FAIL(loader->error, "nodes are nested more than %d deep", DT_MAX_DEPTH);
        return;
    }
    load_properties(loader, offset, node);
    fdt_for_each_subnode(at, loader->blob, offset)
    {
        const char *name = fdt_get_name(loader->blob, at, NULL);

        if (!name || loader->is_broken) {
            return;
        }
        if (strcmp(name, "__overrides__") == 0) {
            loader->tree->has_parameters = true;
            continue;
        }
        struct dt_node *child = is_table(name) ? NULL : add_node(loader, node, name);

        if (child) {
            load_node(loader, at, child, depth + 1);
        }
    }
}

/* Finds the node at a path of at most this length. It is made if it is not there. */
static struct dt_node *reach(struct loader *loader, const char *path, size_t length)
{
    char *names = allocate(loader, length + 1);
    struct dt_node *node = loader->tree->root;
    char *rest = NULL;

    if (!names) {
        return NULL;
    }
    memcpy(names, path, length);
    for (const char *name = strtok_r(names, "/", &rest); name && node;
         name = strtok_r(NULL, "/", &rest)) {
        struct dt_node *child = dt_child(node, name);

        node = child ? child : add_node(loader, node, name);
    }
    return node;
}

static void take_symbol(struct loader *loader, const char *label, const char *path)
{
    add_label(loader, reach(loader, path, strlen(path)), label, 0);
}

/* A use, as in "/fragment@0:target:0", is pointed at a node that stands in for the label. */
static void take_fixup(struct loader *loader, const char *label, const char *use)
{
    size_t length = strcspn(use, ":");
    bool is_target = dt_after(use + length, ":target:") != NULL;
    char path[PATH_SIZE];

    if (!is_target && !dt_after(use + length, ":native-mode:")) {
        return;
    }
    text_format(path, sizeof path, DT_ELSEWHERE_PREFIX "%s", label);

    struct dt_node *user = reach(loader, use, length);
    fdt32_t *cell = allocate(loader, sizeof *cell);

    if (user && cell) {
        struct dt_value *value = &user->values[is_target ? DT_TARGET : DT_NATIVE_MODE];

        *cell = cpu_to_fdt32(--loader->spare_phandle);
        *value = (struct dt_value){(const char *)cell, sizeof *cell, value->place};
        add_label(loader, reach(loader, path, strlen(path)), "", loader->spare_phandle);
    }
}

/* Each property of a table is named after a label, and holds strings. */
static void load_table(struct loader *loader, const char *name,
                       void (*take)(struct loader *, const char *label, const char *text))
{
    int table = fdt_subnode_offset(loader->blob, 0, name);
    int at;

    fdt_for_each_property_offset(at, loader->blob, table)
    {
        const char *label = "";
        int size = 0;
        const char *text = fdt_getprop_by_offset(loader->blob, at, &label, &size);
        const char *end = text && size > 0 && text[size - 1] == '\0' ? text + size : text;

        for (; text != end && !loader->is_broken; text += strlen(text) + 1) {
            take(loader, label, text);
        }
    }
}

static void merge(struct dt_node *target, struct dt_node *overlay)
{
    struct dt_label **last_label = &target->labels;

    for (enum dt_property property = 0; property < DT_PROPERTIES; property++) {
        const struct dt_value *value = &overlay->values[property];

        if (value->data || (property > DT_OTHER && value->place)) {
            target->values[property] = *value;
        }
    }
    while (*last_label) {
        last_label = &(*last_label)->next;
    }
    *last_label = overlay->labels;
    while (overlay->children) {
        struct dt_node *child = overlay->children;
        struct dt_node *twin = dt_child(target, child->name);

        overlay->children = child->next;
        (twin ? merge : adopt)(twin ? twin : target, child);
    }
}

static void apply_fragment(struct loader *loader, const struct dt_node *fragment)
{
    const struct dt_value *path = &fragment->values[DT_TARGET_PATH];
    struct dt_node *overlay = dt_child(fragment, "__overlay__");

    if (!overlay) {
        return;
    }
    struct dt_node *target = path->size > 0 ? reach(loader, path->data, path->size)
                                            : dt_follow(loader->tree, &fragment->values[DT_TARGET]);

    if (!target || dt_is_within(target, overlay)) {
        overlay->elsewhere = "";
        return;
    }
    /* Taken out of the tree first, so that nothing is merged into itself. */
    struct dt_node taken = *overlay;

    *overlay = (struct dt_node){.name = "", .parent = taken.parent, .next = taken.next};
    merge(target, &taken);
}

static void apply_fragments(struct loader *loader)
{
    for (struct dt_node *node = loader->tree->root->children; node; node = node->next) {
        apply_fragment(loader, node);
        /* A source may be fragments alone, with no root round them. */
        for (struct dt_node *loose = node->children; node->elsewhere && loose;
             loose = loose->next) {
            apply_fragment(loader, loose);
        }
    }
}

bool dt_is_blob(const char *bytes, size_t size)
{
    return dt_cell(&(struct dt_value){bytes, size, NULL}, 0) == FDT_MAGIC;
}

bool dt_load_blob(struct dt_tree *tree, const char *bytes, size_t size, struct error *error)
{
    struct loader loader = {.tree = tree, .spare_phandle = FDT_MAX_PHANDLE, .error = error};
    /* libfdt wants it aligned, and reads the header before it looks at the size. */
    void *blob = allocate(&loader, size + sizeof(struct fdt_header));

    if (!blob) {
        return false;
    }
    loader.blob = memcpy(blob, bytes, size);

    int fault =
        fdt_version(blob) < OLDEST_VERSION ? -FDT_ERR_BADVERSION : fdt_check_full(blob, size);
    if (fault != 0) {
        return FAIL(error, "this compiled devicetree is damaged or cut short (%s)",
                    fdt_strerror(fault));
    }
    tree->root = add_node(&loader, NULL, "");
    if (tree->root) {
        load_node(&loader, 0, tree->root, 0);
        load_table(&loader, "__symbols__", take_symbol);
        load_table(&loader, "__fixups__", take_fixup);
        apply_fragments(&loader);
    }
    return !loader.is_broken;
}
