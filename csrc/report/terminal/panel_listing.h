/* A panel's data, for people and as JSON. */
#ifndef REPORT_TERMINAL_PANEL_LISTING_H
#define REPORT_TERMINAL_PANEL_LISTING_H

#include <jansson.h>

#include "panel/panel.h"
#include "report/terminal/terminal.h"

void panel_listing_print(struct terminal terminal, const struct panel *panel);

/* Returns a new reference. */
json_t *json_of_panel(const struct panel *panel);

#endif
