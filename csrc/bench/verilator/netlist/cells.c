#include "bench/verilator/netlist/cells.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"

#define UNMODELLED_MODULE "panelsim_unmodelled"

enum {
    INTEGER_BITS = 32,
    HEXADECIMAL = 16,
    DECIMAL = 10,
    WIRE_NAME_SIZE = 16,
    MAX_WIRES = 4096,
};

static const char *keep(struct netlist *netlist, const char *text, size_t length)
{
    const char *copy = arena_text(&netlist->tree.arena, text, length);

    netlist->lacks_memory |= !copy;
    return copy ? copy : "";
}

static bool is_instance_of(const struct scope *scope, const char *module)
{
    return scope->instance && strcmp(ast_text(scope->node, AST_SOURCE_NAME), module) == 0;
}

/* A string that is passed down may have been widened with zeros, but not to an integer's width. */
static const char *decode_text(struct netlist *netlist, const char *digits, int64_t width)
{
    size_t length = strlen(digits) / 2;
    bool can_be_text = strlen(digits) % 2 == 0 && width % BYTE_BITS == 0 &&
                       (width != INTEGER_BITS || length * BYTE_BITS == INTEGER_BITS);
    char *text = can_be_text ? netlist_alloc(netlist, length + 1) : NULL;

    for (size_t i = 0; text && i < length; i++) {
        char pair[] = {digits[2 * i], digits[2 * i + 1], '\0'};
        long byte = strtol(pair, NULL, HEXADECIMAL);

        if (iscntrl((int)byte)) {
            return "";
        }
        text[i] = (char)byte;
    }
    return text ? text : "";
}

static struct parameter read_parameter(struct netlist *netlist, const struct ast *variable)
{
    const struct ast *value = ast_child(variable, "const");
    const char *spelling = ast_text(value, AST_NAME);
    const char *digits = ast_hexadecimal(value);
    struct parameter parameter = {ast_text(variable, AST_NAME), "", strtod(spelling, NULL)};

    if (digits) {
        int64_t width = strtol(spelling, NULL, DECIMAL);
        uint64_t number = strtoull(digits, NULL, HEXADECIMAL);

        parameter.text = decode_text(netlist, digits, width);
        parameter.number = width == INTEGER_BITS ? (double)(int32_t)number : (double)number;
    } else if (spelling[0] == '"' && strlen(spelling) >= 2) {
        parameter.text = keep(netlist, spelling + 1, strlen(spelling) - 2);
    }
    return parameter;
}

static void read_parameters(struct netlist *netlist, const struct ast *module, struct cell *cell)
{
    size_t count = 1;

    FOR_EACH_CHILD(child, module)
    {
        count++;
    }
    struct parameter *parameters = netlist_alloc(netlist, count * sizeof *parameters);

    cell->parameters = parameters;
    for (const struct ast *child = module->first; child && parameters; child = child->next) {
        if (child->class == AST_VARIABLE && ast_text(child, AST_IS_PARAMETER)[0] != '\0') {
            parameters[cell->parameter_count] = read_parameter(netlist, child);
            cell->parameter_count +=
                strcmp(parameters[cell->parameter_count].text, UNSET_PARAMETER) != 0;
        }
    }
}

static bool is_in_folder(const char *path, const char *folder)
{
    char own[PATH_SIZE];

    text_format(own, sizeof own, "%.*s", (int)(path_base_name(path) - path), path);
    return path_is_same_file(own, folder);
}

static void add_cell(struct cells *cells, const struct scope *scope)
{
    struct netlist *netlist = cells->netlist;
    const char *file = path_base_name(ast_file_of(&netlist->tree, scope->node));
    char place[PATH_SIZE];

    ast_locate(&netlist->tree, scope->instance, place, sizeof place);

    /* Verilator encodes some of the characters of a module's name. */
    struct cell cell = {keep(netlist, file, strcspn(file, ".")),
                        netlist_inner_path(netlist, scope->path),
                        .place = keep(netlist, place, strlen(place))};

    read_parameters(netlist, scope->node, &cell);
    bytes_add(&cells->cell_bytes, &cell, sizeof cell);
    bytes_add(&cells->scope_bytes, (const void *)&scope, sizeof(const struct scope *));
    netlist->lacks_memory |= cells->cell_bytes.is_broken || cells->scope_bytes.is_broken;
    cells->cells = (struct cell *)cells->cell_bytes.data;
    cells->scopes = (const struct scope **)cells->scope_bytes.data;
    cells->count += !netlist->lacks_memory;
}

static bool is_inside(const struct scope *scope, const struct scope *outer)
{
    while (scope && scope != outer) {
        scope = scope->parent;
    }
    return scope != NULL;
}

const struct cell *cells_around(const struct cells *cells, const struct scope *scope)
{
    for (size_t i = 0; i < cells->count; i++) {
        if (is_inside(scope, cells->scopes[i])) {
            return &cells->cells[i];
        }
    }
    return NULL;
}

struct clock_tap cells_tap(const struct cells *cells, struct traced_bit traced)
{
    static const char OUTPUT[] = "clock";
    const struct variable *variable = traced.variable;
    const char *name = variable ? ast_text(variable->node, AST_NAME) : "";

    if (variable && variable_is_top_port(cells->netlist, variable) &&
        variable->direction != SIGNAL_OUTPUT) {
        return (struct clock_tap){TAP_INPUT, name, 0, (uint32_t)traced.bit, traced.inverted};
    }
    for (size_t i = 0; variable && i < cells->generator_count; i++) {
        if (variable->scope == cells->insides[i] && strncmp(name, OUTPUT, strlen(OUTPUT)) == 0) {
            return (struct clock_tap){TAP_GENERATOR, NULL, i,
                                      (uint32_t)(name[strlen(OUTPUT)] - '0'), traced.inverted};
        }
    }
    return (struct clock_tap){.kind = TAP_NONE};
}

