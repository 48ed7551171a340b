/* What --set chooses, and the pins and rows of a panel file that depend on it. */
#ifndef PANEL_CHOICE_H
#define PANEL_CHOICE_H

#include "panel/panel.h"

/* The index of one of the protocol's choices, or -1. */
int choice_find(const struct protocol *protocol, const char *name);

/* Whether --set may change a choice on this panel. */
bool choice_is_offered(const struct panel *panel, const char *name);

/* Reads the `when` of a pin or a row, which may have none. */
bool condition_read(const struct panel *panel, const struct node *owner,
                    struct condition *condition, struct error *error);

bool condition_holds(struct condition condition, const struct panel *panel);

/* It turns on a choice that nobody has made, and so does not hold yet. */
bool condition_is_open(struct condition condition, const struct panel *panel);

/* Whether no choice meets both. */
bool conditions_exclude(struct condition a, struct condition b);

/* Writes "bus=6800-e or 6800-cs", or nothing for a condition that always holds. */
void condition_describe(struct condition condition, const struct panel *panel, char *text,
                        size_t size);

#endif
