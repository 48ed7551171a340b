/* The faults in a bus host's timing. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/bus/monitor/pins.h"

#define CYCLES \
    (BIT(BUS_CYCLE) | BIT(BUS_CYCLE_WRITE_WRITE) | BIT(BUS_CYCLE_WRITE_READ) | BIT(BUS_CYCLE_READ))
#define AFTER_WRITE (BIT(BUS_CYCLE) | BIT(BUS_CYCLE_WRITE_WRITE) | BIT(BUS_CYCLE_WRITE_READ))
#define AFTER_READ (BIT(BUS_CYCLE) | BIT(BUS_CYCLE_READ))
#define READ_LENGTHS (BIT(BUS_READ_WIDTH) | BIT(BUS_READ_ACCESS))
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
     "Lengthen the pulse by at least %s.",
     AFTER_WRITE | BIT(BUS_PULSE_WRITE) | BIT(BUS_DATA_SETUP)},
    {BUS_READ_ACCESS, "short-strobe", "A read ends before the chip's answer is valid",
     "Lengthen the read pulse by at least %s, and take the data at its end.",
     AFTER_READ | BIT(BUS_PULSE_READ) | BIT(BUS_READ_WIDTH)},
    {BUS_READ_WIDTH, "short-strobe", "The read pulse on %s is too short",
     "Lengthen the pulse by at least %s.", AFTER_READ | BIT(BUS_PULSE_READ) | BIT(BUS_READ_ACCESS)},
    {BUS_WRITE_GAP, "short-gap", "A strobe follows a write too soon",
     "Wait at least %s longer after the write.",
     AFTER_WRITE | BIT(BUS_PAUSE_WRITE_WRITE) | BIT(BUS_PAUSE_WRITE_READ)},
    {BUS_READ_GAP, "short-gap", "A strobe follows a read too soon",
     "Wait at least %s longer after the read.", AFTER_READ | BIT(BUS_PAUSE_READ)},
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

/* Most transfers are right, so the fix is only for those that are not. */
static bool is_occasional(const struct check *check)
{
    return 2 * check->violations <= check->count;
}

static PRINTF_LIKE(3, 4) void give_fix(struct result *result, const struct check *check,
                                       const char *format, ...)
{
    struct shown first = time_show(check->first.span.to_ps);
    char fix[ADVICE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(fix, sizeof fix, format, arguments);
    va_end(arguments);
    cause_fix(result, "%s", fix);
    if (is_occasional(check) && check->violations == 1) {
        cause_fix(result, "Only the one at %s needs it, of %" PRId64 ".", first.text, check->count);
    } else if (is_occasional(check)) {
        cause_fix(result, "Only %" PRId64 " of %" PRId64 " need it, the first at %s.",
                  check->violations, check->count, first.text);
    }
}

static bool overlap(struct span a, struct span b)
{
    return a.from_ps < b.to_ps && b.from_ps < a.to_ps;
}

/* Whether the time that is added for `lead` goes into every transfer that breaks `check`. */
static bool is_reached(const struct diagnosis_context *diagnosis, const struct haste *haste,
                       const struct check *lead, const struct check *check)
{
    const struct meter *meters = diagnosis->meters;

    if ((BIT(lead->quantity) & READ_LENGTHS) && (BIT(check->quantity) & READ_LENGTHS)) {
        return true;
    }
    if (is_occasional(lead)) {
        return check->violations == 1 && overlap(check->first.span, lead->first.span);
    }
    /* A row for any cycle also holds those that the fix leaves alone. */
    for (uint64_t left = CYCLES & ~haste->lengthened; left; left &= left - 1) {
        const struct meter *other = &meters[lowest_bit(left)];

        if (check->quantity == BUS_CYCLE && other->count > 0 &&
            meter_would_fail(&meters[BUS_CYCLE], other->least)) {
            return false;
        }
    }
    return true;
}

static void fold_mended(const struct diagnosis_context *diagnosis, const struct haste *haste,
                        const struct check *lead)
{
    bool moves_the_rest = false;

    for (uint64_t left = haste->lengthened; left; left &= left - 1) {
        struct check *check = shortfall(diagnosis, (int)lowest_bit(left));

        if (check && text_same(check->unit, lead->unit) && check->margin >= lead->margin &&
            is_reached(diagnosis, haste, lead, check)) {
            cause_fold(diagnosis->result, check);
            moves_the_rest = moves_the_rest || !(BIT(check->quantity) & READ_LENGTHS);
        }
    }
    if (moves_the_rest) {
        cause_fix(diagnosis->result, "Add the time at its end, and delay all that follows.");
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
        give_fix(diagnosis->result, check, haste->fix, phrase_amount(check, -check->margin).text);
        fold_mended(diagnosis, haste, check);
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
        give_fix(result, check,
                 "Make each cycle last at least %s until E0 03 has selected the PLL.",
                 phrase_amount(check, check->min).text);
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
    give_fix(result, check, "Change %s a step earlier: at least %s before the strobe starts.", name,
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

static const char *strobes_of(int cycle)
{
    switch (cycle) {
    case BUS_CYCLE_WRITE_READ:
        return "a write and the read after it";
    case BUS_CYCLE_READ:
        return "a read and the strobe after it";
    default:
        return "strobes";
    }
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
    give_fix(result, check, "Start %s at least %s apart, by adding %s to either half.",
             strobes_of(quantity), phrase_amount(check, check->min).text,
             phrase_amount(check, -check->margin).text);
}

static void diagnose_stuck_pin(const struct bus_pins *bus,
                               const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, CHIP_RULES);
    struct result *result = diagnosis->result;

    if (!check || (bus->stuck != BUS_READ && bus->stuck != BUS_WRITE)) {
        return;
    }
    const char *name = diagnosis_pin(diagnosis, bus->stuck);
    bool is_low = diagnosis->panel->active_low_pins & bus->stuck;

    cause_add(result, "stuck-pin", check, "%s is stuck %s", name, is_low ? "low" : "high");
    cause_evidence(result, "It stays asserted while %s pulses, so the chip takes none of those.",
                   diagnosis_pin(diagnosis, (BUS_READ | BUS_WRITE) & ~bus->stuck));
    cause_fix(result, "Hold %s %s except during a %s.", name, is_low ? "high" : "low",
              bus->stuck == BUS_READ ? "read" : "write");
    if (bus->chip->accesses == 0) {
        fold_unseen(result);
    }
}

void bus_diagnose_timing(const struct bus_pins *bus, const struct diagnosis_context *diagnosis)
{
    diagnose_stuck_pin(bus, diagnosis);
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
