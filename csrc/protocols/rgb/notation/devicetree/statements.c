#include "protocols/rgb/notation/devicetree/statements.h"

#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "protocols/rgb/notation/devicetree/scan.h"
#include "run/timing/mode_source.h"

enum {
    MAX_STATEMENTS = 500000,
    MAX_MISSING = 1000,
    QUOTED_SIZE = 40,
};

struct reader {
    const struct dts_text *source;
    struct extract *extract;
    struct dts_missing *missing;
    struct dts_scanner scanner;
    struct origin origin; /* of the statement */
    size_t count;
    bool has_header;
    size_t depth; /* of nodes and /include/s together */
    struct error *error;
};

/* The inside of a node, or with no name the top of the file. */
struct scope {
    const char *name;
    struct extract_block block;
};

static bool read_statements(struct reader *reader, struct scope *scope);

static bool refuse(const struct reader *reader, const char *cause)
{
    return FAIL_AT(reader->error, reader->origin, "%s", cause);
}

static bool refuse_syntax(const struct reader *reader)
{
    const char *text = reader->scanner.cursor;

    return FAIL_AT(reader->error, reader->scanner.origin, "cannot read '%.*s' as devicetree source",
                   (int)smaller((int64_t)strcspn(text, "\r\n"), QUOTED_SIZE), text);
}

static bool end_statement(struct reader *reader)
{
    return dts_take(&reader->scanner, ";") || refuse(reader, "a ';' is missing");
}

static size_t place_here(const struct reader *reader, const char *unknown)
{
    return extract_place(reader->extract, reader->origin, unknown);
}

static bool read_deeper(struct reader *reader, struct scope *scope)
{
    if (reader->depth == DT_MAX_DEPTH) {
        return FAIL_AT(reader->error, reader->origin, "this is nested more than %d deep",
                       DT_MAX_DEPTH);
    }
    reader->depth++;
    bool ok = read_statements(reader, scope);
    reader->depth--;
    return ok;
}

/* Follows a '{'. `text` already ends with the node's head. */
static bool read_node(struct reader *reader, const char *name, struct bytes *text)
{
    struct origin origin = reader->origin;
    struct scope scope = {.name = name};

    if (++reader->extract->node_count > DT_MAX_NODES) {
        return FAIL_AT(reader->error, origin, "there are more than %d nodes", DT_MAX_NODES);
    }
    extract_set(&scope.block, DT_NODE, NULL, place_here(reader, NULL));

    bool ok = read_deeper(reader, &scope);
    extract_add_block(reader->extract, text, &scope.block);
    return ok && (dts_take(&reader->scanner, "}") ||
                  FAIL_AT(reader->error, origin, "this node is never closed"));
}

static bool leave_unread(struct reader *reader, struct scope *scope, struct value_list *list,
                         const char *name)
{
    struct setting missing = {"", name, reader->origin};

    extract_set(&scope->block, DT_UNREAD, NULL, place_here(reader, name));
    return list->count == MAX_MISSING ||
           value_list_add(list, reader->extract->arena, missing, reader->error);
}

static bool leave_file_unread(struct reader *reader, struct scope *scope, const char *name)
{
    /* It would have begun the tree, and dtc merges only what comes after that. */
    if (!scope->name) {
        extract_provide(reader->extract, "/");
    }
    return leave_unread(reader, scope, &reader->missing->files, name);
}

static bool find_include(const struct reader *reader, const char *name, char *path)
{
    const struct value_list *folders = &reader->source->includes;
    struct error too_long;
    bool is_found =
        (path_beside(path, reader->origin.file, name, &too_long) && path_exists(path)) ||
        (path_beside(path, reader->extract->path, name, &too_long) && path_exists(path));

    for (size_t i = 0; !is_found && i < folders->count; i++) {
        is_found = path_format(path, &too_long, "%s/%s", folders->items[i].value, name) &&
                   path_exists(path);
    }
    return is_found;
}

static bool end_file(struct reader *reader)
{
    reader->origin = reader->scanner.origin;
    return (!reader->scanner.is_broken || FAIL_MEMORY(reader->error)) &&
           (*reader->scanner.cursor == '\0' || refuse(reader, "this '}' closes nothing"));
}

