/* The scope that a dump's declarations have reached, as names joined with '.'. */
#ifndef WAVE_READ_SCOPE_PATH_H
#define WAVE_READ_SCOPE_PATH_H

#include "wave/read/signal_table.h"

enum {
    MAX_NAME_SIZE = 64 * 1024,
    MAX_SCOPE_DEPTH = 1024,
};

/* A zeroed path is the top. */
struct scope_path {
    const char *kept; /* NULL until a signal needs it */
    size_t size;
    size_t depth;
    size_t outer_sizes[MAX_SCOPE_DEPTH];
    char text[MAX_NAME_SIZE];
};

bool scope_path_enter(struct scope_path *path, struct slice name, struct error *error);
void scope_path_leave(struct scope_path *path);

/* Returns a copy that lasts as long as the table, or NULL. */
const char *scope_path_keep(struct scope_path *path, struct signal_table *table,
                            struct error *error);

bool fail_long_name(struct error *error);

#endif
