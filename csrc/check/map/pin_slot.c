#include "check/map/pin_slot.h"

#include "core/image.h"

#define PIXEL_NAMES "rgb rgbdata rgb888 rgb666 rgb565 rgb444 rgb222"
#define VAGUE_PIXEL_NAMES "d data dat db pixel pix pixeldata pixdata color colour tdata"

uint64_t pin_slots_mask(const struct pin_slots *set, enum slot_kind kind)
{
    uint64_t mask = 0;

    for (size_t i = 0; i < set->count; i++) {
        mask |= set->slots[i].kind == kind ? set->slots[i].mask : 0;
    }
    return mask;
}

static void add_pixel_slot(struct pin_slots *set)
{
    uint64_t colours = pin_slots_mask(set, SLOT_COLOUR);

    set->slots[set->count++] =
        (struct pin_slot){"RGB", colours, SLOT_PIXEL, false, PIXEL_NAMES, VAGUE_PIXEL_NAMES};
}

struct pin_slots pin_slots_of_panel(const struct panel *panel, const struct settings *settings)
{
    struct pin_slots set = {0};

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        const struct role *role = pin->role;

        set.slots[set.count++] = (struct pin_slot){pin->name,       pin->mask,   role->kind,
                                                   pin->active_low, role->usual, role->vague};
        set.needs[0] |= role->presence == PIN_NEEDED ? pin->mask : 0;
    }
    if (pin_slots_mask(&set, SLOT_COLOUR)) {
        add_pixel_slot(&set);
    }
    if (panel->protocol->add_needs) {
        panel->protocol->add_needs(panel, settings, set.needs);
    }
    return set;
}

struct pin_slots pin_slots_of_pixel_stream(void)
{
    struct pin_slots set = {
        .slots =
            {
                {"VALID", STREAM_VALID, SLOT_PLAIN, false, "tvalid pixelvalid pixvalid", ""},
                {"SOF", STREAM_START_OF_FRAME, SLOT_PLAIN, false, "tuser pixelsof pixsof", "first"},
                {"EOL", STREAM_END_OF_LINE, SLOT_PLAIN, false, "tlast pixeleol pixeol", "last"},
                {"R", bit_range(2 * CHANNEL_BITS, CHANNEL_BITS), SLOT_COLOUR, false, RED_NAMES, ""},
                {"G", bit_range(CHANNEL_BITS, CHANNEL_BITS), SLOT_COLOUR, false, GREEN_NAMES, ""},
                {"B", bit_range(0, CHANNEL_BITS), SLOT_COLOUR, false, BLUE_NAMES, ""},
            },
        .needs = {WHITE},
    };

    while (set.slots[set.count].name) {
        set.count++;
    }
    add_pixel_slot(&set);
    set.slots[set.count - 1].usual = PIXEL_NAMES " pixelrgb pixrgb";
    return set;
}

struct pin_slots pin_slots_of_one(struct pin_slot slot)
{
    return (struct pin_slots){.slots = {slot}, .count = 1};
}
