#include "bench/memories/search.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "bench/cache.h"
#include "bench/folders.h"
#include "bench/sources.h"
#include "core/file.h"
#include "core/json.h"
#include "core/text.h"

enum {
    LEVELS_UP = 3,
    MAX_FOLDERS = 4096,
};

/* The sets of folders that are tried, in order. */
enum place {
    PLACE_INCLUDED,
    PLACE_PROJECT, /* has a .qpf, and a source in it or below it */
    PLACE_BESIDE,
    PLACE_WORKING,
    PLACE_ABOVE,
    PLACE_COUNT,
};

struct search {
    json_t *folders[PLACE_COUNT]; /* as keys */
    char name[PATH_SIZE];
    char *found;
    char rival[PATH_SIZE]; /* was found in the same set, and differs */
    int folders_left;
};

static bool has_project(const char *folder)
{
    DIR *entries = opendir(folder);
    bool is_there = false;

    for (const struct dirent *entry; entries && !is_there && (entry = readdir(entries));) {
        const char *ending = strrchr(entry->d_name, '.');

        is_there = ending && text_same(ending, ".qpf");
    }
    if (entries) {
        closedir(entries);
    }
    return is_there;
}

/* Is false if the set has it already, or it is not there. */
static bool add_folder(struct search *search, enum place place, const char *folder)
{
    char real[PATH_SIZE];

    return realpath(folder, real) && !json_object_get(search->folders[place], real) &&
           json_object_set_new_nocheck(search->folders[place], real, json_null()) == 0;
}

static void add_source(struct search *search, const char *file)
{
    char folder[PATH_SIZE];
    struct error ignored;
    bool is_in_project = false;

    if (!path_beside(folder, file, ".", &ignored) || !add_folder(search, PLACE_BESIDE, folder)) {
        return;
    }
    for (int level = 0; level <= LEVELS_UP; level++) {
        if (!is_in_project && has_project(folder)) {
            add_folder(search, PLACE_PROJECT, folder);
            is_in_project = true;
        }
        add_folder(search, PLACE_ABOVE, folder);
        text_append(folder, sizeof folder, "/..");
    }
}

static bool add_folders(struct search *search, const struct recipe *recipe, struct error *error)
{
    struct sources sources = {0};
    bool ok = sources_read(&sources, recipe, error);

    FOR_EACH_WORD(word, &sources)
    {
        if (word->kind == WORD_VERILOG || word->kind == WORD_LIBRARY) {
            add_source(search, word->text);
        }
    }
    for (size_t i = 0; i < recipe->includes.count; i++) {
        const struct setting *folder = &recipe->includes.items[i];

        add_folder(search, is_from_folder(folder) ? PLACE_BESIDE : PLACE_INCLUDED, folder->value);
    }
    add_folder(search, PLACE_WORKING, ".");
    sources_free(&sources);
    return ok;
}

static bool have_same_content(const char *a, const char *b)
{
    struct digest first = {0};
    struct digest second = {0};

    digest_add_file(&first, a);
    digest_add_file(&second, b);
    return first.high == second.high && first.low == second.low;
}

static void offer(struct search *search, const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return;
    }
    if (search->found[0] == '\0') {
        text_copy(search->found, PATH_SIZE, path);
    } else if (!have_same_content(search->found, path)) {
        text_copy(search->rival, PATH_SIZE, path);
    }
}

static void try_as_written(struct search *search, const char *folder)
{
    char path[PATH_SIZE];
    struct error ignored;

    if (path_format(path, &ignored, "%s/%s", search->name[0] == '/' ? "" : folder, search->name)) {
        offer(search, path);
    }
}

/* Looks for the last part of the name. A link to a folder is not followed. */
static void try_below(struct search *search, const char *folder)
{
    DIR *entries = search->folders_left-- > 0 ? opendir(folder) : NULL;
    char path[PATH_SIZE];
    struct error ignored;
    struct stat status;

    for (const struct dirent *entry; entries && (entry = readdir(entries));) {
        if (entry->d_name[0] == '.' ||
            !path_format(path, &ignored, "%s/%s", folder, entry->d_name)) {
            continue;
        }
        if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
            try_below(search, path);
        } else if (strcasecmp(entry->d_name, path_base_name(search->name)) == 0) {
            offer(search, path);
        }
    }
    if (entries) {
        closedir(entries);
    }
}

static void try_inside(struct search *search, const char *folder)
{
    search->folders_left = 1;
    try_below(search, folder);
}

static void try_place(struct search *search, enum place place,
                      void (*try_folder)(struct search *search, const char *folder))
{
    json_t *folders = search->found[0] ? NULL : search->folders[place];

    search->folders_left = MAX_FOLDERS;
    for (void *at = json_object_iter(folders); at; at = json_object_iter_next(folders, at)) {
        try_folder(search, json_object_iter_key(at));
    }
}

/* Below the working folder, or a folder above the sources, may be other projects altogether. */
static bool try_all(struct search *search, const char *role, struct error *error)
{
    try_place(search, PLACE_INCLUDED, try_as_written);
    try_place(search, PLACE_INCLUDED, try_inside);
    for (enum place place = PLACE_PROJECT; place < PLACE_COUNT; place++) {
        try_place(search, place, try_as_written);
    }
    for (enum place place = PLACE_INCLUDED; place < PLACE_WORKING; place++) {
        try_place(search, place, try_below);
    }
    if (search->rival[0]) {
        return FAIL(error,
                    "%s '%s' could be %s or %s, which differ; give the right one's "
                    "folder with --include",
                    role, search->name, search->found, search->rival);
    }
    return search->found[0] ||
           FAIL(error,
                "%s '%s' is not in the working folder or near the sources; give its "
                "folder with --include",
                role, search->name);
}

bool memory_file_find(const struct recipe *recipe, const char *role, const char *name, char *path,
                      struct error *error)
{
    struct search search = {.found = path};
    bool ok = true;

    path[0] = '\0';
    text_copy(search.name, sizeof search.name, name);
    for (char *slash = strchr(search.name, '\\'); slash; slash = strchr(slash, '\\')) {
        *slash = '/';
    }
    for (enum place place = 0; place < PLACE_COUNT; place++) {
        search.folders[place] = json_object();
        ok = ok && (search.folders[place] || FAIL_MEMORY(error));
    }
    ok = ok && add_folders(&search, recipe, error) && try_all(&search, role, error);
    for (enum place place = 0; place < PLACE_COUNT; place++) {
        json_decref(search.folders[place]);
    }
    return ok;
}
