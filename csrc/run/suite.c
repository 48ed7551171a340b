#include "run/suite.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"

enum {
    SCENARIO_FORMAT = 1,
    MAX_SCENARIOS = 20000,
    MAX_FOLDER_DEPTH = 16,
};

struct suite_panel {
    struct suite_panel *next;
    struct panel *panel;
    char name[PATH_SIZE];
};

static bool add_path(struct suite *suite, const char *path, int depth, struct error *error);

/* A panel is loaded once for the whole suite. */
static bool find_panel(struct suite *suite, const struct setting *given, const struct panel **panel,
                       struct error *error)
{
    char name[PATH_SIZE];

    if (!panel_name_beside(name, given, error)) {
        return FAIL_ABOUT(error, given->origin, NULL);
    }
    struct suite_panel *entry = suite->panels;
    while (entry && strcmp(entry->name, name) != 0) {
        entry = entry->next;
    }
    if (!entry) {
        entry = arena_alloc(&suite->arena, sizeof *entry);
        if (!entry) {
            return FAIL_MEMORY(error);
        }
        *entry = (struct suite_panel){suite->panels, panel_open(name, error), ""};
        text_copy(entry->name, sizeof entry->name, name);
        suite->panels = entry;
    }
    *panel = entry->panel;
    return *panel || FAIL_ABOUT(error, given->origin, NULL);
}

bool suite_attach_panels(struct suite *suite, struct scenario *scenario, struct error *error)
{
    struct dut_options *dut = &scenario->dut;
    bool is_driven = dut->drive.value && !text_same(dut->drive.value, DRIVE_PIXELS);

    if (!scenario->panel_name.value) {
        return FAIL_AT(error, scenario->origin, "'panel' is missing");
    }
    return find_panel(suite, &scenario->panel_name, &scenario->panel, error) &&
           (!is_driven || find_panel(suite, &dut->drive, &dut->driving_panel, error));
}

static bool append(struct suite *suite, const struct scenario *scenario, struct error *error)
{
    for (size_t i = 0; i < suite->count; i++) {
        const struct scenario *other = suite->scenarios[i];

        if (strcmp(other->name, scenario->name) == 0) {
            return FAIL_AT(error, scenario->origin,
                           "there is already a scenario called '%s', at %s:%" PRId64
                           "; give one a different 'name'",
                           other->name, other->origin.file, other->origin.line);
        }
    }
    if (suite->count == MAX_SCENARIOS) {
        return FAIL_AT(error, scenario->origin, "more than %d scenarios", MAX_SCENARIOS);
    }
    if (!suite->scenarios) {
        suite->scenarios = arena_alloc(&suite->arena, MAX_SCENARIOS * sizeof(struct scenario *));
    }
    struct scenario *copy = arena_alloc(&suite->arena, sizeof *copy);
    if (!suite->scenarios || !copy) {
        return FAIL_MEMORY(error);
    }
    *copy = *scenario;
    suite->scenarios[suite->count++] = copy;
    return true;
}

static bool add_repeats(struct suite *suite, struct scenario *scenario, struct error *error)
{
    size_t length = strlen(scenario->name);

    if (!suite_attach_panels(suite, scenario, error)) {
        return false;
    }
    for (int64_t i = 1; i <= scenario->repeat; i++) {
        if (scenario->repeat > 1) {
            scenario->name[length] = '\0';
            text_append(scenario->name, sizeof scenario->name, "-%" PRId64, i);
        }
        if (!append(suite, scenario, error)) {
            return false;
        }
    }
    return true;
}

/* A name is also a folder of the output, so it must not lead out of it. */
static bool extend_name(struct scenario *scenario, const char *part, struct origin origin,
                        struct error *error)
{
    enum {
        MAX_PART = SCENARIO_NAME_SIZE / 2 - 8
    };

    if (part[0] == '\0' || part[0] == '.' || strpbrk(part, "/\n\t") || strlen(part) > MAX_PART) {
        return FAIL_AT(error, origin,
                       "the name '%s' must be one line of at most %d bytes, with no '/' in it and "
                       "no '.' first",
                       part, MAX_PART);
    }
    text_append(scenario->name, sizeof scenario->name, "%s%s", scenario->name[0] ? "/" : "", part);
    return true;
}

static bool apply_map(struct suite *suite, struct scenario *scenario, const struct node *map,
                      const char *default_name, struct error *error)
{
    static const char *const FILE_KEYS[] = {"format", "scenarios", NULL};
    const struct node *name_node = node_find(map, "name");
    const char *name;

    scenario->origin = map->origin;
    if (!node_expect(map, NODE_MAP, error) || !node_text(map, "name", default_name, &name, error) ||
        !extend_name(scenario, name, name_node ? name_node->origin : map->origin, error)) {
        return false;
    }
    if (node_find(map, "image") && node_find(map, "pattern")) {
        return FAIL_AT(error, node_find(map, "image")->origin,
                       "give an image or a pattern, not both");
    }
    for (const struct node *member = map->first; member; member = member->next) {
        bool is_file_key = text_find(FILE_KEYS, member->key) >= 0;

        if (is_file_key && !default_name) {
            return FAIL_AT(error, member->origin, "'%s' belongs at the top of the file",
                           member->key);
        }
        if (!is_file_key && member != name_node &&
            !scenario_apply(scenario, member, &suite->arena, error)) {
            return false;
        }
    }
    return true;
}

