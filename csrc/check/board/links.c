#include "check/board/links.h"

#define PROTOCOL(name) PROTOCOL_LINKS(name);
#include "protocols.inc"
#undef PROTOCOL

static void (*const FINDERS[])(struct links *links, const struct panel *panel) = {
#define PROTOCOL(name) name##_links,
#include "protocols.inc"
#undef PROTOCOL
};

void links_find(struct links *links, const struct panel *panel)
{
    *links = (struct links){0};
    FINDERS[protocol_index(panel->protocol)](links, panel);
}
