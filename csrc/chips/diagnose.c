/* The faults in what a host says to a chip. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "chips/chip.h"
#include "core/text.h"

/* A stray display-on is told with the blank screen that it leaves, so it has no entry. */
static const struct {
    const char *kind;
    const char *headline;
    bool scrambles; /* the picture, so that its look says nothing of any other fault */
} CAUSES[SLIPS] = {
    [SLIP_WIDE_FORMAT] = {"wide-format", "The pixel format is wider than the bus", true},
    [SLIP_SHORT_PIXELS] = {"short-pixels", "Each pixel is sent in too few words", true},
    [SLIP_NO_WINDOW] = {"no-window", "Pixels are written before a window is set", true},
    [SLIP_WINDOW_OVERFLOW] = {"window-overflow", "More pixels are written than the window holds",
                              false},
    [SLIP_NO_DUMMY_READ] = {"no-dummy-read", "A read has no dummy cycle", false},
    [SLIP_PIXEL_CLOCK] = {"pixel-clock", "The glass is clocked far outside its range", false},
    [SLIP_SHORT_LINE] = {"short-period", "The line is too short for the picture", false},
    [SLIP_SHORT_FRAME] = {"short-period", "The frame is too short for the picture", false},
    [SLIP_GLASS_TYPE] = {"glass-type", "The chip is set up for another type of glass", false},
};

/* The `protocol` row shows the latest cause if it has this finding. */
static void claim_finding(const struct diagnosis_context *diagnosis, const char *finding)
{
    static const enum status STATES[] = {STATUS_FAIL, STATUS_UNRESOLVED, STATUS_WARN};

    for (size_t i = 0; i < COUNT_OF(STATES); i++) {
        struct check *check = diagnosis_find(diagnosis, CHIP_RULES, STATES[i]);

        if (check && strstr(check->reason, finding)) {
            cause_shown_by(diagnosis->result, check);
        }
    }
    cause_retells(diagnosis->result, finding);
}

static void tell_finding(const struct diagnosis_context *diagnosis, const char *finding)
{
    bool starts_with_name = finding[strcspn(finding, " _")] == '_';
    int first = starts_with_name ? finding[0] : toupper((unsigned char)finding[0]);

    claim_finding(diagnosis, finding);
    cause_evidence(diagnosis->result, "%c%s.", first, finding + 1);
}

static bool has_remedies(const struct blanks *blanks)
{
    for (size_t i = 0; i < blanks->count; i++) {
        if (blanks->items[i].remedy[0] == '\0') {
            return false;
        }
    }
    return blanks->count > 0;
}

static void diagnose_blank(const struct chip *chip, const struct diagnosis_context *diagnosis)
{
    const struct slip *stray = &chip->slips[SLIP_DISPLAY_ON_AS_DATA];
    const struct blanks *blanks = &chip->blanks;
    struct result *result = diagnosis->result;
    bool is_stray = stray->count > 0 && strstr(blanks->items[0].why, "never turned on");
    bool is_fault = (glass_is_painted(&chip->glass) || chip->is_set_up) && !chip->may_light_later &&
                    (!chip->glass.has_shown || diagnosis_wrong_picture(diagnosis));

    if (!has_remedies(blanks) || !(is_stray || is_fault)) {
        return;
    }
    if (is_stray) {
        cause_add(result, "display-on-as-data", NULL, "Display-on is sent with %s high",
                  diagnosis_pin(diagnosis, chip->wiring.address_pin));
        tell_finding(diagnosis, stray->finding);
        cause_fix(result, "%s", stray->fix);
    } else {
        cause_add(result, "blank-screen", NULL, "The screen stays blank");
    }
    for (size_t i = 0; i < blanks->count; i++) {
        const struct blank *blank = &blanks->items[i];

        if (i == 0 && is_stray) {
            claim_finding(diagnosis, blank->why);
            cause_evidence(result, "So %s.", blank->why);
        } else {
            tell_finding(diagnosis, blank->why);
            cause_fix(result, "%c%s.", toupper((unsigned char)blank->remedy[0]), blank->remedy + 1);
        }
    }
    if (chip->hides_picture) {
        cause_fold_all(result, BIT(QUANTITY_PICTURE));
    }
}

static void diagnose_slip(const struct chip *chip, const struct diagnosis_context *diagnosis,
                          enum slip_kind kind)
{
    const struct slip *slip = &chip->slips[kind];
    struct result *result = diagnosis->result;

    cause_add(result, CAUSES[kind].kind, NULL, "%s", CAUSES[kind].headline);
    tell_finding(diagnosis, slip->finding);
    if (slip->count > 1 && kind == SLIP_WINDOW_OVERFLOW) {
        cause_evidence(result, "That is the first of %" PRId64 " such writes.", slip->count);
    }
    cause_fix(result, "%s", slip->fix);
    if (slip->spoils_picture && chip->blanks.count == 0 && !chip->glass.has_matched) {
        cause_fold(result, diagnosis_wrong_picture(diagnosis));
    }
}

void chip_diagnose(const struct chip *chip, const struct diagnosis_context *diagnosis)
{
    bool is_legible = chip->blanks.count == 0;

    if (chip->class->diagnose) {
        chip->class->diagnose(chip, diagnosis);
    }
    diagnose_blank(chip, diagnosis);
    for (enum slip_kind kind = 0; kind < SLIPS; kind++) {
        if (CAUSES[kind].kind && chip->slips[kind].count > 0) {
            diagnose_slip(chip, diagnosis, kind);
            is_legible = is_legible && !CAUSES[kind].scrambles;
        }
    }
    if (is_legible) {
        diagnose_picture(diagnosis, "the address at which drawing starts");
    }
}
