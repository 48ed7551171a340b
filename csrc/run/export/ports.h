/* The design's ports, known only by the names that --map or a board's `ports` gives them. */
#ifndef RUN_EXPORT_PORTS_H
#define RUN_EXPORT_PORTS_H

#include "check/board/board_spec.h"

enum {
    PORT_NAME_SIZE = 256,
};

struct port_names {
    /* Such as "lcd_r[3]", with nothing that Tcl would take for its own; "" for no port. */
    char of[BOARD_WIRES][PORT_NAME_SIZE];
    uint64_t inverted;
};

/* `map` overrides the spec's ports. A pin that neither names has a port of its own name. */
bool port_names_find(struct port_names *names, struct board_spec *spec, const struct settings *map,
                     struct error *error);

#endif
