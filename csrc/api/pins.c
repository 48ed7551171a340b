/* The public API: the pins. */
#include <inttypes.h>

#include "api/state.h"

int panelsim_find_pin(struct panelsim *sim, const char *name)
{
    if (!sim_reach(sim, STAGE_WIRED)) {
        return -1;
    }
    const struct panel *panel = sim->panel;
    const struct pin *pin = name ? panel_find_pin(panel, name) : NULL;
    if (pin) {
        return (int)(pin - panel->pins);
    }
    char names[CAUSE_SIZE] = "";
    panel_list_bits(panel, panel->all_pins, names, sizeof names);
    sim_check(sim, FAIL(&sim->error, "%s has no pin '%s'; its pins are: %s", panel->id,
                        name ? name : "", names));
    return -1;
}

static const struct pin *pin_at(struct panelsim *sim, int number)
{
    if (!sim_reach(sim, STAGE_WIRED)) {
        return NULL;
    }
    if (number < 0 || (size_t)number >= sim->panel->pin_count) {
        sim_check(sim, FAIL(&sim->error, "%d did not come from panelsim_find_pin", number));
        return NULL;
    }
    return &sim->panel->pins[number];
}

bool sim_fits(struct panelsim *sim, const struct pin *pin, uint32_t value)
{
    return (uint64_t)value >> pin->bits == 0 ||
           sim_check(sim, FAIL(&sim->error, "0x%" PRIX32 " does not fit the %u bits of %s", value,
                               pin->bits, pin->name));
}

static void put(struct panelsim *sim, const struct pin *pin, uint64_t level, uint64_t unknown)
{
    if (sim->stage == STAGE_RUNNING && !(sim->connected & pin->mask)) {
        sim_check(sim, FAIL(&sim->error, "%s is not connected; set it before time first advances",
                            pin->name));
        return;
    }
    uint64_t moved = (sim->now.level ^ level) & pin->mask;

    /* A pulse with no delay in it must be seen, and fail, rather than vanish. */
    if (sim->words && (moved & sim->set_now & sim->words->pulsed_pins)) {
        panelsim_delay_ps(sim, 1);
    }
    sim->connected |= pin->mask;
    sim->set_now |= sim->stage == STAGE_WIRED ? pin->mask : moved;
    sim->now.level = (sim->now.level & ~pin->mask) | level;
    sim->now.unknown = (sim->now.unknown & ~pin->mask) | unknown;
    panelsim_delay_ps(sim, sim->pin_time_ps);
}

void panelsim_set_pin_at(struct panelsim *sim, int number, uint32_t value)
{
    const struct pin *pin = pin_at(sim, number);

    if (pin && pin->bits == 1) {
        put(sim, pin, value ? pin->mask : 0, 0);
    } else if (pin && sim_fits(sim, pin, value)) {
        put(sim, pin, (uint64_t)value << lowest_bit(pin->mask), 0);
    }
}

int panelsim_pin_bits(struct panelsim *sim, int number)
{
    const struct pin *pin = pin_at(sim, number);

    return pin ? (int)pin->bits : 0;
}

void panelsim_set_levels_at(struct panelsim *sim, int number, struct panelsim_levels levels)
{
    const struct pin *pin = pin_at(sim, number);

    if (pin && sim_fits(sim, pin, levels.value | levels.unknown)) {
        put(sim, pin, (uint64_t)levels.value << lowest_bit(pin->mask),
            (uint64_t)levels.unknown << lowest_bit(pin->mask));
    }
}

static uint32_t bits_of(const struct pin *pin, uint64_t pins)
{
    return (uint32_t)((pins & pin->mask) >> lowest_bit(pin->mask));
}

int64_t panelsim_get_drive_at(struct panelsim *sim, int number, int64_t time_ps,
                              struct panelsim_levels *levels)
{
    const struct pin *pin = pin_at(sim, number);
    struct drive drive = {0};

    if (pin && sim->checker) {
        sample_buffer_flush(&sim->input);
        drive = *checker_drive(sim->checker);
    }
    if (levels) {
        struct sample sample = drive_on_wires(drive, time_ps);

        *levels =
            pin ? (struct panelsim_levels){bits_of(pin, sample.level), bits_of(pin, sample.unknown)}
                : (struct panelsim_levels){0};
    }
    return pin && (drive.pins & pin->mask) ? drive_next_change(&drive, time_ps) : NOT_YET;
}

void panelsim_set_pin(struct panelsim *sim, const char *pin, uint32_t value)
{
    panelsim_set_pin_at(sim, panelsim_find_pin(sim, pin), value);
}

void panelsim_release_pin(struct panelsim *sim, const char *name)
{
    const struct pin *pin = pin_at(sim, panelsim_find_pin(sim, name));

    if (pin) {
        put(sim, pin, pin->mask, pin->mask);
    }
}

uint32_t panelsim_get_pin(struct panelsim *sim, const char *name)
{
    const struct pin *pin = pin_at(sim, panelsim_find_pin(sim, name));

    if (!pin) {
        return 0;
    }
    uint64_t level = sim->now.level & ~sim->now.unknown;
    if (sim->checker && (sim->now.unknown & pin->mask)) {
        level |= sim_take_answer(sim);
    }
    return bits_of(pin, level);
}
