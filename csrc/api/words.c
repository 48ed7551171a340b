/* The public API: whole words on a bus. */
#include "api/state.h"
#include "check/monitor.h"

static uint32_t transfer_word(struct panelsim *sim, bool is_read, bool is_data, uint32_t word)
{
    if (!sim_reach(sim, STAGE_RUNNING)) {
        return 0;
    }
    if (!sim->words || !sim->panel->protocol->monitor->transfer) {
        return sim_check(
            sim, FAIL(&sim->error, "%s has no bus, so it takes pins and no words", sim->panel->id));
    }
    if (!sim_fits(sim, panel_pin_at(sim->panel, sim->words->data_pins), word)) {
        return 0;
    }
    int64_t from_ps = sim->now.time_ps;
    struct transfer transfer = {from_ps, from_ps + sim->cycle_ps[is_read], is_read, is_data, word};

    sim_catch_up(sim);
    sim->input.is_unwanted = !checker_transfer(sim->checker, &transfer);
    sim->now.time_ps = transfer.to_ps;
    return transfer.word;
}

void panelsim_write_command(struct panelsim *sim, uint8_t command)
{
    transfer_word(sim, false, false, command);
}

void panelsim_write_data(struct panelsim *sim, uint32_t word)
{
    transfer_word(sim, false, true, word);
}

/* How many of an array's words to write. */
static size_t checked_count(struct panelsim *sim, const void *words, size_t count)
{
    if (!words && count > 0 && sim) {
        sim_check(sim, FAIL(&sim->error, "an array to write is NULL"));
    }
    return words ? count : 0;
}

void panelsim_write_array8(struct panelsim *sim, const uint8_t *words, size_t count)
{
    for (size_t i = 0; i < checked_count(sim, words, count); i++) {
        panelsim_write_data(sim, words[i]);
    }
}

void panelsim_write_array16(struct panelsim *sim, const uint16_t *words, size_t count)
{
    for (size_t i = 0; i < checked_count(sim, words, count); i++) {
        panelsim_write_data(sim, words[i]);
    }
}

void panelsim_write_array32(struct panelsim *sim, const uint32_t *words, size_t count)
{
    for (size_t i = 0; i < checked_count(sim, words, count); i++) {
        panelsim_write_data(sim, words[i]);
    }
}

uint32_t panelsim_read_data(struct panelsim *sim)
{
    return transfer_word(sim, true, true, 0);
}

uint32_t panelsim_read_status(struct panelsim *sim)
{
    return transfer_word(sim, true, false, 0);
}
