#include "panel/lineage.h"

#include "core/file.h"
#include "core/text.h"
#include "panel/catalogue.h"
#include "panel/overlay.h"
#include "panel/panel.h"

enum {
    PANEL_FORMAT = 1,
    MAX_LINEAGE = 16,
};

/* Each document extends the next. */
struct lineage {
    const struct node *documents[MAX_LINEAGE];
    size_t count;
};

static bool check_no_cycle(const struct lineage *lineage, const char *path, struct origin origin,
                           struct error *error)
{
    char cycle[CAUSE_SIZE] = "";

    for (size_t i = 0; i < lineage->count; i++) {
        const char *file = lineage->documents[i]->origin.file;

        if (cycle[0] != '\0' || path_is_same_file(file, path)) {
            text_append(cycle, sizeof cycle, "%s extends ", file);
        }
    }
    return cycle[0] == '\0' || FAIL_AT(error, origin, "this is a cycle: %s%s", cycle, path);
}

static bool add_base(struct lineage *lineage, struct arena *arena, const struct node *extends,
                     struct error *error)
{
    const struct setting given = {extends->key, extends->text, extends->origin};
    char name[PATH_SIZE];
    char cause[CAUSE_SIZE];
    bool is_builtin;

    if (!node_expect(extends, NODE_TEXT, error) || !panel_name_beside(name, &given, error)) {
        return false;
    }
    const struct node *base = catalogue_find(arena, name, &is_builtin, error);

    if (!base && error->line == 0) {
        error_describe(error, cause, sizeof cause);
        return FAIL_AT(error, extends->origin, "extends: %s", cause);
    }
    if (!base || (!is_builtin && !check_no_cycle(lineage, name, extends->origin, error))) {
        return false;
    }
    if (lineage->count == MAX_LINEAGE) {
        return FAIL_AT(error, extends->origin, "more than %d panels extend one another",
                       MAX_LINEAGE);
    }
    lineage->documents[lineage->count++] = base;
    return true;
}

static bool trace(struct lineage *lineage, struct arena *arena, struct error *error)
{
    for (size_t i = 0; i < lineage->count; i++) {
        const struct node *extends = node_find(lineage->documents[i], "extends");

        if (!document_check_format(lineage->documents[i], PANEL_FORMAT, error) ||
            (extends && !add_base(lineage, arena, extends, error))) {
            return false;
        }
    }
    return true;
}

const struct node *lineage_resolve(struct arena *arena, const struct node *document,
                                   struct mistakes *mistakes)
{
    struct lineage lineage = {{document}, 1};

    if (!mistakes_note(mistakes, trace(&lineage, arena, &mistakes->next))) {
        return NULL;
    }
    const struct node *merged = lineage.documents[--lineage.count];

    while (merged && lineage.count > 0) {
        merged = overlay_changes(arena, merged, lineage.documents[--lineage.count], mistakes);
    }
    return merged;
}
