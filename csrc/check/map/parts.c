/* Tells the part that is the panel from the other chips on a board, by the pins that it has. */
#include "check/map/candidates.h"

#include <string.h>

/* The slots that the signals of one scope suit. */
struct named_pins {
    uint64_t by_part;
    uint64_t plainly; /* with no part's name */
    uint64_t vaguely;
};

static struct named_pins pins_beside(const struct candidates *candidates,
                                     const struct candidate *one)
{
    struct named_pins pins = {0};

    for (size_t i = 0; i < candidates->count; i++) {
        const struct candidate *other = &candidates->items[i];

        if (strcmp(other->signal->scope, one->signal->scope) != 0) {
            continue;
        }
        if (strcmp(other->name.part, one->name.part) == 0) {
            pins.by_part |= other->slot->mask;
        } else if (other->name.part[0] == '\0') {
            pins.plainly |= other->name.fit > NAME_VAGUE ? other->slot->mask : 0;
            pins.vaguely |= other->slot->mask;
        }
    }
    return pins;
}

static bool meets_needs(const struct pin_slots *set, uint64_t pins)
{
    /* Many designs have no clock output. */
    uint64_t lacking = ~(pins | pin_slots_mask(set, SLOT_CLOCK));

    return !(set->needs[0] & lacking) || (set->needs[1] && !(set->needs[1] & lacking));
}

static int count_needed(const struct pin_slots *set, uint64_t pins)
{
    uint64_t needed = (set->needs[0] | set->needs[1]) & pins & ~pin_slots_mask(set, SLOT_CLOCK);
    int count = 0;

    for (size_t i = 0; i < set->count; i++) {
        count += (set->slots[i].mask & needed) != 0;
    }
    return count;
}

/* The panel's part has more of the needed pins than plain names give, and not just a stray one. */
static bool is_panel(const struct pin_slots *set, uint64_t mapped, struct named_pins pins)
{
    int count = count_needed(set, pins.by_part & ~mapped);

    return !meets_needs(set, pins.plainly) && count > count_needed(set, pins.plainly) &&
           (count > 1 || meets_needs(set, pins.by_part | pins.vaguely | mapped));
}

void candidates_drop_other_parts(const struct match_request *request, uint64_t mapped,
                                 struct candidates *candidates)
{
    size_t kept = 0;

    for (size_t i = 0; i < candidates->count; i++) {
        struct candidate *one = &candidates->items[i];
        bool is_known = request->part && strcmp(request->part, one->name.part) == 0;

        if (one->name.part[0] != '\0' && !is_known &&
            !is_panel(request->slots, mapped, pins_beside(candidates, one))) {
            one->name.fit = NAME_UNRELATED;
        }
    }
    for (size_t i = 0; i < candidates->count; i++) {
        if (candidates->items[i].name.fit != NAME_UNRELATED) {
            candidates->items[kept++] = candidates->items[i];
        }
    }
    candidates->count = kept;
}
