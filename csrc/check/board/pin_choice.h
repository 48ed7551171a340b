/* Names for some of a panel's wires: "all", "DE", "R", "R[3]" or "R[7:2]". */
#ifndef CHECK_BOARD_PIN_CHOICE_H
#define CHECK_BOARD_PIN_CHOICE_H

#include "panel/panel.h"

/* Finds their bits in a sample. */
bool pin_choice_parse(const struct panel *panel, const char *text, struct origin origin,
                      uint64_t *bits, struct error *error);

#endif
