#include "bench/memories/readmem.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "bench/cache.h"
#include "bench/memories/search.h"
#include "bench/sources.h"
#include "core/file.h"
#include "core/json.h"
#include "core/text.h"

/* So deep that a name which starts with ../.. stays inside. */
#define INNER_FOLDER "1/2/3/4/5/6/7/8"

enum {
    MAX_LEVELS_UP = 8,
    MAX_LINKS = 256,
};

bool readmem_fail(const char *file, struct error *error)
{
    return FAIL(error,
                "the design's $readmem file '%s' is not in the working folder, beside the sources "
                "or in an --include folder",
                file);
}

static bool can_be_linked(const char *name)
{
    int levels = 0;

    for (const char *up = strstr(name, ".."); up; up = strstr(up + 1, "..")) {
        levels++;
    }
    return name[0] != '/' && levels <= MAX_LEVELS_UP;
}

static bool add_link(const char *folder, const char *name, const char *target, struct error *error)
{
    char link[PATH_SIZE];
    char parent[PATH_SIZE];

    return path_format(link, error, "%s/%s", folder, name) &&
           path_beside(parent, link, ".", error) && folder_create(parent, error) &&
           (symlink(target, link) == 0 || errno == EEXIST ||
            FAIL_IN(error, link, "cannot make this link: %s", strerror(errno)));
}

/* Makes a folder in the cache in which each name leads to its file. */
static bool make_folder(json_t *files, char *folder, struct error *error)
{
    struct digest digest = {0};
    char root[PATH_SIZE];
    const char *name;
    const json_t *target;

    json_object_foreach (files, name, target) {
        digest_add_text(&digest, name);
        digest_add_text(&digest, json_string_value(target));
    }
    bool ok = cache_subfolder(root, "readmem", digest, error) &&
              path_format(folder, error, "%s/" INNER_FOLDER, root) && folder_create(folder, error);

    json_object_foreach (files, name, target) {
        ok = ok && add_link(folder, name, json_string_value(target), error);
    }
    return ok;
}

static bool add_file(const struct recipe *recipe, json_t *files, const char *name,
                     struct error *error)
{
    char path[PATH_SIZE];

    if (!can_be_linked(name) || json_object_get(files, name) ||
        json_object_size(files) == MAX_LINKS) {
        return readmem_fail(name, error);
    }
    return memory_file_find(recipe, "the design's $readmem file", name, path, error) &&
           (json_object_set_new_nocheck(files, name, json_string_nocheck(path)) == 0 ||
            FAIL_MEMORY(error));
}

/* For names that go by the folder that a vendor's tool runs in, or by another machine's. */
static bool gather_files(const struct readmem_search *search, char *folder, struct error *error)
{
    json_t *files = json_object();
    char missing[PATH_SIZE] = "";
    bool ok;

    do {
        ok = make_folder(files, folder, error) &&
             search->start(search->context, folder, missing, error) &&
             (missing[0] == '\0' || add_file(search->recipe, files, missing, error));
    } while (ok && missing[0] != '\0');
    json_decref(files);
    return ok;
}

bool readmem_find_folder(const struct readmem_search *search, char *folder, struct error *error)
{
    char missing[PATH_SIZE] = "";
    char path[2 * PATH_SIZE];

    for (size_t attempt = 0;
         sources_memory_folder(search->recipe, search->scenario_file, attempt, folder); attempt++) {
        text_format(path, sizeof path, "%s/%s", folder, missing);
        if (!path_exists(path)) {
            continue;
        }
        if (!search->start(search->context, folder, missing, error)) {
            return false;
        }
        if (missing[0] == '\0') {
            return true;
        }
    }
    return gather_files(search, folder, error);
}