static struct clock_tap find_tap(const struct cells *cells, const struct variable *port)
{
    struct traced_bit traced = {port, 0, false};
    struct clock_tap tap = {.kind = TAP_NONE};

    for (int wires = 0;
         tap.kind == TAP_NONE && wires < MAX_WIRES && trace_step(cells->netlist, &traced);
         wires++) {
        tap = cells_tap(cells, traced);
    }
    return tap;
}

static void connect_generator(struct cells *cells, size_t index)
{
    const struct netlist *netlist = cells->netlist;
    const struct scope *inside = cells->insides[index];
    const struct variable *is_held = scope_variable(netlist, inside, "is_held");
    struct generator *generator = &cells->generators[index];

    generator->source = find_tap(cells, scope_variable(netlist, inside, "source"));
    generator->hold = find_tap(cells, is_held);
    generator->can_stop = !trace_is_zero(netlist, is_held);
}

static bool add_generator(struct cells *cells, const struct scope *inside, struct error *error)
{
    const struct cell *cell = cells_around(cells, inside);

    if (!cell) {
        return FAIL(error, "the name " CLOCKS_MODULE " is panelsim's own");
    }
    if (cells->generator_count == MAX_GENERATORS) {
        return FAIL(error, "a design can have at most %d PLLs, oscillators and dividers",
                    MAX_GENERATORS);
    }
    cells->insides[cells->generator_count] = inside;
    cells->generators[cells->generator_count++] =
        (struct generator){*cell, .stands_in = cell_parameter(cell, STAND_IN_PARAMETER) != NULL};
    return true;
}

bool cells_find(struct cells *cells, struct netlist *netlist, const char *folder,
                struct error *error)
{
    cells->netlist = netlist;
    for (const struct scope *scope = netlist->top; scope && folder; scope = scope->next) {
        bool is_inner = cells->count > 0 && is_inside(scope, cells->scopes[cells->count - 1]);

        if (scope->instance && !is_inner &&
            is_in_folder(ast_file_of(&netlist->tree, scope->node), folder)) {
            add_cell(cells, scope);
        }
        if (is_instance_of(scope, CLOCKS_MODULE) && !add_generator(cells, scope, error)) {
            return false;
        }
    }
    for (size_t i = 0; i < cells->generator_count; i++) {
        connect_generator(cells, i);
    }
    return !netlist->lacks_memory || FAIL_MEMORY(error);
}

void cells_free(struct cells *cells)
{
    bytes_free(&cells->cell_bytes);
    bytes_free(&cells->scope_bytes);
    *cells = (struct cells){0};
}

bool cells_generator_has(const struct cells *cells, size_t generator, const char *name,
                         const struct cone *cone)
{
    const struct variable *variable =
        scope_variable(cells->netlist, cells->insides[generator], name);

    return variable && cone_bits(cone, variable);
}

unsigned cells_outputs_in(const struct cells *cells, size_t generator, const struct cone *cone)
{
    char name[WIRE_NAME_SIZE];
    unsigned outputs = 0;

    for (unsigned i = 0; i < GENERATOR_OUTPUTS; i++) {
        text_format(name, sizeof name, "made%u", i);
        outputs |= (unsigned)cells_generator_has(cells, generator, name, cone) << i;
    }
    return outputs;
}

bool cells_grow(const struct cells *cells, struct cone *cone, struct error *error)
{
    bool has_grown = true;

    while (has_grown) {
        has_grown = false;
        for (size_t i = 0; i < cells->generator_count; i++) {
            struct clock_tap source = cells->generators[i].source;
            const struct variable *runs =
                scope_variable(cells->netlist, cells->insides[source.generator], "runs");

            if (source.kind == TAP_GENERATOR && runs &&
                cells_generator_has(cells, i, "runs", cone) && !cone_bits(cone, runs)) {
                cone_add(cone, runs, (struct bit_span){0, 1});
                has_grown = true;
            }
        }
        if (has_grown && !cone_grow(cone, error)) {
            return false;
        }
    }
    return true;
}

static bool drives_cone(const struct cells *cells, const struct scope *scope,
                        const struct cone *cone)
{
    FOR_EACH_CHILD(child, scope->node)
    {
        const struct variable *port =
            child->class == AST_VARIABLE
                ? scope_variable(cells->netlist, scope, ast_text(child, AST_NAME))
                : NULL;

        if (port && port->direction != SIGNAL_INPUT && cone_bits(cone, port)) {
            return true;
        }
    }
    return false;
}

bool cells_inspect(const struct cells *cells, const struct cone *cone, struct error *error)
{
    struct netlist *netlist = cells->netlist;

    for (size_t i = 0; i < cells->count; i++) {
        cells->cells[i].reaches_pins = drives_cone(cells, cells->scopes[i], cone);
    }
    for (const struct scope *scope = netlist->top; scope && cells->count > 0; scope = scope->next) {
        const struct cell *cell =
            is_instance_of(scope, UNMODELLED_MODULE) ? cells_around(cells, scope) : NULL;

        if (cell && cell->reaches_pins &&
            !trace_is_zero(netlist, scope_variable(netlist, scope, "is_used"))) {
            return FAIL(error, "the %s %s at %s uses a mode that is not modelled: %s", cell->module,
                        cell->path, cell->place,
                        read_parameter(netlist, ast_child(scope->node, "var")).text);
        }
    }
    return true;
}
