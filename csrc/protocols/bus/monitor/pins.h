/* Finds the strobes on a bus, measures them, and hands their words to the chip. */
#ifndef PROTOCOLS_BUS_MONITOR_PINS_H
#define PROTOCOLS_BUS_MONITOR_PINS_H

#include "chips/chip.h"
#include "protocols/bus/protocol.h"

struct strobe {
    int64_t start_ps; /* NEVER for none */
    int64_t end_ps;
    bool is_read;
    bool is_void;      /* cut off or unclear, so neither measured nor executed */
    bool on_reference; /* the chip ran on its reference clock */
    bool is_contended; /* the host drove the bus during a read */
};

/* From the end of a read until the host is seen to drive the bus. */
struct turnaround {
    int64_t from_ps;    /* NEVER if none is open */
    bool has_floated;   /* so whatever drives the bus next is the host */
    int64_t suspect_ps; /* the first change that may have been the host's, or NEVER */
    bool is_clash;      /* that change was to an unknown level */
};

/* Times are NEVER until what they record has happened. */
struct bus_pins {
    struct chip *chip;
    struct meter *meters;
    struct scoreboard *scoreboard;
    bool host_only; /* as in struct check_config */
    struct drive drive;
    enum bus_kind kind;
    uint64_t connected;
    uint64_t address_pins; /* those that must stand still round a strobe */
    uint64_t tied_on;      /* absent pins, which count as asserted */
    bool can_decode;
    bool can_show;  /* the source has every pin that the picture comes through */
    bool has_words; /* the chip was also given whole words, with no pins */
    int64_t access_ps;
    int64_t release_ps;

    struct sample now; /* the pins before the sample in hand */
    uint64_t on;       /* those of them that are asserted */
    uint64_t moved;
    bool has_clashed; /* the write and the read pin were asserted together */
    uint64_t stuck;   /* whichever of them was so before the first clash, and has been ever since */
    bool is_awake;    /* the host has left its own reset */
    bool is_unclear;
    bool may_have_lost_strobes; /* or gaps between them, in a coarse capture */
    bool in_strobe;
    struct strobe strobe;
    struct strobe previous;
    int64_t writes;
    int64_t reads;
    int64_t backlight_pulses; /* in quick succession */
    int64_t backlight_ps;     /* when the last of them began */

    int64_t address_ps; /* its last change, until a strobe has been measured against that */
    uint64_t address_blame;
    int64_t address_hold_ps; /* the end of the strobe that it is being held after */
    int64_t data_ps[2];      /* the last change of the low byte, and of the rest */
    uint64_t data_blame[2];
    int64_t data_hold_ps;
    uint64_t data_held;
    struct turnaround turnaround;
    bool shows_floating; /* the data pins have been undriven, so the source has four states */

    int64_t pulse_ps; /* when the write or the read pin was last asserted */
    int64_t select_ps;
    int64_t deselect_ps;
    int64_t selected_strobes;
    bool selected_for_read;
    int64_t select_hold_ps;  /* the end of a read, with the chip still selected */
    int64_t select_early_ps; /* the end of a read, with the read pin still asserted */
    int64_t paced_period_ps; /* the system clock that the paced meters' quiet ranges hold for */

    int64_t reset_ps;
    bool reset_is_cut_off;
    struct span first_reset; /* one that began with the trace and seemed short; or no pins */
};

void bus_pins_start(struct bus_pins *bus, struct chip *chip, bool host_only);

/* The monitor's `read`. */
bool bus_pins_read(void *opaque, const struct sample *samples, size_t count);

/* Measures nothing across this moment, as the pins do not show all that happened. */
void bus_pins_forget(struct bus_pins *bus);

/* Fails `levels`, for the first of `pins`. `when` ends the sentence. */
void bus_report_unknown(struct bus_pins *bus, const struct sample *sample, uint64_t pins,
                        struct span span, const char *when);

/* Fails `protocol` for a write and a read at once. `held` has those asserted before the span. */
void bus_report_clash(struct bus_pins *bus, uint64_t held, struct span span);

/* controls.c: the reset and the backlight. `on` has the sample's asserted pins. */
void bus_follow_reset(struct bus_pins *bus, const struct sample *sample, uint64_t on);
void bus_follow_backlight(struct bus_pins *bus, uint64_t on, int64_t time_ps);
/* For a trace that starts with its host: a short pulse there counts, if it is the only one. */
void bus_judge_first_reset(struct bus_pins *bus);
/* For a trace with no picture to show that the backlight never came on. */
void bus_judge_backlight(struct bus_pins *bus, bool is_whole_run);

/* measure.c: the times round a strobe that has just ended, and the edges that follow it. */
void bus_measure_strobe(struct bus_pins *bus, uint64_t data_pins);
void bus_measure_select(struct bus_pins *bus, uint64_t on, int64_t time_ps);
void bus_measure_changes(struct bus_pins *bus, uint64_t changed, int64_t time_ps);

/* reads.c: what the panel drives, and whether the host keeps out of its way. */
void bus_answer(struct bus_pins *bus, int64_t time_ps);
void bus_watch_data(struct bus_pins *bus, const struct sample *sample);
void bus_end_read(struct bus_pins *bus);
void bus_end_turnaround(struct bus_pins *bus);

/* explain.c */
void bus_excuse_meters(const struct bus_pins *bus);

/* Runs once the rows have their status. */
void bus_remark(const struct bus_pins *bus);

/* diagnose.c */
void bus_diagnose_timing(const struct bus_pins *bus, const struct diagnosis_context *diagnosis);

/* The pin whose pulse makes a strobe. */
static inline uint64_t bus_strobe_pin(const struct bus_pins *bus, bool is_read)
{
    if (bus->kind == BUS_8080) {
        return is_read ? BUS_READ : BUS_WRITE;
    }
    return bus->kind == BUS_6800_E ? BUS_ENABLE : BUS_SELECT;
}

static inline struct span bus_strobe_span(const struct bus_pins *bus)
{
    return (struct span){bus->strobe.start_ps, bus->strobe.end_ps,
                         bus_strobe_pin(bus, bus->strobe.is_read)};
}

#endif
