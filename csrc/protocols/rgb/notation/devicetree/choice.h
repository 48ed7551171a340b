/* Which of a tree's timings is the one to check. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_CHOICE_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_CHOICE_H

#include "protocols/rgb/notation/devicetree/tree.h"
#include "protocols/rgb/notation/video_mode.h"

struct dt_choice {
    const struct dt_node *timing;
    bool is_by_name; /* --display names this timing and no other */
    bool has_rivals; /* another node's status could change the choice */
};

/* `name` may be NULL. The mode gives the size that is wanted, and is told what was passed over. */
bool dt_choose(const struct dt_tree *tree, const char *name, struct video_mode *mode,
               struct dt_choice *choice, struct error *error);

/* The node of which Linux takes one child as the native timing, or NULL if this is in none. */
const struct dt_node *dt_list_of(const struct dt_node *timing);

#endif
