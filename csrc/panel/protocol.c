#include "panel/protocol.h"

#include "core/text.h"
#include "panel/panel.h"

const struct protocol *protocol_find(const char *name, struct error *error)
{
    char names[CAUSE_SIZE] = "";

    for (size_t i = 0; PROTOCOLS[i]; i++) {
        if (text_same(PROTOCOLS[i]->name, name)) {
            return PROTOCOLS[i];
        }
        text_list_add(names, sizeof names, PROTOCOLS[i]->name);
    }
    (void)FAIL(error, "unknown protocol '%s'; the protocols are: %s", name, names);
    return NULL;
}

bool protocol_offers(const struct panel *panel, bool has_hook, const char *what,
                     struct error *error)
{
    return has_hook || FAIL(error, "%s uses the %s protocol, which has no %s", panel->id,
                            panel->protocol->name, what);
}

int protocol_find_quantity(const struct protocol *protocol, const char *name, struct error *error)
{
    char names[CAUSE_SIZE] = "";

    for (int i = 0; i < MAX_QUANTITIES; i++) {
        if (!protocol->quantities[i].name) {
            continue;
        }
        if (text_same(protocol->quantities[i].name, name)) {
            return i;
        }
        text_list_add(names, sizeof names, protocol->quantities[i].name);
    }
    (void)FAIL(error, "unknown quantity '%s'; the %s protocol has: %s", name, protocol->name,
               names);
    return -1;
}
