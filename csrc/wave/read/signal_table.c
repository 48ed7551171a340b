#include "wave/read/signal_table.h"

#include <stdlib.h>

#include "core/bytes.h"
#include "wave/read/lines.h"

enum {
    NAME_BLOCK_SIZE = 64 * 1024,
    MAX_INDEX = INT32_MAX / 2,
};

static bool spend(struct signal_table *table, size_t size, struct error *error)
{
    table->bytes_used += size;
    if (table->bytes_used > (size_t)SIGNAL_TABLE_MEGABYTES * MEGABYTE) {
        return FAIL(error,
                    "the first %zu signals and their names fill the %d MB that there is for them; "
                    "dump only the scope that has the panel's pins",
                    table->count, SIGNAL_TABLE_MEGABYTES);
    }
    return true;
}

static bool reserve_name(struct signal_table *table, size_t size, struct error *error)
{
    if (size <= table->spare_size) {
        return true;
    }
    size_t block_size = size > NAME_BLOCK_SIZE ? size : NAME_BLOCK_SIZE;
    if (!spend(table, block_size, error)) {
        return false;
    }
    table->spare = arena_alloc(&table->arena, block_size);
    table->spare_size = table->spare ? block_size : 0;
    return table->spare || FAIL_MEMORY(error);
}

const char *signal_table_keep(struct signal_table *table, struct slice text, struct error *error)
{
    const char **recent = &table->recent[slice_hash(text) % RECENT_NAMES];
    size_t size = slice_size(text);

    if (*recent && strlen(*recent) == size && memcmp(*recent, text.start, size) == 0) {
        return *recent;
    }
    if (!reserve_name(table, size + 1, error)) {
        return NULL;
    }
    *recent = memcpy(table->spare, text.start, size);
    table->spare += size + 1;
    table->spare_size -= size + 1;
    return *recent;
}

static bool take_index(struct slice *text, int32_t *index)
{
    int64_t value;

    *text = slice_trim(*text);
    if (!slice_take_integer(text, &value) || llabs(value) > MAX_INDEX) {
        return false;
    }
    *text = slice_trim(*text);
    *index = (int32_t)value;
    return true;
}

/* Reads "[7:0]", "[7..0]" or "[7]". */
static bool parse_range(struct slice text, struct signal *signal)
{
    if (!slice_skip(&text, "[") || !take_index(&text, &signal->left)) {
        return false;
    }
    signal->right = signal->left;
    if ((slice_skip(&text, ":") || slice_skip(&text, "..")) && !take_index(&text, &signal->right)) {
        return false;
    }
    return slice_is(text, "]");
}

/* Brackets that do not fit the width, as in a word of a memory, are part of the name. */
static struct slice take_range(struct slice reference, int32_t width, struct signal *signal)
{
    const char *bracket = memrchr(reference.start, '[', slice_size(reference));

    signal->has_range = bracket && bracket > reference.start &&
                        parse_range((struct slice){bracket, reference.end}, signal) &&
                        (width == 0 || signal_width(signal) == width);
    if (signal->has_range) {
        return slice_trim((struct slice){reference.start, bracket});
    }
    signal->left = width > 0 ? width - 1 : 0;
    signal->right = 0;
    return reference;
}

static bool reserve_signal(struct signal_table *table, struct error *error)
{
    struct signal *signals = array_make_room(table->signals, table->count, sizeof *signals);

    if (!signals) {
        return FAIL_MEMORY(error);
    }
    table->signals = signals;
    return spend(table, sizeof *signals, error);
}

bool signal_table_add(struct signal_table *table, struct signal signal, struct slice reference,
                      int32_t width, struct error *error)
{
    slice_skip(&reference, "\\");
    signal.name = signal_table_keep(table, take_range(reference, width, &signal), error);
    if (!signal.name || !reserve_signal(table, error)) {
        return false;
    }
    table->signals[table->count++] = signal;
    return true;
}

void signal_table_free(struct signal_table *table)
{
    free(table->signals);
    arena_free(&table->arena);
}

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
