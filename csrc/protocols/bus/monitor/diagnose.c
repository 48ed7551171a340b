/* The faults in a bus host's timing. */
#include "core/text.h"
#include "protocols/bus/monitor/pins.h"

#define CYCLES \
    (BIT(BUS_CYCLE) | BIT(BUS_CYCLE_WRITE_WRITE) | BIT(BUS_CYCLE_WRITE_READ) | BIT(BUS_CYCLE_READ))
#define PULSES (BIT(BUS_PULSE_WRITE) | BIT(BUS_PULSE_READ))
#define PAUSES (BIT(BUS_PAUSE_WRITE_WRITE) | BIT(BUS_PAUSE_WRITE_READ) | BIT(BUS_PAUSE_READ))
#define HALVES (BIT(BUS_WRITE_WIDTH) | BIT(BUS_WRITE_GAP) | BIT(BUS_READ_WIDTH) | BIT(BUS_READ_GAP))

/* A time that is too short. The headline takes the name of a pin, and the fix the time to add. */
struct haste {
    int quantity;
    const char *kind;
    const char *headline;
    const char *fix;
    uint64_t lengthened; /* the quantities that grow by as much with the fix */
};

static const struct haste HASTES[] = {
    {BUS_RESET_WIDTH, "short-reset", "The pulse on %s is too short",
     "Hold the reset for %s longer.", 0},
    {CHIP_RESET_RECOVERY, "short-wait", "The first access comes while the chip is still resetting",
     "Wait %s longer after the reset.", 0},
    {CHIP_PLL_WAIT, "pll-wait", "The PLL is selected before it has had time to lock",
     "Wait %s longer between turning the PLL on (E0 01) and selecting it (E0 03).", 0},
    {CHIP_COMMAND_WAIT, "short-wait", "An access comes while the chip is busy",
     "Wait %s longer after a soft reset, and after entering or leaving sleep.", 0},
    {BUS_WRITE_WIDTH, "short-strobe", "The write pulse on %s is too short",
     "Lengthen the pulse by at least %s.", CYCLES | BIT(BUS_PULSE_WRITE) | BIT(BUS_DATA_SETUP)},
    {BUS_READ_ACCESS, "short-strobe", "A read ends before the chip's answer is valid",
     "Lengthen the read pulse by at least %s, and take the data at its end.",
     CYCLES | BIT(BUS_PULSE_READ) | BIT(BUS_READ_WIDTH)},
    {BUS_READ_WIDTH, "short-strobe", "The read pulse on %s is too short",
     "Lengthen the pulse by at least %s.", CYCLES | BIT(BUS_PULSE_READ) | BIT(BUS_READ_ACCESS)},
    {BUS_WRITE_GAP, "short-gap", "A strobe follows a write too soon",
     "Wait at least %s longer after each write.", CYCLES | PAUSES},
    {BUS_READ_GAP, "short-gap", "A strobe follows a read too soon",
     "Wait at least %s longer after each read.", CYCLES | PAUSES},
    {BUS_READ_TURNAROUND, "turnaround", "The host drives %s while the chip still may",
     "Wait at least %s longer after a read before driving the bus.", 0},
    {BUS_SELECT_SETUP, "short-setup", "%s selects the chip too late for the strobe",
     "Select the chip at least %s earlier.", 0},
    {BUS_DATA_SETUP, "short-setup", "%s changes too close to the end of a write",
     "Put the word on the bus at least %s earlier.", 0},
    {BUS_DATA_HOLD, "short-hold", "%s changes too soon after a write",
     "Keep the word on the bus for at least %s longer.", 0},
    {BUS_ADDRESS_HOLD, "short-hold", "%s changes too soon after a strobe",
     "Keep its level for at least %s longer.", 0},
};

static const char *blamed_pin(const struct diagnosis_context *diagnosis, const struct check *check)
{
    return diagnosis_pin(diagnosis, check->tightest.span.pins);
}

static void tell_shortfall(struct result *result, const struct check *check)
{
    cause_evidence(result, "%s is %s and must be at least %s, a margin of %s.", check->id,
                   phrase_amount(check, check->tightest.value).text,
                   phrase_amount(check, check->min).text, phrase_amount(check, check->margin).text);
}

