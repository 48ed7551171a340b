/* Follows `extends` from a panel file to the panels that it builds on. */
#ifndef PANEL_LINEAGE_H
#define PANEL_LINEAGE_H

#include "core/mistakes.h"

/* The document with all that it inherits, or NULL if that cannot be had. */
const struct node *lineage_resolve(struct arena *arena, const struct node *document,
                                   struct mistakes *mistakes);

#endif
