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
};

/* A zeroed table is empty. */
struct signal_table {
    struct signal *signals;
    size_t count;
    size_t capacity;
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

#endif
