/* A board as its file and the flags give it, before the parts of each delay are added up. */
#ifndef CHECK_BOARD_BOARD_SPEC_H
#define CHECK_BOARD_BOARD_SPEC_H

#include "check/board/board.h"

enum {
    BOARD_FORMAT = 1,
};

enum property {
    PROPERTY_ROUTED,
    PROPERTY_DELAY,
    PROPERTY_RETURN,
    PROPERTY_JITTER,
    PROPERTY_RISE,
    PROPERTY_FALL,
    PROPERTIES,
};

/* Ends with NULL. */
extern const char *const PROPERTY_KEYS[];

struct board_spec {
    struct panel *panel; /* as --set makes it */
    struct delay values[PROPERTIES][BOARD_WIRES];
    uint64_t given[PROPERTIES];
    struct settings ports; /* as for --map */
    bool has_sdf;
    /* How many wires the name had that set each value: the narrowest wins, in any order. */
    int breadth[PROPERTIES][BOARD_WIRES];
    struct arena arena;
};

/* As board_read. Free the spec even on failure. */
bool board_spec_read(struct board_spec *spec, const struct board_settings *settings,
                     const struct panel *panel, const struct settings *choices,
                     struct error *error);
void board_spec_free(struct board_spec *spec);

/* Fills in PROPERTY_ROUTED from an SDF file. The spec has its panel and its ports. */
bool routed_read(struct board_spec *spec, const char *path, const struct settings *choices,
                 struct error *error);

#endif
