/* The times round a bus's strobes. */
#include "protocols/bus/monitor/pins.h"

static const int PACED[] = {
    BUS_CYCLE_ON_REFERENCE, BUS_PULSE_WRITE,      BUS_PULSE_READ,
    BUS_PAUSE_WRITE_WRITE,  BUS_PAUSE_WRITE_READ, BUS_PAUSE_READ,
};

static bool follows_only_clocks(const struct row *row)
{
    for (size_t i = 0; i < LIMIT_NAMES; i++) {
        for (size_t term = 0; term < row->limits[i].term_count; term++) {
            int quantity = row->limits[i].terms[term].quantity;

            if (quantity != CHIP_SYSTEM_PERIOD && quantity != CHIP_REFERENCE_PERIOD) {
                return false;
            }
        }
    }
    return true;
}

/* How often the meter's rows have not passed, or -1 if more than the clocks move their limits. */
static int64_t count_breaches(const struct meter *meter)
{
    const struct scoreboard *scoreboard = meter->scoreboard;
    int64_t breaches = 0;

    FOR_EACH_ROW (i, meter) {
        const struct check *check = &scoreboard->result.checks[i];

        if (!follows_only_clocks(&scoreboard->panel->rows[i])) {
            return -1;
        }
        breaches += check->violations + check->warnings + check->unresolved;
    }
    return breaches;
}

/*
 * A meter judges every value against a limit that varies. These limits vary only when the chip's
 * clock does, so until then a value that has passed need not be judged again.
 */
static void measure_paced(struct bus_pins *bus, int quantity, struct span span)
{
    struct meter *meter = &bus->meters[quantity];
    int64_t value = span.to_ps - span.from_ps;

    if (RARELY(bus->paced_period_ps != bus->meters[CHIP_SYSTEM_PERIOD].latest)) {
        bus->paced_period_ps = bus->meters[CHIP_SYSTEM_PERIOD].latest;
        for (size_t i = 0; i < COUNT_OF(PACED); i++) {
            bus->meters[PACED[i]].quiet_min = INT64_MAX;
            bus->meters[PACED[i]].quiet_max = INT64_MIN;
        }
    }
    int64_t breaches = meter_is_quiet(meter, value) || meter->corners ? -1 : count_breaches(meter);

    meter_add(meter, value, span);
    if (breaches >= 0 && breaches == count_breaches(meter)) {
        meter->quiet_min = smaller(meter->quiet_min, value);
        meter->quiet_max = larger(meter->quiet_max, value);
    }
}

static void measure_pause(struct bus_pins *bus, struct span span)
{
    int after_write = bus->strobe.is_read ? BUS_PAUSE_WRITE_READ : BUS_PAUSE_WRITE_WRITE;

    measure_paced(bus, bus->previous.is_read ? BUS_PAUSE_READ : after_write, span);
}

static void measure_cycle(struct bus_pins *bus, uint64_t pin)
{
    const struct strobe *previous = &bus->previous;
    int64_t start_ps = bus->strobe.start_ps;
    int after_write = bus->strobe.is_read ? BUS_CYCLE_WRITE_READ : BUS_CYCLE_WRITE_WRITE;

    meter_time(&bus->meters[previous->is_read ? BUS_READ_GAP : BUS_WRITE_GAP], previous->end_ps,
               start_ps, pin);
    meter_time(&bus->meters[BUS_CYCLE], previous->start_ps, start_ps, pin);
    meter_time(&bus->meters[previous->is_read ? BUS_CYCLE_READ : after_write], previous->start_ps,
               start_ps, pin);
    if (previous->on_reference && bus->strobe.on_reference && bus->can_decode) {
        measure_paced(bus, BUS_CYCLE_ON_REFERENCE,
                      (struct span){previous->start_ps, start_ps, pin});
    }
    if (bus->kind != BUS_8080) {
        measure_pause(bus, (struct span){previous->end_ps, start_ps, pin});
    }
}

/* The edges may come in either order, and the time is then negative. */
static void measure_signed(struct meter *meter, int64_t first_ps, int64_t second_ps, uint64_t pins)
{
    meter_add(meter, second_ps - first_ps,
              (struct span){smaller(first_ps, second_ps), larger(first_ps, second_ps), pins});
}

static void note_clearance(struct bus_pins *bus, int64_t clearance_ps)
{
    struct scoreboard *scoreboard = bus->scoreboard;

    scoreboard->select_clearance_ps =
        smaller(scoreboard->select_clearance_ps, larger(0, clearance_ps));
}

static void measure_selection(struct bus_pins *bus)
{
    bool is_first = bus->selected_strobes++ == 0;

    bus->selected_for_read = bus->selected_for_read || bus->strobe.is_read;
    bus->select_hold_ps = bus->strobe.is_read ? bus->strobe.end_ps : NEVER;
    if (!is_first || bus->select_ps == NEVER) {
        return;
    }
    note_clearance(bus, bus->strobe.start_ps - bus->select_ps);
    measure_signed(&bus->meters[BUS_SELECT_SETUP], bus->select_ps, bus->pulse_ps, BUS_SELECT);
    if (bus->previous.start_ps != NEVER && bus->deselect_ps != NEVER) {
        measure_pause(bus, (struct span){bus->deselect_ps, bus->select_ps, BUS_SELECT});
    }
}

