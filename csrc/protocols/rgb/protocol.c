#include "protocols/rgb/protocol.h"

#include "core/clock.h"
#include "core/text.h"

static const struct role ROLES[] = {
    {"clock", RGB_BIT_CLOCK, 1, true, PIN_NEEDED, SLOT_CLOCK,
     "ck dclk dck pclk pck pixclk pixelclk pixelclock pxclk dotclk dotclock clkpix clkpixel vclk",
     "clk clock", BEHAVES_AS_CLOCK},
    RGB_HSYNC_ROLE(false, PIN_OPTIONAL),
    RGB_VSYNC_ROLE(false, PIN_OPTIONAL),
    {"enable", RGB_BIT_ENABLE, 1, false, PIN_OPTIONAL, SLOT_PLAIN,
     "de den enab dataen dataenable vde blankn nblank",
     "en enable active activevideo videoon displayon displayarea indisplayarea visible",
     BEHAVES_AS_ENABLE},
    RGB_COLOUR_ROLES,
    {"de_mode", RGB_BIT_DE_MODE, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "demode", "mode",
     BEHAVES_ANYHOW},
    {"mirror_x", RGB_BIT_MIRROR_X, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "shlr", "", BEHAVES_ANYHOW},
    {"mirror_y", RGB_BIT_MIRROR_Y, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "updn", "", BEHAVES_ANYHOW},
    {"six_bit", RGB_BIT_SIX_BIT, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "dith", "", BEHAVES_ANYHOW},
    {"supply", RGB_BIT_SUPPLY, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "dvdden", "", BEHAVES_ANYHOW},
    {"reset", RGB_BIT_RESET, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "", RESET_NAMES, BEHAVES_ANYHOW},
    {"gate_low", RGB_BIT_GATE_LOW, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "vglen", "", BEHAVES_ANYHOW},
    {"analogue_supply", RGB_BIT_ANALOGUE_SUPPLY, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "avdden", "",
     BEHAVES_ANYHOW},
    {"gate_high", RGB_BIT_GATE_HIGH, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "vghen", "",
     BEHAVES_ANYHOW},
    {"backlight", RGB_BIT_BACKLIGHT, 1, false, PIN_OPTIONAL, SLOT_PLAIN, BACKLIGHT_NAMES, "",
     BEHAVES_ANYHOW},
    {"display", RGB_BIT_DISPLAY, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "disp stbyb stbyn standbyn",
     "", BEHAVES_ANYHOW},
    {0},
};

#define CLOCKED(name, dimension, pins)                         \
    {                                                          \
        name, dimension, RGB_CLOCK | (pins), QUANTITY_MEASURED \
    }

