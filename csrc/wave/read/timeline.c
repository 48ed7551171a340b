#include "wave/read/timeline.h"

#include <inttypes.h>

#include "wave/read/row_clock.h"

enum {
    /* Far more than any ILA holds. */
    MAX_ILA_ROWS = 1 << 22,
};

/* As they sign their files. */
static const char *const ANALYSERS[] = {
    "sigrok", "DSView", "ChronoVu", "Saleae", "Kingst", "Digilent", "Logic Analy",
};

void timeline_read_version(struct wave *wave, struct timeline *timeline, struct slice version)
{
    timeline->is_from_vivado = slice_starts(version, "Vivado");
    for (size_t i = 0; i < COUNT_OF(ANALYSERS); i++) {
        wave->header.is_capture |= slice_has(version, ANALYSERS[i]);
    }
}

void timeline_read_comment(struct wave *wave, struct slice comment)
{
    if (slice_skip(&comment, "Acquisition with") && slice_seek(&comment, " at ")) {
        period_parse_rate(comment, &wave->period);
    }
}

/* Icarus counts in seconds when the design has no `timescale, and no panel is that slow. */
static bool has_time_unit(const struct wave *wave, const struct timeline *timeline)
{
    return wave->options.timescale || (timeline->tick_fs != 0 && timeline->tick_fs != FS_PER_S);
}

/* Vivado writes an ILA's capture with a made-up $timescale and one tick for each clock. */
static bool is_from_ila(const struct wave *wave, const struct timeline *timeline)
{
    for (size_t i = 0; timeline->is_from_vivado && i < wave->table.count; i++) {
        if (strcmp(wave->table.signals[i].name, "_TRIGGER") == 0) {
            return true;
        }
    }
    return false;
}

/* Times that were rounded to ticks are less sure by a tick. */
static void take_stated_period(struct wave *wave, const struct timeline *timeline)
{
    int64_t tick_ps = (timeline->tick_fs + FS_PER_PS - 1) / FS_PER_PS;
    int64_t sample_ps = period_ps(wave->period);

    wave->header.is_capture = true;
    wave->header.resolution_ps = sample_ps + (sample_ps % tick_ps ? tick_ps : 0);
}

bool timeline_open(struct wave *wave, struct timeline *timeline, struct error *error)
{
    if (is_from_ila(wave, timeline)) {
        return row_clock_open(wave, error);
    }
    if (wave->given_tick_fs > 0) {
        timeline->tick_fs = wave->given_tick_fs;
    }
    if (!decimal_scale(timeline->zero_ticks, timeline->tick_fs, FS_TO_PS_SHIFT,
                       &timeline->zero_ps)) {
        return FAIL(error, "$timezero is more than 26 days");
    }
    if (has_time_unit(wave, timeline) && wave->period.samples > 0) {
        take_stated_period(wave, timeline);
    }
    return true;
}

bool timeline_lacks_period(const struct wave *wave, const struct timeline *timeline)
{
    return wave->header.is_capture && !wave->header.is_clocked && wave->period.samples == 0 &&
           has_time_unit(wave, timeline);
}

bool timeline_check(const struct wave *wave, const struct timeline *timeline, struct error *error)
{
    if (wave->header.is_clocked) {
        return row_clock_check(wave, error);
    }
    return has_time_unit(wave, timeline) ||
           FAIL(error, "%s; say what one step of its time is with --timescale, such as 1ns",
                timeline->tick_fs ? "its $timescale is 1 s, as when a design has no `timescale"
                                  : "it has no $timescale");
}

bool timeline_move_to_row(struct wave *wave, struct timeline *timeline, uint64_t row,
                          struct error *error)
{
    if (row > MAX_ILA_ROWS) {
        return FAIL(error, "%" PRIu64 " is not the number of an ILA's sample", row);
    }
    if ((int64_t)row < timeline->next_row - 1) {
        return FAIL(error, "time runs backwards, to sample %" PRIu64, row);
    }
    for (; timeline->next_row <= (int64_t)row; timeline->next_row++) {
        if ((timeline->next_row > 0 && !row_clock_fall(wave, timeline->next_row - 1, error)) ||
            !row_clock_rise(wave, timeline->next_row, wave->player.pins, error)) {
            return false;
        }
    }
    return true;
}

void timeline_warn_if_off(struct wave *wave)
{
    const struct player *player = &wave->player;

    if (!player->is_done && player->is_paused && player->pause_ps != NEVER) {
        wave_warn(wave, "$dumpoff ends the trace at %s, and there is nothing later for --from",
                  time_show(player->pause_ps).text);
    }
}

bool timeline_finish(struct wave *wave, const struct timeline *timeline, struct error *error)
{
    return timeline->next_row == 0 || row_clock_fall(wave, timeline->next_row - 1, error);
}
