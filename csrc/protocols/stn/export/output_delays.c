/* What an STN panel asks of a design's outputs. */
#include "protocols/stn/export/export.h"

/* For a pin that changes with a rise of the clock, or as if it did, and may be early or late. */
static struct output_delay delay_of(const struct output_delays *outputs, uint64_t pins,
                                    int64_t early_ps, int64_t late_ps)
{
    int64_t high_ps = output_time_of(outputs, outputs->high_cycles);
    int64_t low_ps = output_time_of(outputs, outputs->divider - outputs->high_cycles);

    return (struct output_delay){pins, larger(0, high_ps - late_ps), larger(0, low_ps - early_ps),
                                 ""};
}

/* What the frame marker's rows leave is shared evenly between the marker and the latch. */
static void add_strobes(struct output_delays *outputs, const struct panel *panel,
                        const struct stn_timing *timing)
{
    int64_t low = outputs->divider - outputs->high_cycles;
    int64_t load = timing->field[STN_LOAD_CYCLES];
    int64_t rest = timing->field[STN_GAP_CYCLES] - load;
    int64_t line = stn_timing_line_cycles(timing);
    int64_t load_early_ps =
        output_time_of(outputs, low + load) - panel_minimum(panel, STN_CLOCK_TO_LOAD);
    int64_t load_late_ps = output_time_of(outputs, rest) - panel_minimum(panel, STN_LOAD_TO_CLOCK);
    int64_t setup_share_ps =
        (output_time_of(outputs, line - rest) - panel_minimum(panel, STN_FRAME_SETUP)) / 2;
    int64_t hold_share_ps =
        (output_time_of(outputs, rest) - panel_minimum(panel, STN_FRAME_HOLD)) / 2;
    struct output_delay *latch = &outputs->items[outputs->count++];
    struct output_delay *marker = &outputs->items[outputs->count++];

    *latch = delay_of(outputs, STN_LOAD, smaller(load_early_ps, setup_share_ps),
                      smaller(load_late_ps, hold_share_ps));
    *marker = delay_of(outputs, STN_FRAME, hold_share_ps, setup_share_ps);
    output_cite(latch, panel_row_for(panel, STN_CLOCK_TO_LOAD));
    output_cite(latch, panel_row_for(panel, STN_LOAD_TO_CLOCK));
    output_cite(marker, panel_row_for(panel, STN_FRAME_SETUP));
    output_cite(marker, panel_row_for(panel, STN_FRAME_HOLD));
    text_append(latch->basis, sizeof latch->basis, " and the cycles in the gap");
    text_append(marker->basis, sizeof marker->basis, " and the cycles in the gap");
}

bool stn_find_output_delays(struct output_delays *outputs, const struct model_request *request,
                            struct error *error)
{
    const struct panel *panel = request->panel;
    struct settings timing = *request->timing;
    struct model_request clocked = *request;
    struct output_delay *data = &outputs->items[outputs->count++];
    struct stn_plan plan;
    char rate[NAME_SIZE];

    clocked.timing = &timing;
    clocked.design.value = MODEL_DESIGN;
    text_format(rate, sizeof rate, "%.15gHz",
                (double)outputs->source.millihertz / (double)MILLIHERTZ_PER_HZ);
    if ((outputs->source.millihertz &&
         !settings_put(&timing, (struct setting){"clock", rate, {0}}, error)) ||
        !stn_plan_read(&plan, &clocked, error)) {
        return false;
    }
    outputs->clock = STN_CLOCK;
    outputs->source.millihertz = plan.video.timing.field[STN_MILLIHERTZ];
    outputs->divider = plan.video.timing.field[STN_DIVIDER_CYCLES];
    outputs->high_cycles = plan.video.timing.field[STN_HIGH_CYCLES];
    *data = (struct output_delay){STN_DATA, panel_minimum(panel, STN_DATA_SETUP),
                                  panel_minimum(panel, STN_DATA_HOLD), ""};
    output_cite(data, panel_row_for(panel, STN_DATA_SETUP));
    output_cite(data, panel_row_for(panel, STN_DATA_HOLD));
    add_strobes(outputs, panel, &plan.video.timing);
    return true;
}
