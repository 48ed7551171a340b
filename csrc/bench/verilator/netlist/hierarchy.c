/* Declares the scopes and the variables of every instance. */
#include <inttypes.h>
#include <string.h>

#include "bench/verilator/netlist/netlist.h"
#include "core/text.h"

enum {
    MAX_DIVISIBLE_BITS = 1 << 12,
    MAX_SCOPES = 1 << 20,
    MAX_INSTANCE_DEPTH = 256,
};

void *netlist_alloc(struct netlist *netlist, size_t size)
{
    void *memory = arena_alloc(&netlist->tree.arena, size);

    netlist->lacks_memory |= !memory;
    return memory;
}

static const char *new_path(struct netlist *netlist, const struct scope *scope, const char *name)
{
    size_t size = (scope ? strlen(scope->path) : 0) + strlen(name) + sizeof ".";
    char *path = netlist_alloc(netlist, size);

    if (path) {
        text_format(path, size, "%s%s%s", scope ? scope->path : "", scope ? "." : "", name);
    }
    return path;
}

const char *netlist_inner_path(const struct netlist *netlist, const char *path)
{
    size_t length = strlen(netlist->top->path);
    bool is_inside = strncmp(path, netlist->top->path, length) == 0 && path[length] == '.';

    return is_inside ? path + length + 1 : path;
}

static struct scope *add_scope(struct netlist *netlist, struct scope *parent, const char *name,
                               const struct ast *node)
{
    if (json_object_size(netlist->scopes) >= MAX_SCOPES) {
        netlist->is_partial = true;
        return NULL;
    }
    struct scope *scope = netlist_alloc(netlist, sizeof *scope);
    const char *path = new_path(netlist, parent, name);

    if (!scope || !path) {
        return NULL;
    }
    *scope = (struct scope){.path = path, .node = node, .parent = parent, .module = node};
    if (parent && node->class != AST_MODULE) {
        scope->module = parent->module;
        scope->function = node->class == AST_FUNCTION ? scope : parent->function;
    }
    if (netlist->last_scope) {
        netlist->last_scope->next = scope;
    }
    netlist->last_scope = scope;
    table_put(netlist->scopes, path, scope);
    return scope;
}

static enum signal_direction direction_of(const struct ast *node)
{
    const char *direction = ast_text(node, AST_DIRECTION);

    if (direction[0] == '\0' || text_same(direction, "none")) {
        return SIGNAL_INTERNAL;
    }
    if (text_same(direction, "input")) {
        return SIGNAL_INPUT;
    }
    return text_same(direction, "output") ? SIGNAL_OUTPUT : SIGNAL_INOUT;
}

static void add_variable(struct netlist *netlist, const struct scope *scope, const struct ast *node)
{
    struct variable *variable = netlist_alloc(netlist, sizeof *variable);
    const char *path = new_path(netlist, scope, ast_text(node, AST_NAME));
    const struct ast *type = type_of(&netlist->types, node);
    int64_t width = type_element_width(&netlist->types, type);
    bool is_divisible = width > 0 && width <= MAX_DIVISIBLE_BITS;

    if (!variable || !path) {
        return;
    }
    *variable = (struct variable){
        .index = netlist->variable_count++,
        .path = path,
        .node = node,
        .scope = scope,
        .type = type,
        .width = is_divisible ? width : 1,
        .is_divisible = is_divisible,
        .direction = direction_of(node),
    };
    *(netlist->last_variable ? &netlist->last_variable->next : &netlist->variables) = variable;
    netlist->last_variable = variable;
    table_put(netlist->by_path, path, variable);
}

int64_t instance_count(const struct ast *instance)
{
    struct index_range range;

    type_range(instance, &range);
    return smaller(index_range_size(range), MAX_SCOPES);
}

void instance_name(const struct ast *instance, int64_t place, char *name, size_t size)
{
    struct index_range range;

    text_copy(name, size, ast_text(instance, AST_NAME));
    if (type_range(instance, &range)) {
        text_append(name, size, "[%" PRId64 "]",
                    range.right + (range.left < range.right ? -place : place));
    }
}

static void declare(struct netlist *netlist, struct scope *scope, const struct ast *node,
                    int depth);

