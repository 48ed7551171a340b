/* Says why a bus row measured nothing, or why its status cannot be trusted. */
#include "core/text.h"
#include "protocols/bus/monitor/pins.h"

#define READ_QUANTITIES                                                                      \
    (BIT(BUS_SELECT_HOLD) | BIT(BUS_READ_WIDTH) | BIT(BUS_READ_GAP) | BIT(BUS_READ_ACCESS) | \
     BIT(BUS_READ_TURNAROUND) | BIT(BUS_CYCLE_WRITE_READ) | BIT(BUS_CYCLE_READ) |            \
     BIT(BUS_PULSE_READ) | BIT(BUS_PAUSE_WRITE_READ) | BIT(BUS_PAUSE_READ))
#define AFTER_READ_QUANTITIES (BIT(BUS_READ_GAP) | BIT(BUS_CYCLE_READ) | BIT(BUS_PAUSE_READ))
#define DATA_QUANTITIES (BIT(BUS_DATA_SETUP) | BIT(BUS_DATA_HOLD))
#define ADDRESS_QUANTITIES (BIT(BUS_ADDRESS_SETUP) | BIT(BUS_ADDRESS_HOLD))
#define RESET_QUANTITIES (BIT(BUS_RESET_WIDTH) | BIT(CHIP_RESET_RECOVERY))
#define PLL_QUANTITIES (BIT(CHIP_PLL_WAIT) | BIT(CHIP_PLL_INPUT_PERIOD) | BIT(CHIP_VCO_PERIOD))
#define CLOCK_QUANTITIES                                                         \
    (PLL_QUANTITIES | BIT(BUS_CYCLE_ON_REFERENCE) | BIT(CHIP_REFERENCE_PERIOD) | \
     BIT(CHIP_SYSTEM_PERIOD))
#define QUANTITIES_FROM(first, last) bit_range(first, (last) - (first) + 1)
#define PULSE_QUANTITIES QUANTITIES_FROM(BUS_PULSE_WRITE, BUS_PAUSE_READ)
#define EDGE_QUANTITIES QUANTITIES_FROM(BUS_ADDRESS_SETUP, BUS_PAUSE_READ)
#define ALL_QUANTITIES QUANTITIES_FROM(QUANTITY_LEVELS, CHIP_RULES)

/* `format` takes the name of `pin`, if it wants one. */
static void excuse(const struct bus_pins *bus, uint64_t quantities, enum status status,
                   const char *format, uint64_t pin)
{
    for (uint64_t left = quantities; left; left &= left - 1) {
        meter_excuse(&bus->meters[lowest_bit(left)], status, format,
                     panel_pin_name(bus->chip->panel, pin));
    }
}

static void excuse_absent(const struct bus_pins *bus, uint64_t quantities, uint64_t pin,
                          const char *reason)
{
    for (uint64_t left = quantities; left; left &= left - 1) {
        meter_excuse_absent(&bus->meters[lowest_bit(left)], panel_pin_name(bus->chip->panel, pin),
                            reason);
    }
}

static void excuse_by_wiring(const struct bus_pins *bus)
{
    uint64_t missing = (BUS_ADDRESS | BUS_LOW_BYTE) & ~bus->connected;

    if (!bus->can_decode) {
        const char *name = panel_pin_name(bus->chip->panel, missing);
        char reason[REASON_SIZE];

        text_format(reason, sizeof reason, "the commands cannot be read without all of %s", name);
        excuse_absent(bus, CLOCK_QUANTITIES | BIT(CHIP_COMMAND_WAIT), missing, reason);
        result_depend_on(&bus->scoreboard->result, "commands (not decoded without all of %s)",
                         name);
    }
    if (!(bus->connected & BUS_DATA)) {
        excuse_absent(bus, DATA_QUANTITIES | BIT(BUS_READ_TURNAROUND), BUS_DATA, NULL);
    }
}

static void excuse_by_history(const struct bus_pins *bus)
{
    const struct chip *chip = bus->chip;

    if (!chip->has_been_reset) {
        excuse(bus, RESET_QUANTITIES, STATUS_SKIPPED, "the trace has no reset", 0);
    }
    if (!chip->knows_start) {
        excuse(bus, CLOCK_QUANTITIES, STATUS_SKIPPED,
               "the trace has no reset, so the chip's clocks are not known", 0);
    }
    if (chip->is_in_reset) {
        excuse(bus, RESET_QUANTITIES, STATUS_UNSEEN, "%s is still asserted at the end", BUS_RESET);
    }
    excuse(bus, BIT(BUS_RESET_WIDTH), STATUS_UNSEEN,
           "%s was asserted from the start, and the part of the pulse that is seen is too short",
           BUS_RESET);
    excuse(bus, PLL_QUANTITIES, STATUS_SKIPPED, "the PLL is not used", 0);
    excuse(bus, BIT(CHIP_COMMAND_WAIT), STATUS_SKIPPED, "nothing follows a command that needs it",
           0);
}

