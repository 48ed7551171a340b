/* A project's folder also holds test benches, templates and old versions. This takes what it needs.
 */
#include <string.h>

#include "bench/folders.h"
#include "bench/merit.h"
#include "bench/verilog/models.h"
#include "bench/verilog/supply.h"
#include "core/file.h"
#include "core/text.h"

struct selection {
    struct scan scan;
    const struct recipe *recipe;
    json_t *listed;   /* the paths of the files that were named themselves */
    json_t *visited;  /* the paths of those that are needed */
    json_t *modules;  /* the names that have been looked for */
    json_t *packages; /* the paths to add, in order */
    json_t *others;
    char models[PATH_SIZE];
};

static void add_path(json_t *paths, const struct verilog_file *file)
{
    json_object_set_new_nocheck(paths, file->path, json_true());
}

static bool is_listed(const struct selection *selection, const struct definition *definition)
{
    return json_object_get(selection->listed, definition->file->path) != NULL;
}

static bool has_port(const struct definition *definition, const char *name, size_t length)
{
    return definition_port(definition, &(struct token){.text = name, .length = (int)length});
}

static bool takes_the_clocks(const struct selection *selection, const struct definition *definition)
{
    const struct value_list *clocks = &selection->recipe->clocks;

    for (size_t i = 0; i < clocks->count; i++) {
        const char *given = clocks->items[i].value;
        size_t length = strcspn(given, ".[=");

        if (given[length] != '.' && !has_port(definition, given, length)) {
            return false;
        }
    }
    return true;
}

/* A test bench has no ports. */
static bool is_used(const struct scan *scan, const struct definition *definition)
{
    FOR_EACH_INSTANCE(instance, scan)
    {
        if (owner->ports && strcmp(instance->module, definition->name) == 0) {
            return true;
        }
    }
    return false;
}

/* 0 if it cannot be the top. */
static unsigned merit_of(const struct selection *selection, const struct definition *definition)
{
    unsigned merit = MERIT_IS_UNUSED;
    char name[PATH_SIZE];

    if (!definition->is_module || !definition->ports || definition->is_empty ||
        is_used(&selection->scan, definition)) {
        return 0;
    }
    merit |= definition->instances ? MERIT_HAS_INSTANCES : 0;
    merit |= takes_the_clocks(selection, definition) ? MERIT_TAKES_THE_CLOCKS : 0;
    merit |= is_listed(selection, definition) ? MERIT_IS_NAMED : 0;
    for (const struct port *port = definition->ports; port; port = port->next) {
        text_format(name, sizeof name, "%.*s", port->name->length, port->name->text);
        merit |= port->is_input ? 0 : merit_of_output(name);
    }
    return merit;
}

static bool find_top(const struct selection *selection, const char **top, struct error *error)
{
    char names[CAUSE_SIZE / 2] = "";
    bool has_rival = false;
    unsigned best = 0;

    for (const struct definition *definition = selection->scan.definitions; definition;
         definition = definition->next) {
        unsigned merit = merit_of(selection, definition);

        if (merit > best) {
            best = merit;
            *top = definition->name;
            has_rival = false;
            text_copy(names, sizeof names, definition->name);
        } else if (merit > 0 && merit == best && strcmp(*top, definition->name) != 0) {
            has_rival = true;
            text_list_add(names, sizeof names, definition->name);
        }
    }
    if (has_rival) {
        return FAIL(error, "several modules could be the top one; choose it with --top: %s", names);
    }
    return best > 0 ||
           FAIL(error, "no module in the folder can be the top one; name it with --top");
}

static size_t shared_folders(const char *a, const char *b)
{
    size_t count = 0;

    for (; *a && *a == *b; a++, b++) {
        count += *a == '/';
    }
    return count;
}

/* A listed one is best; then one with a body; then the nearest; then one in a file of its name. */
static int64_t fitness_for(const struct selection *selection, const struct definition *definition,
                           const char *user_path)
{
    const char *file_name = path_base_name(definition->file->path);
    size_t length = strlen(definition->name);
    bool is_namesake =
        strncmp(file_name, definition->name, length) == 0 && file_name[length] == '.';
    size_t rank = (size_t)is_listed(selection, definition) * 2 + !definition->is_empty;

    return (int64_t)((rank * PATH_SIZE + shared_folders(definition->file->path, user_path)) * 2 +
                     is_namesake);
}

static bool are_alike(const struct definition *a, const struct definition *b)
{
    const struct token *other = b->first;

    for (const struct token *token = a->first; token < a->last; token++, other++) {
        if (!tokens_match(token, other)) {
            return false;
        }
    }
    return true;
}

static bool visit_file(struct selection *selection, const struct definition *definition,
                       struct error *error);

static bool need(struct selection *selection, const char *name, const char *user_path,
                 struct error *error)
{
    const struct definition *best = NULL;
    const struct definition *rival = NULL;
    int64_t best_fitness = -1;

    if (json_object_get(selection->modules, name)) {
        return true;
    }
    json_object_set_new_nocheck(selection->modules, name, json_true());
    for (const struct definition *definition = selection->scan.definitions; definition;
         definition = definition->next) {
        /* A file that is taken anyway may hold it, or include it. */
        if (strcmp(definition->name, name) == 0 &&
            json_object_get(selection->visited, definition->file->path)) {
            return visit_file(selection, definition, error);
        }
        int64_t fitness = strcmp(definition->name, name) == 0
                              ? fitness_for(selection, definition, user_path)
                              : -1;

        if (fitness > best_fitness) {
            best = definition;
            best_fitness = fitness;
            rival = NULL;
        } else if (best && fitness == best_fitness && !best->is_empty &&
                   !are_alike(best, definition)) {
            rival = definition;
        }
    }
    if (recipe_core_clock(selection->recipe, name, 0) || !best) {
        return true;
    }
    if (rival && !is_listed(selection, rival)) {
        return FAIL(error, "%s is in both %s and %s; give the one that you mean beside the folder",
                    name, best->file->path, rival->file->path);
    }
    return visit_file(selection, best, error);
}