/* cpp does not see a file that is included in this way. */
static bool read_include(struct reader *reader, struct scope *scope, const char *name)
{
    struct dts_scanner outer = reader->scanner;
    struct mode_source file = {0};
    char path[PATH_SIZE];

    if (!find_include(reader, name, path)) {
        return leave_file_unread(reader, scope, name);
    }
    const char *kept = arena_text(outer.arena, path, strlen(path));

    if (!kept) {
        return FAIL_MEMORY(reader->error);
    }
    if (!mode_source_from_file(&file, kept, outer.arena, reader->error)) {
        return false;
    }
    reader->scanner.cursor = file.text;
    reader->scanner.origin = (struct origin){kept, 1};

    bool ok = read_deeper(reader, scope) && end_file(reader);
    reader->scanner = outer;
    return ok;
}

static void add_labels(struct reader *reader, struct dts_scanner labels, struct bytes *text)
{
    extract_mark(reader->extract, text, place_here(reader, NULL));
    for (const char *label; (label = dts_take_label(&labels));) {
        extract_define(reader->extract, label);
        extract_add(reader->extract, text, "%s: ", label);
    }
}

/* Starts a statement of the top level with its verb, if any, and the node that it is about. */
static void add_target(struct reader *reader, struct scope *top, struct dts_scanner labels,
                       const char *verb, const char *target)
{
    struct extract *extract = reader->extract;

    extract_add_loose_block(extract, &top->block);
    extract_mark(extract, &extract->text, place_here(reader, NULL));
    /* A file with no header is included in another, which has begun the tree. */
    if (target || !reader->has_header) {
        extract_provide(extract, target ? target : "/");
    }
    add_labels(reader, labels, &extract->text);
    if (target) {
        extract_add(extract, &extract->text, target[0] == '/' ? "%s&{%s}" : "%s&%s", verb, target);
    } else {
        extract_add(extract, &extract->text, "/");
    }
}

static bool read_deletion(struct reader *reader, struct scope *scope, bool is_of_node)
{
    struct dts_scanner *scanner = &reader->scanner;
    struct dts_scanner no_labels = *scanner;
    const char *target = is_of_node && !scope->name ? dts_take_reference(scanner) : NULL;
    const char *name = target ? NULL : dts_take_name(scanner);

    if (target) {
        add_target(reader, scope, no_labels, "/delete-node/ ", target);
        extract_add(reader->extract, &reader->extract->text, ";");
    } else if (!name) {
        return refuse_syntax(reader);
    } else if (is_of_node) {
        extract_add(reader->extract, &scope->block.children, " /delete-node/ %s;", name);
    } else if (dt_property_find(name) != DT_OTHER) {
        extract_delete(&scope->block, dt_property_find(name), place_here(reader, NULL));
    }
    return end_statement(reader);
}

static bool read_value(struct reader *reader, struct scope *scope, const char *name)
{
    struct extract *extract = reader->extract;
    enum dt_property property = dt_property_find(name);
    const char *node = scope->name ? scope->name : "";
    struct dts_value value = {0};
    bool ok = dts_take_value(&reader->scanner, &value) || refuse(reader, "a ';' is missing");
    const char *text = (const char *)value.text.data;

    if (ok && (strcmp(node, "__fixups__") == 0 || strcmp(node, "__symbols__") == 0)) {
        extract_mark(extract, &scope->block.verbatim, place_here(reader, NULL));
        extract_add(extract, &scope->block.verbatim, "%s = %s;", name, text);
    } else if (ok && (property == DT_OTHER || strcmp(node, "__overrides__") == 0)) {
        extract_set(&scope->block, DT_OTHER, "", place_here(reader, NULL));
    } else if (ok) {
        text = value.unknown ? "" : arena_text(extract->arena, text, strlen(text));
        extract_set(&scope->block, property, text, place_here(reader, value.unknown));
        bytes_add(&extract->references, value.references.data, value.references.size);
        ok = text || FAIL_MEMORY(reader->error);
    }
    dts_value_free(&value);
    return ok;
}