static void excuse_reads(const struct bus_pins *bus)
{
    if (bus->reads == 0) {
        excuse(bus, READ_QUANTITIES, STATUS_SKIPPED, "the trace has no reads", 0);
    }
    excuse(bus, AFTER_READ_QUANTITIES, STATUS_SKIPPED, "nothing follows a read", 0);
    excuse(bus, BIT(BUS_CYCLE_WRITE_READ), STATUS_SKIPPED, "no read follows a write", 0);
    excuse(bus, BIT(BUS_SELECT_HOLD), STATUS_SKIPPED, "%s stays asserted after each read",
           BUS_SELECT);
    excuse(bus, BIT(BUS_READ_TURNAROUND), STATUS_SKIPPED,
           "the host is never seen to drive %s after a read", BUS_DATA);
}

static void excuse_by_silence(const struct bus_pins *bus)
{
    uint64_t pin = bus_strobe_pin(bus, false);

    if (!(bus->connected & pin)) {
        excuse(bus, ALL_QUANTITIES, STATUS_UNSEEN, "%s is not connected", pin);
    } else if (!(bus->moved & pin)) {
        for (int quantity = QUANTITY_LEVELS; quantity <= CHIP_RULES; quantity++) {
            meter_excuse_still(&bus->meters[quantity], pin);
        }
    } else if (!((bus->moved | bus->on) & BUS_SELECT)) {
        excuse(bus, ALL_QUANTITIES, STATUS_UNSEEN, "%s never selects the chip", BUS_SELECT);
    } else {
        excuse(bus, ALL_QUANTITIES, STATUS_UNSEEN, "the trace has no whole write", 0);
    }
}

void bus_excuse_meters(const struct bus_pins *bus)
{
    excuse_by_wiring(bus);
    if (bus->has_words) {
        excuse(bus, EDGE_QUANTITIES, STATUS_SKIPPED, "word-level calls have no edges", 0);
    }
    excuse_by_history(bus);
    excuse_reads(bus);
    if (bus->writes == 0 && !bus->has_words) {
        excuse_by_silence(bus);
    }
    excuse(bus, PULSE_QUANTITIES | BIT(BUS_SELECT_SETUP), STATUS_SKIPPED,
           "%s does not pulse round the strobes", BUS_SELECT);
    excuse(bus, ADDRESS_QUANTITIES, STATUS_UNSEEN, "%s never changes between strobes", BUS_ADDRESS);
    excuse(bus, DATA_QUANTITIES, STATUS_UNSEEN, "%s never changes between writes", BUS_DATA);
    excuse(bus, ALL_QUANTITIES, STATUS_UNSEEN, "the trace is too short to show it", 0);
}

/* The quantity's row, if it has one and that has this status. */
static struct check *check_with(const struct bus_pins *bus, int quantity, enum status status)
{
    struct result *result = &bus->scoreboard->result;
    const struct row *row = panel_row_for(bus->chip->panel, quantity);
    struct check *check = row ? result_edit(result, row->id) : NULL;

    return check && check->status == status ? check : NULL;
}

/* A row that rests on the commands cannot fail once they may have been misread. */
static void withdraw_failures(const struct bus_pins *bus)
{
    const struct chip *chip = bus->chip;

    for (uint64_t left = CLOCK_QUANTITIES | BIT(CHIP_COMMAND_WAIT); left; left &= left - 1) {
        struct check *check = check_with(bus, (int)lowest_bit(left), STATUS_FAIL);

        if (check && chip->doubt_ps != NEVER && check->first.span.to_ps >= chip->doubt_ps) {
            check_doubt(check,
                        "beyond the limit, but the commands before it may have been misread");
        }
    }
}

/* A lost gap joins two strobes, so a pin seems to change in one. A lost strobe joins two cycles. */
static void doubt_lost_strobes(const struct bus_pins *bus)
{
    static const int ORDERS[] = {BUS_ADDRESS_SETUP, BUS_SELECT_SETUP, BUS_SELECT_HOLD};
    static const char WHY[] = "the capture is so coarse that it may have lost strobes";

    for (size_t i = 0; i < COUNT_OF(ORDERS); i++) {
        struct check *check = check_with(bus, ORDERS[i], STATUS_FAIL);

        if (check && check->seen_min < 0) {
            check_doubt(check, "%s", WHY);
        }
    }
    for (int quantity = BUS_CYCLE; quantity <= BUS_CYCLE_ON_REFERENCE; quantity++) {
        struct check *check = check_with(bus, quantity, STATUS_PASS);

        if (check) {
            check_doubt(check, "%s", WHY);
        }
    }
}

void bus_remark(const struct bus_pins *bus)
{
    struct result *result = &bus->scoreboard->result;

    withdraw_failures(bus);
    if (bus->may_have_lost_strobes) {
        doubt_lost_strobes(bus);
    }
    chip_remark(bus->chip);
    if (bus->has_words) {
        result_note(result,
                    "word-level calls have no edges, so the nanosecond rows are not checked "
                    "for them; pin-level calls are");
        result_leave_out(result, "bus timing (word-level calls have no edges)");
    }
}
