/* The faults in what a host says to a chip. */
#include <ctype.h>
#include <string.h>

#include "chips/chip.h"
#include "core/text.h"

/* Starts a cause from what the chip said. The `protocol` row shows it if it has that finding. */
static void add_finding(const struct diagnosis_context *diagnosis, const char *kind,
                        const char *headline, const char *finding)
{
    struct check *check = diagnosis_find(diagnosis, CHIP_RULES, STATUS_WARN);

    cause_add(diagnosis->result, kind, check && strstr(check->reason, finding) ? check : NULL, "%s",
              headline);
    cause_evidence(diagnosis->result, "%c%s.", toupper((unsigned char)finding[0]), finding + 1);
    cause_retells(diagnosis->result, finding);
}

static void diagnose_blank(const struct chip *chip, const struct diagnosis_context *diagnosis)
{
    const char *stray = chip->slips[SLIP_DISPLAY_ON_AS_DATA];
    const char *address = diagnosis_pin(diagnosis, chip->wiring.address_pin);
    const char *remedy = strstr(chip->why_blank, "; ");
    struct result *result = diagnosis->result;
    struct phrase why;

    text_format(why.text, sizeof why.text, "%.*s", (int)strcspn(chip->why_blank, ";"),
                chip->why_blank);
    if (stray[0] != '\0' && strstr(chip->why_blank, "never turned on")) {
        text_format(why.text, sizeof why.text, "Display-on is sent with %s high", address);
        add_finding(diagnosis, "display-on-as-data", why.text, stray);
        cause_evidence(result, "So the display was never turned on.");
        cause_fix(result, "Send it as a command, with %s low.", address);
    } else if (remedy && chip->glass.last_stroke_ps != NEVER) {
        add_finding(diagnosis, "blank-screen", "The screen stays blank", why.text);
        cause_fix(result, "%c%s.", toupper((unsigned char)remedy[2]), remedy + 3);
    } else {
        return;
    }
    cause_retells(result, chip->why_blank);
    cause_fold_all(result, BIT(QUANTITY_PICTURE));
}

static void diagnose_slips(const struct chip *chip, const struct diagnosis_context *diagnosis)
{
    const char *overflow = chip->slips[SLIP_WINDOW_OVERFLOW];
    const char *stale = chip->slips[SLIP_NO_DUMMY_READ];

    if (overflow[0] != '\0') {
        add_finding(diagnosis, "window-overflow", "More pixels are written than the window holds",
                    overflow);
        cause_fix(diagnosis->result, "Write width times height pixels: end the loop with < and not "
                                     "<=. A window includes its last column and row.");
    }
    if (stale[0] != '\0') {
        add_finding(diagnosis, "no-dummy-read", "A read has no dummy cycle", stale);
        cause_fix(diagnosis->result,
                  "After setting the address or writing, read once and throw that byte away.");
    }
}

void chip_diagnose(const struct chip *chip, const struct diagnosis_context *diagnosis)
{
    diagnose_blank(chip, diagnosis);
    diagnose_picture(diagnosis, "the address at which drawing starts");
    diagnose_slips(chip, diagnosis);
}
