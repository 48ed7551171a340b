/* Opens a panel file, and reads all but its pins and rows. */
#include "panel/panel.h"

#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"
#include "panel/catalogue.h"
#include "panel/choice.h"
#include "panel/lineage.h"
#include "panel/overlay.h"
#include "panel/pin_file.h"
#include "panel/row_file.h"

static void read_fields(struct panel *panel, const char *key, const struct field *fields,
                        int64_t *values, struct mistakes *mistakes)
{
    const struct node *map = node_find(panel->document, key);
    struct error *error = &mistakes->next;
    struct settings settings = {0};

    if (map && !mistakes_note(mistakes, settings_put_node(&settings, &panel->arena, map, error))) {
        return;
    }
    for (size_t i = 0; i < settings.count; i++) {
        mistakes_note(mistakes, setting_read(&settings.items[i], fields, values, error));
    }
    for (const struct field *field = fields; field->name; field++) {
        if (field->required && !settings_find(&settings, field->name)) {
            mistakes_note(mistakes, FAIL_AT(error, panel_origin(panel, key), "%s: '%s' is missing",
                                            key, field->name));
        }
    }
}

/* A file that gives no id has its own name for one. */
static bool read_id(struct panel *panel, struct error *error)
{
    const char *name = path_base_name(panel->document->origin.file);
    const char *dot = strrchr(name, '.');
    size_t length = dot && dot > name ? (size_t)(dot - name) : strlen(name);
    char *id = arena_text(&panel->arena, name, (size_t)smaller((int64_t)length, NAME_SIZE - 1));

    if (!id) {
        return FAIL_MEMORY(error);
    }
    for (char *letter = id; *letter; letter++) {
        *letter = (char)(is_identifier_letter(*letter) ? *letter : '_');
    }
    panel->id = id;
    return !node_find(panel->document, "id") ||
           read_identifier(panel->document, "id", &panel->id, error);
}

static void read_heading(struct panel *panel, struct mistakes *mistakes)
{
    static const struct field WIDTH = {"width", DIMENSION_NONE, 1, MAX_PANEL_SIDE, NULL, true};
    static const struct field HEIGHT = {"height", DIMENSION_NONE, 1, MAX_PANEL_SIDE, NULL, true};
    const struct node *root = panel->document;
    struct error *error = &mistakes->next;

    panel->id = "";
    mistakes_note(mistakes, read_id(panel, error));
    mistakes_note(mistakes, node_text(root, "part", panel->id, &panel->part, error));
    mistakes_note(mistakes, node_text(root, "maker", "", &panel->maker, error));
    mistakes_note(mistakes, node_text(root, "datasheet", "", &panel->datasheet, error));
    mistakes_note(mistakes, node_text(root, "note", "", &panel->note, error));
    mistakes_note(mistakes, field_read(&WIDTH, root, &panel->width, error));
    mistakes_note(mistakes, field_read(&HEIGHT, root, &panel->height, error));
}

static bool read_protocol(struct panel *panel, struct error *error)
{
    const char *name;

    if (!node_text(panel->document, "protocol", NULL, &name, error)) {
        return false;
    }
    panel->protocol = protocol_find(name, error);
    return panel->protocol || FAIL_ABOUT(error, panel_origin(panel, "protocol"), NULL);
}

static bool add_defaults(struct panel *panel, struct mistakes *mistakes)
{
    const char *text = panel->protocol->defaults;

    if (!text) {
        return true;
    }
    const struct node *defaults =
        document_parse(&panel->arena, "the defaults", text, strlen(text), &mistakes->next);

    if (!mistakes_note(mistakes, defaults)) {
        return false;
    }
    panel->document = overlay_on_defaults(&panel->arena, defaults, panel->document, mistakes);
    return panel->document != NULL;
}

/* A part that is inherited suited its own file, so it is this one that is wrong. */
static bool validate(const struct panel *panel, struct error *error)
{
    struct origin extends = panel_origin(panel, "extends");
    char cause[CAUSE_SIZE];

    if (panel->protocol->validate(panel, error)) {
        return true;
    }
    if (strcmp(error->file, extends.file) == 0) {
        return false;
    }
    error_describe(error, cause, sizeof cause);
    return FAIL_AT(error, extends, "with this file's changes, %s", cause);
}

