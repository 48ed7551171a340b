#include "check/map/pin_slot.h"

#include <string.h>

#include "bench/pixel_feeder.h"
#include "core/text.h"
#include "protocols/rgb/protocol.h"

#define RED_NAMES "r red rdata datar pixelr pixr"
#define GREEN_NAMES "g green grn gdata datag pixelg pixg"
#define BLUE_NAMES "b blue blu bdata datab pixelb pixb"
#define PIXEL_NAMES "rgb rgbdata rgb888 rgb666 rgb565 rgb444 rgb222"
#define VAGUE_PIXEL_NAMES "d data dat db pixel pix pixeldata pixdata color colour tdata"
#define RESET_NAMES "rst reset res"
#define BACKLIGHT_NAMES "bl blen ble backlight backlighten"

/* What designers call each role. A pin also answers to its name in the datasheet. */
static const struct role_names {
    const char *protocol;
    const char *role;
    enum slot_kind kind;
    bool is_needed;
    const char *usual;
    const char *vague;
} ROLE_NAMES[] = {
    {"rgb", "clock", SLOT_CLOCK, true,
     "ck dclk dck pclk pck pixclk pixelclk pixelclock pxclk dotclk dotclock clkpix clkpixel vclk",
     "clk clock"},
    {"rgb", "hsync", SLOT_PLAIN, false, "hs hsync hsyn hsy horizsync horizontalsync synch", ""},
    {"rgb", "vsync", SLOT_PLAIN, false, "vs vsync vsyn vsy vertsync verticalsync syncv", ""},
    {"rgb", "enable", SLOT_PLAIN, false, "de den enab dataen dataenable vde blankn nblank",
     "en enable active activevideo videoon displayon displayarea indisplayarea visible"},
    {"rgb", "red", SLOT_COLOUR, false, RED_NAMES, ""},
    {"rgb", "green", SLOT_COLOUR, false, GREEN_NAMES, ""},
    {"rgb", "blue", SLOT_COLOUR, false, BLUE_NAMES, ""},
    {"rgb", "de_mode", SLOT_PLAIN, false, "demode", "mode"},
    {"rgb", "mirror_x", SLOT_PLAIN, false, "shlr", ""},
    {"rgb", "mirror_y", SLOT_PLAIN, false, "updn", ""},
    {"rgb", "six_bit", SLOT_PLAIN, false, "dith", ""},
    {"rgb", "reset", SLOT_PLAIN, false, "", RESET_NAMES},
    {"rgb", "supply", SLOT_PLAIN, false, "dvdden", ""},
    {"rgb", "gate_low", SLOT_PLAIN, false, "vglen", ""},
    {"rgb", "analogue_supply", SLOT_PLAIN, false, "avdden", ""},
    {"rgb", "gate_high", SLOT_PLAIN, false, "vghen", ""},
    {"rgb", "backlight", SLOT_PLAIN, false, BACKLIGHT_NAMES, ""},

    {"stn", "data", SLOT_PLAIN, true, "db ud fpdat", "d data dat"},
    {"stn", "clock", SLOT_PLAIN, true, "cp cl2 xck xscl shiftclk shclk sclk dclk fpshift",
     "clk clock"},
    {"stn", "load", SLOT_PLAIN, true, "load cl1 lp latch linepulse hsync fpline", ""},
    {"stn", "frame", SLOT_PLAIN, true, "frm flm frame yd firstline vsync fp fpframe", ""},
    {"stn", "display", SLOT_PLAIN, false, "disp dispon dispen dispoffn doffn ndispoff displayon",
     ""},

    {"bus", "data", SLOT_PLAIN, true, "db databus dq dbus", "d data dat dout dataout"},
    {"bus", "select", SLOT_PLAIN, false, "cs cs1 chipselect", "ce"},
    {"bus", "address", SLOT_PLAIN, true, "rs a0 dc dcx dcn cd dnc", ""},
    {"bus", "write", SLOT_PLAIN, true, "wr", "we write"},
    {"bus", "read", SLOT_PLAIN, false, "rd", "re read"},
    {"bus", "direction", SLOT_PLAIN, true, "rw rnw", ""},
    {"bus", "enable", SLOT_PLAIN, false, "e", "en enable"},
    {"bus", "reset", SLOT_PLAIN, false, "", RESET_NAMES},
    {"bus", "backlight", SLOT_PLAIN, false, BACKLIGHT_NAMES, ""},
};

static const struct role_names *names_of(const struct panel *panel, const struct pin *pin)
{
    static const struct role_names NONE = {"", "", SLOT_PLAIN, false, "", ""};

    for (size_t i = 0; i < COUNT_OF(ROLE_NAMES); i++) {
        if (strcmp(ROLE_NAMES[i].protocol, panel->protocol->name) == 0 &&
            strcmp(ROLE_NAMES[i].role, pin->role->name) == 0) {
            return &ROLE_NAMES[i];
        }
    }
    return &NONE;
}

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

/* An RGB panel needs DE or both syncs; which, depends on the panel and its mode. */
static void add_rgb_needs(struct pin_slots *set, const struct panel *panel,
                          const struct settings *settings)
{
    const struct field *field = &rgb_protocol.choices[RGB_CHOICE_MODE];
    const struct setting *mode = settings_find(settings, field->name);
    int64_t placement = panel->interface[RGB_PLACEMENT];

    if (placement == RGB_BY_EITHER && mode) {
        placement = text_find(field->choices, mode->value);
    }
    if (placement == RGB_BY_EITHER) {
        set->needs[1] = set->needs[0] | RGB_ENABLE;
    }
    set->needs[0] |= placement == RGB_BY_DE ? RGB_ENABLE : RGB_SYNCS;
}

struct pin_slots pin_slots_of_panel(const struct panel *panel, const struct settings *settings)
{
    struct pin_slots set = {0};

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        const struct role_names *names = names_of(panel, pin);

        set.slots[set.count++] = (struct pin_slot){pin->name,       pin->mask,    names->kind,
                                                   pin->active_low, names->usual, names->vague};
        set.needs[0] |= names->is_needed ? pin->mask : 0;
    }
    if (panel->protocol == &rgb_protocol) {
        add_pixel_slot(&set);
        add_rgb_needs(&set, panel, settings);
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
                {"R", bit_range(RGB_BIT_RED, CHANNEL_BITS), SLOT_COLOUR, false, RED_NAMES, ""},
                {"G", bit_range(RGB_BIT_GREEN, CHANNEL_BITS), SLOT_COLOUR, false, GREEN_NAMES, ""},
                {"B", bit_range(RGB_BIT_BLUE, CHANNEL_BITS), SLOT_COLOUR, false, BLUE_NAMES, ""},
            },
        .needs = {RGB_DATA},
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
