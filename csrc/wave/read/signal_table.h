/* A file's signals and their names, held within a fixed amount of memory. */
#ifndef WAVE_READ_SIGNAL_TABLE_H
#define WAVE_READ_SIGNAL_TABLE_H

#include "core/arena.h"
#include "core/error.h"
#include "core/wiring.h"
#include "wave/read/slice.h"

enum {
    SIGNAL_TABLE_MEGABYTES = 54,
    RECENT_NAMES = 16384,
    MAX_NAME_SIZE = 64 * 1024,
    MAX_SCOPE_DEPTH = 1024,
};

/* The scope that a dump's declarations have reached, as names joined with '.'. Zeroed, the top. */
struct scope_path {
    const char *kept; /* NULL until a signal needs it */
    size_t size;
    size_t depth;
    size_t outer_sizes[MAX_SCOPE_DEPTH];
    char text[MAX_NAME_SIZE];
};

/* A zeroed table is empty. */
struct signal_table {
    struct signal *signals;
    size_t count;
    size_t bytes_used;
    struct arena arena;
    char *spare;
    size_t spare_size;
    /* Large designs repeat a few names very often. */
    const char *recent[RECENT_NAMES];
};

/* Returns a copy that lasts as long as the table, or NULL. */
const char *signal_table_keep(struct signal_table *table, struct slice text, struct error *error);

/*
 * Adds `signal`, with the name and range that `reference` gives, such as "data [7:0]". A `width` of
 * 0 leaves the width to the reference.
 */
bool signal_table_add(struct signal_table *table, struct signal signal, struct slice reference,
                      int32_t width, struct error *error);

void signal_table_free(struct signal_table *table);

bool scope_path_enter(struct scope_path *path, struct slice name, struct error *error);
void scope_path_leave(struct scope_path *path);

/* As signal_table_keep. */
const char *scope_path_keep(struct scope_path *path, struct signal_table *table,
                            struct error *error);

bool fail_long_name(struct error *error);

#endif
