/* Builds shipped designs that list their signals. They are slower, so they are built only on
 * request. */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/build.h"
#include "core/file.h"
#include "core/text.h"

static bool add_path(struct value_list *list, const char *folder, const char *name,
                     struct arena *arena, struct error *error)
{
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/%s", folder, name)) {
        return false;
    }
    struct setting setting = {"files", arena_text(arena, path, strlen(path)), {0}};
    return setting.value ? value_list_add(list, arena, setting, error) : FAIL_MEMORY(error);
}

static bool include_folders(struct recipe *recipe, const char *parent, struct arena *arena,
                            struct error *error)
{
    struct dirent **entries;
    int count = scandir(parent, &entries, NULL, alphasort);
    bool ok = true;

    if (count < 0) {
        return FAIL_IN(error, parent, "cannot read this folder");
    }
    for (int i = 0; i < count; i++) {
        ok = ok && (entries[i]->d_name[0] == '.' ||
                    add_path(&recipe->includes, parent, entries[i]->d_name, arena, error));
        free(entries[i]);
    }
    free((void *)entries);
    return ok;
}

static bool shipped_recipe(struct recipe *recipe, const char *top, struct arena *arena,
                           struct error *error)
{
    char folder[PATH_SIZE];
    char file[PATH_SIZE];

    *recipe = (struct recipe){.top = {"top", top, {0}}};
    return locate_shipped(folder, "share/panelsim/designs", error) &&
           path_format(file, error, "%s.sv", top) &&
           add_path(&recipe->files, folder, file, arena, error) &&
           locate_shipped(folder, "share/panelsim", error) &&
           add_path(&recipe->includes, folder, "glue", arena, error) &&
           locate_shipped(folder, "share/panelsim/rtl", error) &&
           include_folders(recipe, folder, arena, error);
}

bool traced_build_shipped(const char *name, void (*announce)(void *context), void *context,
                          char *module_path, struct error *error)
{
    struct arena arena = {0};
    struct recipe recipe;
    struct build build;
    char top[PATH_SIZE];
    char harness[2 * PATH_SIZE];

    text_format(top, sizeof top, "%s_harness", name);
    text_format(harness, sizeof harness, HARNESS_HEAD "  %s dut (.*);\nendmodule\n", top);

    const struct module_plan plan = {harness, LIST_ALL_SIGNALS, false,  "",
                                     false,   announce,         context};
    bool ok = shipped_recipe(&recipe, top, &arena, error);
    if (ok) {
        ok = build_open(&build, &recipe, error) && build_module(&build, &plan, module_path, error);
        build_close(&build);
    }
    arena_free(&arena);
    return ok;
}
