/* Reads the pins of a panel file. */
#ifndef PANEL_PIN_FILE_H
#define PANEL_PIN_FILE_H

#include "core/mistakes.h"
#include "panel/panel.h"

/* Those that the panel has under its choices. True if they have no mistake. */
bool read_pins(struct panel *panel, struct mistakes *mistakes);

#endif
