#include "protocols/bus/protocol.h"

#include "chips/chip.h"
#include "protocols/bus/timing.h"

static const struct role ROLES[] = {
    {"data", BUS_BIT_DATA, BUS_BIT_SELECT, true, PIN_NEEDED, SLOT_PLAIN, "db databus dq dbus",
     "d data dat dout dataout"},
    {"select", BUS_BIT_SELECT, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "cs cs1 chipselect", "ce"},
    {"address", BUS_BIT_ADDRESS, 1, true, PIN_NEEDED, SLOT_PLAIN, "rs a0 dc dcx dcn cd dnc", ""},
    {"write", BUS_BIT_WRITE, 1, true, PIN_NEEDED, SLOT_PLAIN, "wr", "we write"},
    {"read", BUS_BIT_READ, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "rd", "re read"},
    {"direction", BUS_BIT_WRITE, 1, false, PIN_NEEDED, SLOT_PLAIN, "rw rnw", ""},
    {"enable", BUS_BIT_READ, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "e", "en enable"},
    {"reset", BUS_BIT_RESET, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "", RESET_NAMES},
    {"backlight", BUS_BIT_BACKLIGHT, 1, false, PIN_OPTIONAL, SLOT_PLAIN, BACKLIGHT_NAMES, ""},
    {0},
};

#define TIMED(name, pins)                             \
    {                                                 \
        name, DIMENSION_TIME, pins, QUANTITY_MEASURED \
    }

static const struct quantity QUANTITIES[MAX_QUANTITIES] = {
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
