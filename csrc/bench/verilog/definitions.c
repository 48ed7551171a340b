/* Finds the modules among a file's tokens, with their ports and instances. */
#include <string.h>

#include "bench/verilog/scan.h"

#define DIRECTIONS "input output inout"
#define NETS "wire reg logic tri tri0 tri1"
#define OPENERS "begin function task fork specify"
#define CLOSERS "end endfunction endtask join join_any join_none endspecify"

/* Those that can stand where the module's name or the instance's would. */
#define KEYWORDS                                                                               \
    OPENERS                                                                                    \
    " " CLOSERS " if else for while repeat forever case casex casez endcase default always "   \
    "initial assign generate endgenerate automatic static void int integer logic bit byte "    \
    "real "                                                                                    \
    "reg wire string signed unsigned return assert assume cover property sequence new wait "   \
    "foreach do and or not nand nor xor xnor buf bufif0 bufif1 notif0 notif1 pullup pulldown " \
    "tran nmos pmos modport import posedge negedge iff"

struct parser {
    struct scan *scan;
    struct definition *definition;
    struct port **next_port;
    struct instance **next_instance;
};

struct port *definition_port(const struct definition *definition, const struct token *name)
{
    struct port *port = definition->ports;

    while (port && !tokens_match(port->name, name)) {
        port = port->next;
    }
    return port;
}

static bool is_identifier(const struct token *token)
{
    return token->kind == TOKEN_NAME && !token_is_one_of(token, KEYWORDS);
}

static const struct token *skip_ranges(const struct token *token)
{
    while (token_is(token, "[")) {
        token = token_skip(token);
    }
    return token;
}

/* The name that an item of a list declares: the last before its value. NULL if it has none. */
static const struct token *declared_name(const struct token *item)
{
    const struct token *end = token_item_end(item);
    const struct token *name = NULL;

    for (; item < end && !token_is(item, "="); item = token_skip(item)) {
        name = item->kind == TOKEN_NAME ? item : name;
    }
    return name;
}

static const struct token *next_item(const struct token *item)
{
    const struct token *end = token_item_end(item);

    return token_is(end, ",") ? end + 1 : NULL;
}

static struct association **associate(struct scan *scan, struct association **place,
                                      const struct token *name, const struct token *gap)
{
    struct association *association = scan_alloc(scan, sizeof *association);

    if (!association) {
        return place;
    }
    *association = (struct association){name, gap, *place};
    *place = association;
    return &association->next;
}

/* Reads the list in a bracket. Returns true if it has a .* in it. */
static bool read_associations(struct scan *scan, const struct token *bracket,
                              struct association **list)
{
    bool connects_all = false;
    bool has_names = false;

    for (const struct token *item = bracket + 1; item; item = next_item(item)) {
        bool is_named = token_is(item, ".") && item[1].kind == TOKEN_NAME;

        has_names = has_names || is_named;
        if (is_named) {
            bool is_open = token_is(item + 2, "(") && token_is(item + 3, ")");

            list = associate(scan, list, item + 1, is_open ? item + 3 : NULL);
        } else if (token_is(item, ".")) {
            connects_all = true;
        } else if (has_names) {
            mend_last_comma(scan, item);
        } else if (item > bracket + 1 || !token_is(item, ")")) {
            list = associate(scan, list, NULL, token_item_end(item) == item ? item : NULL);
        }
    }
    return connects_all;
}

/* Returns the bracket with the connections of the instance that has this name, or NULL. */
static const struct token *find_connections(const struct token *name)
{
    const struct token *bracket = is_identifier(name) ? skip_ranges(name + 1) : name;

    return token_is(bracket, "(") && bracket != name && token_is_one_of(token_skip(bracket), "; ,")
               ? bracket
               : NULL;
}

/* Returns the token after the instances that start here, or NULL if none does. */
static const struct token *read_instances(struct parser *parser, const struct token *module)
{
    const struct token *values = token_is(module + 1, "#") ? module + 2 : NULL;
    const struct token *name = values ? token_skip(values) : module + 1;
    const struct token *end = NULL;

    if (!find_connections(name) || !is_identifier(module) ||
        token_is_one_of(module - 1, ". function automatic")) {
        return NULL;
    }
    for (const struct token *bracket; name && (bracket = find_connections(name));
         name = next_item(name)) {
        struct instance *instance = scan_alloc(parser->scan, sizeof *instance);

        end = token_skip(bracket);
        if (!instance) {
            break;
        }
        instance->module = scan_keep(parser->scan, module->text, (size_t)module->length);
        instance->name = name;
        instance->end = end - 1;
        instance->connects_all = read_associations(parser->scan, bracket, &instance->connections);
        if (values && token_is(values, "(")) {
            read_associations(parser->scan, values, &instance->parameters);
        }
        *parser->next_instance = instance;
        parser->next_instance = &instance->next;
    }
    return end;
}

static void read_defparam(const struct parser *parser, const struct token *item)
{
    for (; item; item = next_item(item)) {
        const struct token *name = declared_name(item);

        for (struct instance *instance = parser->definition->instances; name && instance;
             instance = instance->next) {
            if (tokens_match(instance->name, item)) {
                associate(parser->scan, &instance->parameters, name, NULL);
            }
        }
    }
}

