/* Whether the SSD1963 scans its glass in a way that could work. */
#include <inttypes.h>

#include "chips/ssd1963/ssd1963.h"
#include "core/text.h"

/* `side` is where set_lcd_mode keeps the size of the picture along the period. */
static void check_period(struct ssd1963 *ssd, int code, int side, struct span span)
{
    int64_t total = ssd1963_pair(ssd, code, 0) + 1;
    int64_t end = ssd1963_pair(ssd, code, 2) + ssd1963_pair(ssd, SSD_LCD_MODE, side) + 1;
    bool is_new = ssd->code == code || ssd->code == SSD_LCD_MODE;

    if (is_new && ssd->is_set[code] && ssd->is_set[SSD_LCD_MODE] && end > total) {
        chip_complain(&ssd->chip, STATUS_WARN, span,
                      "%s (%02X) gives a period of %" PRId64 ", but the picture ends at %" PRId64,
                      SSD1963_COMMANDS[code].name, (unsigned)code, total, end);
    }
}

void ssd1963_check_periods(struct ssd1963 *ssd, struct span span)
{
    check_period(ssd, SSD_HORIZONTAL, 2, span);
    check_period(ssd, SSD_VERTICAL, 4, span);
}

static void note_unset(const struct ssd1963 *ssd, struct result *result)
{
    static const int CODES[] = {SSD_HORIZONTAL, SSD_VERTICAL, SSD_PIXEL_CLOCK};
    char names[REASON_SIZE] = "";

    for (size_t i = 0; i < COUNT_OF(CODES); i++) {
        if (!ssd->is_set[CODES[i]]) {
            text_append(names, sizeof names, "%s%s (%02X)", names[0] ? ", " : "",
                        SSD1963_COMMANDS[CODES[i]].name, (unsigned)CODES[i]);
        }
    }
    if (names[0] != '\0') {
        result_note(result, "real glass may show nothing, as its timing lacks %s since the reset",
                    names);
    }
}

static void note_pixel_clock(const struct ssd1963 *ssd, struct result *result)
{
    int64_t millihertz = ssd1963_pixel_clock(ssd);
    int64_t least = ssd->chip.panel->interface[CHIP_MIN_PIXEL_MILLIHERTZ];
    int64_t most = ssd->chip.panel->interface[CHIP_MAX_PIXEL_MILLIHERTZ];
    bool is_slow = millihertz < least;

    if (millihertz > 0 && (is_slow || (most > 0 && millihertz > most))) {
        result_note(result, "the pixel clock is %.6g MHz, and the glass is known to work %s %g MHz",
                    (double)millihertz / (double)MILLIHERTZ_PER_MHZ, is_slow ? "from" : "up to",
                    (double)(is_slow ? least : most) / (double)MILLIHERTZ_PER_MHZ);
    }
}

void ssd1963_note_scan(const struct chip *chip)
{
    const struct ssd1963 *ssd = (const struct ssd1963 *)chip;
    struct result *result = &ssd->chip.scoreboard->result;

    if (!ssd->modes.is_on || ssd->chip.doubt) {
        return;
    }
    if (ssd->knows_registers) {
        note_unset(ssd, result);
    }
    if (ssd->is_set[SSD_PIXEL_CLOCK]) {
        note_pixel_clock(ssd, result);
    }
}
