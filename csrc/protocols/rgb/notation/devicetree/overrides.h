/* A label that is defined elsewhere may be another name for a node that the timing comes from. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_OVERRIDES_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_OVERRIDES_H

#include "protocols/rgb/notation/devicetree/choice.h"

/* Refuses an override that would change the timing if it were. */
bool dt_check_overrides(const struct dt_tree *tree, const struct dt_choice *choice,
                        struct error *error);

#endif
