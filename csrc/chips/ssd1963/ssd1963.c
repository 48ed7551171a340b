/* Executes the SSD1963's commands. */
#include "chips/ssd1963/ssd1963.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

enum {
    READS_TO_WAKE = 2,
};

const struct ssd1963_command *ssd1963_command(const struct ssd1963 *ssd)
{
    static const struct ssd1963_command NONE = {"no command", SSD_SETS, 0, {0}};

    return ssd->code == NO_CODE ? &NONE : &SSD1963_COMMANDS[ssd->code];
}

/* It does no harm until a pixel goes there. */
static void check_range(struct ssd1963 *ssd, const char *what, int limit, struct span span)
{
    int64_t first = ssd1963_pair(ssd, ssd->code, 0);
    int64_t last = ssd1963_pair(ssd, ssd->code, 2);

    if (first > last || last >= limit) {
        chip_complain(
            &ssd->chip, STATUS_WARN, span,
            "%s (%02X) gives %s %" PRId64 " to %" PRId64 "; they must be in order, and at most %d",
            ssd1963_command(ssd)->name, (unsigned)ssd->code, what, first, last, limit - 1);
    }
}

static void check_scroll_area(struct ssd1963 *ssd, struct span span)
{
    int64_t rows = ssd1963_pair(ssd, SSD_SCROLL_AREA, 0) + ssd1963_pair(ssd, SSD_SCROLL_AREA, 2) +
                   ssd1963_pair(ssd, SSD_SCROLL_AREA, 4);

    if (rows != ssd->chip.panel->height) {
        chip_complain(&ssd->chip, STATUS_WARN, span,
                      "the bands of set_scroll_area (33) add up to %" PRId64 " rows, not %" PRId64,
                      rows, ssd->chip.panel->height);
    }
}

static void switch_display(struct ssd1963 *ssd, bool is_on, int64_t time_ps)
{
    if (is_on && !ssd->modes.is_on) {
        ssd->modes.scan_from_ps = time_ps;
    }
    if (!is_on && ssd->modes.is_on) {
        ssd->modes.turned_off_by = ssd->code;
    }
    ssd->modes.is_on = is_on;
}

static void set_mode(struct ssd1963_modes *modes, int code)
{
    switch (code) {
    case SSD_ENTER_PARTIAL:
        modes->is_partial = true;
        break;
    case SSD_ENTER_NORMAL:
        modes->is_partial = false;
        modes->is_scrolling = false;
        break;
    case SSD_SCROLL_START:
        modes->is_scrolling = true;
        break;
    case SSD_EXIT_INVERT:
    case SSD_ENTER_INVERT:
        modes->is_inverted = code == SSD_ENTER_INVERT;
        break;
    case SSD_EXIT_IDLE:
    case SSD_ENTER_IDLE:
        modes->is_idle = code == SSD_ENTER_IDLE;
        break;
    case SSD_TEAR_OFF:
    case SSD_TEAR_ON:
    case SSD_TEAR_SCANLINE:
        modes->is_tearing = code != SSD_TEAR_OFF;
        break;
    default:
        break;
    }
}

static void check_parameters(struct ssd1963 *ssd, struct span span)
{
    switch (ssd->code) {
    case SSD_COLUMNS:
        check_range(ssd, "columns", SSD1963_COLUMNS, span);
        break;
    case SSD_PAGES:
        check_range(ssd, "rows", SSD1963_ROWS, span);
        break;
    case SSD_SCROLL_AREA:
        check_scroll_area(ssd, span);
        break;
    case SSD_LCD_MODE:
    case SSD_HORIZONTAL:
    case SSD_VERTICAL:
        ssd1963_check_periods(ssd, span);
        break;
    case SSD_PIXEL_FORMAT:
        if (ssd1963_format(ssd) == &SSD1963_FORMATS[SSD_FORMATS - 1]) {
            chip_complain(&ssd->chip, STATUS_WARN, span, "pixel format 7 is reserved");
        }
        break;
    default:
        break;
    }
}