/* A failure for being too short, and not for being too long. */
static struct check *shortfall(const struct diagnosis_context *diagnosis, int quantity)
{
    struct check *check = diagnosis_failure(diagnosis, quantity);

    return check && check->tightest.value < check->min ? check : NULL;
}

static void fold_mended(const struct diagnosis_context *diagnosis, const struct check *lead,
                        uint64_t quantities)
{
    for (uint64_t left = quantities; left; left &= left - 1) {
        struct check *check = shortfall(diagnosis, (int)lowest_bit(left));

        if (check && text_same(check->unit, lead->unit) && check->margin >= lead->margin) {
            cause_fold(diagnosis->result, check);
        }
    }
}

static void diagnose_haste(const struct diagnosis_context *diagnosis, const struct haste *haste)
{
    struct check *check = shortfall(diagnosis, haste->quantity);
    /* A read must outlast both the access time and its own minimum; the longer of them leads. */
    const struct check *width = shortfall(diagnosis, BUS_READ_WIDTH);

    if (check && !(haste->quantity == BUS_READ_ACCESS && width && width->margin < check->margin)) {
        cause_add(diagnosis->result, haste->kind, check, haste->headline,
                  blamed_pin(diagnosis, check));
        tell_shortfall(diagnosis->result, check);
        cause_fix(diagnosis->result, haste->fix, phrase_amount(check, -check->margin).text);
        fold_mended(diagnosis, check, haste->lengthened);
    }
}

static void diagnose_prelock(const struct diagnosis_context *diagnosis)
{
    struct check *check = shortfall(diagnosis, BUS_CYCLE_ON_REFERENCE);
    struct result *result = diagnosis->result;

    if (check) {
        cause_add(result, "before-pll", check,
                  "The chip is driven at full speed before its PLL is selected");
        tell_shortfall(result, check);
        cause_fix(result, "Make each cycle last at least %s until E0 03 has selected the PLL.",
                  phrase_amount(check, check->min).text);
        /* Their limits are in periods of the chip's clock, which is still the slow one. */
        cause_fold_all(result, PULSES | PAUSES);
    }
}

static void diagnose_address(const struct diagnosis_context *diagnosis)
{
    struct check *check = shortfall(diagnosis, BUS_ADDRESS_SETUP);
    struct result *result = diagnosis->result;

    if (!check) {
        return;
    }
    const char *name = blamed_pin(diagnosis, check);
    double setup = check->tightest.value;
    const char *when = setup < 0 ? "during" : "too close to the start of";

    cause_add(result, "address-setup", check, "%s changes %s the strobe", name,
              setup == 0 ? "together with the start of" : when);
    tell_shortfall(result, check);
    cause_fix(result, "Change %s a step earlier: at least %s before the strobe starts.", name,
              phrase_amount(check, check->min).text);
}

static bool has_failure(const struct result *result, uint64_t quantities)
{
    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->status == STATUS_FAIL && (quantities & BIT(check->quantity))) {
            return true;
        }
    }
    return false;
}

static void diagnose_cycle(const struct diagnosis_context *diagnosis, int quantity)
{
    struct check *check = shortfall(diagnosis, quantity);
    struct result *result = diagnosis->result;

    if (!check) {
        return;
    }
    cause_add(result, "short-cycle", check, "%s",
              has_failure(result, HALVES)
                  ? "Strobes follow each other too fast"
                  : "Each half of the cycle is long enough, but their sum is not");
    tell_shortfall(result, check);
    cause_fix(result, "Start strobes at least %s apart, by adding %s to either half.",
              phrase_amount(check, check->min).text, phrase_amount(check, -check->margin).text);
    fold_mended(diagnosis, check, CYCLES | PAUSES);
}

void bus_diagnose_timing(const struct diagnosis_context *diagnosis)
{
    diagnose_dead_pins(diagnosis, BUS_STROBES, 1);
    diagnose_prelock(diagnosis);
    for (size_t i = 0; i < COUNT_OF(HASTES); i++) {
        diagnose_haste(diagnosis, &HASTES[i]);
    }
    diagnose_address(diagnosis);
    for (uint64_t left = CYCLES; left; left &= left - 1) {
        diagnose_cycle(diagnosis, (int)lowest_bit(left));
    }
}
