/* The SSD1963's commands, with their values after a reset, and what their parameters mean. */
#include <inttypes.h>

#include "chips/ssd1963/ssd1963.h"

#define SETS(name, count, ...) \
    {                          \
        name, SSD_SETS, count, \
        {                      \
            __VA_ARGS__        \
        }                      \
    }
#define DOES(name) SETS(name, 0, 0)
#define OTHER(name, kind, count) \
    {                            \
        name, kind, count,       \
        {                        \
            0                    \
        }                        \
    }
#define GETS(name, count) OTHER(name, SSD_GETS, count)
#define GETS_BACK(name, count) OTHER(name, SSD_GETS_BACK, count)
#define RESERVED OTHER("reserved", SSD_RESERVED, 0)

const struct ssd1963_command SSD1963_COMMANDS[SSD_CODES] = {
    [0x00] = DOES("nop"),
    [0x01] = DOES("soft_reset"),
    [0x0A] = GETS("get_power_mode", 1),
    [0x0B] = GETS("get_address_mode", 1),
    [0x0C] = RESERVED,
    [0x0D] = GETS("get_display_mode", 1),
    [0x0E] = GETS("get_tear_effect_status", 1),
    [0x0F] = RESERVED,
    [0x10] = DOES("enter_sleep_mode"),
    [0x11] = DOES("exit_sleep_mode"),
    [0x12] = DOES("enter_partial_mode"),
    [0x13] = DOES("enter_normal_mode"),
    [0x20] = DOES("exit_invert_mode"),
    [0x21] = DOES("enter_invert_mode"),
    [0x26] = SETS("set_gamma_curve", 1, 0x08),
    [0x28] = DOES("set_display_off"),
    [0x29] = DOES("set_display_on"),
    [0x2A] = SETS("set_column_address", 4, 0),
    [0x2B] = SETS("set_page_address", 4, 0),
    [0x2C] = OTHER("write_memory_start", SSD_WRITES_MEMORY, 0),
    [0x2E] = OTHER("read_memory_start", SSD_READS_MEMORY, 0),
    [0x30] = SETS("set_partial_area", 4, 0),
    [0x33] = SETS("set_scroll_area", 6, 0),
    [0x34] = DOES("set_tear_off"),
    [0x35] = SETS("set_tear_on", 1, 0),
    [0x36] = SETS("set_address_mode", 1, 0),
    [0x37] = SETS("set_scroll_start", 2, 0),
    [0x38] = DOES("exit_idle_mode"),
    [0x39] = DOES("enter_idle_mode"),
    [0x3A] = RESERVED,
    [0x3C] = OTHER("write_memory_continue", SSD_WRITES_MEMORY, 0),
    [0x3E] = OTHER("read_memory_continue", SSD_READS_MEMORY, 0),
    [0x44] = SETS("set_tear_scanline", 2, 0),
    [0x45] = GETS("get_scanline", 2),
    [0xA1] = {"read_ddb", SSD_GETS, 5, {0x01, 0x57, 0x61, 0x01, 0xFF}},
    [0xA8] = RESERVED,
    [0xB0] = SETS("set_lcd_mode", 7, 0x00, 0x00, 0x02, 0x7F, 0x01, 0xDF),
    [0xB1] = GETS_BACK("get_lcd_mode", 7),
    [0xB4] = SETS("set_hori_period", 8, 0x02, 0xAF, 0x00, 0x20, 0x07),
    [0xB5] = GETS_BACK("get_hori_period", 8),
    [0xB6] = SETS("set_vert_period", 7, 0x01, 0xEF, 0x00, 0x04, 0x01),
    [0xB7] = GETS_BACK("get_vert_period", 7),
    [0xB8] = SETS("set_gpio_conf", 2, 0),
    [0xB9] = GETS_BACK("get_gpio_conf", 2),
    [0xBA] = SETS("set_gpio_value", 1, 0),
    [0xBB] = GETS_BACK("get_gpio_status", 1),
    [0xBC] = SETS("set_post_proc", 4, 0),
    [0xBD] = GETS_BACK("get_post_proc", 4),
    [0xBE] = SETS("set_pwm_conf", 6, 0),
    [0xBF] = GETS_BACK("get_pwm_conf", 7),
    [0xC0] = SETS("set_lcd_gen0", 7, 0),
    [0xC1] = GETS_BACK("get_lcd_gen0", 7),
    [0xC2] = SETS("set_lcd_gen1", 7, 0),
    [0xC3] = GETS_BACK("get_lcd_gen1", 7),
    [0xC4] = SETS("set_lcd_gen2", 7, 0),
    [0xC5] = GETS_BACK("get_lcd_gen2", 7),
    [0xC6] = SETS("set_lcd_gen3", 7, 0),
    [0xC7] = GETS_BACK("get_lcd_gen3", 7),
    [0xC8] = SETS("set_gpio0_rop", 2, 0),
    [0xC9] = GETS_BACK("get_gpio0_rop", 2),
    [0xCA] = SETS("set_gpio1_rop", 2, 0),
    [0xCB] = GETS_BACK("get_gpio1_rop", 2),
    [0xCC] = SETS("set_gpio2_rop", 2, 0),
    [0xCD] = GETS_BACK("get_gpio2_rop", 2),
    [0xCE] = SETS("set_gpio3_rop", 2, 0),
    [0xCF] = GETS_BACK("get_gpio3_rop", 2),
    [0xD0] = SETS("set_dbc_conf", 1, 0),
    [0xD1] = GETS_BACK("get_dbc_conf", 1),
    [0xD4] = SETS("set_dbc_th", 9, 0),
    [0xD5] = GETS_BACK("get_dbc_th", 9),
    [0xE0] = SETS("set_pll", 1, 0),
    [0xE2] = SETS("set_pll_mn", 3, 45, 3),
    [0xE3] = GETS_BACK("get_pll_mn", 3),
    [0xE4] = GETS("get_pll_status", 1),
    [0xE5] = DOES("set_deep_sleep"),
    [0xE6] = SETS("set_lshift_freq", 3, 0x07, 0xFF, 0xFF),
    [0xE7] = GETS_BACK("get_lshift_freq", 3),
    [0xE8] = RESERVED,
    [0xE9] = RESERVED,
    [0xF0] = SETS("set_pixel_data_interface", 1, 5),
    [0xF1] = GETS_BACK("get_pixel_data_interface", 1),
    [0xFF] = RESERVED,
};