/* Runs a command whose parameters have all come. */
static void execute(struct ssd1963 *ssd, struct span span)
{
    uint8_t before = ssd->registers[ssd->code][0];

    memcpy(ssd->registers[ssd->code], ssd->parameters, (size_t)ssd->count);
    ssd->is_set[ssd->code] = true;
    check_parameters(ssd, span);
    switch (ssd->code) {
    case SSD_SOFT_RESET:
        ssd1963_reset_registers(ssd, true);
        ssd->chip.busy_from_ps = span.to_ps;
        break;
    case SSD_ENTER_SLEEP:
    case SSD_EXIT_SLEEP:
        ssd->modes.is_awake = ssd->code == SSD_EXIT_SLEEP;
        switch_display(ssd, ssd->modes.is_awake, span.to_ps);
        ssd->chip.busy_from_ps = span.to_ps;
        break;
    case SSD_DISPLAY_OFF:
    case SSD_DISPLAY_ON:
        switch_display(ssd, ssd->code == SSD_DISPLAY_ON, span.to_ps);
        break;
    case SSD_PLL:
        ssd1963_set_pll(ssd, before, span);
        break;
    case SSD_PLL_MN:
        ssd1963_set_ratio(ssd, span);
        break;
    case SSD_DEEP_SLEEP:
        ssd->reads_to_wake = READS_TO_WAKE;
        break;
    default:
        set_mode(&ssd->modes, ssd->code);
        break;
    }
    ssd1963_explain(ssd, ssd->code);
}

/* The chip takes each parameter as it comes, so those of a command cut short still count. */
static void end_short_command(struct ssd1963 *ssd)
{
    const struct ssd1963_command *command = ssd1963_command(ssd);
    struct span span = {ssd->chip.log.from_ps, ssd->chip.log.to_ps, 0};
    int given = ssd->count;

    chip_complain(&ssd->chip, STATUS_WARN, span, "%s (%02X) takes %s, and got %d", command->name,
                  (unsigned)ssd->code, count_show(command->count, "parameter").text, given);
    if (given > 0) {
        execute(ssd, span);
    }
}

static void end_command(struct ssd1963 *ssd, bool is_interrupted)
{
    const struct ssd1963_command *command = ssd1963_command(ssd);

    if (command->kind == SSD_WRITES_MEMORY || command->kind == SSD_READS_MEMORY) {
        ssd1963_end_stream(ssd, is_interrupted);
    } else if (is_interrupted && command->kind == SSD_SETS && ssd->count < command->count) {
        end_short_command(ssd);
    }
    ssd->code = NO_CODE;
    ssd->count = 0;
}

static void settle(struct chip *chip)
{
    struct ssd1963 *ssd = (struct ssd1963 *)chip;

    end_command(ssd, false);
    ssd1963_settle_bursts(ssd);
    ssd1963_judge_scan(ssd);
}

static bool may_stop_scan(int code)
{
    return code == SSD_DISPLAY_OFF || code == SSD_ENTER_SLEEP || code == SSD_SOFT_RESET ||
           code == SSD_PLL || code == SSD_DEEP_SLEEP;
}

static void begin_command(struct ssd1963 *ssd, const struct access *access)
{
    int code = (int)access->word.value;
    const struct ssd1963_command *command = &SSD1963_COMMANDS[code];

    end_command(ssd, true);
    if (may_stop_scan(code) && glass_is_painted(&ssd->chip.glass)) {
        ssd1963_judge_scan(ssd);
    }
    command_log_begin(&ssd->chip.log, access->span, code,
                      command->name ? command->name : "unknown");
    if (ssd->reads_to_wake > 0) {
        chip_complain(&ssd->chip, STATUS_WARN, access->span,
                      "command %02X is ignored in deep sleep, which takes two reads to leave",
                      (unsigned)code);
        return;
    }
    ssd1963_follow_set_up(ssd, code);
    ssd->code = code;
    if (command->kind == SSD_UNKNOWN) {
        result_leave_out(&ssd->chip.scoreboard->result, "some commands (not the chip's)");
    }
    if (command->kind == SSD_UNKNOWN || command->kind == SSD_RESERVED) {
        chip_complain(&ssd->chip, STATUS_WARN, access->span, "command %02X is %s, and is ignored",
                      (unsigned)code, command->name ? "reserved" : "not one of the chip's");
    } else if (command->kind == SSD_WRITES_MEMORY || command->kind == SSD_READS_MEMORY) {
        ssd1963_begin_stream(ssd, access->span);
    } else if (command->kind == SSD_GETS_BACK) {
        ssd1963_explain(ssd, code - 1);
    } else if (command->kind == SSD_SETS && command->count == 0) {
        execute(ssd, access->span);
    }
}

