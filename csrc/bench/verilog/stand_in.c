/* Writes a module for a clock core, or for any other that is missing. */
#include <stdlib.h>
#include <string.h>

#include "bench/verilog/supply.h"
#include "core/text.h"

enum {
    LONG_NAME_SIZE = 256,
};

/* Sets of names, in order. */
struct names {
    json_t *ports;
    json_t *parameters;
};

static void add_name(json_t *names, const struct token *token, const char *prefix, size_t position)
{
    char name[LONG_NAME_SIZE];

    if (token) {
        text_format(name, sizeof name, "%.*s", token->length, token->text);
    } else if (position > json_object_size(names)) {
        text_format(name, sizeof name, "%s%zu", prefix, position);
    } else {
        return;
    }
    json_object_set_new_nocheck(names, name, json_true());
}

static void add_names(json_t *names, const struct association *list, const char *prefix)
{
    for (size_t position = 1; list; list = list->next) {
        add_name(names, list->name, prefix, position++);
    }
}

static void gather_names(const struct scan *scan, const char *module, const struct names *used)
{
    const struct definition *given = table_get(scan->by_name, module);

    for (const struct port *port = given ? given->ports : NULL; port; port = port->next) {
        add_name(used->ports, port->name, "", 0);
    }
    FOR_EACH_INSTANCE(instance, scan)
    {
        if (strcmp(instance->module, module) == 0) {
            add_names(used->ports, instance->connections, "port");
            add_names(used->parameters, instance->parameters, "PARAMETER");
        }
    }
}

static bool is_core_clock(const struct recipe *recipe, const char *module, const char *port)
{
    const struct core_clock *core;
    size_t output = 0;

    while ((core = recipe_core_clock(recipe, module, output)) && strcmp(core->port, port) != 0) {
        output++;
    }
    return core != NULL;
}

static bool check_ports(const struct recipe *recipe, const char *module, json_t *ports,
                        struct error *error)
{
    char names[CAUSE_SIZE / 2] = "";
    const struct core_clock *core;
    const char *name;
    const json_t *value;

    json_object_foreach (ports, name, value) {
        text_list_add(names, sizeof names, name);
    }
    for (size_t i = 0; (core = recipe_core_clock(recipe, module, i)); i++) {
        if (!json_object_get(ports, core->port)) {
            return FAIL_AT(error, core->origin,
                           "--clock %s.%s: the design connects no such port. It connects: %s",
                           module, core->port, names[0] ? names : "none by name");
        }
    }
    return true;
}

static void write_clocks(FILE *stream, const struct recipe *recipe, const char *module,
                         json_t *ports)
{
    const struct core_clock *core;
    const char *name;
    const json_t *value;

    fputs("    wire panelsim_locked;\n    " CLOCKS_MODULE " " CLOCKS_INSTANCE " (", stream);
    for (size_t i = 0; (core = recipe_core_clock(recipe, module, i)); i++) {
        fprintf(stream, ".clock%zu(%s), ", i, core->port);
    }
    fputs(".locked(panelsim_locked));\n", stream);
    json_object_foreach (ports, name, value) {
        if (port_is_lock(name) && !is_core_clock(recipe, module, name)) {
            fprintf(stream, "    assign %s = panelsim_locked;\n", name);
        }
    }
}

static void write_module(FILE *stream, const struct recipe *recipe, const char *module,
                         const struct names *used)
{
    bool is_core = recipe_core_clock(recipe, module, 0) != NULL;
    const char *separator = "";
    const char *name;
    const json_t *value;

    fprintf(stream, "module %s #(", module);
    json_object_foreach (used->parameters, name, value) {
        fprintf(stream, "parameter %s = 0, ", name);
    }
    fputs("parameter " STAND_IN_PARAMETER " = 1) (", stream);
    json_object_foreach (used->ports, name, value) {
        bool is_output = is_core && (port_is_lock(name) || is_core_clock(recipe, module, name));

        fprintf(stream, "%s\n    %s %s ", separator, is_output ? "output" : "input", name);
        separator = ",";
    }
    fputs(");\n", stream);
    if (is_core) {
        write_clocks(stream, recipe, module, used->ports);
    }
    fputs("endmodule\n", stream);
}

char *stand_in_write(struct scan *scan, const struct recipe *recipe, const char *module,
                     struct error *error)
{
    struct names used = {json_object(), json_object()};
    char *text = NULL;
    size_t size;

    gather_names(scan, module, &used);
    if (check_ports(recipe, module, used.ports, error)) {
        FILE *stream = open_memstream(&text, &size);

        if (stream) {
            write_module(stream, recipe, module, &used);
            fclose(stream);
        }
        (void)(text || FAIL_MEMORY(error));
    }
    json_decref(used.ports);
    json_decref(used.parameters);
    return text;
}
