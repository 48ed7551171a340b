#include "protocols/bus/monitor/pins.h"

#define BOTH_PULSES (BUS_WRITE | BUS_READ)
#define UNKNOWN_LEVELS "some levels on the bus were unknown"

void bus_pins_forget(struct bus_pins *bus)
{
    bus->previous.start_ps = NEVER;
    bus->address_hold_ps = NEVER;
    bus->data_hold_ps = NEVER;
    bus->turnaround.from_ps = NEVER;
    bus->select_hold_ps = NEVER;
    bus->select_early_ps = NEVER;
}

void bus_pins_start(struct bus_pins *bus, struct chip *chip, bool host_only)
{
    uint64_t connected = chip->scoreboard->connected;
    enum bus_kind kind = bus_kind_of(chip->panel);
    uint64_t may_be_tied = BUS_SELECT | BUS_BACKLIGHT | (kind == BUS_8080 ? 0 : BUS_DIRECTION) |
                           (kind == BUS_6800_CS ? BUS_ENABLE : 0);

    *bus = (struct bus_pins){
        .chip = chip,
        .meters = chip->meters,
        .scoreboard = chip->scoreboard,
        .host_only = host_only,
        .kind = kind,
        .connected = connected,
        .address_pins = BUS_ADDRESS | (kind == BUS_8080 ? 0 : BUS_DIRECTION),
        .tied_on = may_be_tied & ~connected,
        .can_decode = !((BUS_ADDRESS | BUS_LOW_BYTE) & ~connected),
        .access_ps = panel_minimum(chip->panel, BUS_READ_ACCESS),
        .release_ps = panel_minimum(chip->panel, BUS_READ_TURNAROUND),
        .now = {NEVER, 0, connected},
        .address_ps = NEVER,
        .data_ps = {NEVER, NEVER},
        .select_ps = NEVER,
        .deselect_ps = NEVER,
    };
    bus_pins_forget(bus);
}

void bus_report_unknown(struct bus_pins *bus, const struct sample *sample, uint64_t pins,
                        struct span span, const char *when)
{
    char name[NAME_SIZE];

    span.pins = BIT(lowest_bit(pins));
    panel_describe_bit(bus->chip->panel, span.pins, name, sizeof name);
    meter_broken(&bus->meters[QUANTITY_LEVELS], STATUS_FAIL, span, "%s is %s %s", name,
                 sample->level & span.pins ? "undriven" : "unknown", when);
}

/* Returns false if the chip could have taken the strobe for anything. */
static bool check_levels(struct bus_pins *bus, uint64_t data_pins)
{
    uint64_t vital = bus->address_pins | BUS_RESET;
    uint64_t unknown = bus->now.unknown & (vital | data_pins);
    bool is_command = !(bus->on & BUS_ADDRESS);

    if (!unknown) {
        meter_kept(&bus->meters[QUANTITY_LEVELS]);
        return true;
    }
    bus_report_unknown(bus, &bus->now, unknown, bus_strobe_span(bus),
                       bus->strobe.is_read ? "at the end of a read" : "at the end of a write");
    chip_doubt(bus->chip, UNKNOWN_LEVELS, bus->strobe.end_ps);
    return !(unknown & bus->address_pins) && !(is_command && (unknown & data_pins));
}

/* A capture cannot order the edges in one sample, and may miss a pulse that is shorter than one. */
static void check_resolution(struct bus_pins *bus, uint64_t changing)
{
    int64_t resolution_ps = bus->scoreboard->resolution_ps;
    const struct strobe *strobe = &bus->strobe;
    bool has_short_gap =
        bus->previous.start_ps != NEVER && strobe->start_ps - bus->previous.end_ps <= resolution_ps;
    bool is_brief = has_short_gap || strobe->end_ps - strobe->start_ps <= resolution_ps;

    bus->may_have_lost_strobes |= is_brief;
    if (changing || is_brief) {
        chip_doubt(bus->chip, "the capture is too coarse to be sure of every word", strobe->end_ps);
    }
}

