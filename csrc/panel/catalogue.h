/* Finds a panel's file among the built-in ones, or on disk. Documents live in the arena. */
#ifndef PANEL_CATALOGUE_H
#define PANEL_CATALOGUE_H

#include "core/document.h"

const struct node *catalogue_builtin(struct arena *arena, size_t index, struct error *error);

/* `name` is as for panel_open. */
const struct node *catalogue_find(struct arena *arena, const char *name, bool *is_builtin,
                                  struct error *error);

#endif
