#include "bench/verilator/netlist/outline.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

enum {
    /* A longer array is a memory. */
    MAX_ELEMENTS = 32,
    /* Of one variable's fields and elements, and theirs. */
    MAX_PARTS = 256,
};

struct lister {
    struct outline *outline;
    struct netlist *netlist;
    const struct variable *variable;
    int parts_left;
};

static const char *keep(struct netlist *netlist, const char *text, size_t length)
{
    const char *copy = arena_text(&netlist->tree.arena, text, length);

    netlist->lacks_memory |= !copy;
    return copy ? copy : "";
}

static void add_signal(const struct lister *lister, const char *path,
                       enum signal_direction direction, const struct ast *type)
{
    struct outline *outline = lister->outline;
    int64_t width = type_width(&lister->netlist->types, type);
    const char *dot = direction == SIGNAL_INTERNAL ? strrchr(path, '.') : NULL;
    const char *name = dot ? dot + 1 : path;
    struct index_range range;
    bool has_range = ast_is(type, "basicdtype") && type_range(type, &range);
    struct signal signal = {
        .scope = keep(lister->netlist, path, dot ? (size_t)(dot - path) : 0),
        .name = keep(lister->netlist, name, strlen(name)),
        .left = (int32_t)(has_range ? range.left : larger(width - 1, 0)),
        .right = (int32_t)(has_range ? range.right : 0),
        .has_range = has_range || width > 1,
        .kind = width > 0 ? SIGNAL_LOGIC : SIGNAL_OTHER,
        .direction = direction,
        .net = (int64_t)outline->signals.count++,
    };
    struct signal_origin origin = {lister->variable, type == lister->variable->type};

    bytes_add(&outline->signal_bytes, &signal, sizeof signal);
    bytes_add(&outline->origin_bytes, &origin, sizeof origin);
}

/* A signal inside the design, and then a struct's fields or a short array's elements. */
static void add_with_parts(struct lister *lister, const char *path, const struct ast *type)
{
    const struct types *types = &lister->netlist->types;
    struct index_range range;
    char part[PATH_SIZE];

    if (lister->parts_left-- <= 0) {
        return;
    }
    add_signal(lister, path, SIGNAL_INTERNAL, type);
    for (const struct ast *member = ast_child(type, "memberdtype"); member; member = member->next) {
        text_format(part, sizeof part, "%s.%s", path, ast_text(member, AST_NAME));
        add_with_parts(lister, part, type_inside(types, member));
    }
    if (!type_is_array(type) || !type_range(type, &range) ||
        index_range_size(range) > MAX_ELEMENTS) {
        return;
    }
    for (int64_t i = 0; i < index_range_size(range); i++) {
        text_format(part, sizeof part, "%s[%" PRId64 "]", path,
                    smaller(range.left, range.right) + i);
        add_with_parts(lister, part, type_inside(types, type));
    }
}

static bool is_signal(const struct variable *variable)
{
    return !variable->scope->function && variable->scope->module->class == AST_MODULE &&
           ast_text(variable->node, AST_IS_PARAMETER)[0] == '\0' &&
           !ast_is(variable->type, "ifacerefdtype") && !strstr(variable->path, "__V");
}

bool outline_fill(struct outline *outline, struct netlist *netlist, struct error *error)
{
    for (const struct variable *port = netlist->variables; port; port = port->next) {
        bool floats = port->direction == SIGNAL_OUTPUT && port->can_float;

        if (variable_is_top_port(netlist, port)) {
            add_signal(&(struct lister){outline, netlist, port, 0}, ast_text(port->node, AST_NAME),
                       floats ? SIGNAL_INOUT : port->direction, port->type);
        }
    }
    for (const struct variable *inner = netlist->variables; inner; inner = inner->next) {
        if (is_signal(inner)) {
            add_with_parts(&(struct lister){outline, netlist, inner, MAX_PARTS}, inner->path,
                           inner->type);
        }
    }
    outline->signals.signals = (const struct signal *)outline->signal_bytes.data;
    outline->origins = (const struct signal_origin *)outline->origin_bytes.data;
    return !(netlist->lacks_memory || outline->signal_bytes.is_broken ||
             outline->origin_bytes.is_broken) ||
           FAIL_MEMORY(error);
}

void outline_free(struct outline *outline)
{
    bytes_free(&outline->signal_bytes);
    bytes_free(&outline->origin_bytes);
    *outline = (struct outline){0};
}
