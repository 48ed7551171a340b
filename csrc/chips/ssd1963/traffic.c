/* What a host says to an SSD1963. */
#include "chips/ssd1963/ssd1963.h"

enum {
    SOFT_RESET = 0x01,
    DISPLAY_ON = 0x29,
    SET_COLUMNS = 0x2A,
    SET_ROWS = 0x2B,
    WRITE_MEMORY = 0x2C,
    READ_MEMORY = 0x2E,
    READ_IDENTITY = 0xA1,
    SET_MODE = 0xB0,
    SET_HORIZONTAL = 0xB4,
    SET_VERTICAL = 0xB6,
    SET_PLL = 0xE0,
    SET_DIVIDERS = 0xE2,
    SET_PIXEL_CLOCK = 0xE6,
    SET_FORMAT = 0xF0,
};

enum {
    PLL_ON = 1 << 0,
    PLL_SELECTED = 1 << 1,
    DIVIDERS_APPLY = 1 << 2,
    MODE_VSYNC_HIGH = 1 << 0,
    MODE_HSYNC_HIGH = 1 << 1,
    MODE_RISING_EDGE = 1 << 2,
    MODE_24_BITS = 1 << 5,
    PIXEL_CLOCK_STEPS = 1 << 20,
    USUAL_FRAME_MILLIHERTZ = 60000,
};

static const uint8_t IDENTITY[] = {0x01, 0x57, 0x61, 0x01, 0xFF};

struct axis {
    int64_t sync;
    int64_t back;
    int64_t front;
};

/* The blanking that the chip has after a reset. */
static const struct axis RESET_HORIZONTAL = {8, 24, 16};
static const struct axis RESET_VERTICAL = {2, 2, 12};

static void parameter(struct script *script, int bytes, int64_t value)
{
    while (bytes-- > 0) {
        script_add(script, OP_DATA, (value >> (BYTE_BITS * bytes)) & UINT8_MAX);
    }
}

static int64_t chosen_or(int64_t value, int64_t fallback)
{
    return value == NOT_CHOSEN ? fallback : value;
}

/* `fields` are a pulse, a back porch and a front porch. */
static struct axis axis_of(const int64_t *fields, struct axis fallback)
{
    return (struct axis){chosen_or(fields[0], fallback.sync), chosen_or(fields[1], fallback.back),
                         chosen_or(fields[2], fallback.front)};
}

static int64_t total_of(struct axis axis, int64_t size)
{
    return axis.sync + axis.back + size + axis.front;
}

static void start_pll(const struct traffic *traffic, struct script *script)
{
    script_add(script, OP_COMMAND, SET_DIVIDERS);
    parameter(script, 1, traffic->pll.multiplier - 1);
    parameter(script, 1, traffic->pll.divider - 1);
    parameter(script, 1, DIVIDERS_APPLY);
    script_add(script, OP_COMMAND, SET_PLL);
    parameter(script, 1, PLL_ON);
    traffic_wait(traffic, script, CHIP_PLL_WAIT_PS);
    script_add(script, OP_COMMAND, SET_PLL);
    parameter(script, 1, PLL_ON | PLL_SELECTED);
    script_add(script, OP_SPEED, true);
}

static void set_pixel_clock(const struct traffic *traffic, struct script *script,
                            int64_t frame_clocks)
{
    int64_t usual = ssd1963_suitable_clock(traffic->panel, frame_clocks * USUAL_FRAME_MILLIHERTZ);
    int64_t millihertz = chosen_or(traffic->timing[CHIP_PIXEL_MILLIHERTZ], usual);
    int64_t steps = millihertz * PIXEL_CLOCK_STEPS / pll_system_millihertz(&traffic->pll);

    script_add(script, OP_COMMAND, SET_PIXEL_CLOCK);
    parameter(script, 3, larger(smaller(steps, PIXEL_CLOCK_STEPS), 1) - 1);
}