static bool add_list(struct suite *suite, const struct scenario *shared, const struct node *list,
                     struct error *error)
{
    if (!node_expect(list, NODE_LIST, error)) {
        return false;
    }
    if (!list->first) {
        return FAIL_AT(error, list->origin, "the list of scenarios is empty");
    }
    for (const struct node *map = list->first; map; map = map->next) {
        struct scenario scenario = *shared;

        if (!apply_map(suite, &scenario, map, NULL, error) ||
            !add_repeats(suite, &scenario, error)) {
            return false;
        }
    }
    return true;
}

static bool add_file(struct suite *suite, const char *path, bool was_named, struct error *error)
{
    const struct node *root = document_load(&suite->arena, path, error);
    struct scenario scenario;
    char stem[PATH_SIZE];

    if (!root) {
        return false;
    }
    /* People keep a panel file in the folder of the scenarios that use it. */
    if (node_find(root, "protocol") && node_find(root, "rows")) {
        return !was_named || FAIL_IN(error, path, "this is a panel file, not a scenario file");
    }
    if (board_is_document(root)) {
        return !was_named || FAIL_IN(error, path, "this is a board file, not a scenario file");
    }
    text_printable(stem, sizeof stem, path_base_name(path));
    if (strrchr(stem, '.') && strrchr(stem, '.') != stem) {
        *strrchr(stem, '.') = '\0';
    }
    scenario_defaults(&scenario);
    if (!document_check_format(root, SCENARIO_FORMAT, error) ||
        !apply_map(suite, &scenario, root, stem, error)) {
        return false;
    }
    const struct node *list = node_find(root, "scenarios");
    return list ? add_list(suite, &scenario, list, error) : add_repeats(suite, &scenario, error);
}

static bool is_yaml(const char *name)
{
    const char *dot = strrchr(name, '.');

    return dot && (text_same(dot, ".yaml") || text_same(dot, ".yml"));
}

static bool add_entry(struct suite *suite, const char *folder, const char *name, int depth,
                      struct error *error)
{
    const char *separator = folder[strlen(folder) - 1] == '/' ? "" : "/";
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s%s%s", folder, separator, name)) {
        return false;
    }
    if (name[0] == '.' || (!is_yaml(name) && !path_is_folder(path))) {
        return true;
    }
    return add_path(suite, path, depth + 1, error);
}

static bool add_folder(struct suite *suite, const char *folder, int depth, struct error *error)
{
    struct dirent **entries;
    bool ok = true;

    if (depth == MAX_FOLDER_DEPTH) {
        return FAIL_IN(error, folder, "folders are nested more than %d deep", MAX_FOLDER_DEPTH);
    }
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0) {
        return FAIL_IN(error, folder, "cannot list: %s", strerror(errno));
    }
    for (int i = 0; i < count; i++) {
        ok = ok && add_entry(suite, folder, entries[i]->d_name, depth, error);
        free(entries[i]);
    }
    free((void *)entries);
    return ok;
}

static bool add_path(struct suite *suite, const char *path, int depth, struct error *error)
{
    return path_is_folder(path) ? add_folder(suite, path, depth, error)
                                : add_file(suite, path, depth == 0, error);
}

bool suite_add_path(struct suite *suite, const char *path, struct error *error)
{
    size_t before = suite->count;

    if (!add_path(suite, path, 0, error)) {
        return false;
    }
    return suite->count > before || FAIL_IN(error, path, "this folder holds no scenario files");
}

static bool matches(const char *name, const char *const *globs, size_t glob_count)
{
    for (size_t i = 0; i < glob_count; i++) {
        if (strcmp(globs[i], name) == 0 || fnmatch(globs[i], name, 0) == 0) {
            return true;
        }
    }
    return false;
}

void suite_filter(struct suite *suite, const char *const *globs, size_t glob_count)
{
    size_t kept = 0;

    for (size_t i = 0; i < suite->count; i++) {
        if (matches(suite->scenarios[i]->name, globs, glob_count)) {
            suite->scenarios[kept++] = suite->scenarios[i];
        }
    }
    suite->count = kept;
}

void suite_shard(struct suite *suite, size_t shard, size_t shards)
{
    size_t kept = 0;

    for (size_t i = shard - 1; i < suite->count; i += shards) {
        suite->scenarios[kept++] = suite->scenarios[i];
    }
    suite->count = kept;
}

void suite_free(struct suite *suite)
{
    for (struct suite_panel *entry = suite->panels; entry; entry = entry->next) {
        panel_free(entry->panel);
    }
    arena_free(&suite->arena);
    *suite = (struct suite){0};
}
