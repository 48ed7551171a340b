/*
 * The keys and quantities of a panel that has a controller chip. A protocol that carries a chip's
 * words puts them among its own.
 */
#ifndef CHIPS_SETTINGS_H
#define CHIPS_SETTINGS_H

#include "core/clock.h"
#include "panel/panel.h"

#define CHIP_MAX_MILLIHERTZ (1000 * MILLIHERTZ_PER_MHZ)

/* What a chip needs to know of its connection. The pins serve only to name them in messages. */
struct chip_wiring {
    unsigned word_bits;
    int64_t reference_millihertz; /* may be NOT_CHOSEN */
    uint64_t address_pin;         /* tells a command from data */
    uint64_t reset_pin;
    uint64_t backlight_pin;
};

/* Indices into panel->interface. */
enum chip_interface {
    CHIP_MODEL,
    CHIP_OUTPUT_HOLD_PS,
    CHIP_FIRST_COLUMN, /* the place in the chip's memory of the glass's top left corner */
    CHIP_FIRST_ROW,
    CHIP_D7_ON_TOP,
    CHIP_ON_AFTER_RESET,
    CHIP_BIAS,
    CHIP_REVERSAL_FOLLOWS_EXCHANGE,
    CHIP_MIRRORS_MEMORY,
    CHIP_PARTIAL_ROWS,
    CHIP_MIN_PIXEL_MILLIHERTZ, /* each is 0 if it is not known */
    CHIP_MAX_PIXEL_MILLIHERTZ,
    CHIP_SERIAL_GLASS,
};

extern const struct field CHIP_INTERFACE[];

/* They come after any of the protocol's own. */
enum chip_quantity {
    CHIP_RESET_RECOVERY = 48,
    CHIP_COMMAND_WAIT,
    CHIP_PLL_WAIT,
    /* Periods, which rows limit as frequencies. */
    CHIP_REFERENCE_PERIOD,
    CHIP_PLL_INPUT_PERIOD,
    CHIP_VCO_PERIOD,
    CHIP_SYSTEM_PERIOD,
    CHIP_RULES,
};

// clang-format off
#define CHIP_QUANTITY_TABLE(reset_pin)                                                           \
    [CHIP_RESET_RECOVERY] = {"reset.recovery", DIMENSION_TIME, reset_pin, QUANTITY_MEASURED},    \
    [CHIP_COMMAND_WAIT] = {"command.wait", DIMENSION_TIME, 0, QUANTITY_MEASURED},                \
    [CHIP_PLL_WAIT] = {"pll.wait", DIMENSION_TIME, 0, QUANTITY_MEASURED},                        \
    [CHIP_REFERENCE_PERIOD] = {"reference.period", DIMENSION_TIME, 0, QUANTITY_MEASURED},        \
    [CHIP_PLL_INPUT_PERIOD] = {"pll.input_period", DIMENSION_TIME, 0, QUANTITY_MEASURED},        \
    [CHIP_VCO_PERIOD] = {"pll.vco_period", DIMENSION_TIME, 0, QUANTITY_MEASURED},                \
    [CHIP_SYSTEM_PERIOD] = {"system.period", DIMENSION_TIME, 0, QUANTITY_MEASURED},              \
    [CHIP_RULES] = {"protocol", DIMENSION_NONE, 0, QUANTITY_RULE}
// clang-format on

/* What a host chooses for a chip: a part of a panel's `typical`, and of a scenario's `timing`. */
enum chip_timing_field {
    CHIP_RESET_WIDTH_PS,
    CHIP_RESET_WAIT_PS,
    CHIP_PLL_WAIT_PS,
    CHIP_COMMAND_WAIT_PS,
    /* What a chip that scans RGB glass is told about its clocks and its glass. */
    CHIP_SYSTEM_MILLIHERTZ,
    CHIP_PIXEL_MILLIHERTZ,
    CHIP_GLASS_HSYNC,
    CHIP_GLASS_HBACK,
    CHIP_GLASS_HFRONT,
    CHIP_GLASS_VSYNC,
    CHIP_GLASS_VBACK,
    CHIP_GLASS_VFRONT,
    /* What a chip that makes its own drive voltage is told. */
    CHIP_GLASS_BOOSTER,
    CHIP_GLASS_CONTRAST,
    CHIP_TIMING_FIELDS,
};

/* The commands that take these have no room for more. */
enum {
    MAX_GLASS_PULSE = 128,
    MAX_GLASS_PORCH = 1024,
    MIN_BOOSTER = 3,
    MAX_BOOSTER = 5,
    MAX_CONTRAST = 255,
};

// clang-format off
#define CLOCK_FIELD(name)                                                               \
    {name, DIMENSION_FREQUENCY, .min = CLOCK_MIN_MILLIHERTZ, .max = CLOCK_MAX_MILLIHERTZ}
#define WAIT_FIELD(name) {name, DIMENSION_TIME, .min = PS_PER_US, .max = PS_PER_S}
#define CHIP_TIMING_TABLE                                                               \
    WAIT_FIELD("reset_width"),                                                          \
    WAIT_FIELD("reset_wait"),                                                           \
    WAIT_FIELD("pll_wait"),                                                             \
    WAIT_FIELD("command_wait"),                                                         \
    CLOCK_FIELD("system_clock"),                                                        \
    CLOCK_FIELD("pixel_clock"),                                                         \
    {"hsync", DIMENSION_CLOCKS, .min = 1, .max = MAX_GLASS_PULSE},                      \
    {"hback", DIMENSION_CLOCKS, .max = MAX_GLASS_PORCH},                                \
    {"hfront", DIMENSION_CLOCKS, .max = MAX_GLASS_PORCH},                               \
    {"vsync", DIMENSION_NONE, .min = 1, .max = MAX_GLASS_PULSE},                        \
    {"vback", DIMENSION_NONE, .max = MAX_GLASS_PORCH},                                  \
    {"vfront", DIMENSION_NONE, .min = 1, .max = MAX_GLASS_PORCH},                       \
    {"booster", DIMENSION_NONE, .min = MIN_BOOSTER, .max = MAX_BOOSTER},                \
    {"contrast", DIMENSION_NONE, .max = MAX_CONTRAST}
// clang-format on

#endif
