#include "panel/catalogue.h"

#include <string.h>

#include "core/file.h"
#include "core/text.h"
#include "panel/panel.h"

/* Defines BUILTIN_FILES from csrc/panels, each of which is named after its id. */
#include "panels.inc"

size_t panel_builtin_count(void)
{
    return COUNT_OF(BUILTIN_FILES);
}

const struct node *catalogue_builtin(struct arena *arena, size_t index, struct error *error)
{
    const struct builtin_file *file = &BUILTIN_FILES[index];

    return document_parse(arena, file->name, (const char *)file->bytes, file->size, error);
}

static struct shown id_of(size_t index)
{
    const char *name = BUILTIN_FILES[index].name;
    struct shown id;

    text_format(id.text, sizeof id.text, "%.*s", (int)strcspn(name, "."), name);
    return id;
}

static bool has_part(size_t index, const char *name)
{
    struct arena arena = {0};
    struct error ignored;
    const struct node *document = catalogue_builtin(&arena, index, &ignored);
    const struct node *part = document ? node_find(document, "part") : NULL;
    bool is_same = part && text_same(part->text, name);

    arena_free(&arena);
    return is_same;
}

/* The count of panels if there is none. */
static size_t find_builtin(const char *name)
{
    size_t index = 0;

    for (size_t i = 0; i < panel_builtin_count(); i++) {
        if (text_same(id_of(i).text, name)) {
            return i;
        }
    }
    while (index < panel_builtin_count() && !has_part(index, name)) {
        index++;
    }
    return index;
}

const struct node *catalogue_find(struct arena *arena, const char *name, bool *is_builtin,
                                  struct error *error)
{
    size_t index = find_builtin(name);
    char ids[CAUSE_SIZE] = "";

    *is_builtin = index < panel_builtin_count();
    if (*is_builtin) {
        return catalogue_builtin(arena, index, error);
    }
    if (path_exists(name) || strchr(name, '/')) {
        return document_load(arena, name, error);
    }
    for (size_t i = 0; i < panel_builtin_count(); i++) {
        text_list_add(ids, sizeof ids, id_of(i).text);
    }
    (void)FAIL(error, "no panel or panel file is called '%s'; the built-in panels are: %s", name,
               ids);
    return NULL;
}
