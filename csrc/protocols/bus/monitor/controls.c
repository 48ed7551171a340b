/* The pins of a bus that make no strobes: the reset and the backlight. */
#include "protocols/bus/monitor/pins.h"

/* A backlight that comes on this often, and this soon each time, is dimmed by PWM. */
#define LONGEST_PWM_PERIOD_PS (20 * PS_PER_MS)
enum {
    PULSES_OF_PWM = 3,
};

void bus_follow_reset(struct bus_pins *bus, const struct sample *sample, uint64_t on)
{
    struct meter *width = &bus->meters[BUS_RESET_WIDTH];
    int64_t time_ps = sample->time_ps;

    if (sample->unknown & BUS_RESET) {
        if (bus->is_awake) {
            bus_report_unknown(bus, sample, BUS_RESET, (struct span){time_ps, time_ps, 0},
                               "while the chip is in use");
        }
    } else if ((on & BUS_RESET) && !bus->chip->is_in_reset) {
        bus->reset_ps = time_ps;
        bus->reset_is_cut_off = bus->now.unknown & BUS_RESET;
        bus_pins_forget(bus);
        chip_begin_reset(bus->chip, time_ps);
    } else if (!(on & BUS_RESET) && bus->chip->is_in_reset) {
        /* A pulse whose start was not seen is at least this long. */
        if (!bus->reset_is_cut_off || !meter_would_fail(width, time_ps - bus->reset_ps)) {
            meter_time(width, bus->reset_ps, time_ps, BUS_RESET);
        } else {
            bus->first_reset = (struct span){bus->reset_ps, time_ps, BUS_RESET};
        }
        bus->is_awake = bus->is_awake || !(sample->unknown & BUS_STROBES);
        chip_end_reset(bus->chip, time_ps);
    }
}

void bus_judge_first_reset(struct bus_pins *bus)
{
    struct meter *width = &bus->meters[BUS_RESET_WIDTH];
    struct span span = bus->first_reset;

    if (span.pins && width->count == 0) {
        meter_time(width, span.from_ps, span.to_ps, span.pins);
    }
}

void bus_follow_backlight(struct bus_pins *bus, uint64_t on, int64_t time_ps)
{
    struct chip *chip = bus->chip;

    if (on & BUS_BACKLIGHT) {
        bool is_soon = time_ps - bus->backlight_ps <= LONGEST_PWM_PERIOD_PS;

        bus->backlight_pulses = is_soon ? bus->backlight_pulses + 1 : 1;
        bus->backlight_ps = time_ps;
        chip->unlit_ps = NOT_YET;
    } else if (chip->unlit_ps == NOT_YET) {
        bool is_dimmed = bus->backlight_pulses >= PULSES_OF_PWM;

        if (bus->backlight_pulses > 0) {
            glass_note_showing(chip, time_ps);
        }
        chip->unlit_ps = time_ps + (is_dimmed ? LONGEST_PWM_PERIOD_PS : 0);
    }
}

void bus_judge_backlight(struct bus_pins *bus, bool is_whole_run)
{
    int64_t end_ps = bus->now.time_ps;

    if ((bus->connected & BUS_BACKLIGHT) && bus->backlight_pulses == 0 && end_ps != NEVER) {
        chip_complain(bus->chip, is_whole_run ? STATUS_FAIL : STATUS_UNRESOLVED,
                      (struct span){end_ps, end_ps, BUS_BACKLIGHT}, "%s leaves the backlight off",
                      panel_pin_name(bus->chip->panel, BUS_BACKLIGHT));
    }
}
