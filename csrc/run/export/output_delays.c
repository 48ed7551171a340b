#include "run/export/output_delays.h"

#include "core/text.h"
#include "panel/judge.h"
#include "protocols/rgb/model/timing.h"
#include "protocols/stn/plan.h"

static int64_t time_of(const struct output_delays *outputs, int64_t cycles)
{
    return clock_time_of(outputs->source, cycles);
}

static void cite(struct output_delay *output, const struct row *row)
{
    if (row) {
        text_list_add(output->basis, sizeof output->basis, row->id);
    }
}

/* A limit, which may depend on the clock's period, or `fallback`. */
static int64_t limit_of(const struct row *row, enum limit_name name, int64_t period_ps,
                        int64_t fallback)
{
    int64_t latest[MAX_QUANTITIES];
    int64_t value;

    for (size_t i = 0; i < MAX_QUANTITIES; i++) {
        latest[i] = i == RGB_CLOCK_PERIOD ? period_ps : NEVER;
    }
    return row && limit_value(&row->limits[name], latest, &value) ? value : fallback;
}

/* A phase's minimum is a setup time, and its maximum leaves a hold time of the period. */
static struct output_delay output_delay_of_rgb(const struct panel *panel, int64_t period_ps,
                                               uint64_t pins, int setup, int hold, int phase)
{
    const struct row *setup_row = panel_row_for(panel, setup);
    const struct row *hold_row = panel_row_for(panel, hold);
    const struct row *phase_row = phase ? panel_row_for(panel, phase) : NULL;
    struct output_delay output = {
        pins,
        larger(limit_of(setup_row, LIMIT_MIN, period_ps, 0),
               limit_of(phase_row, LIMIT_MIN, period_ps, 0)),
        larger(limit_of(hold_row, LIMIT_MIN, period_ps, 0),
               period_ps - limit_of(phase_row, LIMIT_MAX, period_ps, period_ps)),
        "",
    };

    cite(&output, setup_row);
    cite(&output, hold_row);
    cite(&output, phase_row);
    return output;
}

static bool check_rgb_clock(const struct panel *panel, int64_t millihertz, struct error *error)
{
    int64_t latest[MAX_QUANTITIES];

    for (size_t i = 0; i < MAX_QUANTITIES; i++) {
        latest[i] = NEVER;
    }
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (row->quantity == RGB_CLOCK_PERIOD &&
            row_judge(row, (struct reading){PS_MILLIHERTZ, millihertz, 0}, latest).fails) {
            return FAIL(error,
                        "a pixel clock of %.9g MHz breaks %s; if the design divides its clock, "
                        "give the result with --timing clock=RATE",
                        (double)millihertz / (double)MILLIHERTZ_PER_MHZ, row->id);
        }
    }
    return true;
}

static bool divide_for_rgb(struct output_delays *outputs, const struct scenario *scenario,
                           struct error *error)
{
    struct rgb_timing timing = rgb_timing_typical(scenario->panel);
    struct clock_rate *source = &outputs->source;
    int64_t *pixel = &timing.field[RGB_MILLIHERTZ];

    *pixel = source->millihertz ? source->millihertz : *pixel;
    if (!settings_read(&scenario->timing, rgb_protocol.timing, timing.field, error)) {
        return false;
    }
    source->millihertz = source->millihertz ? source->millihertz : *pixel;
    if (settings_find(&scenario->timing, "duty") && source->millihertz == *pixel) {
        source->duty = timing.field[RGB_DUTY];
    }
    outputs->divider = source->millihertz / *pixel;
    outputs->high_cycles = outputs->divider / 2;
    if (source->millihertz % *pixel != 0 || (outputs->divider > 1 && outputs->divider % 2 != 0)) {
        return FAIL(error, "the pixel clock must be --clock, or that divided by an even number");
    }
    return check_rgb_clock(scenario->panel, *pixel, error);
}

static bool find_for_rgb(struct output_delays *outputs, const struct scenario *scenario,
                         struct error *error)
{
    const struct panel *panel = scenario->panel;
    struct output_delay *items = outputs->items;

    if (!divide_for_rgb(outputs, scenario, error)) {
        return false;
    }
    int64_t period_ps = time_of(outputs, outputs->divider);

    outputs->clock = RGB_CLOCK;
    outputs->samples_on_rise = panel->interface[RGB_SAMPLES_ON_RISE];
    outputs->count = MAX_OUTPUT_DELAYS;
    items[0] = output_delay_of_rgb(panel, period_ps, RGB_DATA, RGB_DATA_SETUP, RGB_DATA_HOLD, 0);
    items[1] = output_delay_of_rgb(panel, period_ps, RGB_ENABLE, RGB_ENABLE_SETUP, RGB_ENABLE_HOLD,
                                   RGB_ENABLE_PHASE);
    items[2] = output_delay_of_rgb(panel, period_ps, RGB_HSYNC, RGB_HSYNC_SETUP, RGB_HSYNC_HOLD,
                                   RGB_LINE_PHASE);
    items[3] = output_delay_of_rgb(panel, period_ps, RGB_VSYNC, RGB_VSYNC_SETUP, RGB_VSYNC_HOLD, 0);
    /* A pin with no row must still be taken by the right edge, so it goes with its neighbour. */
    for (size_t i = 1; i < MAX_OUTPUT_DELAYS; i++) {
        if (items[i].basis[0] == '\0') {
            uint64_t pins = items[i].pins;

            items[i] = items[i - 1];
            items[i].pins = pins;
        }
    }
    return true;
}

