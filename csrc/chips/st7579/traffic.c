/* What a host says to an ST7579. */
#include "chips/st7579/st7579.h"

/* Function set, which is in every set of commands, powers up and chooses among them. */
enum {
    FUNCTION_SET = 0x20,
    BASIC_SET = 0,
    SUPPLY_SET = 1,
    TEST_SET = 3,
};

enum {
    BASIC_RANGE = 0x04,
    BASIC_DISPLAY_NORMAL = 0x0C,
    BASIC_Y = 0x40,
    BASIC_X = 0x80,
    SUPPLY_REVERSE_BITS = 0x0C,
    SUPPLY_BIAS = 0x10,
    SUPPLY_START_LINE = 0x40,
    SUPPLY_VOLTAGE = 0x80,
    TEST_BOOSTER = 0x90,
};

enum {
    STATUS_REVERSED_BITS = 0x01,
    STATUS_DISPLAY_ON = 0x10,
    /* The settings whose code is 0. */
    WEAKEST_BIAS = 11,
    WEAKEST_BOOSTER = 2,
    VOLTAGES_IN_RANGE = 128,
    /* The last row of the memory has a page of its own, and never scrolls. */
    PAGED_ROWS = ST7579_ROWS - 1,
};

static int64_t pages_for(int64_t rows)
{
    return (rows + PAGE_ROWS - 1) / PAGE_ROWS;
}

static int64_t first_page(const struct panel *panel)
{
    return pages_for(panel->interface[CHIP_FIRST_ROW]);
}

static void start(const struct traffic *traffic, struct script *script)
{
    const int64_t *interface = traffic->panel->interface;
    int64_t booster = traffic->timing[CHIP_GLASS_BOOSTER];
    int64_t contrast = traffic->timing[CHIP_GLASS_CONTRAST];

    if (booster != NOT_CHOSEN) {
        script_add(script, OP_COMMAND, FUNCTION_SET | TEST_SET);
        script_add(script, OP_COMMAND, TEST_BOOSTER | (booster - WEAKEST_BOOSTER));
    }
    script_add(script, OP_COMMAND, FUNCTION_SET | SUPPLY_SET);
    if (interface[CHIP_BIAS]) {
        script_add(script, OP_COMMAND, SUPPLY_BIAS | (WEAKEST_BIAS - interface[CHIP_BIAS]));
    }
    if (interface[CHIP_D7_ON_TOP]) {
        script_add(script, OP_COMMAND, SUPPLY_REVERSE_BITS);
    }
    /* Scrolls so that the glass starts with a page. */
    script_add(script, OP_COMMAND,
               SUPPLY_START_LINE |
                   (first_page(traffic->panel) * PAGE_ROWS - interface[CHIP_FIRST_ROW]));
    if (contrast != NOT_CHOSEN) {
        script_add(script, OP_COMMAND, SUPPLY_VOLTAGE | contrast % VOLTAGES_IN_RANGE);
    }
    script_add(script, OP_COMMAND, FUNCTION_SET | BASIC_SET);
    if (contrast != NOT_CHOSEN) {
        script_add(script, OP_COMMAND, BASIC_RANGE | contrast / VOLTAGES_IN_RANGE);
    }
}

static void go_to_page(const struct panel *panel, struct script *script, int64_t page)
{
    script_add(script, OP_COMMAND, BASIC_Y | (first_page(panel) + page));
    script_add(script, OP_COMMAND, BASIC_X | panel->interface[CHIP_FIRST_COLUMN]);
}

static void read_back(const struct traffic *traffic, struct script *script)
{
    const struct panel *panel = traffic->panel;

    script_add(script, OP_READ_STATUS,
               STATUS_DISPLAY_ON | (panel->interface[CHIP_D7_ON_TOP] ? STATUS_REVERSED_BITS : 0));
    for (int64_t page = 0; page < pages_for(traffic->read_rows); page++) {
        go_to_page(panel, script, page);
        if (traffic->mistake != MISTAKE_NO_DUMMY_READ) {
            script_add(script, OP_READ_DUMMY, 0);
        }
        script_add(script, OP_READ_PIXELS, panel->width);
    }
}

bool st7579_traffic(const struct traffic *traffic, struct script *script, struct error *error)
{
    const struct panel *panel = traffic->panel;

    if (first_page(panel) * PAGE_ROWS + panel->height > PAGED_ROWS) {
        return FAIL_AT(error, panel_origin(panel, "height"),
                       "the model starts a picture on a page, and must end it by row %d",
                       PAGED_ROWS - 1);
    }
    start(traffic, script);

    int64_t frame_start = (int64_t)script->count;
    for (int64_t page = 0; page < pages_for(panel->height); page++) {
        go_to_page(panel, script, page);
        script_add(script, OP_PIXELS, panel->width);
    }
    script_add(script, traffic->mistake == MISTAKE_ON_AS_DATA ? OP_DATA : OP_COMMAND,
               BASIC_DISPLAY_NORMAL);
    script_add(script, OP_BACKLIGHT, true);
    if (traffic->read_rows > 0) {
        read_back(traffic, script);
    }
    script_add(script, OP_REPEAT, frame_start);
    return true;
}
