/* Finds the panel's pins among the pads of a routed design, and takes their delays. */
#ifndef CHECK_BOARD_ROUTED_H
#define CHECK_BOARD_ROUTED_H

#include "check/board/board_spec.h"

/* Fills in PROPERTY_ROUTED. The spec has its panel and its ports. */
bool routed_read(struct board_spec *spec, const char *path, const struct settings *choices,
                 struct error *error);

#endif
