/* The one place that lists the chips, and so the table of a panel file's `interface`. */
#include "chips/chip.h"

/* Each NAME is a value of the key `chip`, and its folder defines NAME_chip. */
#define CHIPS(each) each(st7579) each(ssd1963)

#define DECLARE(name) extern const struct chip_class name##_chip;
#define CLASS_OF(name) &name##_chip,
#define NAME_OF(name) #name,

CHIPS(DECLARE)
static const struct chip_class *const CLASSES[] = {CHIPS(CLASS_OF)};
static const char *const NAMES[] = {CHIPS(NAME_OF) NULL};
static const char *const TOP_BITS[] = {"d0", "d7", NULL};
static const char *const MIRRORED[] = {"glass", "memory", NULL};

enum {
    MAX_PARTIAL_ROWS = 68,
};

const struct field CHIP_INTERFACE[] = {
    [CHIP_MODEL] = {"chip", .choices = NAMES, .required = true},
    [CHIP_OUTPUT_HOLD_PS] = {"output_hold", DIMENSION_TIME, .max = PS_PER_MS},
    [CHIP_FIRST_COLUMN] = {"first_column", DIMENSION_NONE, .max = MAX_PANEL_SIDE},
    [CHIP_FIRST_ROW] = {"first_row", DIMENSION_NONE, .max = MAX_PANEL_SIDE},
    [CHIP_D7_ON_TOP] = {"top_bit", .choices = TOP_BITS},
    [CHIP_ON_AFTER_RESET] = {"on_after_reset", .choices = FLAG_CHOICES},
    [CHIP_BIAS] = {"bias", DIMENSION_NONE, .min = 4, .max = 11},
    [CHIP_REVERSAL_FOLLOWS_EXCHANGE] = {"reversal_follows_exchange", .choices = FLAG_CHOICES},
    [CHIP_MIRRORS_MEMORY] = {"mirrors", .choices = MIRRORED},
    [CHIP_PARTIAL_ROWS] = {"partial_rows", DIMENSION_NONE, .min = 1, .max = MAX_PARTIAL_ROWS},
    [CHIP_MIN_PIXEL_MILLIHERTZ] = {"min_pixel_clock", DIMENSION_FREQUENCY,
                                   .max = CHIP_MAX_MILLIHERTZ},
    [CHIP_MAX_PIXEL_MILLIHERTZ] = {"max_pixel_clock", DIMENSION_FREQUENCY,
                                   .max = CHIP_MAX_MILLIHERTZ},
    [CHIP_SERIAL_GLASS] = {"serial_glass", .choices = FLAG_CHOICES},
    {0},
};

const struct chip_class *chip_class_of(const struct panel *panel)
{
    return CLASSES[panel->interface[CHIP_MODEL]];
}