/* Packages and interfaces are named without an instance. */
static bool need_named(struct selection *selection, const struct verilog_file *file,
                       struct error *error)
{
    for (const struct definition *definition = selection->scan.definitions; definition;
         definition = definition->next) {
        const struct token *token = (const struct token *)file->tokens.data + 1;

        while (!definition->is_module && token->kind != TOKEN_END &&
               !token_is(token, definition->name)) {
            token++;
        }
        if (!definition->is_module && token->kind != TOKEN_END &&
            !need(selection, definition->name, file->path, error)) {
            return false;
        }
    }
    return true;
}

/* A vendor's library that merely lies in the folder yields to our models, which make the clocks. */
static bool has_better_model(const struct selection *selection, const struct instance *instance)
{
    const struct scan *scan = &selection->scan;
    char path[PATH_SIZE];

    if (!model_find(selection->models, scan, instance, path)) {
        return false;
    }
    for (const struct definition *given = scan->definitions; given; given = given->next) {
        if (strcmp(given->name, instance->module) == 0 && !given->is_empty &&
            (is_listed(selection, given) || !models_are_in(selection->models, scan, given->file))) {
            return false;
        }
    }
    return true;
}

static bool visit_file(struct selection *selection, const struct definition *definition,
                       struct error *error)
{
    const struct verilog_file *file = definition->file;

    if (!json_object_get(selection->visited, file->path)) {
        add_path(selection->visited, file);
        if (!need_named(selection, file, error)) {
            return false;
        }
    }
    if (!is_listed(selection, definition)) {
        add_path(definition->is_module ? selection->others : selection->packages, file);
    }
    for (const struct instance *instance = definition->instances; instance;
         instance = instance->next) {
        if (!json_object_get(selection->modules, instance->module) &&
            has_better_model(selection, instance)) {
            json_object_set_new_nocheck(selection->modules, instance->module, json_true());
        }
        if (!need(selection, instance->module, file->path, error)) {
            return false;
        }
    }
    return true;
}

/* One of macros alone, which nothing includes, is meant to be read first. */
static bool add_macro_files(const struct selection *selection, struct sources *chosen,
                            struct error *error)
{
    for (const struct verilog_file *file = selection->scan.files; file; file = file->next) {
        bool has_no_words = file->tokens.size == 2 * sizeof(struct token);

        if (file->defines_macros && has_no_words && !file->is_included &&
            !json_object_get(selection->listed, file->path) &&
            !sources_add(chosen, (struct source_word){WORD_VERILOG, file->path, {0}}, error)) {
            return false;
        }
    }
    return true;
}

/* Passes over those in `added`, which may be NULL. */
static bool add_paths(json_t *paths, const json_t *added, struct sources *chosen,
                      struct error *error)
{
    const char *path;
    const json_t *value;

    json_object_foreach (paths, path, value) {
        if (!json_object_get(added, path) &&
            !sources_add(chosen, (struct source_word){WORD_VERILOG, path, {0}}, error)) {
            return false;
        }
    }
    return true;
}

static void scan_all(struct selection *selection, const struct sources *sources)
{
    const struct value_list *files = &selection->recipe->files;

    FOR_EACH_WORD(word, sources)
    {
        bool is_file = word->kind == WORD_VERILOG || word->kind == WORD_LIBRARY;
        const struct verilog_file *file = is_file ? scan_file(&selection->scan, word->text) : NULL;

        if (file) {
            add_path(selection->listed, file);
        }
    }
    for (size_t i = 0; i < files->count; i++) {
        if (is_from_folder(&files->items[i]) && path_is_verilog(files->items[i].value)) {
            scan_file(&selection->scan, files->items[i].value);
        }
    }
}

bool verilog_select(const struct sources *named, const struct recipe *recipe, const char *macros,
                    struct selected *selected, struct error *error)
{
    struct selection selection = {.recipe = recipe,
                                  .listed = json_object(),
                                  .visited = json_object(),
                                  .modules = json_object(),
                                  .packages = json_object(),
                                  .others = json_object()};
    const char *top = recipe->top.value;
    struct sources *chosen = &selected->first;

    scan_open(&selection.scan, named, macros);
    scan_all(&selection, named);

    bool ok = models_locate(selection.models, error) &&
              (top || find_top(&selection, &top, error)) &&
              (table_get(selection.scan.by_name, top) ||
               FAIL_AT(error, recipe->top.origin, "--top: no file defines a module %s", top)) &&
              need(&selection, top, "", error) && add_macro_files(&selection, chosen, error) &&
              add_paths(selection.packages, NULL, chosen, error) &&
              add_paths(selection.others, selection.packages, &selected->last, error);

    chosen->top = ok ? arena_text(&chosen->arena, top, strlen(top)) : NULL;
    ok = ok && ((chosen->top && !selection.scan.lacks_memory) || FAIL_MEMORY(error));
    scan_close(&selection.scan);
    json_decref(selection.listed);
    json_decref(selection.visited);
    json_decref(selection.modules);
    json_decref(selection.packages);
    json_decref(selection.others);
    return ok;
}
