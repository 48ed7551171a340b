/* The monitor of the bus panels: their pins, and behind those their chip. */
#include <stdlib.h>

#include "protocols/bus/monitor/pins.h"

static void *create(const struct monitor_setup *setup)
{
    const struct panel *panel = setup->scoreboard->panel;
    uint64_t missing = panel->all_pins & (BUS_DATA | BUS_ADDRESS) & ~setup->scoreboard->connected;
    struct bus_pins *bus = calloc(1, sizeof *bus);
    struct chip *chip = bus ? chip_new(setup, bus_chip_wiring(panel)) : NULL;

    if (!chip) {
        free(bus);
        return NULL;
    }
    bus_pins_start(bus, chip, setup->host_only);
    bus->can_show = !missing;
    if (missing) {
        meter_excuse(&chip->meters[QUANTITY_PICTURE], STATUS_UNSEEN,
                     "the picture cannot be read without all of %s",
                     panel_pin_name(panel, missing));
        setup->screen->expected = NULL;
    }
    return bus;
}

static void destroy(void *opaque)
{
    struct bus_pins *bus = opaque;

    chip_free(bus->chip);
    free(bus);
}

static bool transfer(void *opaque, struct transfer *transfer)
{
    struct bus_pins *bus = opaque;
    struct chip *chip = bus->chip;
    uint32_t pins = (uint32_t)(chip->panel->all_pins & BUS_DATA);
    uint64_t opposed = bus->on & (transfer->is_read ? BUS_WRITE : BUS_READ);
    struct access access = {
        {transfer->from_ps, transfer->to_ps, 0},
        transfer->is_read,
        transfer->is_data,
        {transfer->word & pins & (transfer->is_data ? chip->data_pins : (uint32_t)BUS_LOW_BYTE), 0},
    };

    if (transfer->is_read) {
        access.word = chip->class->answer(chip, transfer->is_data, transfer->from_ps);
        transfer->word = access.word.value & ~access.word.unknown & pins;
    }
    bus->has_words = true;
    bus_pins_forget(bus);
    meter_kept(&chip->meters[QUANTITY_LEVELS]);
    meter_kept(&chip->meters[CHIP_RULES]);
    if (RARELY(opposed && bus->kind == BUS_8080 && !chip->is_in_reset)) {
        bus_report_clash(bus, opposed, (struct span){transfer->from_ps, transfer->to_ps, opposed});
    } else {
        chip_access(chip, &access);
    }
    return !chip->glass.has_enough;
}

static void finish(void *opaque, int64_t end_ps, bool is_whole_run)
{
    struct bus_pins *bus = opaque;
    struct chip *chip = bus->chip;
    /* Only a driver sends words, and it runs to its end. */
    is_whole_run = is_whole_run || bus->has_words;

    chip->class->settle(chip);
    if (is_whole_run) {
        bus_judge_first_reset(bus);
    }
    if (chip->accesses > 0 && bus->can_show) {
        /* The samples after the last frame wanted were not followed. */
        glass_finish(chip, smaller(end_ps, bus->now.time_ps),
                     !is_whole_run && !chip->glass.has_enough);
    }
    if (!bus->can_show ||
        (!glass_is_painted(&chip->glass) && (bus->writes > 0 || bus->has_words))) {
        bus_judge_backlight(bus, is_whole_run);
    }
    if (bus->kind == BUS_6800_E && (bus->moved & BUS_SELECT)) {
        /* No row times the select on this bus, so it may be as close as can be. */
        chip->scoreboard->select_clearance_ps = 0;
    }
    command_log_flush(&chip->log);
    bus_excuse_meters(bus);
}

static void remark(void *opaque)
{
    struct bus_pins *bus = opaque;

    bus->scoreboard->result.frames = bus->chip->glass.frames;
    bus_remark(bus);
}

static void diagnose(const void *opaque, struct diagnosis_context *diagnosis)
{
    const struct bus_pins *bus = opaque;

    diagnosis->moved = bus->moved;
    bus_diagnose_timing(bus, diagnosis);
    chip_diagnose(bus->chip, diagnosis);
}

static const struct drive *drive(const void *opaque)
{
    const struct bus_pins *bus = opaque;

    return &bus->drive;
}

const struct monitor_class bus_monitor = {
    .create = create,
    .read = bus_pins_read,
    .transfer = transfer,
    .drive = drive,
    .finish = finish,
    .remark = remark,
    .diagnose = diagnose,
    .destroy = destroy,
    .log_name = COMMAND_LOG_NAME,
};
