#include "protocols/bus/protocol.h"

#include "protocols/bus/timing.h"

#define FASTEST_CLOCK (1000 * MILLIHERTZ_PER_MHZ)

static const struct role ROLES[] = {
    {"data", BUS_BIT_DATA, BUS_BIT_SELECT, true},
    {"select", BUS_BIT_SELECT, 1, false},
    {"address", BUS_BIT_ADDRESS, 1, true},
    {"write", BUS_BIT_WRITE, 1, true},
    {"read", BUS_BIT_READ, 1, false},
    {"direction", BUS_BIT_WRITE, 1, false},
    {"enable", BUS_BIT_READ, 1, false},
    {"reset", BUS_BIT_RESET, 1, false},
    {"backlight", BUS_BIT_BACKLIGHT, 1, false},
    {0},
};

#define TIMED(name, pins)                             \
    {                                                 \
        name, DIMENSION_TIME, pins, QUANTITY_MEASURED \
    }

static const struct quantity QUANTITIES[BUS_QUANTITIES + 1] = {
    COMMON_QUANTITY_TABLE,
    [BUS_ADDRESS_SETUP] = TIMED("address.setup", BUS_ADDRESS),
    [BUS_ADDRESS_HOLD] = TIMED("address.hold", BUS_ADDRESS),
    [BUS_SELECT_SETUP] = TIMED("select.setup", BUS_SELECT),
    [BUS_SELECT_HOLD] = TIMED("select.hold", BUS_SELECT),
    [BUS_WRITE_WIDTH] = TIMED("write.width", 0),
    [BUS_WRITE_GAP] = TIMED("write.gap", 0),
    [BUS_READ_WIDTH] = TIMED("read.width", 0),
    [BUS_READ_GAP] = TIMED("read.gap", 0),
    [BUS_DATA_SETUP] = TIMED("data.setup", 0),
    [BUS_DATA_HOLD] = TIMED("data.hold", 0),
    [BUS_READ_ACCESS] = TIMED("read.access", 0),
    [BUS_READ_TURNAROUND] = TIMED("read.turnaround", 0),
    [BUS_CYCLE] = TIMED("cycle", 0),
    [BUS_CYCLE_WRITE_WRITE] = TIMED("cycle.write_write", 0),
    [BUS_CYCLE_WRITE_READ] = TIMED("cycle.write_read", 0),
    [BUS_CYCLE_READ] = TIMED("cycle.read", 0),
    [BUS_CYCLE_ON_REFERENCE] = TIMED("cycle.on_reference", 0),
    [BUS_PULSE_WRITE] = TIMED("pulse.write", 0),
    [BUS_PULSE_READ] = TIMED("pulse.read", 0),
    [BUS_PAUSE_WRITE_WRITE] = TIMED("pause.write_write", 0),
    [BUS_PAUSE_WRITE_READ] = TIMED("pause.write_read", 0),
    [BUS_PAUSE_READ] = TIMED("pause.read", 0),
    [BUS_RESET_WIDTH] = TIMED("reset.width", BUS_RESET),
    [BUS_RESET_RECOVERY] = TIMED("reset.recovery", BUS_RESET),
    [BUS_COMMAND_WAIT] = TIMED("command.wait", 0),
    [BUS_PLL_WAIT] = TIMED("pll.wait", 0),
    [BUS_REFERENCE_PERIOD] = TIMED("reference.period", 0),
    [BUS_PLL_INPUT_PERIOD] = TIMED("pll.input_period", 0),
    [BUS_VCO_PERIOD] = TIMED("pll.vco_period", 0),
    [BUS_SYSTEM_PERIOD] = TIMED("system.period", 0),
    [BUS_EDGE_RISE] = {"edge.rise", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [BUS_EDGE_FALL] = {"edge.fall", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [BUS_RULES] = {"protocol", DIMENSION_NONE, 0, QUANTITY_RULE},
};

static const char *const CHIPS[] = {"st7579", "ssd1963", NULL};
static const char *const TOP_BITS[] = {"d0", "d7", NULL};
static const char *const MIRRORED[] = {"glass", "memory", NULL};
static const char *const KINDS[] = {"8080", "6800-e", "6800-cs", NULL};
static const char *const WIDTHS[] = {"8", "9", "12", "16", "18", "24", NULL};
static const char *const SOURCES[] = {"clock", "crystal", NULL};

static const struct field INTERFACE[] = {
    [BUS_CHIP] = {"chip", .choices = CHIPS, .required = true},
    [BUS_OUTPUT_HOLD_PS] = {"output_hold", DIMENSION_TIME, .max = PS_PER_MS},
    [BUS_FIRST_COLUMN] = {"first_column", DIMENSION_NONE, .max = MAX_PANEL_SIDE},
    [BUS_FIRST_ROW] = {"first_row", DIMENSION_NONE, .max = MAX_PANEL_SIDE},
    [BUS_D7_ON_TOP] = {"top_bit", .choices = TOP_BITS},
    [BUS_ON_AFTER_RESET] = {"on_after_reset", .choices = FLAG_CHOICES},
    [BUS_BIAS] = {"bias", DIMENSION_NONE, .min = 4, .max = 11},
    [BUS_REVERSAL_FOLLOWS_EXCHANGE] = {"reversal_follows_exchange", .choices = FLAG_CHOICES},
    [BUS_MIRRORS_MEMORY] = {"mirrors", .choices = MIRRORED},
    [BUS_PARTIAL_ROWS] = {"partial_rows", DIMENSION_NONE, .min = 1, .max = ST7579_ROWS},
    [BUS_MIN_PIXEL_MILLIHERTZ] = {"min_pixel_clock", DIMENSION_FREQUENCY, .max = FASTEST_CLOCK},
    [BUS_MAX_PIXEL_MILLIHERTZ] = {"max_pixel_clock", DIMENSION_FREQUENCY, .max = FASTEST_CLOCK},
    {0},
};

static const struct field CHOICES[] = {
    [BUS_CHOICE_KIND] = {"bus", .choices = KINDS},
    [BUS_CHOICE_WIDTH] = {"width", .choices = WIDTHS},
    [BUS_CHOICE_REFERENCE] = {"ref", DIMENSION_FREQUENCY, .min = MILLIHERTZ_PER_MHZ / 1000,
                              .max = FASTEST_CLOCK},
    [BUS_CHOICE_REFERENCE_SOURCE] = {"ref_source", .choices = SOURCES},
    {0},
};

static bool fits_memory(const struct panel *panel, int columns, int rows, struct error *error)
{
    if (panel->interface[BUS_FIRST_COLUMN] + panel->width > columns ||
        panel->interface[BUS_FIRST_ROW] + panel->height > rows) {
        return FAIL_AT(error, panel_origin(panel, "width"),
                       "the glass does not fit in the chip's memory of %dx%d", columns, rows);
    }
    return true;
}

static bool validate_st7579(const struct panel *panel, struct error *error)
{
    if (bus_width_of(panel) != 8) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "this chip's data bus has 8 bits");
    }
    return fits_memory(panel, ST7579_COLUMNS, ST7579_ROWS, error);
}