static void complain_of_stray(struct ssd1963 *ssd, const struct access *access)
{
    const struct ssd1963_command *meant = &SSD1963_COMMANDS[access->word.value];
    char guess[REASON_SIZE] = "";

    if (access->word.value != 0 && meant->kind > SSD_RESERVED) {
        text_format(guess, sizeof guess, "; if it was meant as %s, send it with %s low",
                    meant->name, panel_pin_name(ssd->chip.panel, ssd->chip.wiring.address_pin));
    }
    chip_complain(&ssd->chip, STATUS_WARN, access->span, "a stray parameter, %02X, follows %s%s",
                  access->word.value, ssd1963_command(ssd)->name, guess);
    if (access->word.value == SSD_DISPLAY_ON) {
        chip_slip(&ssd->chip, SLIP_DISPLAY_ON_AS_DATA, "Send it as a command, with %s low.",
                  panel_pin_name(ssd->chip.panel, ssd->chip.wiring.address_pin));
    }
}

static void take_parameter(struct ssd1963 *ssd, const struct access *access)
{
    const struct ssd1963_command *command = ssd1963_command(ssd);
    bool is_expected =
        command->kind <= SSD_RESERVED || ssd->reads_to_wake > 0 || ssd1963_began_mid_command(ssd);

    if (command->kind == SSD_SETS && ssd->count < command->count) {
        ssd->parameters[ssd->count++] = (uint8_t)access->word.value;
        if (ssd->count == command->count) {
            execute(ssd, access->span);
        }
    } else if (!is_expected && ssd->chip.log.finding[0] == '\0') {
        complain_of_stray(ssd, access);
    }
}

void ssd1963_log_word(struct ssd1963 *ssd, const struct access *access)
{
    struct command_log *log = &ssd->chip.log;

    if (RARELY(ssd->code == NO_CODE && (!log->name || log->word_count == 0))) {
        command_log_begin(log, access->span, NO_CODE, "data");
    }
    command_log_word(log, access->word.value, access->word.unknown, access->span.to_ps);
}

static void write_word(struct chip *chip, const struct access *access)
{
    struct ssd1963 *ssd = (struct ssd1963 *)chip;

    if (!access->is_data) {
        begin_command(ssd, access);
        return;
    }
    ssd1963_log_word(ssd, access);
    if (ssd1963_command(ssd)->kind == SSD_WRITES_MEMORY) {
        ssd1963_write_memory(ssd, access);
    } else {
        take_parameter(ssd, access);
    }
}

static bool validate(const struct panel *panel, struct chip_wiring wiring, struct error *error)
{
    if (wiring.word_bits < 8) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "the data bus needs at least 8 bits");
    }
    if (wiring.reference_millihertz == NOT_CHOSEN) {
        return FAIL_AT(error, panel_origin(panel, "settings"),
                       "this chip needs its reference clock, as in 'settings: {ref: 10MHz}'");
    }
    if (panel->interface[CHIP_FIRST_COLUMN] || panel->interface[CHIP_FIRST_ROW]) {
        return FAIL_AT(error, panel_origin(panel, "interface"),
                       "this chip shows its memory from column 0 and row 0");
    }
    return true;
}

const struct chip_class ssd1963_chip = {
    .size = sizeof(struct ssd1963),
    .columns = SSD1963_COLUMNS,
    .rows = SSD1963_ROWS,
    .blank_colour = WHITE,
    .validate = validate,
    .assume_configured = ssd1963_assume_configured,
    .reset = ssd1963_reset,
    .write = write_word,
    .answer = ssd1963_answer,
    .read = ssd1963_read,
    .settle = settle,
    .find_blanks = ssd1963_find_blanks,
    .draw = ssd1963_draw,
    .suspect = ssd1963_suspect,
    .diagnose = ssd1963_diagnose_pll,
    .max_multiplier = SSD_MAX_MULTIPLIER,
    .max_divider = SSD_PLL_N_MASK + 1,
    .timing_fields = BIT(CHIP_GLASS_VFRONT + 1) - 1,
    .mistakes = BIT(MISTAKE_FAST_START) | BIT(MISTAKE_ON_AS_DATA) | BIT(MISTAKE_EXTRA_PIXEL),
    .write_traffic = ssd1963_traffic,
};