static void check_enable(struct bus_pins *bus)
{
    if (!(bus->on & BUS_ENABLE)) {
        chip_complain(bus->chip, STATUS_WARN, bus_strobe_span(bus),
                      "%s is not asserted during a strobe of %s, so the chip may ignore it",
                      panel_pin_name(bus->chip->panel, BUS_ENABLE),
                      panel_pin_name(bus->chip->panel, BUS_SELECT));
    }
}

static void end_strobe(struct bus_pins *bus, uint64_t changed, int64_t time_ps)
{
    struct strobe *strobe = &bus->strobe;
    const struct drive *drive = &bus->drive;

    bus->in_strobe = false;
    strobe->end_ps = time_ps;
    strobe->is_read = bus_is_read(bus->kind, bus->on);
    bus_end_read(bus);
    if (strobe->is_void) {
        bus_pins_forget(bus);
        return;
    }
    bool is_data = bus->on & BUS_ADDRESS;
    uint64_t taken = bus->connected & (is_data ? bus->chip->data_pins : BUS_LOW_BYTE);
    struct access access = {bus_strobe_span(bus),
                            strobe->is_read,
                            is_data,
                            {(uint32_t)(bus->on & taken), (uint32_t)(bus->now.unknown & taken)}};

    if (strobe->is_read) {
        taken = 0;
        access.word = (struct word){(uint32_t)drive->level, (uint32_t)drive->unknown};
    }
    if (RARELY(bus->chip->is_in_reset)) {
        chip_access(bus->chip, &access);
        return;
    }
    if (RARELY(bus->scoreboard->resolution_ps > 0)) {
        check_resolution(bus, changed & (taken | bus->address_pins));
    }
    if (RARELY(bus->kind == BUS_6800_CS)) {
        check_enable(bus);
    }
    meter_kept(&bus->meters[CHIP_RULES]);
    bus_measure_strobe(bus, taken);
    if (check_levels(bus, taken) && bus->can_decode) {
        chip_access(bus->chip, &access);
    } else {
        chip_end_waits(bus->chip, access.span);
    }
}

/* An unknown level on a pin that makes strobes matters only if the others let it make one. */
static void follow_unknowns(struct bus_pins *bus, const struct sample *sample, uint64_t on)
{
    uint64_t unknown = sample->unknown & BUS_STROBES & ~bus->address_pins;
    bool is_unclear = unknown && bus_is_strobe(bus->kind, on | unknown);

    bus->strobe.is_void = bus->strobe.is_void || is_unclear;
    if (is_unclear && !bus->is_unclear && bus->is_awake && !(on & BUS_RESET)) {
        bus_report_unknown(bus, sample, unknown, (struct span){sample->time_ps, sample->time_ps, 0},
                           "where it could make a strobe");
        chip_doubt(bus->chip, UNKNOWN_LEVELS, sample->time_ps);
        bus->is_unclear = true;
    }
    bus->is_unclear = bus->is_unclear && is_unclear;
}

static void begin_strobe(struct bus_pins *bus, const struct sample *sample, uint64_t on)
{
    uint64_t unknown = (bus->now.unknown | sample->unknown) & BUS_STROBES & ~bus->address_pins;
    /* It may have begun earlier: before the trace did, or under an unknown level. */
    bool is_cut_off =
        bus->now.time_ps == NEVER || (unknown && bus_is_strobe(bus->kind, bus->on | unknown) &&
                                      bus_is_strobe(bus->kind, on | unknown));

    bus->in_strobe = true;
    bus->strobe = (struct strobe){
        .start_ps = sample->time_ps,
        .is_read = bus_is_read(bus->kind, on),
        .is_void = is_cut_off,
        .on_reference = bus->chip->runs_on_reference,
    };
}

