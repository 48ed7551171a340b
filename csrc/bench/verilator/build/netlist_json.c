#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/netlist.h"
#include "core/file.h"
#include "core/text.h"

enum {
    /* The netlist, its type table, a struct and a member, with a list between each two. */
    MEMBER_DEPTH = 7,
    WORD_SIZE = 32,
    OCTAL = 8,
    OCTAL_DIGITS = 3,
};

struct pruner {
    FILE *from;
    FILE *to;
    int64_t depth;
};

/* Verilator writes some bytes in octal, as C would and JSON does not. */
static int read_escape(FILE *stream)
{
    int byte = getc(stream);

    if (!isdigit(byte)) {
        return byte;
    }
    byte -= '0';
    for (int digit = 1; digit < OCTAL_DIGITS; digit++) {
        byte = byte * OCTAL + getc(stream) - '0';
    }
    return byte;
}

/* Of an escaped letter, such as a new line's, only the letter stays. */
static void copy_text(const struct pruner *pruner)
{
    for (int byte; (byte = getc_unlocked(pruner->from)) != EOF && byte != '"';) {
        byte = byte == '\\' ? read_escape(pruner->from) : byte;
        if (pruner->depth <= MEMBER_DEPTH) {
            fprintf(pruner->to, isalnum(byte & UCHAR_MAX) ? "%c" : "\\u%04x", byte & UCHAR_MAX);
        }
    }
}

/* Empties what lies deeper than a member: the design's behaviour, which may nest without end. */
static void prune(struct pruner *pruner)
{
    for (int byte; (byte = getc_unlocked(pruner->from)) != EOF;) {
        pruner->depth -= byte == '}' || byte == ']';

        bool is_kept = pruner->depth <= MEMBER_DEPTH;
        if (is_kept) {
            putc(byte, pruner->to);
        }
        if (byte == '"') {
            copy_text(pruner);
            fputs(is_kept ? "\"" : "", pruner->to);
        }
        pruner->depth += byte == '{' || byte == '[';
    }
}

static json_t *parse(FILE *stream, struct error *error)
{
    char *text = NULL;
    size_t size = 0;
    struct pruner pruner = {stream, open_memstream(&text, &size), 0};
    json_error_t fault;

    if (!pruner.to) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    prune(&pruner);
    fclose(pruner.to);

    json_t *root = json_loadb(text, size, JSON_ALLOW_NUL, &fault);
    free(text);
    if (!root) {
        (void)FAIL(error, "cannot read Verilator's JSON: %s", fault.text);
    }
    return root;
}

static json_t *load(const char *path, struct error *error)
{
    FILE *stream = file_open(path, error);

    if (!stream) {
        return NULL;
    }
    json_t *root = parse(stream, error);
    fclose(stream);
    return root;
}

static void set_text(json_t *object, const char *key, const char *text)
{
    json_object_set_new(object, key, json_string(text));
}

static void set_lower_case(json_t *object, const char *key, const char *text)
{
    char word[WORD_SIZE];

    text_copy(word, sizeof word, text);
    for (char *letter = word; *letter; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    set_text(object, key, word);
}

static json_t *variable_of(const json_t *node)
{
    json_t *variable = json_object();
    const char *direction = netlist_text(node, "direction");

    set_text(variable, "name", netlist_text(node, "name"));
    set_text(variable, "dtype_id", netlist_text(node, "dtypep"));
    if (direction[0] && strcmp(direction, "NONE") != 0) {
        set_lower_case(variable, "dir", direction);
    }
    if (json_is_true(json_object_get(node, "isParam"))) {
        set_text(variable, "param", "true");
    }
    return variable;
}

/* As "7:0" for a vector, and "[0:2]" for an array. */
static void set_range(json_t *type, const char *range)
{
    const char *colon = strchr(range, ':');

    if (colon) {
        set_text(type, "left", range + (range[0] == '['));
        set_text(type, "right", colon + 1);
    }
}

static json_t *type_of(const json_t *node)
{
    json_t *members = json_array();
    json_t *type = json_pack("{s:o}", "members", members);
    const json_t *member;
    size_t i;

    set_lower_case(type, "element", netlist_text(node, "type"));
    set_text(type, "name", netlist_text(node, "name"));
    set_range(type, netlist_text(node, "range"));
    set_range(type, netlist_text(node, "declRange"));
    if (json_object_get(node, "refDTypep")) {
        set_text(type, "sub_dtype_id", netlist_text(node, "refDTypep"));
    }
    json_array_foreach (json_object_get(node, "membersp"), i, member) {
        json_array_append_new(members, type_of(member));
    }
    return type;
}

static void add_variables(struct netlist *netlist, const json_t *nodes, const char *type)
{
    const json_t *node;
    size_t i;

    json_array_foreach (nodes, i, node) {
        if (strcmp(netlist_text(node, "type"), type) == 0) {
            json_array_append_new(netlist->variables, variable_of(node));
        }
    }
}

/* Flattening leaves one module, and each interface beside it with a scope for each instance. */
static void add_unit(struct netlist *netlist, const json_t *unit)
{
    const json_t *statements = json_object_get(unit, "stmtsp");
    const char *type = netlist_text(unit, "type");
    const json_t *scope;
    size_t i;

    if (strcmp(type, "MODULE") == 0) {
        add_variables(netlist, statements, "VAR");
    } else if (strcmp(type, "IFACE") == 0) {
        json_array_foreach (statements, i, scope) {
            add_variables(netlist, json_object_get(scope, "varsp"), "VARSCOPE");
        }
    }
}

static bool add_files(struct netlist *netlist, const char *path, struct error *error)
{
    json_t *meta = load(path, error);
    const char *id;
    json_t *file;

    if (!meta) {
        return false;
    }
    json_object_foreach (json_object_get(meta, "files"), id, file) {
        json_array_append(netlist->files, json_object_get(file, "filename"));
    }
    json_decref(meta);
    return true;
}

bool netlist_read_json(struct netlist *netlist, const char *tree_path, const char *meta_path,
                       struct error *error)
{
    json_t *tree = load(tree_path, error);
    const json_t *table;
    const json_t *node;
    size_t type;
    size_t i;

    if (!tree) {
        return false;
    }
    json_array_foreach (json_object_get(tree, "modulesp"), i, node) {
        add_unit(netlist, node);
    }
    json_array_foreach (json_object_get(tree, "miscsp"), i, table) {
        json_array_foreach (json_object_get(table, "typesp"), type, node) {
            json_object_set_new(netlist->types, netlist_text(node, "addr"), type_of(node));
        }
    }
    json_decref(tree);
    return add_files(netlist, meta_path, error);
}
