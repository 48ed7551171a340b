/*
 * Reads: what the panel drives, and whether the host keeps off the bus meanwhile.
 *
 * A live bench shows what the host drives. A dump or a capture shows only the wires, so there the
 * host is blamed for nothing that the chip, a pull-up or a floating bus could have done.
 */
#include "protocols/bus/monitor/pins.h"

static uint64_t data_of(const struct bus_pins *bus)
{
    return bus->connected & BUS_DATA;
}

static uint64_t driven_in(const struct bus_pins *bus, const struct sample *sample)
{
    return data_of(bus) & ~(sample->level & sample->unknown);
}

static uint64_t clashing_in(const struct bus_pins *bus, const struct sample *sample)
{
    return data_of(bus) & sample->unknown & ~sample->level;
}

static void let_go(struct bus_pins *bus, int64_t time_ps)
{
    struct drive *drive = &bus->drive;

    if (drive->release_ps == NOT_YET) {
        drive->release_ps = time_ps + bus->release_ps;
        drive->invalid_ps = time_ps + bus->chip->panel->interface[CHIP_OUTPUT_HOLD_PS];
    }
}

void bus_answer(struct bus_pins *bus, int64_t time_ps)
{
    const struct chip *chip = bus->chip;
    uint64_t pins = chip->panel->all_pins & BUS_DATA;
    struct word word = {0, UINT32_MAX};

    if (!bus->strobe.is_read || bus->strobe.is_void || chip->is_in_reset) {
        let_go(bus, time_ps);
        return;
    }
    if (bus->can_decode) {
        word = chip->class->answer(chip, bus->on & BUS_ADDRESS, time_ps);
    }
    bus->drive = (struct drive){
        .pins = pins,
        .level = word.value & ~word.unknown & pins,
        .unknown = word.unknown & pins,
        .start_ps = bus->strobe.start_ps,
        .valid_ps = time_ps + bus->access_ps,
        .invalid_ps = NOT_YET,
        .release_ps = NOT_YET,
    };
    bus->turnaround.from_ps = NEVER;
}

static void complain_of_contention(struct bus_pins *bus, uint64_t pins)
{
    struct span span = bus_strobe_span(bus);

    span.pins = pins;
    chip_complain(bus->chip, STATUS_FAIL, span, "both sides drive %s: the host does during a read",
                  panel_pin_name(bus->chip->panel, BUS_DATA));
}

/* In a simulation, a level that lasts from a write right through a read is not the chip's. */
static bool is_still_driven(const struct bus_pins *bus)
{
    return bus->scoreboard->resolution_ps == 0 && bus->previous.start_ps != NEVER &&
           !bus->previous.is_read && driven_in(bus, &bus->now) && !clashing_in(bus, &bus->now) &&
           larger(bus->data_ps[0], bus->data_ps[1]) < bus->strobe.start_ps;
}

/* With two states, a bus that nothing drives may look the same. */
static void warn_if_still_driven(struct bus_pins *bus)
{
    uint64_t level = bus->now.level & data_of(bus);

    if (is_still_driven(bus) && level != 0 && level != data_of(bus) && level != bus->drive.level) {
        chip_complain(bus->chip, STATUS_WARN, bus_strobe_span(bus),
                      "%s keeps the host's last level through a read, so both sides may drive it",
                      panel_pin_name(bus->chip->panel, BUS_DATA));
    }
}

void bus_end_read(struct bus_pins *bus)
{
    const struct drive *drive = &bus->drive;
    const struct strobe *strobe = &bus->strobe;

    let_go(bus, strobe->end_ps);
    if (!strobe->is_read || strobe->is_void || bus->chip->is_in_reset || !data_of(bus)) {
        return;
    }
    /* A test bench may answer with unknowns until the access time, but not after it. */
    uint64_t clashing =
        strobe->end_ps > drive->valid_ps ? clashing_in(bus, &bus->now) & ~drive->unknown : 0;
    if (strobe->is_contended || clashing || (bus->shows_floating && is_still_driven(bus))) {
        complain_of_contention(bus, clashing ? clashing : data_of(bus));
        return;
    }
    warn_if_still_driven(bus);
    bus->turnaround = (struct turnaround){
        .from_ps = strobe->end_ps,
        .has_floated = !driven_in(bus, &bus->now),
        .suspect_ps = NEVER,
    };
}

static void measure_turnaround(struct bus_pins *bus, int64_t time_ps)
{
    meter_time(&bus->meters[BUS_READ_TURNAROUND], bus->turnaround.from_ps, time_ps, data_of(bus));
    bus->turnaround.from_ps = NEVER;
}

/* On the wires, a test bench's answer may come as late as the access time. */
static bool may_be_answer(const struct bus_pins *bus, const struct sample *sample)
{
    return !bus->host_only && sample->time_ps <= bus->drive.valid_ps;
}

/* It may also make every bit unknown by the end of the hold time. A fight spoils only some. */
static bool is_fight(const struct bus_pins *bus, const struct sample *sample)
{
    uint64_t clashing = clashing_in(bus, sample);

    return clashing && (clashing != data_of(bus) || sample->time_ps > bus->drive.invalid_ps);
}

static void note_suspect(struct bus_pins *bus, const struct sample *sample)
{
    struct turnaround *turnaround = &bus->turnaround;
    uint64_t data = data_of(bus);
    uint64_t changed = samples_differ(sample, &bus->now);
    uint64_t level = sample->level & data;
    bool could_be_idle = !clashing_in(bus, sample) && (level == 0 || level == data);

    if (turnaround->suspect_ps == NEVER && (changed & data) && !could_be_idle) {
        turnaround->suspect_ps = sample->time_ps;
        turnaround->is_clash = is_fight(bus, sample);
    }
}

void bus_watch_data(struct bus_pins *bus, const struct sample *sample)
{
    struct turnaround *turnaround = &bus->turnaround;

    if (bus->in_strobe && bus->strobe.is_read) {
        bus->strobe.is_contended |= bus->host_only && driven_in(bus, sample);
    } else if (!driven_in(bus, sample)) {
        turnaround->has_floated = true;
    } else if (may_be_answer(bus, sample)) {
        turnaround->has_floated = false;
        note_suspect(bus, sample);
    } else if (turnaround->has_floated) {
        measure_turnaround(bus, sample->time_ps);
    } else {
        note_suspect(bus, sample);
    }
}

/* A write has ended, and the bus was never seen to float since the read before it. */
void bus_end_turnaround(struct bus_pins *bus)
{
    struct turnaround *turnaround = &bus->turnaround;
    struct meter *meter = &bus->meters[BUS_READ_TURNAROUND];
    int64_t suspect_ps = turnaround->suspect_ps;
    int64_t written_ps = larger(bus->data_ps[0], bus->data_ps[1]);

    if (suspect_ps == NEVER) {
        turnaround->from_ps = NEVER;
    } else if (turnaround->is_clash || !meter_would_fail(meter, suspect_ps - turnaround->from_ps)) {
        measure_turnaround(bus, suspect_ps);
    } else if (meter_would_fail(meter, written_ps - turnaround->from_ps)) {
        measure_turnaround(bus, written_ps);
    } else {
        meter_broken(meter, STATUS_UNRESOLVED,
                     (struct span){turnaround->from_ps, suspect_ps, data_of(bus)},
                     "the bus changes this soon after a read, and the trace does not show which "
                     "side drives it");
        turnaround->from_ps = NEVER;
    }
}