/* A child, a property, or a macro that cpp did not know. */
static bool read_named(struct reader *reader, struct scope *scope, struct dts_scanner labels)
{
    struct dts_scanner *scanner = &reader->scanner;
    const char *name = dts_take_name(scanner);

    if (!name) {
        return refuse_syntax(reader);
    }
    bool has_arguments = dts_take_arguments(scanner);

    if (dts_take(scanner, "{")) {
        add_labels(reader, labels, &scope->block.children);
        extract_add(reader->extract, &scope->block.children, has_arguments ? "%s+%zu" : "%s", name,
                    reader->count);
        return read_node(reader, name, &scope->block.children);
    }
    if (dts_take(scanner, "=")) {
        return read_value(reader, scope, name);
    }
    if (has_arguments || name[strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")] == '\0') {
        return leave_unread(reader, scope, &reader->missing->macros, name);
    }
    extract_set(&scope->block, dt_property_find(name), "", place_here(reader, NULL));
    return end_statement(reader);
}

static bool read_labelled(struct reader *reader, struct scope *scope)
{
    struct dts_scanner *scanner = &reader->scanner;
    struct dts_scanner labels = *scanner;

    while (dts_take_label(scanner) || dts_take(scanner, "/omit-if-no-ref/")) {
    }
    const char *target = scope->name ? NULL : dts_take_reference(scanner);

    if (!target && (scope->name || !dts_take(scanner, "/"))) {
        return read_named(reader, scope, labels);
    }
    (void)dts_take_arguments(scanner);
    if (!dts_take(scanner, "{")) {
        return refuse_syntax(reader);
    }
    add_target(reader, scope, labels, "", target);
    return read_node(reader, "", &reader->extract->text);
}

static bool read_statement(struct reader *reader, struct scope *scope)
{
    struct dts_scanner *scanner = &reader->scanner;
    bool is_missing = dts_take(scanner, DTS_MISSING);

    if (is_missing || dts_take(scanner, "/include/")) {
        const char *name = dts_take_string(scanner);

        if (!name) {
            return refuse_syntax(reader);
        }
        /* The place of a stub's text is the stub. */
        reader->origin = is_missing ? (struct origin){reader->extract->path, 0} : reader->origin;
        return (is_missing ? leave_file_unread : read_include)(reader, scope, name);
    }
    if (dts_take(scanner, "/dts-v1/")) {
        reader->has_header = true;
        return true;
    }
    if (dts_take(scanner, "/plugin/")) {
        reader->extract->is_overlay = true;
        return true;
    }
    if (dts_take(scanner, "/memreserve/")) {
        struct dts_value value = {0};
        bool ok = dts_take_value(scanner, &value) || refuse(reader, "a ';' is missing");

        dts_value_free(&value);
        return ok;
    }
    if (dts_take(scanner, "/omit-if-no-ref/")) {
        (void)dts_take_reference(scanner);
        return true;
    }
    bool is_of_node = dts_take(scanner, "/delete-node/");

    if (is_of_node || dts_take(scanner, "/delete-property/")) {
        return read_deletion(reader, scope, is_of_node);
    }
    return dts_take(scanner, ";") || read_labelled(reader, scope);
}

/* Stops at a '}', or at the end. */
static bool read_statements(struct reader *reader, struct scope *scope)
{
    dts_skip_blanks(&reader->scanner);
    while (*reader->scanner.cursor && *reader->scanner.cursor != '}') {
        reader->origin = reader->scanner.origin;
        if (++reader->count > MAX_STATEMENTS) {
            return FAIL_AT(reader->error, reader->origin, "there are more than %d statements",
                           MAX_STATEMENTS);
        }
        if (!read_statement(reader, scope)) {
            return false;
        }
    }
    return true;
}

bool dts_read_statements(const struct dts_text *source, struct extract *extract,
                         struct dts_missing *missing, struct error *error)
{
    struct reader reader = {
        .source = source,
        .extract = extract,
        .missing = missing,
        .scanner =
            {source->text, {extract->path, 1}, extract->arena, source->copy, extract->path, false},
        .error = error,
    };
    struct scope top = {0};
    bool ok = read_statements(&reader, &top) && end_file(&reader);

    extract_add_loose_block(extract, &top.block);
    return ok && extract_finish(extract, error);
}
