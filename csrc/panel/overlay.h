/* Lays one panel file's document over another's. What is returned lives in the arena. */
#ifndef PANEL_OVERLAY_H
#define PANEL_OVERLAY_H

#include "core/mistakes.h"

/*
 * Maps merge by key, pins by name or role, and rows by id. A change that cannot be made is noted,
 * and left out. Each returns NULL only when memory runs out.
 */
const struct node *overlay_changes(struct arena *arena, const struct node *base,
                                   const struct node *changes, struct mistakes *mistakes);

/* Here a list that the document has stands as it is. */
const struct node *overlay_on_defaults(struct arena *arena, const struct node *defaults,
                                       const struct node *document, struct mistakes *mistakes);

#endif