static void measure_write(struct bus_pins *bus, uint64_t data_pins, struct span span)
{
    int last = (data_pins & ~BUS_LOW_BYTE) && bus->data_ps[1] > bus->data_ps[0];

    bus->writes++;
    bus->scoreboard->untaken = BUS_DATA & ~data_pins;
    meter_time(&bus->meters[BUS_WRITE_WIDTH], span.from_ps, span.to_ps, span.pins);
    if (bus->data_ps[last] != NEVER) {
        meter_time(&bus->meters[BUS_DATA_SETUP], bus->data_ps[last], span.to_ps,
                   bus->data_blame[last]);
    }
    if (RARELY(bus->turnaround.from_ps != NEVER)) {
        bus_end_turnaround(bus);
    }
    bus->data_hold_ps = span.to_ps;
    bus->data_held = data_pins;
}

void bus_measure_strobe(struct bus_pins *bus, uint64_t data_pins)
{
    struct span span = bus_strobe_span(bus);

    if (bus->strobe.is_read) {
        bus->reads++;
        meter_time(&bus->meters[BUS_READ_WIDTH], span.from_ps, span.to_ps, span.pins);
        meter_time(&bus->meters[BUS_READ_ACCESS], span.from_ps, span.to_ps, span.pins);
    } else {
        measure_write(bus, data_pins, span);
    }
    if (bus->address_ps != NEVER) {
        measure_signed(&bus->meters[BUS_ADDRESS_SETUP], bus->address_ps, span.from_ps,
                       bus->address_blame);
    }
    if (bus->previous.start_ps != NEVER) {
        measure_cycle(bus, span.pins);
    }
    if (bus->kind == BUS_8080) {
        measure_selection(bus);
    } else {
        measure_paced(bus, bus->strobe.is_read ? BUS_PULSE_READ : BUS_PULSE_WRITE, span);
    }
    bus->address_ps = NEVER;
    bus->address_hold_ps = span.to_ps;
    bus->previous = bus->strobe;
}

static void deselect(struct bus_pins *bus, uint64_t on, int64_t time_ps)
{
    if (bus->selected_strobes > 0 && bus->select_ps != NEVER) {
        note_clearance(bus, time_ps - bus->strobe.end_ps);
        measure_paced(bus, bus->selected_for_read ? BUS_PULSE_READ : BUS_PULSE_WRITE,
                      (struct span){bus->select_ps, time_ps, BUS_SELECT});
    }
    if (bus->select_hold_ps != NEVER && (on & bus->on & BUS_READ)) {
        bus->select_early_ps = time_ps;
    } else if (bus->select_hold_ps != NEVER) {
        meter_time(&bus->meters[BUS_SELECT_HOLD], bus->select_hold_ps, time_ps, BUS_SELECT);
    }
    bus->select_hold_ps = NEVER;
    bus->deselect_ps = time_ps;
}

void bus_measure_select(struct bus_pins *bus, uint64_t on, int64_t time_ps)
{
    uint64_t asserted = on & ~bus->on;
    uint64_t released = bus->on & ~on;

    if (asserted & (BUS_WRITE | BUS_READ)) {
        bus->pulse_ps = time_ps;
    }
    if ((released & BUS_READ) && bus->select_early_ps != NEVER) {
        measure_signed(&bus->meters[BUS_SELECT_HOLD], time_ps, bus->select_early_ps, BUS_SELECT);
        bus->select_early_ps = NEVER;
    }
    if (released & BUS_SELECT) {
        deselect(bus, on, time_ps);
    }
    if (asserted & BUS_SELECT) {
        bool is_seen = bus->now.time_ps != NEVER && !(bus->now.unknown & BUS_SELECT);

        bus->select_ps = is_seen ? time_ps : NEVER;
        bus->selected_strobes = 0;
        bus->selected_for_read = false;
    }
}

void bus_measure_changes(struct bus_pins *bus, uint64_t changed, int64_t time_ps)
{
    const uint64_t parts[] = {changed & BUS_LOW_BYTE, changed & BUS_DATA & ~BUS_LOW_BYTE};

    if (changed & bus->address_pins) {
        bus->address_ps = time_ps;
        bus->address_blame = changed & bus->address_pins;
        if (bus->address_hold_ps != NEVER) {
            meter_time(&bus->meters[BUS_ADDRESS_HOLD], bus->address_hold_ps, time_ps,
                       bus->address_blame);
        }
        bus->address_hold_ps = NEVER;
    }
    if (bus->data_hold_ps != NEVER && (changed & bus->data_held)) {
        meter_time(&bus->meters[BUS_DATA_HOLD], bus->data_hold_ps, time_ps,
                   changed & bus->data_held);
        bus->data_hold_ps = NEVER;
    }
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i]) {
            bus->data_ps[i] = time_ps;
            bus->data_blame[i] = parts[i];
        }
    }
}