static void set_mode(const struct traffic *traffic, struct script *script)
{
    const struct glass_signals *glass = &traffic->glass;

    script_add(script, OP_COMMAND, SET_MODE);
    parameter(script, 1,
              MODE_24_BITS | (glass->samples_on_rise ? MODE_RISING_EDGE : 0) |
                  (glass->hsync_is_high ? MODE_HSYNC_HIGH : 0) |
                  (glass->vsync_is_high ? MODE_VSYNC_HIGH : 0));
    parameter(script, 1, traffic->panel->interface[CHIP_SERIAL_GLASS] ? SSD_SERIAL_GLASS : 0);
    parameter(script, 2, traffic->panel->width - 1);
    parameter(script, 2, traffic->panel->height - 1);
    parameter(script, 1, 0);
}

static void set_axis(struct script *script, int code, struct axis axis, int64_t size)
{
    script_add(script, OP_COMMAND, code);
    parameter(script, 2, total_of(axis, size) - 1);
    parameter(script, 2, axis.sync + axis.back);
    parameter(script, 1, axis.sync - 1);
    parameter(script, code == SET_HORIZONTAL ? 3 : 2, 0);
}

static void describe_glass(const struct traffic *traffic, struct script *script)
{
    const struct panel *panel = traffic->panel;
    struct axis horizontal = axis_of(&traffic->timing[CHIP_GLASS_HSYNC], RESET_HORIZONTAL);
    struct axis vertical = axis_of(&traffic->timing[CHIP_GLASS_VSYNC], RESET_VERTICAL);

    set_pixel_clock(traffic, script,
                    total_of(horizontal, panel->width) * total_of(vertical, panel->height));
    set_mode(traffic, script);
    set_axis(script, SET_HORIZONTAL, horizontal, panel->width);
    set_axis(script, SET_VERTICAL, vertical, panel->height);
}

static void start(const struct traffic *traffic, struct script *script)
{
    if (traffic->pll.is_used) {
        start_pll(traffic, script);
    }
    script_add(script, OP_COMMAND, SOFT_RESET);
    traffic_wait(traffic, script, CHIP_COMMAND_WAIT_PS);
    if (traffic->read_rows > 0) {
        script_add(script, OP_COMMAND, READ_IDENTITY);
        for (size_t i = 0; i < COUNT_OF(IDENTITY); i++) {
            script_add(script, OP_READ_DATA, IDENTITY[i]);
        }
    }
    describe_glass(traffic, script);
    script_add(script, OP_COMMAND, SET_FORMAT);
    parameter(script, 1, traffic->format);
    if (traffic->mistake == MISTAKE_ON_AS_DATA) {
        parameter(script, 1, DISPLAY_ON);
    }
}

static void write_picture(const struct traffic *traffic, struct script *script)
{
    const struct panel *panel = traffic->panel;

    script_add(script, OP_COMMAND, SET_COLUMNS);
    parameter(script, 4, panel->width - 1);
    script_add(script, OP_COMMAND, SET_ROWS);
    parameter(script, 4, panel->height - 1);
    script_add(script, OP_COMMAND, WRITE_MEMORY);
    script_add(script, OP_PIXELS, pixel_word_count(traffic->format, panel->width * panel->height));
    if (traffic->mistake == MISTAKE_EXTRA_PIXEL) {
        parameter(script, (int)pixel_word_count(traffic->format, 1), 0);
    }
}

bool ssd1963_traffic(const struct traffic *traffic, struct script *script, struct error *error)
{
    (void)error;
    start(traffic, script);

    int64_t frame_start = (int64_t)script->count;
    write_picture(traffic, script);
    /* Only now, so that the glass never shows what the memory held at power-on. */
    if (traffic->mistake != MISTAKE_ON_AS_DATA) {
        script_add(script, OP_COMMAND, DISPLAY_ON);
    }
    script_add(script, OP_BACKLIGHT, true);
    if (traffic->read_rows > 0) {
        script_add(script, OP_COMMAND, READ_MEMORY);
        script_add(script, OP_READ_PIXELS,
                   pixel_word_count(traffic->format, traffic->panel->width * traffic->read_rows));
    }
    script_add(script, OP_REPEAT, frame_start);
    return true;
}
