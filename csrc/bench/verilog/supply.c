#include "bench/verilog/supply.h"

#include <stdlib.h>
#include <string.h>

#include "bench/cache.h"
#include "bench/verilog/models.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

static const char *const ENDINGS[] = {".v", ".sv"};

struct supply {
    struct scan scan;
    const struct recipe *recipe;
    struct bytes found; /* the files of modules that were found by their names */
    json_t *settled;    /* the modules that have been looked for */
    char models[PATH_SIZE];
};

static struct definition *definition_of(const struct supply *supply, const char *module)
{
    return table_get(supply->scan.by_name, module);
}

static void look_in(struct supply *supply, const char *folder, const char *module)
{
    char path[PATH_SIZE];

    for (size_t i = 0; i < COUNT_OF(ENDINGS) && !definition_of(supply, module); i++) {
        text_format(path, sizeof path, "%s/%s%s", folder, module, ENDINGS[i]);

        const struct verilog_file *file = scan_file(&supply->scan, path);
        if (file) {
            bytes_add(&supply->found, (const void *)&file, sizeof(const struct verilog_file *));
        }
    }
}

/* As the simulators do. */
static void look_in_folders(struct supply *supply, const char *module)
{
    FOR_EACH_WORD(word, supply->scan.sources)
    {
        if (word->kind == WORD_INCLUDE) {
            look_in(supply, word->text, module);
        }
    }
    look_in(supply, ".", module);
}

/* Returns true if there were any. */
static bool remove_definitions(struct scan *scan, const char *module, const struct definition *kept)
{
    bool has_removed = false;

    for (const struct definition *given = scan->definitions; given; given = given->next) {
        if (given != kept && (given->is_empty || !kept) && given->last->kind != TOKEN_END &&
            strcmp(given->name, module) == 0) {
            scan_remove(scan, given->first, given->last + (token_is(given->last + 1, ":") ? 2 : 0));
            has_removed = true;
        }
    }
    return has_removed;
}

/* Takes over the text. */
static bool add_module(struct supply *supply, const char *module, char *text)
{
    struct scan *scan = &supply->scan;
    bool replaces = remove_definitions(scan, module, NULL);
    char name[PATH_SIZE];

    json_object_del(scan->by_name, module);
    text_format(name, sizeof name, "%s.v", module);

    struct verilog_file *file = scan_text(scan, name, text);
    if (file) {
        file->is_supplied = true;
        file->replaces = replaces;
    }
    return text != NULL;
}

static bool settle(struct supply *supply, const struct instance *instance, struct error *error)
{
    const char *module = instance->module;
    bool is_core = recipe_core_clock(supply->recipe, module, 0) != NULL;
    char path[PATH_SIZE];

    if (!definition_of(supply, module)) {
        look_in_folders(supply, module);
    }
    const struct definition *given = definition_of(supply, module);

    if (!is_core && (!given || given->is_empty) &&
        model_find(supply->models, &supply->scan, instance, path)) {
        return add_module(supply, module, model_text_read(path, module, error));
    }
    if (is_core || (!given && !instance->connects_all)) {
        return add_module(supply, module,
                          stand_in_write(&supply->scan, supply->recipe, module, error));
    }
    if (given) {
        remove_definitions(&supply->scan, module, given);
    }
    return true;
}

static bool settle_all(struct supply *supply, struct error *error)
{
    const struct recipe *recipe = supply->recipe;

    FOR_EACH_INSTANCE(instance, &supply->scan)
    {
        /* An escaped name need not be fit for a file's. */
        if (instance->module[0] == '\\' || json_object_get(supply->settled, instance->module)) {
            continue;
        }
        json_object_set_new_nocheck(supply->settled, instance->module, json_true());
        if (!settle(supply, instance, error)) {
            return false;
        }
    }
    for (const struct core_clock *core = recipe->cores; core < recipe->cores + recipe->core_count;
         core++) {
        if (!json_object_get(supply->settled, core->module)) {
            return FAIL_AT(error, core->origin,
                           "--clock %s.%s: the design has no instance of a module %s", core->module,
                           core->port, core->module);
        }
    }
    return true;
}

static const struct association *find_connection(const struct instance *instance,
                                                 const struct port *port, size_t position)
{
    const struct association *connection = instance->connections;

    for (; connection; connection = connection->next) {
        if (connection->name ? tokens_match(connection->name, port->name) : position-- == 0) {
            break;
        }
    }
    return connection;
}

static void connect_open_inputs(struct scan *scan, const struct instance *instance,
                                const struct definition *definition)
{
    bool goes_by_name = !instance->connections || instance->connections->name;
    const char *comma = instance->connections ? ", " : "";
    size_t position = 0;

    for (const struct port *port = definition->ports; port; port = port->next) {
        const struct association *connection = find_connection(instance, port, position++);
        const char *usual = definition->file->is_supplied ? "1'b0" : NULL;
        const char *value = port->open_value ? port->open_value : usual;

        if (!port->is_input || !value) {
            continue;
        }
        if (connection && connection->gap) {
            scan_insert(scan, connection->gap, "%s", value);
        } else if (!connection && goes_by_name && !instance->connects_all) {
            scan_insert(scan, instance->end, "%s.%.*s (%s)", comma, port->name->length,
                        port->name->text, value);
            comma = ", ";
        }
    }
}

static bool has_parameter(const struct definition *definition, const struct token *name)
{
    const struct association *parameter = definition->parameters;

    while (parameter && !(parameter->name && tokens_match(parameter->name, name))) {
        parameter = parameter->next;
    }
    return parameter != NULL;
}