/* For a pin that changes with a rise of the clock, or as if it did, and may be early or late. */
static struct output_delay output_delay_of_stn(const struct output_delays *outputs, uint64_t pins,
                                               int64_t early_ps, int64_t late_ps)
{
    int64_t high_ps = time_of(outputs, outputs->high_cycles);
    int64_t low_ps = time_of(outputs, outputs->divider - outputs->high_cycles);

    return (struct output_delay){pins, larger(0, high_ps - late_ps), larger(0, low_ps - early_ps),
                                 ""};
}

/* What the frame marker's rows leave is shared evenly between the marker and the latch. */
static void add_stn_strobes(struct output_delays *outputs, const struct panel *panel,
                            const struct stn_timing *timing)
{
    int64_t low = outputs->divider - outputs->high_cycles;
    int64_t load = timing->field[STN_LOAD_CYCLES];
    int64_t rest = timing->field[STN_GAP_CYCLES] - load;
    int64_t line = stn_timing_line_cycles(timing);
    int64_t load_early_ps = time_of(outputs, low + load) - panel_minimum(panel, STN_CLOCK_TO_LOAD);
    int64_t load_late_ps = time_of(outputs, rest) - panel_minimum(panel, STN_LOAD_TO_CLOCK);
    int64_t setup_share_ps =
        (time_of(outputs, line - rest) - panel_minimum(panel, STN_FRAME_SETUP)) / 2;
    int64_t hold_share_ps = (time_of(outputs, rest) - panel_minimum(panel, STN_FRAME_HOLD)) / 2;
    struct output_delay *latch = &outputs->items[outputs->count++];
    struct output_delay *marker = &outputs->items[outputs->count++];

    *latch = output_delay_of_stn(outputs, STN_LOAD, smaller(load_early_ps, setup_share_ps),
                                 smaller(load_late_ps, hold_share_ps));
    *marker = output_delay_of_stn(outputs, STN_FRAME, hold_share_ps, setup_share_ps);
    cite(latch, panel_row_for(panel, STN_CLOCK_TO_LOAD));
    cite(latch, panel_row_for(panel, STN_LOAD_TO_CLOCK));
    cite(marker, panel_row_for(panel, STN_FRAME_SETUP));
    cite(marker, panel_row_for(panel, STN_FRAME_HOLD));
    text_append(latch->basis, sizeof latch->basis, " and the cycles in the gap");
    text_append(marker->basis, sizeof marker->basis, " and the cycles in the gap");
}

static bool find_for_stn(struct output_delays *outputs, const struct scenario *scenario,
                         struct error *error)
{
    const struct panel *panel = scenario->panel;
    struct scenario clocked = *scenario;
    struct output_delay *data = &outputs->items[outputs->count++];
    struct stn_plan plan;
    char rate[NAME_SIZE];

    text_format(rate, sizeof rate, "%.15gHz",
                (double)outputs->source.millihertz / (double)MILLIHERTZ_PER_HZ);
    if ((outputs->source.millihertz &&
         !settings_put(&clocked.timing, (struct setting){"clock", rate, {0}}, error)) ||
        !stn_plan_read(&plan, &clocked, false, error)) {
        return false;
    }
    outputs->clock = STN_CLOCK;
    outputs->source.millihertz = plan.video.timing.field[STN_MILLIHERTZ];
    outputs->divider = plan.video.timing.field[STN_DIVIDER_CYCLES];
    outputs->high_cycles = plan.video.timing.field[STN_HIGH_CYCLES];
    *data = (struct output_delay){STN_DATA, panel_minimum(panel, STN_DATA_SETUP),
                                  panel_minimum(panel, STN_DATA_HOLD), ""};
    cite(data, panel_row_for(panel, STN_DATA_SETUP));
    cite(data, panel_row_for(panel, STN_DATA_HOLD));
    add_stn_strobes(outputs, panel, &plan.video.timing);
    return true;
}

bool output_delays_find(struct output_delays *outputs, const struct scenario *scenario,
                        struct clock_rate source, struct error *error)
{
    const struct protocol *protocol = scenario->panel->protocol;

    *outputs = (struct output_delays){.source = source};
    if (protocol == &rgb_protocol) {
        return find_for_rgb(outputs, scenario, error);
    }
    if (protocol == &stn_protocol) {
        return find_for_stn(outputs, scenario, error);
    }
    return FAIL(error, "%s has no clock to constrain its pins by; check it with --board instead",
                scenario->panel->id);
}