static void read_interface(struct panel *panel, struct mistakes *mistakes)
{
    const struct protocol *protocol = panel->protocol;

    for (size_t i = 0; i < MAX_FIELDS; i++) {
        panel->choices[i] = NOT_CHOSEN;
    }
    read_fields(panel, "settings", protocol->choices, panel->choices, mistakes);

    bool has_pins = read_pins(panel, mistakes);

    read_fields(panel, "interface", protocol->interface, panel->interface, mistakes);
    read_fields(panel, "typical", protocol->timing, panel->typical, mistakes);
    read_rows(panel, has_pins, mistakes);
    /* What follows holds the parts against each other, so each must be whole. */
    if (mistakes->count > 0) {
        return;
    }
    if (protocol->complete) {
        protocol->complete(panel);
    }
    mistakes_note(mistakes, validate(panel, &mistakes->next));
}

static bool read_panel(struct panel *panel, const struct node *document, struct error *error)
{
    static const char *const KEYS[] = {
        "format",  "extends",  "id",    "part",     "maker", "datasheet",
        "note",    "protocol", "width", "height",   "pins",  "interface",
        "typical", "symbols",  "rows",  "settings", NULL,
    };
    struct mistakes mistakes = {.all = error};

    panel->document = lineage_resolve(&panel->arena, document, &mistakes);
    if (panel->document) {
        mistakes_note_keys(&mistakes, panel->document, KEYS);
        read_heading(panel, &mistakes);
    }
    if (panel->document && mistakes_note(&mistakes, read_protocol(panel, &mistakes.next)) &&
        add_defaults(panel, &mistakes)) {
        read_interface(panel, &mistakes);
    }
    return mistakes_finish(&mistakes);
}

/* Takes over the arena, which holds the document. That is NULL after an error. */
static struct panel *panel_of(struct arena *arena, const struct node *document, struct error *error)
{
    struct panel *panel = calloc(1, sizeof *panel);

    if (!panel) {
        arena_free(arena);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    panel->arena = *arena;
    if (!document || !read_panel(panel, document, error)) {
        panel_free(panel);
        return NULL;
    }
    return panel;
}

struct panel *panel_parse(const char *file, const char *bytes, size_t size, struct error *error)
{
    struct arena arena = {0};

    return panel_of(&arena, document_parse(&arena, file, bytes, size, error), error);
}

struct panel *panel_open_builtin(size_t index, struct error *error)
{
    struct arena arena = {0};

    return panel_of(&arena, catalogue_builtin(&arena, index, error), error);
}

struct panel *panel_open(const char *name, struct error *error)
{
    struct arena arena = {0};
    bool is_builtin;

    return panel_of(&arena, catalogue_find(&arena, name, &is_builtin, error), error);
}

static bool choose(struct panel *panel, const struct settings *settings, struct error *error)
{
    for (size_t i = 0; settings && panel->protocol->choices[i].name; i++) {
        const struct field *field = &panel->protocol->choices[i];
        const struct setting *setting = settings_find(settings, field->name);

        if (setting && !choice_is_offered(panel, field->name)) {
            return FAIL_AT(error, setting->origin, "%s has no setting '%s'", panel->id,
                           field->name);
        }
        if (setting &&
            !field_parse(field, setting->value, setting->origin, &panel->choices[i], error)) {
            return false;
        }
    }
    for (struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        row->is_ruled_out = !condition_holds(row->when, panel);
    }
    struct mistakes mistakes = {.all = error};

    return read_pins(panel, &mistakes) && panel->protocol->validate(panel, error);
}

struct panel *panel_variant(const struct panel *panel, const struct settings *settings,
                            struct error *error)
{
    struct panel *variant = malloc(sizeof *variant);

    if (!variant) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *variant = *panel;
    variant->arena = (struct arena){0};
    if (!choose(variant, settings, error)) {
        panel_free(variant);
        return NULL;
    }
    return variant;
}