static const struct quantity QUANTITIES[MAX_QUANTITIES] = {
    COMMON_QUANTITY_TABLE,
    [RGB_CLOCK_PERIOD] = CLOCKED("clock.period", DIMENSION_TIME, 0),
    [RGB_CLOCK_DUTY] = CLOCKED("clock.duty", DIMENSION_RATIO, 0),
    [RGB_DATA_SETUP] = CLOCKED("data.setup", DIMENSION_TIME, 0),
    [RGB_DATA_HOLD] = CLOCKED("data.hold", DIMENSION_TIME, 0),
    [RGB_HSYNC_SETUP] = CLOCKED("hsync.setup", DIMENSION_TIME, RGB_HSYNC),
    [RGB_HSYNC_HOLD] = CLOCKED("hsync.hold", DIMENSION_TIME, RGB_HSYNC),
    [RGB_VSYNC_SETUP] = CLOCKED("vsync.setup", DIMENSION_TIME, RGB_VSYNC),
    [RGB_VSYNC_HOLD] = CLOCKED("vsync.hold", DIMENSION_TIME, RGB_VSYNC),
    [RGB_ENABLE_SETUP] = CLOCKED("enable.setup", DIMENSION_TIME, RGB_ENABLE),
    [RGB_ENABLE_HOLD] = CLOCKED("enable.hold", DIMENSION_TIME, RGB_ENABLE),
    [RGB_HSYNC_WIDTH] = CLOCKED("hsync.width", DIMENSION_CLOCKS, RGB_HSYNC),
    [RGB_LINE_PHASE] = CLOCKED("line.phase", DIMENSION_TIME, RGB_HSYNC),
    [RGB_LINE_TIME] = {"line.time", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [RGB_LINE_CLOCKS] = CLOCKED("line.clocks", DIMENSION_CLOCKS, 0),
    [RGB_LINE_BACK] = CLOCKED("line.back", DIMENSION_CLOCKS, RGB_HSYNC | RGB_ENABLE),
    [RGB_LINE_PIXELS] = CLOCKED("line.pixels", DIMENSION_CLOCKS, 0),
    [RGB_LINE_FRONT] = CLOCKED("line.front", DIMENSION_CLOCKS, RGB_HSYNC),
    [RGB_ENABLE_PHASE] = CLOCKED("enable.phase", DIMENSION_TIME, RGB_ENABLE),
    [RGB_ENABLE_WIDTH] = CLOCKED("enable.width", DIMENSION_CLOCKS, RGB_ENABLE),
    [RGB_VSYNC_WIDTH] = {"vsync.width", DIMENSION_LINES, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_FRAME_PHASE] = CLOCKED("frame.phase", DIMENSION_CLOCKS, RGB_SYNCS),
    [RGB_FRAME_LINES] = {"frame.lines", DIMENSION_LINES, 0, QUANTITY_MEASURED},
    [RGB_FRAME_BACK] = {"frame.back", DIMENSION_LINES, RGB_CONTROLS, QUANTITY_MEASURED},
    [RGB_FRAME_ROWS] = {"frame.rows", DIMENSION_LINES, RGB_ENABLE, QUANTITY_MEASURED},
    [RGB_FRAME_FRONT] = {"frame.front", DIMENSION_LINES, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_RESET_WIDTH] = {"reset.width", DIMENSION_TIME, RGB_RESET, QUANTITY_MEASURED},
    [RGB_SUPPLY_RISE] = {"supply.rise", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [RGB_POWER_ORDER] = {"power.order", DIMENSION_NONE, 0, QUANTITY_SEQUENCE},
};

static const char *const EDGES[] = {"falling", "rising", NULL};
static const char *const LINE_STARTS[] = {"pulse_start", "pulse_end", NULL};
static const char *const FRAME_STARTS[] = {"nearest_line", "next_line", NULL};
static const char *const PLACEMENTS[] = {"de", "sync", "either", "both", NULL};
static const char *const MODES[] = {"de", "sync", NULL};

static const struct field INTERFACE[] = {
    [RGB_SAMPLES_ON_RISE] = {"sampling_edge", .choices = EDGES, .required = true},
    [RGB_LINE_AT_PULSE_END] = {"line_start", .choices = LINE_STARTS},
    [RGB_FRAME_AT_NEXT_LINE] = {"frame_start", .choices = FRAME_STARTS},
    [RGB_PLACEMENT] = {"placement", .choices = PLACEMENTS, .required = true},
    [RGB_FIRST_CLOCK] = {"first_clock", DIMENSION_CLOCKS, .min = 1, .max = RGB_MAX_TOTAL},
    [RGB_FIRST_LINE] = {"first_line", DIMENSION_NONE, .min = 1, .max = RGB_MAX_TOTAL},
    {0},
};

const struct field RGB_TIMING[RGB_TIMING_FIELDS + 1] = {
    [RGB_MILLIHERTZ] = {"clock", DIMENSION_FREQUENCY, CLOCK_MIN_MILLIHERTZ, CLOCK_MAX_MILLIHERTZ,
                        NULL, true},
    [RGB_DUTY] = {"duty", DIMENSION_RATIO, ONE_PERCENT, 99 * ONE_PERCENT, NULL, false},
    [RGB_HSYNC_CLOCKS] = {"hsync", DIMENSION_CLOCKS, 1, RGB_MAX_TOTAL, NULL, true},
    [RGB_HBACK_CLOCKS] = {"hback", DIMENSION_CLOCKS, 0, RGB_MAX_TOTAL, NULL, true},
    [RGB_HFRONT_CLOCKS] = {"hfront", DIMENSION_CLOCKS, -RGB_MAX_TOTAL, RGB_MAX_TOTAL, NULL, true},
    [RGB_VSYNC_LINES] = {"vsync", DIMENSION_NONE, 1, RGB_MAX_TOTAL, NULL, true},
    [RGB_VBACK_LINES] = {"vback", DIMENSION_NONE, 0, RGB_MAX_TOTAL, NULL, true},
    [RGB_VFRONT_LINES] = {"vfront", DIMENSION_NONE, 0, RGB_MAX_TOTAL, NULL, true},
    [RGB_VDELAY_CLOCKS] = {"vdelay", DIMENSION_CLOCKS, 0, RGB_MAX_TOTAL, NULL, false},
};

static const struct field CHOICES[] = {
    [RGB_CHOICE_MODE] = {"mode", .choices = MODES},
    {0},
};

static const char DEFAULTS[] = "pins:\n"
                               "  - {name: CLK, role: clock}\n"
                               "  - {name: HSYNC, role: hsync, active: low}\n"
                               "  - {name: VSYNC, role: vsync, active: low}\n"
                               "  - {name: DE, role: enable}\n"
                               "  - {name: R, role: red}\n"
                               "  - {name: G, role: green}\n"
                               "  - {name: B, role: blue}\n";

static bool validate(const struct panel *panel, struct error *error)
{
    int64_t placement = panel->interface[RGB_PLACEMENT];
    struct origin origin = panel_origin(panel, "interface");
    bool has_position = panel->interface[RGB_FIRST_CLOCK] && panel->interface[RGB_FIRST_LINE];

    if (panel->active_low_pins & (RGB_CLOCK | RGB_DATA)) {
        return FAIL_AT(error, panel_origin(panel, "pins"),
                       "the clock and the colours take no 'active'; see sampling_edge");
    }
    if (placement != RGB_BY_SYNC && !(panel->all_pins & RGB_ENABLE)) {
        return FAIL_AT(error, origin, "this placement needs a pin with the role 'enable'");
    }
    if (placement != RGB_BY_DE && (panel->all_pins & RGB_SYNCS) != RGB_SYNCS) {
        return FAIL_AT(error, origin, "this placement needs pins with the roles hsync and vsync");
    }
    if (placement != RGB_BY_DE && !has_position) {
        return FAIL_AT(error, origin, "this placement needs first_clock and first_line");
    }
    return true;
}

/* An RGB panel needs DE or both syncs; which, depends on the panel and its mode. */
static void add_needs(const struct panel *panel, const struct settings *set, uint64_t *needs)
{
    const struct field *field = &CHOICES[RGB_CHOICE_MODE];
    const struct setting *mode = settings_find(set, field->name);
    int64_t placement = panel->interface[RGB_PLACEMENT];

    if (placement == RGB_BY_EITHER && mode) {
        placement = text_find(field->choices, mode->value);
    }
    if (placement == RGB_BY_EITHER) {
        needs[1] = needs[0] | RGB_ENABLE;
    }
    needs[0] |= placement == RGB_BY_DE ? RGB_ENABLE : RGB_SYNCS;
}

const struct protocol rgb_protocol = {
    .name = "rgb",
    .roles = ROLES,
    .quantities = QUANTITIES,
    .interface = INTERFACE,
    .timing = RGB_TIMING,
    .choices = CHOICES,
    .defaults = DEFAULTS,
    .signal_pins = RGB_SIGNALS,
    .fast_pins = RGB_DATA | RGB_CLOCK,
    .line_pins = RGB_HSYNC | RGB_ENABLE,
    .supply_pin = RGB_SUPPLY,
    .supply_rise = RGB_SUPPLY_RISE,
    .validate = validate,
    .add_needs = add_needs,
    .monitor = &rgb_monitor,
    .link = rgb_link,
    .model = &rgb_model,
    .solver = &rgb_solver,
    .vectors = &rgb_vectors,
    .beats = &rgb_beats,
};