/* A model declares only the parameters that matter to it. */
static void declare_parameters(struct scan *scan, const struct instance *instance,
                               struct definition *model)
{
    const struct token *bracket = model->after_name + 1;

    for (const struct association *given = instance->parameters; given; given = given->next) {
        struct association *added = given->name && !has_parameter(model, given->name)
                                        ? scan_alloc(scan, sizeof *added)
                                        : NULL;

        if (!added) {
            continue;
        }
        if (token_is(model->after_name, "#")) {
            scan_insert(scan, token_skip(bracket) - 1, ", parameter %.*s = \"" UNSET_PARAMETER "\"",
                        given->name->length, given->name->text);
        } else {
            scan_insert(scan, model->last, "parameter %.*s = \"" UNSET_PARAMETER "\"; ",
                        given->name->length, given->name->text);
        }
        *added = (struct association){given->name, NULL, model->parameters};
        model->parameters = added;
    }
}

static void fit_instances(struct supply *supply)
{
    FOR_EACH_INSTANCE(instance, &supply->scan)
    {
        struct definition *definition = definition_of(supply, instance->module);

        if (definition) {
            connect_open_inputs(&supply->scan, instance, definition);
        }
        if (definition && definition->file->is_supplied) {
            declare_parameters(&supply->scan, instance, definition);
        }
    }
}

/* With no `folder`, it only takes their digest. */
static bool visit_supplied(const struct scan *scan, struct digest *digest, const char *folder,
                           struct error *error)
{
    char path[PATH_SIZE];
    bool ok = true;

    for (const struct verilog_file *file = scan->files; file && ok; file = file->next) {
        char *text = file->is_supplied ? verilog_file_edited(file, error) : NULL;

        ok = text || !file->is_supplied;
        if (text && folder) {
            ok = path_format(path, error, "%s/%s", folder, file->path) &&
                 (path_exists(path) || file_write(path, text, strlen(text), error));
        } else if (text) {
            digest_add_text(digest, text);
        }
        free(text);
    }
    return ok;
}

/* Their folder is searched last, so a module that the scan has missed still prevails. */
static bool add_supplied(const struct scan *scan, struct sources *sources, struct error *error)
{
    struct digest digest = {0};
    char folder[PATH_SIZE];
    char path[PATH_SIZE];
    bool ok = visit_supplied(scan, &digest, NULL, error);

    if (!ok || (digest.high == 0 && digest.low == 0)) {
        return ok;
    }
    if (!cache_subfolder(folder, "supplied", digest, error) ||
        !visit_supplied(scan, NULL, folder, error) ||
        !sources_add(sources, (struct source_word){WORD_INCLUDE, folder, {0}}, error)) {
        return false;
    }
    sources->supplied = sources->words[sources->count - 1].text;
    for (const struct verilog_file *file = scan->files; file && ok; file = file->next) {
        ok = !file->replaces ||
             (path_format(path, error, "%s/%s", folder, file->path) &&
              sources_add(sources, (struct source_word){WORD_LIBRARY, path, {0}}, error));
    }
    return ok;
}

static bool use_copies(struct supply *supply, struct sources *sources, struct error *error)
{
    struct source_word *words = (struct source_word *)sources->list.data;
    size_t count = sources->count;
    char path[PATH_SIZE];

    sources->count = 0;
    for (size_t i = 0; i < count; i++) {
        struct source_word word = words[i];
        bool is_file = word.kind == WORD_VERILOG || word.kind == WORD_LIBRARY;
        const struct verilog_file *file = is_file ? scan_load(&supply->scan, word.text) : NULL;

        if (file && !verilog_file_save(file, path, error)) {
            return false;
        }
        if (file && strcmp(path, file->path) != 0) {
            word.text = arena_text(&sources->arena, path, strlen(path));
        }
        if (!word.text) {
            return FAIL_MEMORY(error);
        }
        words[sources->count] = word;
        sources->count += !file || !file->is_redundant;
    }
    sources->list.size = sources->count * sizeof *words;
    return true;
}

/* A simulator would find the original by itself. */
static bool add_found_copies(const struct supply *supply, struct sources *sources,
                             struct error *error)
{
    const struct verilog_file *const *found = (const void *)supply->found.data;
    char path[PATH_SIZE];

    for (size_t i = 0; i < supply->found.size / sizeof(const struct verilog_file *); i++) {
        if (!verilog_file_save(found[i], path, error) ||
            (strcmp(path, found[i]->path) != 0 &&
             !sources_add(sources, (struct source_word){WORD_LIBRARY, path, {0}}, error))) {
            return false;
        }
    }
    return true;
}

bool verilog_supply(struct sources *sources, const struct recipe *recipe, const char *macros,
                    struct error *error)
{
    struct supply supply = {.recipe = recipe, .settled = json_object()};

    scan_open(&supply.scan, sources, macros);
    supply.scan.reads_once = true;
    FOR_EACH_WORD(word, sources)
    {
        if (word->kind == WORD_VERILOG || word->kind == WORD_LIBRARY) {
            scan_file(&supply.scan, word->text);
        }
    }
    bool ok = models_locate(supply.models, error) && settle_all(&supply, error);

    fit_instances(&supply);
    ok = ok && (!(supply.scan.lacks_memory || supply.found.is_broken) || FAIL_MEMORY(error)) &&
         use_copies(&supply, sources, error) && add_found_copies(&supply, sources, error) &&
         add_supplied(&supply.scan, sources, error);
    scan_close(&supply.scan);
    bytes_free(&supply.found);
    json_decref(supply.settled);
    return ok;
}
