/* What an RGB panel asks of a design's outputs. */
#include "panel/judge.h"
#include "protocols/rgb/export/export.h"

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
static struct output_delay delay_of(const struct panel *panel, int64_t period_ps, uint64_t pins,
                                    int setup, int hold, int phase)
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

    output_cite(&output, setup_row);
    output_cite(&output, hold_row);
    output_cite(&output, phase_row);
    return output;
}

static bool check_clock(const struct panel *panel, int64_t millihertz, struct error *error)
{
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (row->quantity == RGB_CLOCK_PERIOD &&
            row_judge(row, (struct reading){PS_MILLIHERTZ, millihertz, 0}, NULL).fails) {
            return FAIL(error,
                        "a pixel clock of %.9g MHz breaks %s; if the design divides its clock, "
                        "give the result with --timing clock=RATE",
                        (double)millihertz / (double)MILLIHERTZ_PER_MHZ, row->id);
        }
    }
    return true;
}

static bool divide(struct output_delays *outputs, const struct model_request *request,
                   struct error *error)
{
    struct rgb_timing timing = rgb_timing_typical(request->panel);
    struct clock_rate *source = &outputs->source;
    int64_t *pixel = &timing.field[RGB_MILLIHERTZ];

    *pixel = source->millihertz ? source->millihertz : *pixel;
    if (!settings_read(request->timing, rgb_protocol.timing, timing.field, error)) {
        return false;
    }
    source->millihertz = source->millihertz ? source->millihertz : *pixel;
    if (settings_find(request->timing, "duty") && source->millihertz == *pixel) {
        source->duty = timing.field[RGB_DUTY];
    }
    outputs->divider = source->millihertz / *pixel;
    outputs->high_cycles = outputs->divider / 2;
    if (source->millihertz % *pixel != 0 || (outputs->divider > 1 && outputs->divider % 2 != 0)) {
        return FAIL(error, "the pixel clock must be --clock, or that divided by an even number");
    }
    return check_clock(request->panel, *pixel, error);
}

bool rgb_find_output_delays(struct output_delays *outputs, const struct model_request *request,
                            struct error *error)
{
    const struct panel *panel = request->panel;
    struct output_delay *items = outputs->items;

    if (!divide(outputs, request, error)) {
        return false;
    }
    int64_t period_ps = output_time_of(outputs, outputs->divider);

    outputs->clock = RGB_CLOCK;
    outputs->samples_on_rise = panel->interface[RGB_SAMPLES_ON_RISE];
    outputs->count = MAX_OUTPUT_DELAYS;
    items[0] = delay_of(panel, period_ps, RGB_DATA, RGB_DATA_SETUP, RGB_DATA_HOLD, 0);
    items[1] =
        delay_of(panel, period_ps, RGB_ENABLE, RGB_ENABLE_SETUP, RGB_ENABLE_HOLD, RGB_ENABLE_PHASE);
    items[2] =
        delay_of(panel, period_ps, RGB_HSYNC, RGB_HSYNC_SETUP, RGB_HSYNC_HOLD, RGB_LINE_PHASE);
    items[3] = delay_of(panel, period_ps, RGB_VSYNC, RGB_VSYNC_SETUP, RGB_VSYNC_HOLD, 0);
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