static bool is_within(const struct scope *scope, const struct ast *module)
{
    while (scope && scope->node != module) {
        scope = scope->parent;
    }
    return scope != NULL;
}

/* Kept out of `declare`, which recurses, so that the name takes no room in its frames. */
static __attribute__((noinline)) struct scope *add_instance(struct netlist *netlist,
                                                            struct scope *parent,
                                                            const struct ast *instance,
                                                            int64_t place)
{
    const struct ast *module = table_get(netlist->modules, ast_text(instance, AST_DEFINITION));
    char name[PATH_SIZE];

    /* Verilator gives each level of a recursion its own module, so this one would never end. */
    if (!module || is_within(parent, module)) {
        return NULL;
    }
    instance_name(instance, place, name, sizeof name);

    struct scope *scope = add_scope(netlist, parent, name, module);
    if (scope) {
        scope->instance = instance;
    }
    return scope;
}

static void declare_instances(struct netlist *netlist, struct scope *parent,
                              const struct ast *instance, int depth)
{
    for (int64_t place = 0; place < instance_count(instance); place++) {
        struct scope *scope =
            depth < MAX_INSTANCE_DEPTH ? add_instance(netlist, parent, instance, place) : NULL;

        if (!scope) {
            netlist->is_partial = true;
            return;
        }
        declare(netlist, scope, scope->node, depth + 1);
    }
}

static void declare(struct netlist *netlist, struct scope *scope, const struct ast *node, int depth)
{
    FOR_EACH_CHILD(child, node)
    {
        const char *name = ast_text(child, AST_NAME);
        struct scope *inner = scope;

        if (child->class == AST_VARIABLE) {
            add_variable(netlist, scope, child);
            continue;
        }
        if (child->class == AST_INSTANCE) {
            declare_instances(netlist, scope, child, depth);
            continue;
        }
        if (child->class == AST_FUNCTION || (child->class == AST_BLOCK && name[0] != '\0')) {
            inner = scope_child(netlist, scope, name);
            inner = inner ? inner : add_scope(netlist, scope, name, child);
        }
        if (inner && child->class != AST_IDLE) {
            declare(netlist, inner, child, depth);
        }
    }
}

/* An instance names its module in XML, and gives its address in JSON. */
static void list_modules(struct netlist *netlist, const struct ast *units)
{
    FOR_EACH_CHILD(unit, units)
    {
        const char *id = ast_text(unit, AST_ID);

        if (unit->class == AST_MODULE) {
            table_put(netlist->modules, id[0] ? id : ast_text(unit, AST_NAME), unit);
        }
    }
}

static void declare_packages(struct netlist *netlist, const struct ast *units)
{
    FOR_EACH_CHILD(unit, units)
    {
        const char *name = ast_text(unit, AST_NAME);
        bool is_users = unit->class == AST_PACKAGE && strcmp(name, "std") != 0;
        struct scope *scope = is_users ? add_scope(netlist, NULL, name, unit) : NULL;

        if (scope) {
            scope->next_package = netlist->packages;
            netlist->packages = scope;
            declare(netlist, scope, unit, 0);
        }
    }
}

bool netlist_elaborate(struct netlist *netlist, struct error *error)
{
    const struct ast *units = ast_find(&netlist->tree.root, "netlist");
    const struct ast *top = ast_child(units, "module");

    if (!units || !top) {
        return FAIL(error, "Verilator found no module in the design");
    }
    types_open(&netlist->types, &netlist->tree);
    netlist->modules = json_object();
    netlist->scopes = json_object();
    netlist->by_path = json_object();
    netlist->is_partial = netlist->tree.is_cut;
    netlist->top = add_scope(netlist, NULL, ast_text(top, AST_NAME), top);
    if (!netlist->top) {
        return FAIL_MEMORY(error);
    }
    list_modules(netlist, units);
    declare(netlist, netlist->top, top, 0);
    declare_packages(netlist, units);
    netlist_find_drivers(netlist);
    return !netlist->lacks_memory || FAIL_MEMORY(error);
}

void netlist_free(struct netlist *netlist)
{
    types_close(&netlist->types);
    json_decref(netlist->modules);
    json_decref(netlist->scopes);
    json_decref(netlist->by_path);
    ast_tree_free(&netlist->tree);
    *netlist = (struct netlist){0};
}
