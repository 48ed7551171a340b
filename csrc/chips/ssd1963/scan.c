/* Whether the SSD1963 scans its glass in a way that could work. */
#include <inttypes.h>
#include <string.h>

#include "chips/ssd1963/ssd1963.h"

enum {
    /* A panel's range is only what is known to work, so a clock fails when it is this far out. */
    HOPELESS_FACTOR = 2,
};

static const struct period {
    int code;
    int side; /* where set_lcd_mode keeps the size of the picture along it */
    enum slip_kind slip;
} PERIODS[] = {{SSD_HORIZONTAL, 2, SLIP_SHORT_LINE}, {SSD_VERTICAL, 4, SLIP_SHORT_FRAME}};

static const int TIMING_CODES[] = {SSD_HORIZONTAL, SSD_VERTICAL, SSD_PIXEL_CLOCK};

static struct span present(const struct ssd1963 *ssd)
{
    return (struct span){ssd->chip.log.to_ps, ssd->chip.log.to_ps, 0};
}

static double megahertz(int64_t millihertz)
{
    return (double)millihertz / (double)MILLIHERTZ_PER_MHZ;
}

/* The scan is judged each time that it may stop. */
static void note_once(struct result *result, const char *text)
{
    for (size_t i = 0; i < result->note_count; i++) {
        if (strcmp(result->notes[i], text) == 0) {
            return;
        }
    }
    result_note(result, "%s", text);
}

static int64_t picture_end(const struct ssd1963 *ssd, const struct period *period)
{
    return ssd1963_pair(ssd, period->code, 2) + ssd1963_pair(ssd, SSD_LCD_MODE, period->side) + 1;
}

/* Returns false if the period is too short. */
static bool check_period(struct ssd1963 *ssd, const struct period *period, enum status severity,
                         struct span span)
{
    int64_t total = ssd1963_pair(ssd, period->code, 0) + 1;
    int64_t end = picture_end(ssd, period);

    if (end > total) {
        chip_complain(&ssd->chip, severity, span,
                      "%s (%02X) gives a period of %" PRId64 ", but the picture ends at %" PRId64,
                      SSD1963_COMMANDS[period->code].name, (unsigned)period->code, total, end);
    }
    return end <= total;
}

/* This only warns, as the host may yet change them before the glass shows anything. */
void ssd1963_check_periods(struct ssd1963 *ssd, struct span span)
{
    for (const struct period *period = PERIODS; period < PERIODS + COUNT_OF(PERIODS); period++) {
        bool is_new = ssd->code == period->code || ssd->code == SSD_LCD_MODE;

        if (is_new && ssd->is_set[period->code] && ssd->is_set[SSD_LCD_MODE]) {
            check_period(ssd, period, STATUS_WARN, span);
        }
    }
}

/* A value that a reset left counts once the host has set some other timing, and gone on to draw. */
static bool is_meant(const struct ssd1963 *ssd, int code)
{
    bool sets_timing = false;

    for (size_t i = 0; i < COUNT_OF(TIMING_CODES); i++) {
        sets_timing = sets_timing || ssd->is_set[TIMING_CODES[i]];
    }
    return ssd->is_set[code] ||
           (sets_timing && ssd->knows_registers && glass_is_painted(&ssd->chip.glass));
}

static void judge_period(struct ssd1963 *ssd, const struct period *period)
{
    unsigned end = (unsigned)picture_end(ssd, period);

    if (is_meant(ssd, period->code) &&
        !check_period(ssd, period, chip_fault(&ssd->chip), present(ssd))) {
        chip_slip(&ssd->chip, period->slip,
                  "Start %s (%02X) with %02X %02X or more: the period less one, with room for a "
                  "front porch.",
                  SSD1963_COMMANDS[period->code].name, (unsigned)period->code, end >> 8,
                  end & LOW_BYTE);
    }
}

