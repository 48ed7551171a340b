#include "protocols/bus/protocol.h"

#include "chips/chip.h"
#include "protocols/bus/timing.h"

static const struct role ROLES[] = {
    {"data", BUS_BIT_DATA, BUS_BIT_SELECT, true, PIN_NEEDED, SLOT_PLAIN, "db databus dq dbus",
     "d data dat dout dataout", BEHAVES_ANYHOW},
    {"select", BUS_BIT_SELECT, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "cs cs1 chipselect", "ce",
     BEHAVES_ANYHOW},
    {"address", BUS_BIT_ADDRESS, 1, true, PIN_NEEDED, SLOT_PLAIN, "rs a0 dc dcx dcn cd dnc", "",
     BEHAVES_ANYHOW},
    {"write", BUS_BIT_WRITE, 1, true, PIN_NEEDED, SLOT_PLAIN, "wr", "we write", BEHAVES_ANYHOW},
    {"read", BUS_BIT_READ, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "rd", "re read", BEHAVES_ANYHOW},
    {"direction", BUS_BIT_WRITE, 1, false, PIN_NEEDED, SLOT_PLAIN, "rw rnw", "", BEHAVES_ANYHOW},
    {"enable", BUS_BIT_READ, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "e", "en enable", BEHAVES_ANYHOW},
    {"reset", BUS_BIT_RESET, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "", RESET_NAMES, BEHAVES_ANYHOW},
    {"backlight", BUS_BIT_BACKLIGHT, 1, false, PIN_OPTIONAL, SLOT_PLAIN, BACKLIGHT_NAMES, "",
     BEHAVES_ANYHOW},
    {0},
};

static const struct quantity QUANTITIES[MAX_QUANTITIES] = {
    COMMON_QUANTITY_TABLE,
    [BUS_ADDRESS_SETUP] = {"address.setup", DIMENSION_TIME, BUS_ADDRESS, QUANTITY_MEASURED},
    [BUS_ADDRESS_HOLD] = {"address.hold", DIMENSION_TIME, BUS_ADDRESS, QUANTITY_MEASURED},
    [BUS_SELECT_SETUP] = {"select.setup", DIMENSION_TIME, BUS_SELECT, QUANTITY_MEASURED},
    [BUS_SELECT_HOLD] = {"select.hold", DIMENSION_TIME, BUS_SELECT, QUANTITY_MEASURED},
    [BUS_WRITE_WIDTH] = {"write.width", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_WRITE_GAP] = {"write.gap", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_READ_WIDTH] = {"read.width", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_READ_GAP] = {"read.gap", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_DATA_SETUP] = {"data.setup", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_DATA_HOLD] = {"data.hold", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_READ_ACCESS] = {"read.access", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_READ_TURNAROUND] = {"read.turnaround", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_CYCLE] = {"cycle", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_CYCLE_WRITE_WRITE] = {"cycle.write_write", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_CYCLE_WRITE_READ] = {"cycle.write_read", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_CYCLE_READ] = {"cycle.read", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_CYCLE_ON_REFERENCE] = {"cycle.on_reference", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_PULSE_WRITE] = {"pulse.write", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_PULSE_READ] = {"pulse.read", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_PAUSE_WRITE_WRITE] = {"pause.write_write", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_PAUSE_WRITE_READ] = {"pause.write_read", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_PAUSE_READ] = {"pause.read", DIMENSION_TIME, 0, QUANTITY_MEASURED},
    [BUS_RESET_WIDTH] = {"reset.width", DIMENSION_TIME, BUS_RESET, QUANTITY_MEASURED},
    [BUS_EDGE_RISE] = {"edge.rise", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [BUS_EDGE_FALL] = {"edge.fall", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    CHIP_QUANTITY_TABLE(BUS_RESET),
};

static const char *const KINDS[] = {"8080", "6800-e", "6800-cs", NULL};
static const char *const WIDTHS[] = {"8", "9", "12", "16", "18", "24", NULL};
static const char *const SOURCES[] = {"clock", "crystal", NULL};

static const struct field CHOICES[] = {
    [BUS_CHOICE_KIND] = {"bus", .choices = KINDS},
    [BUS_CHOICE_WIDTH] = {"width", .choices = WIDTHS},
    [BUS_CHOICE_REFERENCE] = {"ref", DIMENSION_FREQUENCY, .min = MILLIHERTZ_PER_MHZ / 1000,
                              .max = CHIP_MAX_MILLIHERTZ},
    [BUS_CHOICE_REFERENCE_SOURCE] = {"ref_source", .choices = SOURCES},
    {0},
};

struct chip_wiring bus_chip_wiring(const struct panel *panel)
{
    return (struct chip_wiring){bus_width_of(panel), panel->choices[BUS_CHOICE_REFERENCE],
                                BUS_ADDRESS, BUS_RESET, BUS_BACKLIGHT};
}

static bool validate(const struct panel *panel, struct error *error)
{
    if (panel->active_low_pins & (BUS_DATA | BUS_ADDRESS)) {
        return FAIL_AT(error, panel_origin(panel, "pins"),
                       "the data and the address take no 'active'");
    }
    return chip_validate(panel, bus_chip_wiring(panel), error);
}

const struct protocol bus_protocol = {
    .name = "bus",
    .roles = ROLES,
    .quantities = QUANTITIES,
    .interface = CHIP_INTERFACE,
    .timing = BUS_TIMING,
    .choices = CHOICES,
    .signal_pins = BUS_SIGNALS,
    .fast_pins = BUS_DATA | BUS_STROBES,
    .line_pins = BUS_ADDRESS,
    .low_aligned_pins = BUS_DATA,
    .two_way_pins = BUS_DATA,
    .has_memory = true,
    .panels_offer_choices = true,
    .validate = validate,
    .monitor = &bus_monitor,
    .link = bus_link,
    .words = &bus_words,
    .model = &bus_model,
    .solver = &bus_solver,
    .vectors = &bus_vectors,
    .beats = &bus_beats,
};
