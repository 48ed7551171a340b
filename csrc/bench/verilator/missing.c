#include "bench/verilator/missing.h"

#include <string.h>
#include <strings.h>

#include "core/file.h"
#include "core/text.h"

enum {
    ADVICE_SIZE = CAUSE_SIZE / 4,
};

static const char *const CLOCK_PORTS[] = {"clk", "clock", NULL};
static const char *const CLOCK_CORES[] = {"pll", "mmcm", "dcm", "clk", "clock", "osc", NULL};

/* One instance, and what it would have to drive. */
struct gap {
    const char *module;
    bool is_missing; /* and not just empty, or stood in for */
    bool reaches_pins;
    bool has_other_outputs;
    char flags[ADVICE_SIZE];
};

struct listing {
    json_t *modules;
    char names[HAZARD_SIZE];
    char advice[CAUSE_SIZE - ADVICE_SIZE];
};

static bool has_part(const char *name, const char *const *parts)
{
    while (*parts && !strcasestr(name, *parts)) {
        parts++;
    }
    return *parts != NULL;
}

static bool is_empty(const struct ast *module)
{
    FOR_EACH_CHILD(child, module)
    {
        if (child->class != AST_VARIABLE) {
            return false;
        }
    }
    return true;
}

static bool has_driver(const struct variable *net, int64_t bit)
{
    for (const struct driver_of_bits *driver = net->drivers; driver; driver = driver->next) {
        if (driver->kind != DRIVER_OUTSIDE && bit >= driver->bits.low &&
            bit < driver->bits.low + driver->bits.count) {
            return true;
        }
    }
    return false;
}

/* Whether some bit of it has no driver; the second also tells if such a bit is in the cone. */
static bool lacks_driver(const struct cone *cone, const struct variable *net, bool *reaches_pins)
{
    bool is_fed = net->direction == SIGNAL_INPUT && variable_is_top_port(cone->netlist, net);
    const bool *needed = cone_bits(cone, net);
    bool lacks = false;

    for (int64_t bit = 0; bit < net->width && !is_fed; bit++) {
        if (!has_driver(net, bit)) {
            lacks = true;
            *reaches_pins = *reaches_pins || (needed && needed[bit]);
        }
    }
    return lacks;
}

static bool names_undriven_net(const struct cone *cone, const struct scope *scope,
                               const struct ast *node, bool *reaches_pins)
{
    const struct variable *net =
        node->class == AST_REFERENCE ? scope_resolve(cone->netlist, scope, node) : NULL;
    bool names = net && lacks_driver(cone, net, reaches_pins);

    FOR_EACH_CHILD(child, node)
    {
        names = names_undriven_net(cone, scope, child, reaches_pins) || names;
    }
    return names;
}

/* A stand-in's ports are inputs, so one is really an output if nothing else drives its net. */
static bool is_open_output(const struct cone *cone, const struct variable *port, bool is_supplied,
                           bool *reaches_pins)
{
    if (port->direction == SIGNAL_OUTPUT) {
        return lacks_driver(cone, port, reaches_pins);
    }
    const struct driver_of_bits *inward = is_supplied ? port->drivers : NULL;

    return inward && inward->source &&
           names_undriven_net(cone, inward->scope, inward->source, reaches_pins);
}

static void note_output(struct gap *gap, const char *port, bool reaches_pins)
{
    gap->reaches_pins = gap->reaches_pins || reaches_pins;
    if (port_is_lock(port)) {
        return;
    }
    if (!has_part(port, CLOCK_PORTS) && !has_part(gap->module, CLOCK_CORES)) {
        gap->has_other_outputs = true;
    } else {
        text_append(gap->flags, sizeof gap->flags, " --clock %s.%s=RATE", gap->module, port);
    }
}

static struct gap measure_gap(const struct cone *cone, const struct scope *scope,
                              const struct cell *cell)
{
    struct gap gap = {.module = cell ? cell->module : ast_text(scope->node, AST_SOURCE_NAME),
                      .is_missing = cell && is_empty(scope->node)};

    FOR_EACH_CHILD(child, scope->node)
    {
        const char *name = ast_text(child, AST_NAME);
        const struct variable *port =
            child->class == AST_VARIABLE ? scope_variable(cone->netlist, scope, name) : NULL;
        bool reaches_pins = false;

        if (port && port->direction != SIGNAL_INTERNAL &&
            is_open_output(cone, port, cell != NULL, &reaches_pins)) {
            note_output(&gap, name, reaches_pins);
        }
    }
    return gap;
}

/* A VHDL file of the design that has the module's name, or NULL. */
static const char *find_vhdl(const struct recipe *recipe, const char *module)
{
    char start[PATH_SIZE];

    text_format(start, sizeof start, "%s.vhd", module);
    for (size_t i = 0; i < recipe->files.count; i++) {
        const char *path = recipe->files.items[i].value;

        if (strncasecmp(path_base_name(path), start, strlen(start)) == 0) {
            return path;
        }
    }
    return NULL;
}

static void describe_gap(const struct gap *gap, const struct build *build,
                         const struct scope *scope, char *text, size_t size)
{
    const char *vhdl = find_vhdl(build->recipe, gap->module);
    char place[ADVICE_SIZE];

    ast_locate(&build->netlist.tree, scope->instance, place, sizeof place);
    text_append(text, size, "\n  %s, at %s: ", gap->module, place);
    if (gap->flags[0] != '\0' && !gap->has_other_outputs) {
        text_append(text, size, "add%s", gap->flags);
    } else if (vhdl) {
        text_append(text, size,
                    "it is VHDL, in %s; dump the pins from a simulator that has both languages, "
                    "and give that file to 'panelsim check'",
                    vhdl);
    } else {
        text_append(text, size,
                    "add its file or its simulation model, or its folder with --include");
    }
    text_append(text, size, "%s", gap->reaches_pins ? "" : ", if it can reach a pin");
}

/* Lists the modules that can reach a pin, or else the missing ones that are not listed yet. */
static void list_gaps(const struct build *build, const struct cone *cone, bool must_reach_pins,
                      struct listing *listing)
{
    for (const struct scope *scope = build->netlist.top; scope; scope = scope->next) {
        const struct cell *cell = scope->instance ? cells_around(&build->cells, scope) : NULL;
        bool is_stand_in = cell && build->cells.scopes[cell - build->cells.cells] == scope &&
                           cell_parameter(cell, STAND_IN_PARAMETER);

        if (!is_stand_in && (cell || !scope->instance || !is_empty(scope->node))) {
            continue;
        }
        struct gap gap = measure_gap(cone, scope, cell);

        if ((must_reach_pins ? gap.reaches_pins : gap.is_missing) &&
            !json_object_get(listing->modules, gap.module)) {
            json_object_set_new_nocheck(listing->modules, gap.module, json_true());
            describe_gap(&gap, build, scope, listing->advice, sizeof listing->advice);
            text_list_add(listing->names, sizeof listing->names, gap.module);
        }
    }
}

bool missing_check(const struct build *build, const struct cone *cone, char *left_out,
                   struct error *error)
{
    struct listing listing = {.modules = json_object()};

    list_gaps(build, cone, true, &listing);

    bool reaches_pins = listing.advice[0] != '\0';

    list_gaps(build, cone, false, &listing);
    json_decref(listing.modules);
    text_copy(left_out, HAZARD_SIZE, listing.names);
    return !reaches_pins ||
           FAIL(error, "the design needs modules that are missing or empty:%s", listing.advice);
}
