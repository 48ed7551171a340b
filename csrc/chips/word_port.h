/* What a protocol that carries a chip's words tells a host that has no model, such as firmware. */
#ifndef CHIPS_WORD_PORT_H
#define CHIPS_WORD_PORT_H

#include "chips/settings.h"
#include "core/sample.h"

struct word_port {
    uint64_t data_pins;
    uint64_t pulsed_pins; /* on which even a pulse of no length must be seen */
    /* The levels that the pins would be tied to, or rest at. */
    struct sample (*rest)(const struct panel *panel);
    /* The least time that a word takes. */
    int64_t (*cycle_ps)(const struct panel *panel, bool is_read);
    bool (*is_reading)(const struct panel *panel, uint64_t asserted);
};

#endif
