#include "chips/chip.h"

#include <stdlib.h>
#include <string.h>

#include "core/text.h"

bool chip_validate(const struct panel *panel, struct chip_wiring wiring, struct error *error)
{
    const struct chip_class *class = chip_class_of(panel);

    if (!class->validate(panel, wiring, error)) {
        return false;
    }
    if (panel->interface[CHIP_FIRST_COLUMN] + panel->width > class->columns ||
        panel->interface[CHIP_FIRST_ROW] + panel->height > class->rows) {
        return FAIL_AT(error, panel_origin(panel, "width"),
                       "the glass does not fit in the chip's memory of %dx%d", class->columns,
                       class->rows);
    }
    return true;
}

struct chip *chip_new(const struct monitor_setup *setup, struct chip_wiring wiring)
{
    const struct panel *panel = setup->scoreboard->panel;
    const struct chip_class *class = chip_class_of(panel);
    struct chip *chip = calloc(1, class->size);

    if (!chip) {
        return NULL;
    }
    chip->class = class;
    chip->scoreboard = setup->scoreboard;
    chip->screen = setup->screen;
    chip->wiring = wiring;
    chip->panel = panel;
    chip->meters = setup->scoreboard->meters;
    chip->sees_host_start = setup->host_only;
    chip->data_pins = LOW_BYTE;
    chip->busy_from_ps = NEVER;
    chip->reset_end_ps = NEVER;
    chip->unlit_ps = NOT_YET;
    chip->doubt_ps = NEVER;
    if (!glass_open(chip)) {
        chip_free(chip);
        return NULL;
    }
    command_log_start(&chip->log, setup->log, setup->annotations);
    class->assume_configured(chip);
    return chip;
}

void chip_free(struct chip *chip)
{
    if (chip) {
        glass_close(&chip->glass);
        free(chip);
    }
}

void chip_begin_reset(struct chip *chip, int64_t time_ps)
{
    glass_note_showing(chip, time_ps);
    chip->class->settle(chip);
    command_log_begin(&chip->log, (struct span){time_ps, time_ps, 0}, NO_CODE, "reset");
    chip->has_been_reset = true;
    chip->knows_start = true;
    chip->is_in_reset = true;
    chip->busy_from_ps = NEVER;
    chip->doubt = NULL;
    chip->lost = NULL;
    chip->class->reset(chip);
}

void chip_end_reset(struct chip *chip, int64_t time_ps)
{
    chip->log.to_ps = time_ps;
    chip->is_in_reset = false;
    chip->reset_end_ps = time_ps;
}

/* Measures a wait that ends with this access, if one is open. */
static void end_wait(struct chip *chip, int quantity, int64_t *from_ps, struct span span)
{
    if (RARELY(*from_ps != NEVER)) {
        meter_time(&chip->meters[quantity], *from_ps, span.from_ps, span.pins);
        *from_ps = NEVER;
    }
}

void chip_end_waits(struct chip *chip, struct span span)
{
    end_wait(chip, CHIP_RESET_RECOVERY, &chip->reset_end_ps, span);
    end_wait(chip, CHIP_COMMAND_WAIT, &chip->busy_from_ps, span);
}

void chip_access(struct chip *chip, const struct access *access)
{
    if (RARELY(chip->is_in_reset)) {
        chip_complain(chip, STATUS_WARN, access->span, "the chip ignores a %s while %s is asserted",
                      access->is_read ? "read" : "write",
                      panel_pin_name(chip->panel, chip->wiring.reset_pin));
        return;
    }
    chip_end_waits(chip, access->span);
    chip->accesses++;
    if (!access->is_data) {
        glass_note_showing(chip, access->span.from_ps);
    }
    if (access->is_read) {
        chip->class->read(chip, access);
    } else {
        chip->class->write(chip, access);
    }
}

void chip_find_blanks(const struct chip *chip, int64_t time_ps, struct blanks *blanks)
{
    const struct panel *panel = chip->panel;
    uint64_t backlight = chip->wiring.backlight_pin;

    blanks->count = 0;
    if (chip->is_in_reset) {
        blanks_add(blanks, "", "%s holds the chip in reset",
                   panel_pin_name(panel, chip->wiring.reset_pin));
        return;
    }
    chip->class->find_blanks(chip, blanks);
    if (chip_is_unlit(chip, time_ps)) {
        char remedy[BLANK_SIZE];

        text_format(remedy, sizeof remedy, "drive %s %s", panel_pin_name(panel, backlight),
                    panel->active_low_pins & backlight ? "low" : "high");
        blanks_add(blanks, remedy, "%s leaves the backlight off", panel_pin_name(panel, backlight));
    }
}

void chip_doubt(struct chip *chip, const char *why, int64_t time_ps)
{
    chip->doubt = why;
    chip->doubt_ps = chip->doubt_ps == NEVER ? time_ps : chip->doubt_ps;
}

static void remember(struct chip *chip, const char *format, const char *text)
{
    for (size_t i = 0; i < chip->finding_count; i++) {
        if (chip->findings[i].format == format) {
            return;
        }
    }
    if (chip->finding_count < MAX_FINDINGS) {
        chip->findings[chip->finding_count].format = format;
        text_copy(chip->findings[chip->finding_count++].text, REASON_SIZE, text);
    }
}

void chip_complain(struct chip *chip, enum status severity, struct span span, const char *format,
                   ...)
{
    char text[REASON_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    if (severity == STATUS_UNRESOLVED && chip->doubt) {
        text_append(text, sizeof text, "; but %s", chip->doubt);
    }
    meter_broken(&chip->meters[CHIP_RULES], severity, span, "%s", text);
    remember(chip, format, text);
    text_copy(chip->complaint, sizeof chip->complaint, text);
    if (chip->log.finding[0] == '\0') {
        text_copy(chip->log.finding, sizeof chip->log.finding, text);
    }
}

void chip_slip(struct chip *chip, enum slip_kind kind, const char *fix, ...)
{
    struct slip *slip = &chip->slips[kind];
    va_list arguments;

    if (chip->doubt || slip->count++ > 0) {
        return;
    }
    text_copy(slip->finding, sizeof slip->finding, chip->complaint);
    va_start(arguments, fix);
    text_vformat(slip->fix, sizeof slip->fix, fix, arguments);
    va_end(arguments);
}

static void note_findings(const struct chip *chip, struct result *result)
{
    const struct row *row = panel_row_for(chip->panel, CHIP_RULES);
    const char *reason = row ? result_find(result, row->id)->reason : "";

    for (size_t i = 0; i < chip->finding_count; i++) {
        if (strcmp(chip->findings[i].text, reason) != 0) {
            result_note(result, "%s", chip->findings[i].text);
        }
    }
}

void chip_remark(const struct chip *chip)
{
    struct result *result = &chip->scoreboard->result;

    note_findings(chip, result);
    if (chip->doubt_ps != NEVER) {
        result_depend_on(result, "commands (some words may have been misread)");
    }
    if (chip->has_been_reset || chip->accesses == 0) {
        return;
    }
    if (chip->knows_start) {
        result_note(result, "the trace has no reset but holds the set-up, so the chip is taken to "
                            "start from power-on");
    } else {
        result_note(result, "the trace has no reset, so the chip is taken to be set up already");
        result_depend_on(result, "the chip's set-up (not in the trace)");
    }
}
