#include "bench/folders.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "core/bytes.h"
#include "core/file.h"
#include "core/text.h"

#define FOLDER_KEY "folder"

enum {
    MAX_FOLDERS = 1024,
    MAX_FILES = 8192,
};

static const char *const VERILOG_ENDINGS[] = {".v", ".sv", NULL};
static const char *const VHDL_ENDINGS[] = {".vhd", ".vhdl", NULL};

struct listing {
    struct bytes files; /* both of struct setting */
    struct bytes includes;
    size_t folder_count;
    struct origin origin;
    struct arena *arena;
};

bool is_from_folder(const struct setting *path)
{
    return path->key && strcmp(path->key, FOLDER_KEY) == 0;
}

static bool has_ending(const char *path, const char *const *endings)
{
    const char *dot = strrchr(path_base_name(path), '.');

    return dot && text_find(endings, dot) >= 0;
}

bool path_is_verilog(const char *path)
{
    return has_ending(path, VERILOG_ENDINGS);
}

static void add_path(const struct listing *listing, struct bytes *list, const char *path)
{
    struct setting setting = {FOLDER_KEY, arena_text(listing->arena, path, strlen(path)),
                              listing->origin};

    list->is_broken |= !setting.value;
    bytes_add(list, &setting, sizeof setting);
}

static bool list_folder(struct listing *listing, const char *folder, struct error *error);

/* A link to a folder is not followed, as it may lead in a circle. */
static bool list_entry(struct listing *listing, const char *folder, const char *name,
                       struct error *error)
{
    bool has_slash = folder[strlen(folder) - 1] == '/';
    char path[PATH_SIZE];
    struct stat status;

    if (!path_format(path, error, "%s%s%s", folder, has_slash ? "" : "/", name)) {
        return false;
    }
    if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        return list_folder(listing, path, error);
    }
    if ((path_is_verilog(name) || has_ending(name, VHDL_ENDINGS)) && stat(path, &status) == 0 &&
        S_ISREG(status.st_mode)) {
        add_path(listing, &listing->files, path);
    }
    return true;
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static bool list_folder(struct listing *listing, const char *folder, struct error *error)
{
    struct dirent **entries;
    bool ok = true;

    if (++listing->folder_count > MAX_FOLDERS ||
        listing->files.size > MAX_FILES * sizeof(struct setting)) {
        return FAIL_AT(error, listing->origin,
                       "more than %d folders or %d sources; give the design's own folders",
                       MAX_FOLDERS, MAX_FILES);
    }
    int count = scandir(folder, &entries, is_visible, alphasort);
    if (count < 0) {
        return FAIL_IN(error, folder, "cannot read this folder: %s", strerror(errno));
    }
    add_path(listing, &listing->includes, folder);
    for (int i = 0; i < count; i++) {
        ok = ok && list_entry(listing, folder, entries[i]->d_name, error);
        free(entries[i]);
    }
    free((void *)entries);
    return ok;
}

static bool list_given(struct listing *listing, const struct setting *given, struct error *error)
{
    size_t size_before = listing->files.size;

    if (!path_is_folder(given->value)) {
        bytes_add(&listing->files, given, sizeof *given);
        return true;
    }
    listing->origin = given->origin;
    return list_folder(listing, given->value, error) &&
           (listing->files.size > size_before ||
            FAIL_AT(error, given->origin, "the folder %s has no Verilog or VHDL file",
                    given->value));
}

static bool keep(const struct bytes *list, struct value_list *kept, struct arena *arena,
                 struct error *error)
{
    struct setting *items = list->is_broken ? NULL : arena_alloc(arena, list->size);

    if (!items || !list->data) {
        return FAIL_MEMORY(error);
    }
    memcpy(items, list->data, list->size);
    *kept = (struct value_list){items, list->size / sizeof *items};
    return true;
}

bool recipe_open_folders(struct recipe *recipe, struct arena *arena, struct error *error)
{
    struct listing listing = {.arena = arena};
    bool ok = true;

    for (size_t i = 0; i < recipe->includes.count; i++) {
        bytes_add(&listing.includes, &recipe->includes.items[i], sizeof(struct setting));
    }
    for (size_t i = 0; ok && i < recipe->files.count; i++) {
        ok = list_given(&listing, &recipe->files.items[i], error);
    }
    ok = ok &&
         (listing.folder_count == 0 || (keep(&listing.files, &recipe->files, arena, error) &&
                                        keep(&listing.includes, &recipe->includes, arena, error)));
    bytes_free(&listing.files);
    bytes_free(&listing.includes);
    return ok;
}
