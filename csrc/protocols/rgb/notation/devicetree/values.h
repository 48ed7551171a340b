/* What the properties of a timing mean to Linux, to Zephyr, and to drivers that differ from them.
 */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_VALUES_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_VALUES_H

#include "protocols/rgb/notation/devicetree/tree.h"
#include "protocols/rgb/notation/notation.h"

/* Whether the size is the parent's width and height, as Zephyr has it. */
bool dt_is_zephyr(const struct dt_node *timing);

/* The panel-info node if the timing is for TI's tilcdc and it has one, or else NULL. */
const struct dt_node *dt_panel_info(const struct dt_node *timing);

/* Whether it has a size, pulses and porches. */
bool dt_is_whole(const struct dt_node *timing);
bool dt_has_size(const struct dt_node *timing, int64_t width, int64_t height);

/* Refuses a property that needs a macro or a file that is missing. */
bool dt_check_known(const struct dt_tree *tree, const struct dt_node *node,
                    enum dt_property property, struct error *error);

bool dt_read_values(const struct dt_tree *tree, const struct dt_node *timing,
                    struct video_mode *mode, struct error *error);

/* For a property up to pixelclk-active. */
int64_t dt_value_in(const struct video_mode *mode, enum dt_property property);

void dt_spell(const struct video_mode *mode, struct mode_fields *fields);

#endif
