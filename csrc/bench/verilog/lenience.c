/* Verilog that vendors' tools take, and simulators refuse. */
#include <string.h>

#include "bench/verilog/scan.h"
#include "core/text.h"

#define SECOND_NAME_END "_declared_again"

enum {
    TYPE_SIZE = 512,
};

static void append_tokens(char *text, const struct token *first, const struct token *end)
{
    for (const struct token *token = first; token < end; token++) {
        bool is_apart = token + 1 == end || token[1].text != token->text + token->length;

        text_append(text, TYPE_SIZE, "%.*s%s", token->length, token->text, is_apart ? " " : "");
    }
}

static const struct token *find_range(const struct token *token, const struct token *end)
{
    while (token < end && !token_is(token, "[")) {
        token++;
    }
    return token;
}

/* Takes the place of any type that an earlier port's mending gave it. */
static void set_type(struct scan *scan, const struct port *port, const char *type)
{
    const struct token *name = port->name;
    struct edit *edit = name->file->edits;

    while (edit && (edit->start != name->text || edit->end != name->text)) {
        edit = edit->next;
    }
    if (edit) {
        edit->text = scan_keep(scan, type, strlen(type));
    } else {
        scan_insert(scan, name, "%s", type);
    }
}

/* The header gets the body's type. The next port keeps the old one, if it shared that. */
static void retype_port(struct scan *scan, struct port *port, const struct token *type,
                        const struct token *type_end)
{
    char old_type[TYPE_SIZE] = "";
    char new_type[TYPE_SIZE] = "";

    append_tokens(old_type, port->type, port->type_end);
    append_tokens(new_type, port->type, port->type + 1);
    append_tokens(new_type, type, type_end);
    if (find_range(type, type_end) == type_end) {
        append_tokens(new_type, find_range(port->type, port->type_end), port->type_end);
    }
    if (port->name == port->type_end) {
        scan_remove(scan, port->type, port->type_end - 1);
    }
    set_type(scan, port, new_type);
    port->is_retyped = true;
    if (port->next && port->next->type == port->type && !port->next->is_retyped) {
        set_type(scan, port->next, old_type);
    }
}

/* The second declaration gets another name, and hands any value on to the port. */
void mend_second_declaration(struct scan *scan, struct port *port, const struct token *type,
                             const struct token *type_end, const struct token *name)
{
    const struct token *end = token_item_end(name);
    char value[TYPE_SIZE] = "";
    char statement[2 * TYPE_SIZE];

    if (token_is(port->type, "output")) {
        retype_port(scan, port, type, type_end);
    }
    scan_edit(scan, name, name->text + name->length, name->text + name->length, SECOND_NAME_END);
    if (!token_is(name + 1, "=")) {
        return;
    }
    append_tokens(value, name + 2, end);
    while (token_is(end, ",")) {
        end = token_item_end(end + 1);
    }
    if (token_is_one_of(type, "reg logic")) {
        text_format(statement, sizeof statement, " initial %.*s = %s;", name->length, name->text,
                    value);
    } else {
        text_format(statement, sizeof statement, " assign %.*s = %.*s" SECOND_NAME_END " ;",
                    name->length, name->text, name->length, name->text);
    }
    /* After the semicolon, as a name just before it may be lengthened too. */
    scan_edit(scan, end, end->text + end->length, end->text + end->length, statement);
}

void mend_last_comma(struct scan *scan, const struct token *bracket)
{
    if (token_is(bracket, ")") && token_is(bracket - 1, ",")) {
        scan_remove(scan, bracket - 1, bracket - 1);
    }
}