/* As in (* open = 1'b1 *). */
static const char *open_value_of(struct scan *scan, const char *attribute)
{
    static const char KEY[] = " open = ";
    const char *end = attribute ? strstr(attribute, "*)") : NULL;

    if (!end || strncmp(attribute, KEY, strlen(KEY)) != 0) {
        return NULL;
    }
    return scan_keep(scan, attribute + strlen(KEY), (size_t)(end - attribute) - strlen(KEY));
}

static void read_ports(struct parser *parser, const struct token *bracket)
{
    struct port shared = {0};

    for (const struct token *item = bracket + 1; item; item = next_item(item)) {
        const struct token *name = declared_name(item);
        struct port *port = name ? scan_alloc(parser->scan, sizeof *port) : NULL;

        if (!port) {
            mend_last_comma(parser->scan, item);
            continue;
        }
        if (name != item) {
            shared = (struct port){
                .type = token_is_one_of(item, DIRECTIONS) ? item : NULL,
                .type_end = name,
                .open_value = open_value_of(parser->scan, item->attribute),
                .is_input = token_is(item, "input"),
            };
        }
        *port = shared;
        port->name = name;
        *parser->next_port = port;
        parser->next_port = &port->next;
    }
}

/* Returns the token after the header. */
static const struct token *read_header(struct parser *parser, const struct token *token)
{
    while (token_is(token, "import")) {
        while (next_item(token)) {
            token = next_item(token);
        }
        token = token_skip(token_item_end(token));
    }
    parser->definition->after_name = token;
    if (token_is(token, "#") && token_is(token + 1, "(")) {
        for (const struct token *item = token + 2; item; item = next_item(item)) {
            associate(parser->scan, &parser->definition->parameters, declared_name(item), NULL);
            mend_last_comma(parser->scan, item);
        }
        token = token_skip(token + 1);
    }
    if (token_is(token, "(")) {
        read_ports(parser, token);
        token = token_skip(token);
    }
    return token_skip(token);
}

static void declare_port(const struct parser *parser, struct port *port, const struct token *type,
                         const struct token *type_end, const struct token *name)
{
    if (token_is_one_of(type, DIRECTIONS)) {
        port->is_input = token_is(type, "input");
        return;
    }
    /* Verilator leaves an open port of these types undriven. */
    if (token_is_one_of(type, "tri0 tri1")) {
        port->open_value = token_is(type, "tri0") ? "1'b0" : "~0";
    }
    if (port->type) {
        mend_second_declaration(parser->scan, port, type, type_end, name);
    }
}

/* Returns the token after a declaration. */
static const struct token *read_declaration(const struct parser *parser, const struct token *type)
{
    const struct token *type_end = declared_name(type);
    const struct token *end = type;

    for (const struct token *item = type; item; item = next_item(item)) {
        const struct token *name = declared_name(item);
        struct port *port = name ? definition_port(parser->definition, name) : NULL;

        end = token_item_end(item);
        if (port) {
            declare_port(parser, port, type, type_end, name);
        }
        if (name && token_is(name + 1, "=") && !token_is_one_of(type, "parameter localparam")) {
            parser->definition->is_empty = false;
        }
    }
    return token_skip(end);
}

/* Returns the token that ends the definition. */
static const struct token *read_body(struct parser *parser, const struct token *token)
{
    int64_t depth = 0;

    while (token->kind != TOKEN_END &&
           !token_is_one_of(token, "endmodule endinterface endpackage endprimitive")) {
        bool starts_statement = token_is_one_of(token - 1, "; endcase endgenerate " CLOSERS);

        if (depth == 0 && starts_statement &&
            token_is_one_of(token, DIRECTIONS " " NETS " parameter localparam")) {
            token = read_declaration(parser, token);
            continue;
        }
        const struct token *end = read_instances(parser, token);

        parser->definition->is_empty = false;
        depth += token_is_one_of(token, OPENERS) - token_is_one_of(token, CLOSERS);
        token = end ? end : token_skip(token);
    }
    return token;
}

static const struct token *read_definition(struct scan *scan, struct verilog_file *file,
                                           const struct token *keyword)
{
    const struct token *name = keyword + 1 + token_is_one_of(keyword + 1, "automatic static");
    struct definition *definition =
        name->kind == TOKEN_NAME ? scan_alloc(scan, sizeof *definition) : NULL;

    if (!definition) {
        return keyword;
    }
    struct parser parser = {scan, definition, &definition->ports, &definition->instances};

    definition->name = scan_keep(scan, name->text, (size_t)name->length);
    definition->file = file;
    definition->first = keyword;
    definition->is_module = token_is(keyword, "module");
    definition->is_empty = definition->is_module;
    definition->last = read_body(&parser, read_header(&parser, name + 1));
    /* One may come before its instance. */
    for (const struct token *token = name; token < definition->last; token++) {
        if (token_is(token, "defparam")) {
            read_defparam(&parser, token + 1);
        }
    }
    const struct definition *namesake = table_get(scan->by_name, definition->name);

    if (!namesake || (namesake->is_empty && !definition->is_empty)) {
        table_put(scan->by_name, definition->name, definition);
    }
    *(scan->last_definition ? &scan->last_definition->next : &scan->definitions) = definition;
    scan->last_definition = definition;
    return definition->last;
}

void scan_definitions(struct scan *scan, struct verilog_file *file)
{
    const struct token *token = (const struct token *)file->tokens.data;

    if (file->tokens.is_broken) {
        return;
    }
    for (token++; token->kind != TOKEN_END; token = token_skip(token)) {
        if (token_is_one_of(token, "module interface package primitive")) {
            token = read_definition(scan, file, token);
        }
    }
}
