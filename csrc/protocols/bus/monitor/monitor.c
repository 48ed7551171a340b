/* The monitor of the bus panels: their pins, and behind those their chip. */
#include <stdlib.h>

#include "protocols/bus/monitor/pins.h"

struct bus_monitor {
    struct bus_pins bus;
    bool has_words;
    bool can_show; /* the source has every pin that the picture comes through */
};

static void *create(const struct monitor_setup *setup)
{
    const struct panel *panel = setup->scoreboard->panel;
    uint64_t missing = panel->all_pins & (BUS_DATA | BUS_ADDRESS) & ~setup->scoreboard->connected;
    struct bus_monitor *monitor = calloc(1, sizeof *monitor);
    struct chip *chip = monitor ? chip_new(setup, bus_chip_wiring(panel)) : NULL;

    if (!chip) {
        free(monitor);
        return NULL;
    }
    bus_pins_start(&monitor->bus, chip, setup->host_only);
    monitor->can_show = !missing;
    if (missing) {
        meter_excuse(&chip->meters[QUANTITY_PICTURE], STATUS_UNSEEN,
                     "the picture cannot be read without all of %s",
                     panel_pin_name(panel, missing));
        setup->screen->expected = NULL;
    }
    return monitor;
}

static void destroy(void *opaque)
{
    struct bus_monitor *monitor = opaque;

    chip_free(monitor->bus.chip);
    free(monitor);
}

static bool read_samples(void *opaque, const struct sample *samples, size_t count)
{
    struct bus_monitor *monitor = opaque;

    return bus_pins_read(&monitor->bus, samples, count);
}

static bool transfer(void *opaque, struct transfer *transfer)
{
    struct bus_monitor *monitor = opaque;
    struct chip *chip = monitor->bus.chip;
    uint32_t pins = (uint32_t)(chip->panel->all_pins & BUS_DATA);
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
    monitor->has_words = true;
    bus_pins_forget(&monitor->bus);
    meter_kept(&chip->meters[QUANTITY_LEVELS]);
    meter_kept(&chip->meters[CHIP_RULES]);
    chip_access(chip, &access);
    return !chip->glass.has_enough;
}

static void finish(void *opaque, int64_t end_ps, bool is_whole_run)
{
    struct bus_monitor *monitor = opaque;
    struct chip *chip = monitor->bus.chip;
    /* Only a driver sends words, and it runs to its end. */
    is_whole_run = is_whole_run || monitor->has_words;

    chip->class->settle(chip);
    chip->class->note_glass(chip);
    if (is_whole_run) {
        bus_judge_first_reset(&monitor->bus);
    }
    if (chip->accesses > 0 && monitor->can_show) {
        /* The samples after the last frame wanted were not followed. */
        glass_finish(chip, smaller(end_ps, monitor->bus.now.time_ps),
                     !is_whole_run && !chip->glass.has_enough);
    }
    if (monitor->bus.kind == BUS_6800_E && (monitor->bus.moved & BUS_SELECT)) {
        /* No row times the select on this bus, so it may be as close as can be. */
        chip->scoreboard->select_clearance_ps = 0;
    }
    command_log_flush(&chip->log);
    bus_excuse_meters(&monitor->bus, monitor->has_words);
}

static void remark(void *opaque)
{
    struct bus_monitor *monitor = opaque;

    monitor->bus.scoreboard->result.frames = monitor->bus.chip->glass.frames;
    bus_remark(&monitor->bus, monitor->has_words);
}

static void diagnose(const void *opaque, struct diagnosis_context *diagnosis)
{
    const struct bus_monitor *monitor = opaque;

    diagnosis->moved = monitor->bus.moved;
    bus_diagnose_timing(diagnosis);
    chip_diagnose(monitor->bus.chip, diagnosis);
}

static const struct drive *drive(const void *opaque)
{
    const struct bus_monitor *monitor = opaque;

    return &monitor->bus.drive;
}

const struct monitor_class bus_monitor = {
    .create = create,
    .read = read_samples,
    .transfer = transfer,
    .drive = drive,
    .finish = finish,
    .remark = remark,
    .diagnose = diagnose,
    .destroy = destroy,
    .log_name = COMMAND_LOG_NAME,
};
