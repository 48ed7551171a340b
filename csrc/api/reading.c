/* The public API: reading a pin, and whether the host takes each answer while it is valid. */
#include "api/state.h"
#include "check/scoreboard.h"

static bool is_reading(const struct panelsim *sim)
{
    uint64_t on = (sim->now.level ^ sim->panel->active_low_pins) & ~sim->now.unknown;

    return sim->words->is_reading(sim->panel, on);
}

static void judge_look(struct panelsim *sim)
{
    const struct look *look = &sim->look;

    if (look->is_missed) {
        meter_broken(&checker_scoreboard(sim->checker)->meters[CHIP_RULES], STATUS_WARN,
                     (struct span){look->read_ps, look->time_ps,
                                   sim->panel->all_pins & sim->words->data_pins},
                     "the host takes %s only %s, so it reads rubbish",
                     panel_pin_name(sim->panel, sim->words->data_pins),
                     look->is_early ? "before the chip's access time has passed"
                                    : "after the read has ended");
    }
}

/* No edge shows when a host takes the data, so no row can time it. */
static void note_look(struct panelsim *sim, const struct drive *drive)
{
    int64_t time_ps = sim->now.time_ps;
    /* The checker has not been given the present instant, in which a read may have begun. */
    bool begins = is_reading(sim) && drive->release_ps != NOT_YET;
    int64_t read_ps = begins ? time_ps : drive->start_ps;

    if (!begins && !drive->pins) {
        return;
    }
    if (read_ps != sim->look.read_ps) {
        judge_look(sim);
        sim->look = (struct look){read_ps, time_ps, begins || time_ps < drive->valid_ps, true};
    }
    if (!begins && time_ps >= drive->valid_ps && time_ps < drive->invalid_ps) {
        sim->look.is_missed = false;
    }
}

uint64_t sim_take_answer(struct panelsim *sim)
{
    const struct drive *drive = checker_drive(sim->checker);

    sample_buffer_flush(&sim->input);
    if (sim->words) {
        note_look(sim, drive);
    }
    return drive_two_state(drive, sim->now.time_ps);
}

void sim_end_reads(struct panelsim *sim)
{
    if (sim->words && !is_reading(sim)) {
        judge_look(sim);
    }
}