const struct ssd1963_format SSD1963_FORMATS[SSD_FORMATS] = {
    {"8-bit", 8, 24, WHITE},          {"12-bit", 12, 24, WHITE},
    {"16-bit packed", 16, 24, WHITE}, {"16-bit 565", 16, 16, 0xF8FCF8},
    {"18-bit", 18, 18, 0xFCFCFC},     {"24-bit", 24, 24, WHITE},
    {"9-bit", 9, 18, 0xFCFCFC},       {"reserved", 24, 24, WHITE},
};

enum {
    GAMMA_CURVE_MASK = 0x07,
    GPIO_MASK = 0x0F,
};

static const char *const ADDRESS_MODES[8] = {
    "mirrored top to bottom",    "mirrored left to right",
    "refreshed from the right",  "BGR",
    "refreshed from the bottom", "rows advance first",
    "columns reversed",          "rows reversed",
};

/* `names` is indexed by bit. */
static void explain_flags(struct command_log *log, unsigned value, const char *const names[8])
{
    const char *separator = "";

    for (int bit = 7; bit >= 0; bit--) {
        if (names[bit] && (value & BIT(bit))) {
            command_log_explain(log, "%s%s", separator, names[bit]);
            separator = ", ";
        }
    }
    command_log_explain(log, "%s", separator[0] ? "" : "all off");
}

static void explain_lcd_mode(struct ssd1963 *ssd)
{
    unsigned flags = ssd->registers[SSD_LCD_MODE][0];

    command_log_explain(&ssd->chip.log,
                        "%" PRId64 "x%" PRId64
                        ", %d-bit glass, latched on the %s clock, HSYNC active %s, VSYNC active %s",
                        ssd1963_pair(ssd, SSD_LCD_MODE, 2) + 1,
                        ssd1963_pair(ssd, SSD_LCD_MODE, 4) + 1, flags & SSD_24_BIT_GLASS ? 24 : 18,
                        flags & BIT(2) ? "rising" : "falling", flags & BIT(1) ? "high" : "low",
                        flags & BIT(0) ? "high" : "low");
}

static void explain_period(struct ssd1963 *ssd, int code, const char *unit)
{
    command_log_explain(&ssd->chip.log,
                        "%" PRId64 " %s in all, picture from %" PRId64 ", sync of %d from %" PRId64,
                        ssd1963_pair(ssd, code, 0) + 1, unit, ssd1963_pair(ssd, code, 2),
                        ssd->registers[code][4] + 1, ssd1963_pair(ssd, code, 5));
}

static void explain_pixel_clock(struct ssd1963 *ssd)
{
    int64_t millihertz = ssd1963_pixel_clock(ssd);

    if (millihertz > 0) {
        command_log_explain(&ssd->chip.log, "pixel clock %.6g MHz",
                            (double)millihertz / (double)MILLIHERTZ_PER_MHZ);
    }
}

static void explain_pll(struct ssd1963 *ssd)
{
    unsigned flags = ssd->registers[SSD_PLL][0];

    command_log_explain(&ssd->chip.log, "PLL %s, the system clock is the %s",
                        flags & SSD_PLL_ON ? "on" : "off",
                        flags & SSD_PLL_SELECTED ? "PLL" : "reference");
}

static void explain_ratio(struct ssd1963 *ssd)
{
    const uint8_t *bytes = ssd->registers[SSD_PLL_MN];
    double reference = (double)ssd->chip.wiring.reference_millihertz / (double)MILLIHERTZ_PER_MHZ;
    double vco = reference * (bytes[0] + 1);
    int n = bytes[1] & SSD_PLL_N_MASK;

    command_log_explain(&ssd->chip.log, "M %d, N %d: VCO %.6g MHz, PLL %.6g MHz%s", bytes[0], n,
                        vco, vco / (n + 1), bytes[2] & SSD_PLL_MN_APPLY ? "" : ", not applied");
}

