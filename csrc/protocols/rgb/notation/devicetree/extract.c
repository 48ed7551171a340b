#include "protocols/rgb/notation/devicetree/extract.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void extract_add(struct extract *extract, struct bytes *text, const char *format, ...)
{
    char *added = NULL;
    va_list arguments;

    va_start(arguments, format);
    int length = vasprintf(&added, format, arguments);
    va_end(arguments);

    if (length >= 0) {
        bytes_add(text, added, (size_t)length);
        free(added);
    }
    extract->is_broken = extract->is_broken || length < 0 || text->is_broken;
}

static void move_text(struct extract *extract, struct bytes *to, struct bytes *from)
{
    bytes_add(to, from->data, from->size);
    extract->is_broken = extract->is_broken || to->is_broken;
    bytes_free(from);
}

size_t extract_place_count(const struct extract *extract)
{
    return extract->places.size / sizeof(struct dt_place);
}

const struct dt_place *extract_places(const struct extract *extract)
{
    return (const struct dt_place *)extract->places.data;
}

size_t extract_place(struct extract *extract, struct origin origin, const char *unknown)
{
    size_t index = extract_place_count(extract);

    bytes_add(&extract->places, &(struct dt_place){origin, unknown}, sizeof(struct dt_place));
    return index;
}

void extract_mark(struct extract *extract, struct bytes *text, size_t place)
{
    extract_add(extract, text, "\n# %zu \"" EXTRACT_FILE "\"\n", place);
}

void extract_set(struct extract_block *block, enum dt_property property, const char *value,
                 size_t place)
{
    block->entries[property] = (struct extract_entry){value, false, true, place};
}

void extract_delete(struct extract_block *block, enum dt_property property, size_t place)
{
    block->entries[property] =
        (struct extract_entry){block->entries[property].value, true, true, place};
}

void extract_add_block(struct extract *extract, struct bytes *text, struct extract_block *block)
{
    extract_add(extract, text, " {");
    for (enum dt_property property = 0; property < DT_PROPERTIES; property++) {
        const struct extract_entry *entry = &block->entries[property];
        const char *name = dt_property_name(property);

        if (entry->value) {
            extract_mark(extract, text, entry->place);
            extract_add(extract, text, "%s%s%s;", name, entry->value[0] ? " = " : "", entry->value);
        }
        if (entry->is_deleted) {
            extract_add(extract, text, " /delete-property/ %s;", name);
        }
        if (entry->has_place) {
            extract_add(extract, text, " " DT_PLACE_PREFIX "%s = <%zu>;", name, entry->place);
        }
    }
    move_text(extract, text, &block->verbatim);
    move_text(extract, text, &block->children);
    extract_add(extract, text, " };");
    *block = (struct extract_block){0};
}

void extract_add_loose_block(struct extract *extract, struct extract_block *block)
{
    bool is_empty = block->children.size == 0;

    for (enum dt_property property = 0; property < DT_PROPERTIES; property++) {
        is_empty = is_empty && (property == DT_UNREAD || !block->entries[property].has_place);
    }
    if (!is_empty) {
        /* No label starts with a digit. */
        extract_add(extract, &extract->text, " / { " DT_ELSEWHERE_PREFIX "%zu",
                    extract->node_count++);
        extract_add_block(extract, &extract->text, block);
        extract_add(extract, &extract->text, " };");
    }
    *block = (struct extract_block){0};
}

void extract_define(struct extract *extract, const char *label)
{
    extract->labels = extract->labels ? extract->labels : json_object();
    table_put(extract->labels, label, label);
}

static void provide_path(struct extract *extract, const char *path)
{
    size_t depth = 1;

    extract_add(extract, &extract->text, " / {");
    for (path += strspn(path, "/"); *path && depth < DT_MAX_DEPTH; depth++) {
        size_t length = strcspn(path, "/");

        extract_add(extract, &extract->text, " %.*s {", (int)length, path);
        path += length + strspn(path + length, "/");
    }
    for (; depth > 0; depth--) {
        extract_add(extract, &extract->text, " };");
    }
}

void extract_provide(struct extract *extract, const char *reference)
{
    /* dtc itself leaves an overlay's references for whoever applies it. */
    if (extract->is_overlay) {
        return;
    }
    if (reference[0] == '/') {
        provide_path(extract, reference);
    } else if (!table_get(extract->labels, reference)) {
        extract_define(extract, reference);
        extract_add(extract, &extract->text, " / { %s: " DT_ELSEWHERE_PREFIX "%s { }; };",
                    reference, reference);
    }
}

bool extract_finish(struct extract *extract, struct error *error)
{
    const char *const *references = (const char *const *)extract->references.data;
    struct bytes whole = {0};

    for (size_t i = 0; i < extract->references.size / sizeof *references; i++) {
        extract_provide(extract, references[i]);
    }
    extract_add(extract, &whole, "/dts-v1/;%s", extract->is_overlay ? " /plugin/;" : "");
    move_text(extract, &whole, &extract->text);
    extract_add(extract, &whole, " / { };\n");
    extract->text = whole;

    bool is_broken =
        extract->is_broken || extract->places.is_broken || extract->references.is_broken;
    return !is_broken || FAIL_MEMORY(error);
}

void extract_free(struct extract *extract)
{
    bytes_free(&extract->text);
    bytes_free(&extract->places);
    bytes_free(&extract->references);
    json_decref(extract->labels);
}
