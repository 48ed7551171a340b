/* An STN timing as a table. */
#include "protocols/stn/plan.h"

void stn_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct stn_timing *timing)
{
    static const char *const MEANINGS[STN_TIMING_FIELDS] = {
        [STN_LINES] = "latch pulses in a frame",
        [STN_DIVIDER_CYCLES] = "clocks in a shift clock",
        [STN_HIGH_CYCLES] = "of those, how many it is high for",
        [STN_GAP_CYCLES] = "clocks from a line's last shift clock to the next line's first",
        [STN_LOAD_CYCLES] = "clocks of the latch pulse, which starts the gap",
    };

    timing_table_start(table, panel, timing->field[STN_MILLIHERTZ], "the controller's clock");
    table->refresh_hz = (double)timing->field[STN_MILLIHERTZ] / (double)MILLIHERTZ_PER_HZ /
                        (double)stn_timing_frame_cycles(timing);
    timing_table_add(table, "bytes", timing->words, "shift clocks in a line");
    for (size_t i = STN_LINES; i < STN_TIMING_FIELDS; i++) {
        timing_table_add(table, panel->protocol->timing[i].name, timing->field[i], MEANINGS[i]);
    }
}

static bool solve(struct timing_table *table, const struct timing_request *request,
                  int64_t millihertz, struct error *error)
{
    struct stn_timing timing = stn_timing_typical(request->panel);
    struct stn_breaches breaches;

    timing.field[STN_MILLIHERTZ] = millihertz ? millihertz : timing.field[STN_MILLIHERTZ];
    if (!stn_timing_solve(&timing, request->panel, &breaches, error)) {
        return false;
    }
    stn_name_timing(table, request->panel, &timing);
    return timing_request_put_fields(request, timing.field, STN_LINES, STN_TIMING_FIELDS, error);
}

const struct timing_solver stn_solver = {.solve = solve, .model_solves_too = true};