static void explain_gpio(struct ssd1963 *ssd, int code)
{
    static const char *const PINS[8] = {"GPIO0", "GPIO1", "GPIO2", "GPIO3"};
    unsigned pins = ssd->registers[code][0] & GPIO_MASK;

    command_log_explain(&ssd->chip.log, "%s: %s", code == SSD_GPIO_SETUP ? "outputs" : "high",
                        pins ? "" : "none");
    if (pins) {
        explain_flags(&ssd->chip.log, pins, PINS);
    }
}

static void explain_geometry(struct ssd1963 *ssd, int code)
{
    struct command_log *log = &ssd->chip.log;
    int64_t first = ssd1963_pair(ssd, code, 0);
    int64_t second = ssd1963_pair(ssd, code, 2);

    switch (code) {
    case SSD_COLUMNS:
        command_log_explain(log, "columns %" PRId64 " to %" PRId64, first, second);
        break;
    case SSD_PAGES:
    case SSD_PARTIAL_AREA:
        command_log_explain(log, "rows %" PRId64 " to %" PRId64, first, second);
        break;
    case SSD_SCROLL_AREA:
        command_log_explain(log, "%" PRId64 " rows fixed, %" PRId64 " scrolling, %" PRId64 " fixed",
                            first, second, ssd1963_pair(ssd, code, 4));
        break;
    case SSD_SCROLL_START:
    case SSD_TEAR_SCANLINE:
        command_log_explain(log, "row %" PRId64, first);
        break;
    default:
        break;
    }
}

void ssd1963_explain_status(struct ssd1963 *ssd)
{
    static const char *const POWER_MODES[8] = {
        [2] = "display on", [3] = "normal mode", [4] = "awake", [5] = "partial mode", [6] = "idle",
    };
    static const char *const DISPLAY_MODES[8] = {[5] = "inverted", [7] = "scrolling"};
    struct command_log *log = &ssd->chip.log;
    unsigned byte = log->words[0];

    switch (ssd->code) {
    case SSD_GET_POWER_MODE:
        explain_flags(log, byte, POWER_MODES);
        break;
    case SSD_GET_ADDRESS_MODE:
        explain_flags(log, byte, ADDRESS_MODES);
        break;
    case SSD_GET_DISPLAY_MODE:
        explain_flags(log, byte, DISPLAY_MODES);
        command_log_explain(log, "; gamma curve %u", byte & GAMMA_CURVE_MASK);
        break;
    case SSD_GET_TEAR_STATUS:
        command_log_explain(log, "tearing signal %s", byte ? "on" : "off");
        break;
    case SSD_GET_SCANLINE:
        command_log_explain(log, "line %" PRId64, ssd1963_scanline(ssd, log->from_ps));
        break;
    case SSD_GET_PLL_STATUS:
        command_log_explain(log, "%slocked", byte & SSD_PLL_LOCKED ? "" : "not ");
        break;
    default:
        break;
    }
}

void ssd1963_explain(struct ssd1963 *ssd, int code)
{
    struct command_log *log = &ssd->chip.log;
    const uint8_t *bytes = ssd->registers[code];

    switch (code) {
    case SSD_ADDRESS_MODE:
        explain_flags(log, bytes[0], ADDRESS_MODES);
        break;
    case SSD_GAMMA:
        command_log_explain(log, "curve %u", lowest_bit(bytes[0] | BIT(3)));
        break;
    case SSD_TEAR_ON:
        command_log_explain(log, "in %s blanking", bytes[0] & 1 ? "all" : "vertical");
        break;
    case SSD_LCD_MODE:
        explain_lcd_mode(ssd);
        break;
    case SSD_HORIZONTAL:
        explain_period(ssd, code, "clocks");
        break;
    case SSD_VERTICAL:
        explain_period(ssd, code, "lines");
        break;
    case SSD_GPIO_SETUP:
    case SSD_GPIO_VALUE:
        explain_gpio(ssd, code);
        break;
    case SSD_POST_PROCESSING:
        command_log_explain(log, "contrast %d, brightness %d, saturation %d, %s", bytes[0],
                            bytes[1], bytes[2], bytes[3] & 1 ? "on" : "off");
        break;
    case SSD_DYNAMIC_BACKLIGHT:
        command_log_explain(log, "dynamic backlight %s", bytes[0] & 1 ? "on" : "off");
        break;
    case SSD_PWM:
        command_log_explain(log, "duty %d/256, %s", bytes[1], bytes[2] & 1 ? "on" : "off");
        break;
    case SSD_PLL:
        explain_pll(ssd);
        break;
    case SSD_PLL_MN:
        explain_ratio(ssd);
        break;
    case SSD_PIXEL_CLOCK:
        explain_pixel_clock(ssd);
        break;
    case SSD_PIXEL_FORMAT:
        command_log_explain(log, "%s pixel format", ssd1963_format(ssd)->name);
        break;
    default:
        explain_geometry(ssd, code);
        break;
    }
}