static bool validate_ssd1963(const struct panel *panel, struct error *error)
{
    if (bus_width_of(panel) < 8) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "the data bus needs at least 8 bits");
    }
    if (panel->choices[BUS_CHOICE_REFERENCE] == NOT_CHOSEN) {
        return FAIL_AT(error, panel_origin(panel, "settings"),
                       "this chip needs its reference clock, as in 'settings: {ref: 10MHz}'");
    }
    if (panel->interface[BUS_FIRST_COLUMN] || panel->interface[BUS_FIRST_ROW]) {
        return FAIL_AT(error, panel_origin(panel, "interface"),
                       "this chip shows its memory from column 0 and row 0");
    }
    return fits_memory(panel, SSD1963_COLUMNS, SSD1963_ROWS, error);
}

static bool validate(const struct panel *panel, struct error *error)
{
    if (panel->active_low_pins & (BUS_DATA | BUS_ADDRESS)) {
        return FAIL_AT(error, panel_origin(panel, "pins"),
                       "the data and the address take no 'active'");
    }
    return panel->interface[BUS_CHIP] == BUS_ST7579 ? validate_st7579(panel, error)
                                                    : validate_ssd1963(panel, error);
}

const struct protocol bus_protocol = {
    .name = "bus",
    .roles = ROLES,
    .quantities = QUANTITIES,
    .interface = INTERFACE,
    .timing = BUS_TIMING,
    .choices = CHOICES,
    .signal_pins = BUS_SIGNALS,
    .fast_pins = BUS_DATA | BUS_STROBES,
    .line_pins = BUS_ADDRESS,
    .low_aligned_pins = BUS_DATA,
    .panels_offer_choices = true,
    .validate = validate,
};
