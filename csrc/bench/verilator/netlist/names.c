/* Finds what a name means in a scope. */
#include <inttypes.h>
#include <string.h>

#include "bench/verilator/netlist/netlist.h"
#include "core/text.h"

/* Verilator's spellings in a hierarchical name. */
static const struct {
    const char *code;
    const char *text;
} CODES[] = {
    {"__BRA__", "["}, {"__KET__", "]"}, {"__DOT__", "."}, {"__Viftop", ""}, {"__05F", "_"}};

static void *look_up(const json_t *table, const struct scope *scope, const char *name)
{
    char path[PATH_SIZE];

    text_format(path, sizeof path, "%s.%s", scope->path, name);
    return table_get(table, path);
}

struct scope *scope_child(const struct netlist *netlist, const struct scope *scope,
                          const char *name)
{
    return look_up(netlist->scopes, scope, name);
}

struct variable *scope_variable(const struct netlist *netlist, const struct scope *scope,
                                const char *name)
{
    return look_up(netlist->by_path, scope, name);
}

static void append_decoded(char *name, size_t size, const char *text)
{
    while (*text) {
        size_t i = 0;

        while (i < COUNT_OF(CODES) && strncmp(text, CODES[i].code, strlen(CODES[i].code)) != 0) {
            i++;
        }
        if (i < COUNT_OF(CODES)) {
            text_append(name, size, "%s", CODES[i].text);
            text += strlen(CODES[i].code);
        } else {
            text_append(name, size, "%c", *text++);
        }
    }
}

/* One step down: to a scope, or through a port to its interface. */
static struct scope *step_into(const struct netlist *netlist, const struct scope *scope,
                               const char *name)
{
    const struct variable *port = scope_variable(netlist, scope, name);

    return port && port->interface ? port->interface : scope_child(netlist, scope, name);
}

/* The first name of a path may be in any scope round this one. This changes `path`. */
static struct scope *follow(const struct netlist *netlist, const struct scope *scope, char *path)
{
    const char *name = strsep(&path, ".");
    struct scope *found = NULL;

    for (; scope && !found; scope = scope->parent) {
        found = step_into(netlist, scope, name);
    }
    found = found ? found : table_get(netlist->scopes, name);
    while (found && path) {
        found = step_into(netlist, found, strsep(&path, "."));
    }
    return found;
}

/* A plain name is in a scope round this one, within the module; or else in a package. */
static void *resolve(const struct netlist *netlist, const json_t *table, const struct scope *scope,
                     const struct ast *node)
{
    const char *name = ast_text(node, AST_NAME);
    char path[PATH_SIZE];
    void *found = NULL;

    path[0] = '\0';
    append_decoded(path, sizeof path, ast_text(node, AST_DOTTED));
    if (path[0] != '\0') {
        scope = follow(netlist, scope, path);
        return scope ? look_up(table, scope, name) : NULL;
    }
    for (; scope && !found; scope = scope->node->class == AST_MODULE ? NULL : scope->parent) {
        found = look_up(table, scope, name);
    }
    for (scope = netlist->packages; scope && !found; scope = scope->next_package) {
        found = look_up(table, scope, name);
    }
    return found;
}

struct variable *scope_resolve(const struct netlist *netlist, const struct scope *scope,
                               const struct ast *reference)
{
    return resolve(netlist, netlist->by_path, scope, reference);
}

struct scope *scope_resolve_call(const struct netlist *netlist, const struct scope *scope,
                                 const struct ast *call)
{
    struct scope *found = resolve(netlist, netlist->scopes, scope, call);

    return found && found->function == found ? found : NULL;
}

bool function_is_imported(const struct scope *function)
{
    FOR_EACH_CHILD(child, function->node)
    {
        if (child->class != AST_VARIABLE && !ast_is(child, "initialautomaticstmt") &&
            !ast_is(child, "scopename")) {
            return false;
        }
    }
    return true;
}

struct scope *scope_resolve_interface(const struct netlist *netlist, const struct scope *scope,
                                      const struct ast *expression)
{
    bool is_element = expression->class == AST_ELEMENT;
    const struct ast *reference = is_element ? expression->first : expression;
    char path[PATH_SIZE] = "";
    int64_t index = 0;

    append_decoded(path, sizeof path, ast_text(reference, AST_DOTTED));
    append_decoded(path, sizeof path, path[0] ? "." : "");
    append_decoded(path, sizeof path, ast_text(reference, AST_NAME));
    if (is_element && ast_number(ast_operand(expression, 1), &index)) {
        text_append(path, sizeof path, "[%" PRId64 "]", index);
    }
    return follow(netlist, scope, path);
}
