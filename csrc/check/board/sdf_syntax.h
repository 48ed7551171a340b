/* The brackets and words of a Standard Delay Format file (IEEE 1497), as a tree. */
#ifndef CHECK_BOARD_SDF_SYNTAX_H
#define CHECK_BOARD_SDF_SYNTAX_H

#include "core/arena.h"
#include "core/error.h"

struct sdf_item {
    const char *word; /* with its backslashes, but without quotes; NULL for a list */
    int64_t line;
    const struct sdf_item *first;
    const struct sdf_item *next;
};

/* Returns the DELAYFILE list, which lives in the arena, or NULL. */
const struct sdf_item *sdf_load(struct arena *arena, const char *path, struct error *error);

/* Whether the item is a list that starts with the keyword. */
bool sdf_is(const struct sdf_item *item, const char *keyword);

/* What follows the keyword in a list's first member that has it; NULL if nothing does. */
const struct sdf_item *sdf_find(const struct sdf_item *list, const char *keyword);

#endif
