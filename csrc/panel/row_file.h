/* Reads the rows of a panel file. */
#ifndef PANEL_ROW_FILE_H
#define PANEL_ROW_FILE_H

#include "core/mistakes.h"
#include "panel/panel.h"

bool is_identifier_letter(char letter);

/* Reads a name that is safe in a limit, a flag and a waveform file. */
bool read_identifier(const struct node *map, const char *key, const char **name,
                     struct error *error);

/*
 * Reads `symbols` and `rows`, and adds the rows that every panel has. Steps name pins, so they are
 * read only if the panel `has_pins`.
 */
void read_rows(struct panel *panel, bool has_pins, struct mistakes *mistakes);

#endif
