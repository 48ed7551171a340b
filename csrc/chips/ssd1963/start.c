/* The state that the SSD1963 starts in: after a reset, after power-on, or with no history. */
#include <string.h>

#include "chips/ssd1963/ssd1963.h"

void ssd1963_reset_registers(struct ssd1963 *ssd, bool keeps_pll)
{
    for (int code = 0; code < SSD_CODES; code++) {
        if (!keeps_pll || code < SSD_PLL || code > SSD_DEEP_SLEEP) {
            memcpy(ssd->registers[code], SSD1963_COMMANDS[code].initial, SSD_MAX_PARAMETERS);
            ssd->is_set[code] = false;
        }
    }
    ssd->knows_registers = true;
    ssd->modes = (struct ssd1963_modes){0};
    ssd1963_open_window(ssd);
}

void ssd1963_reset(struct chip *chip)
{
    struct ssd1963 *ssd = (struct ssd1963 *)chip;

    ssd->reads_to_wake = 0;
    ssd1963_forget_memory(ssd);
    ssd1963_reset_registers(ssd, false);
    ssd1963_clock_reset(ssd);
}

static void set_pair(struct ssd1963 *ssd, int code, int index, int64_t value)
{
    ssd->registers[code][index] = (uint8_t)(value >> 8);
    ssd->registers[code][index + 1] = (uint8_t)value;
}

void ssd1963_assume_configured(struct chip *chip)
{
    struct ssd1963 *ssd = (struct ssd1963 *)chip;

    ssd->code = NO_CODE;
    ssd1963_forget_memory(ssd);
    ssd1963_reset_registers(ssd, false);
    ssd->knows_registers = false;
    ssd->modes.is_awake = true;
    ssd->modes.is_on = true;
    ssd->pll.on_ps = NEVER;
    ssd->registers[SSD_PLL][0] = SSD_PLL_ON | SSD_PLL_SELECTED;
    ssd->registers[SSD_LCD_MODE][0] = SSD_24_BIT_GLASS;
    set_pair(ssd, SSD_LCD_MODE, 2, chip->panel->width - 1);
    set_pair(ssd, SSD_LCD_MODE, 4, chip->panel->height - 1);
    set_pair(ssd, SSD_COLUMNS, 2, chip->panel->width - 1);
    set_pair(ssd, SSD_PAGES, 2, chip->panel->height - 1);
    /* Of the two 16-bit formats this takes the later, 565, which is the usual one. */
    for (int format = 0; format < SSD_FORMATS - 1; format++) {
        if (SSD1963_FORMATS[format].word_bits == chip->wiring.word_bits) {
            ssd->registers[SSD_PIXEL_FORMAT][0] = (uint8_t)format;
        }
    }
    ssd1963_open_window(ssd);
}

/* What the host has already sent stands. */
static void power_on(struct ssd1963 *ssd)
{
    struct ssd1963_modes *modes = &ssd->modes;

    for (int code = 0; code < SSD_CODES; code++) {
        if (!ssd->is_set[code]) {
            memcpy(ssd->registers[code], SSD1963_COMMANDS[code].initial, SSD_MAX_PARAMETERS);
        }
    }
    ssd->chip.knows_start = true;
    ssd->knows_registers = true;
    modes->is_awake = modes->is_awake && ssd->is_set[SSD_EXIT_SLEEP];
    modes->is_on = modes->is_on && (modes->is_awake || ssd->is_set[SSD_DISPLAY_ON]);
    modes->turned_off_by = 0;
    ssd1963_open_window(ssd);
    ssd1963_clock_power_on(ssd);
}

void ssd1963_follow_set_up(struct ssd1963 *ssd, int code)
{
    struct chip *chip = &ssd->chip;
    bool is_of_glass = code == SSD_LCD_MODE || code == SSD_HORIZONTAL || code == SSD_VERTICAL;
    /* A capture may begin within the set-up, or where a host only restarts the PLL. */
    bool is_sure = chip->sees_host_start
                       ? is_of_glass || code == SSD_PLL_MN
                       : is_of_glass && ssd->pll.has_started && ssd->pll.knows_ratio;

    if (is_sure && chip_may_be_new(chip)) {
        power_on(ssd);
    }
    chip->is_set_up = chip->is_set_up || (is_of_glass && ssd->knows_registers);
}
