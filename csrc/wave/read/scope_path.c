#include "wave/read/scope_path.h"

bool fail_long_name(struct error *error)
{
    return FAIL(error, "a name is longer than %d bytes", MAX_NAME_SIZE);
}

bool scope_path_enter(struct scope_path *path, struct slice name, struct error *error)
{
    name = slice_trim(name);
    slice_skip(&name, "\\");
    if (path->depth == MAX_SCOPE_DEPTH) {
        return FAIL(error, "scopes are nested more than %d deep", MAX_SCOPE_DEPTH);
    }
    if (path->size + 1 + slice_size(name) > sizeof path->text) {
        return fail_long_name(error);
    }
    path->outer_sizes[path->depth++] = path->size;
    if (path->size > 0 && !slice_is_empty(name)) {
        path->text[path->size++] = '.';
    }
    memcpy(path->text + path->size, name.start, slice_size(name));
    path->size += slice_size(name);
    path->kept = NULL;
    return true;
}

void scope_path_leave(struct scope_path *path)
{
    if (path->depth > 0) {
        path->size = path->outer_sizes[--path->depth];
        path->kept = NULL;
    }
}

const char *scope_path_keep(struct scope_path *path, struct signal_table *table,
                            struct error *error)
{
    if (!path->kept) {
        path->kept =
            signal_table_keep(table, (struct slice){path->text, path->text + path->size}, error);
    }
    return path->kept;
}