static void note_unset(const struct ssd1963 *ssd, struct result *result)
{
    char names[REASON_SIZE] = "";
    char codes[NAME_SIZE] = "";
    char note[REASON_SIZE];

    for (size_t i = 0; i < COUNT_OF(TIMING_CODES); i++) {
        unsigned code = (unsigned)TIMING_CODES[i];

        if (!ssd->is_set[code]) {
            text_append(names, sizeof names, "%s%s (%02X)", names[0] ? ", " : "",
                        SSD1963_COMMANDS[code].name, code);
            text_append(codes, sizeof codes, "%s%02X", codes[0] ? ", " : "", code);
        }
    }
    if (names[0] != '\0') {
        text_format(note, sizeof note,
                    "real glass may show nothing, as its timing lacks %s since the reset", names);
        note_once(result, note);
        result_depend_on(result, "the glass's timing (%s never sent)", codes);
    }
}

static void judge_pixel_clock(struct ssd1963 *ssd, struct result *result)
{
    struct chip *chip = &ssd->chip;
    int64_t millihertz = ssd1963_pixel_clock(ssd);
    int64_t least = chip->panel->interface[CHIP_MIN_PIXEL_MILLIHERTZ];
    int64_t most = chip->panel->interface[CHIP_MAX_PIXEL_MILLIHERTZ];
    bool is_slow = millihertz < least;
    char finding[REASON_SIZE];

    if (millihertz == 0 || !(is_slow || (most > 0 && millihertz > most))) {
        return;
    }
    text_format(finding, sizeof finding,
                "the pixel clock is %.6g MHz, and the glass is known to work %s %g MHz",
                megahertz(millihertz), is_slow ? "from" : "up to",
                megahertz(is_slow ? least : most));
    if (is_slow ? millihertz * HOPELESS_FACTOR >= least : millihertz <= most * HOPELESS_FACTOR) {
        note_once(result, finding);
        result_depend_on(result, "a pixel clock of %.6g MHz (outside the glass's known range)",
                         megahertz(millihertz));
        return;
    }
    struct shown bytes = ssd1963_pixel_clock_bytes(ssd);

    chip_complain(chip, chip_fault(chip), present(ssd), "%s", finding);
    if (bytes.text[0] != '\0') {
        chip_slip(chip, SLIP_PIXEL_CLOCK, "Send set_lshift_freq (E6) with %s.", bytes.text);
    }
}

static void judge_glass_type(struct ssd1963 *ssd, struct result *result)
{
    struct chip *chip = &ssd->chip;
    unsigned type = ssd->registers[SSD_LCD_MODE][1];
    bool is_serial = type & SSD_SERIAL_GLASS;
    const char *chosen = is_serial ? "serial" : "parallel";

    if (!ssd->is_set[SSD_LCD_MODE] ||
        is_serial == (bool)chip->panel->interface[CHIP_SERIAL_GLASS]) {
        return;
    }
    chip_complain(chip, STATUS_WARN, present(ssd),
                  "set_lcd_mode (B0) selects %s RGB glass, and the panel file has the other type",
                  chosen);
    chip_slip(chip, SLIP_GLASS_TYPE, "Make the second parameter of set_lcd_mode (B0) %02X.",
              is_serial ? 0U : SSD_SERIAL_GLASS);
    result_depend_on(result, "the type of glass (B0 selects %s RGB)", chosen);
}

void ssd1963_judge_scan(struct ssd1963 *ssd)
{
    struct result *result = &ssd->chip.scoreboard->result;
    /* A host that shuts down may stop the PLL first. */
    bool is_stopping = ssd->pll.has_started && !(ssd->registers[SSD_PLL][0] & SSD_PLL_ON) &&
                       glass_is_painted(&ssd->chip.glass);
    struct blanks blanks = {.count = 0};

    ssd1963_find_blanks(&ssd->chip, &blanks);
    if (blanks.count > 0 || ssd->chip.doubt) {
        return;
    }
    if (ssd->knows_registers) {
        note_unset(ssd, result);
    }
    if (is_meant(ssd, SSD_PIXEL_CLOCK) && !is_stopping) {
        judge_pixel_clock(ssd, result);
    }
    for (size_t i = 0; i < COUNT_OF(PERIODS); i++) {
        judge_period(ssd, &PERIODS[i]);
    }
    judge_glass_type(ssd, result);
}