void bus_report_clash(struct bus_pins *bus, uint64_t held, struct span span)
{
    if (!bus->has_clashed) {
        bus->has_clashed = true;
        bus->stuck = held & BOTH_PULSES;
    }
    chip_complain(bus->chip, STATUS_FAIL, span, "%s and %s are asserted together",
                  panel_pin_name(bus->chip->panel, BUS_WRITE),
                  panel_pin_name(bus->chip->panel, BUS_READ));
}

/* A pulse that is seen to start counts even in a void strobe, as when the other pin is stuck. */
static void check_clash(struct bus_pins *bus, uint64_t newly_on, int64_t time_ps)
{
    if ((!bus->strobe.is_void || (newly_on & BOTH_PULSES)) && !bus->chip->is_in_reset) {
        bus_report_clash(bus, bus->on, (struct span){time_ps, time_ps, BUS_READ});
    }
    bus->strobe.is_void = true;
}

/* What ends a strobe comes first, so that it takes the pins as they were. */
static void follow(struct bus_pins *bus, const struct sample *sample, uint64_t changed)
{
    uint64_t on =
        ((sample->level ^ bus->chip->panel->active_low_pins) & bus->connected & ~sample->unknown) |
        bus->tied_on;
    bool is_8080 = bus->kind == BUS_8080;
    bool is_active = bus_is_strobe(bus->kind, on);
    bool hands_over = is_8080 && !(on & bus->on & BOTH_PULSES);
    uint64_t newly_on = on & changed & ~bus->now.unknown;

    bus->is_awake = bus->is_awake || (newly_on & BUS_STROBES);
    if (RARELY((sample->unknown | bus->now.unknown) & BUS_STROBES)) {
        follow_unknowns(bus, sample, on);
    }
    if (bus->in_strobe && (!is_active || hands_over)) {
        end_strobe(bus, changed, sample->time_ps);
    }
    if (RARELY(changed & BUS_RESET)) {
        bus_follow_reset(bus, sample, on);
    }
    if (RARELY(changed & BUS_BACKLIGHT)) {
        bus_follow_backlight(bus, on, sample->time_ps);
    }
    if (is_8080 && (changed & BUS_STROBES)) {
        bus_measure_select(bus, on, sample->time_ps);
    }
    if ((changed & (BUS_DATA | bus->address_pins)) && bus->now.time_ps != NEVER) {
        bus_measure_changes(bus, changed, sample->time_ps);
    }
    bool begins = is_active && !bus->in_strobe;
    if (begins) {
        begin_strobe(bus, sample, on);
    }
    if (RARELY(is_8080 && is_active && (on & BOTH_PULSES) == BOTH_PULSES)) {
        check_clash(bus, newly_on, sample->time_ps);
    }
    bus->on = on;
    bus->stuck &= on;
    if (is_active && (begins || (changed & bus->address_pins))) {
        bus->strobe.is_read = bus_is_read(bus->kind, on);
        bus_answer(bus, sample->time_ps);
    }
    if (RARELY(bus->turnaround.from_ps != NEVER || (is_active && bus->strobe.is_read))) {
        bus_watch_data(bus, sample);
    }
}

bool bus_pins_read(void *opaque, const struct sample *samples, size_t count)
{
    struct bus_pins *bus = opaque;

    for (size_t i = 0; i < count && !bus->chip->glass.has_enough; i++) {
        struct sample sample = {samples[i].time_ps, samples[i].level & bus->connected,
                                samples[i].unknown & bus->connected};
        uint64_t changed = samples_differ(&sample, &bus->now);

        if (RARELY(bus->now.time_ps == NEVER)) {
            follow(bus, &sample, bus->connected);
        } else if (changed) {
            bus->moved |= changed & ~(sample.unknown | bus->now.unknown);
            bus->shows_floating |= (bus->now.level & bus->now.unknown & BUS_DATA) != 0;
            follow(bus, &sample, changed);
        }
        bus->now = sample;
    }
    return !bus->chip->glass.has_enough;
}
