/* Something that a signal can be wired to: a panel's pin, or one of a stream's. */
#ifndef CHECK_MAP_PIN_SLOT_H
#define CHECK_MAP_PIN_SLOT_H

#include "panel/panel.h"

enum {
    MAX_SLOTS = MAX_PINS + 1,
    MAX_NEEDS = 2,
};

/* Its names are as those of a role. */
struct pin_slot {
    const char *name;
    uint64_t mask;
    enum slot_kind kind;
    bool active_low;
    const char *usual;
    const char *vague;
};

struct pin_slots {
    struct pin_slot slots[MAX_SLOTS];
    size_t count;
    /* The check means little unless all the pins of one of these are wired; 0 if unused. */
    uint64_t needs[MAX_NEEDS];
};

/* `settings` are those of --set, which can decide which pins are needed. */
struct pin_slots pin_slots_of_panel(const struct panel *panel, const struct settings *settings);

/* The inputs of a design that takes pixels, placed as the pixel feeder has them. */
struct pin_slots pin_slots_of_pixel_stream(void);

/* A set of one slot. */
struct pin_slots pin_slots_of_one(struct pin_slot slot);

uint64_t pin_slots_mask(const struct pin_slots *set, enum slot_kind kind);

#endif
