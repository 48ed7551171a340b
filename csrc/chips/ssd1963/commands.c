/* The SSD1963's commands, with their values after a reset, and what their parameters mean. */
#include <inttypes.h>

#include "chips/ssd1963/ssd1963.h"

const struct ssd1963_command SSD1963_COMMANDS[SSD_CODES] = {
    [0x00] = {"nop", SSD_SETS, 0, {0}},
    [0x01] = {"soft_reset", SSD_SETS, 0, {0}},
    [0x0A] = {"get_power_mode", SSD_GETS, 1, {0}},
    [0x0B] = {"get_address_mode", SSD_GETS, 1, {0}},
    [0x0C] = {"reserved", SSD_RESERVED, 0, {0}},
    [0x0D] = {"get_display_mode", SSD_GETS, 1, {0}},
    [0x0E] = {"get_tear_effect_status", SSD_GETS, 1, {0}},
    [0x0F] = {"reserved", SSD_RESERVED, 0, {0}},
    [0x10] = {"enter_sleep_mode", SSD_SETS, 0, {0}},
    [0x11] = {"exit_sleep_mode", SSD_SETS, 0, {0}},
    [0x12] = {"enter_partial_mode", SSD_SETS, 0, {0}},
    [0x13] = {"enter_normal_mode", SSD_SETS, 0, {0}},
    [0x20] = {"exit_invert_mode", SSD_SETS, 0, {0}},
    [0x21] = {"enter_invert_mode", SSD_SETS, 0, {0}},
    [0x26] = {"set_gamma_curve", SSD_SETS, 1, {0x08}},
    [0x28] = {"set_display_off", SSD_SETS, 0, {0}},
    [0x29] = {"set_display_on", SSD_SETS, 0, {0}},
    [0x2A] = {"set_column_address", SSD_SETS, 4, {0}},
    [0x2B] = {"set_page_address", SSD_SETS, 4, {0}},
    [0x2C] = {"write_memory_start", SSD_WRITES_MEMORY, 0, {0}},
    [0x2E] = {"read_memory_start", SSD_READS_MEMORY, 0, {0}},
    [0x30] = {"set_partial_area", SSD_SETS, 4, {0}},
    [0x33] = {"set_scroll_area", SSD_SETS, 6, {0}},
    [0x34] = {"set_tear_off", SSD_SETS, 0, {0}},
    [0x35] = {"set_tear_on", SSD_SETS, 1, {0}},
    [0x36] = {"set_address_mode", SSD_SETS, 1, {0}},
    [0x37] = {"set_scroll_start", SSD_SETS, 2, {0}},
    [0x38] = {"exit_idle_mode", SSD_SETS, 0, {0}},
    [0x39] = {"enter_idle_mode", SSD_SETS, 0, {0}},
    [0x3A] = {"reserved", SSD_RESERVED, 0, {0}},
    [0x3C] = {"write_memory_continue", SSD_WRITES_MEMORY, 0, {0}},
    [0x3E] = {"read_memory_continue", SSD_READS_MEMORY, 0, {0}},
    [0x44] = {"set_tear_scanline", SSD_SETS, 2, {0}},
    [0x45] = {"get_scanline", SSD_GETS, 2, {0}},
    [0xA1] = {"read_ddb", SSD_GETS, 5, {0x01, 0x57, 0x61, 0x01, 0xFF}},
    [0xA8] = {"reserved", SSD_RESERVED, 0, {0}},
    [0xB0] = {"set_lcd_mode", SSD_SETS, 7, {0x00, 0x00, 0x02, 0x7F, 0x01, 0xDF}},
    [0xB1] = {"get_lcd_mode", SSD_GETS_BACK, 7, {0}},
    [0xB4] = {"set_hori_period", SSD_SETS, 8, {0x02, 0xAF, 0x00, 0x20, 0x07}},
    [0xB5] = {"get_hori_period", SSD_GETS_BACK, 8, {0}},
    [0xB6] = {"set_vert_period", SSD_SETS, 7, {0x01, 0xEF, 0x00, 0x04, 0x01}},
    [0xB7] = {"get_vert_period", SSD_GETS_BACK, 7, {0}},
    [0xB8] = {"set_gpio_conf", SSD_SETS, 2, {0}},
    [0xB9] = {"get_gpio_conf", SSD_GETS_BACK, 2, {0}},
    [0xBA] = {"set_gpio_value", SSD_SETS, 1, {0}},
    [0xBB] = {"get_gpio_status", SSD_GETS_BACK, 1, {0}},
    [0xBC] = {"set_post_proc", SSD_SETS, 4, {0}},
    [0xBD] = {"get_post_proc", SSD_GETS_BACK, 4, {0}},
    [0xBE] = {"set_pwm_conf", SSD_SETS, 6, {0}},
    [0xBF] = {"get_pwm_conf", SSD_GETS_BACK, 7, {0}},
    [0xC0] = {"set_lcd_gen0", SSD_SETS, 7, {0}},
    [0xC1] = {"get_lcd_gen0", SSD_GETS_BACK, 7, {0}},
    [0xC2] = {"set_lcd_gen1", SSD_SETS, 7, {0}},
    [0xC3] = {"get_lcd_gen1", SSD_GETS_BACK, 7, {0}},
    [0xC4] = {"set_lcd_gen2", SSD_SETS, 7, {0}},
    [0xC5] = {"get_lcd_gen2", SSD_GETS_BACK, 7, {0}},
    [0xC6] = {"set_lcd_gen3", SSD_SETS, 7, {0}},
    [0xC7] = {"get_lcd_gen3", SSD_GETS_BACK, 7, {0}},
    [0xC8] = {"set_gpio0_rop", SSD_SETS, 2, {0}},
    [0xC9] = {"get_gpio0_rop", SSD_GETS_BACK, 2, {0}},
    [0xCA] = {"set_gpio1_rop", SSD_SETS, 2, {0}},
    [0xCB] = {"get_gpio1_rop", SSD_GETS_BACK, 2, {0}},
    [0xCC] = {"set_gpio2_rop", SSD_SETS, 2, {0}},
    [0xCD] = {"get_gpio2_rop", SSD_GETS_BACK, 2, {0}},
    [0xCE] = {"set_gpio3_rop", SSD_SETS, 2, {0}},
    [0xCF] = {"get_gpio3_rop", SSD_GETS_BACK, 2, {0}},
    [0xD0] = {"set_dbc_conf", SSD_SETS, 1, {0}},
    [0xD1] = {"get_dbc_conf", SSD_GETS_BACK, 1, {0}},
    [0xD4] = {"set_dbc_th", SSD_SETS, 9, {0}},
    [0xD5] = {"get_dbc_th", SSD_GETS_BACK, 9, {0}},
    [0xE0] = {"set_pll", SSD_SETS, 1, {0}},
    [0xE2] = {"set_pll_mn", SSD_SETS, 3, {45, 3}},
    [0xE3] = {"get_pll_mn", SSD_GETS_BACK, 3, {0}},
    [0xE4] = {"get_pll_status", SSD_GETS, 1, {0}},
    [0xE5] = {"set_deep_sleep", SSD_SETS, 0, {0}},
    [0xE6] = {"set_lshift_freq", SSD_SETS, 3, {0x07, 0xFF, 0xFF}},
    [0xE7] = {"get_lshift_freq", SSD_GETS_BACK, 3, {0}},
    [0xE8] = {"reserved", SSD_RESERVED, 0, {0}},
    [0xE9] = {"reserved", SSD_RESERVED, 0, {0}},
    [0xF0] = {"set_pixel_data_interface", SSD_SETS, 1, {5}},
    [0xF1] = {"get_pixel_data_interface", SSD_GETS_BACK, 1, {0}},
    [0xFF] = {"reserved", SSD_RESERVED, 0, {0}},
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
