#include "protocols/stn/protocol.h"

#include <inttypes.h>

#include "core/clock.h"
#include "core/image.h"

static const struct role ROLES[] = {
    {"data", STN_BIT_DATA, 8, true, PIN_NEEDED, SLOT_PLAIN, "db ud fpdat", "d data dat",
     BEHAVES_ANYHOW},
    {"clock", STN_BIT_CLOCK, 1, true, PIN_NEEDED, SLOT_PLAIN,
     "cp cl2 xck xscl shiftclk shclk sclk dclk fpshift", "clk clock", BEHAVES_AS_BURST_CLOCK},
    {"load", STN_BIT_LOAD, 1, true, PIN_NEEDED, SLOT_PLAIN,
     "load cl1 lp latch linepulse hsync fpline", "", BEHAVES_AS_LINE_PULSE},
    {"frame", STN_BIT_FRAME, 1, true, PIN_NEEDED, SLOT_PLAIN,
     "frm flm frame yd firstline vsync fp fpframe", "", BEHAVES_AS_FRAME_PULSE},
    {"display", STN_BIT_DISPLAY, 1, false, PIN_OPTIONAL, SLOT_PLAIN,
     "disp dispon dispen dispoffn doffn ndispoff displayon", "", BEHAVES_ANYHOW},
    {"m", STN_BIT_M, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "df fr acbias mdisp", "m ac mod bias",
     BEHAVES_ANYHOW},
    {0},
};

static const struct quantity QUANTITIES[MAX_QUANTITIES] = {
    COMMON_QUANTITY_TABLE,
    [STN_CLOCK_PERIOD] = {"clock.period", DIMENSION_TIME, STN_CLOCK, QUANTITY_MEASURED},
    [STN_CLOCK_SHORTEST] = {"clock.shortest", DIMENSION_TIME, STN_CLOCK, QUANTITY_MEASURED},
    [STN_CLOCK_MEAN] = {"clock.mean", DIMENSION_TIME, STN_STROBES, QUANTITY_MEASURED},
    [STN_CLOCK_HIGH] = {"clock.high", DIMENSION_TIME, STN_CLOCK, QUANTITY_MEASURED},
    [STN_CLOCK_LOW] = {"clock.low", DIMENSION_TIME, STN_CLOCK, QUANTITY_MEASURED},
    [STN_DATA_SETUP] = {"data.setup", DIMENSION_TIME, STN_CLOCK, QUANTITY_MEASURED},
    [STN_DATA_HOLD] = {"data.hold", DIMENSION_TIME, STN_CLOCK, QUANTITY_MEASURED},
    [STN_LOAD_HIGH] = {"load.high", DIMENSION_TIME, STN_LOAD, QUANTITY_MEASURED},
    [STN_LOAD_LOW] = {"load.low", DIMENSION_TIME, STN_LOAD, QUANTITY_MEASURED},
    [STN_LOAD_PERIOD] = {"load.period", DIMENSION_TIME, STN_LOAD, QUANTITY_MEASURED},
    [STN_LOAD_SPREAD] = {"load.spread", DIMENSION_TIME, STN_LOAD | STN_CLOCK, QUANTITY_MEASURED},
    [STN_CLOCK_TO_LOAD] = {"load.setup", DIMENSION_TIME, STN_LOAD | STN_CLOCK, QUANTITY_MEASURED},
    [STN_LOAD_TO_CLOCK] = {"load.hold", DIMENSION_TIME, STN_LOAD | STN_CLOCK, QUANTITY_MEASURED},
    [STN_FRAME_SETUP] = {"frame.setup", DIMENSION_TIME, STN_LOAD | STN_FRAME, QUANTITY_MEASURED},
    [STN_FRAME_HOLD] = {"frame.hold", DIMENSION_TIME, STN_LOAD | STN_FRAME, QUANTITY_MEASURED},
    [STN_FRAME_PERIOD] = {"frame.period", DIMENSION_TIME, STN_FRAME, QUANTITY_MEASURED},
    [STN_FRAME_LINES] = {"frame.lines", DIMENSION_LINES, STN_LOAD | STN_FRAME, QUANTITY_MEASURED},
    [STN_LINE_CLOCKS] = {"line.clocks", DIMENSION_CLOCKS, STN_STROBES, QUANTITY_MEASURED},
    [STN_FLICKER_DEPTH] = {"flicker.depth", DIMENSION_RATIO, STN_STROBES | STN_NARROW_DATA,
                           QUANTITY_MEASURED},
    [STN_M_DELAY] = {"m.delay", DIMENSION_TIME, STN_LOAD | STN_M, QUANTITY_MEASURED},
    [STN_POWER_ORDER] = {"power.order", DIMENSION_NONE, STN_STROBES | STN_DISPLAY, QUANTITY_RULE},
    [STN_CLOCK_RISE] = {"clock.rise", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [STN_CLOCK_FALL] = {"clock.fall", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [STN_INPUT_RISE] = {"input.rise", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
    [STN_INPUT_FALL] = {"input.fall", DIMENSION_TIME, 0, QUANTITY_ANALOGUE},
};

#define MAX_TOLERANCE (50 * ONE_PERCENT)
#define MAX_WAIT_PS (10 * PS_PER_S)

static const struct field INTERFACE[] = {
    [STN_GREY_TOLERANCE] = {"grey_tolerance", DIMENSION_RATIO, 1, MAX_TOLERANCE, NULL, true},
    [STN_GREY_FRAMES] = {"grey_frames", DIMENSION_NONE, 4, STN_MAX_GREY_FRAMES, NULL, true},
    [STN_GREY_AREA] = {"grey_area", DIMENSION_NONE, 1, 64, NULL, true},
    [STN_RESPONSE_PS] = {"response", DIMENSION_TIME, 1, MAX_WAIT_PS, NULL, true},
    [STN_FLICKER_MILLIHERTZ] = {"flicker_rate", DIMENSION_FREQUENCY, 1, MILLIHERTZ_PER_MHZ, NULL,
                                true},
    [STN_CLOCK_TIMEOUT_PS] = {"clock_timeout", DIMENSION_TIME, 1, MAX_WAIT_PS, NULL, true},
    [STN_LOAD_TIMEOUT_PS] = {"load_timeout", DIMENSION_TIME, 1, MAX_WAIT_PS, NULL, true},
    [STN_FRAME_TIMEOUT_PS] = {"frame_timeout", DIMENSION_TIME, 1, MAX_WAIT_PS, NULL, true},
    [STN_DOTS] = {"dots", DIMENSION_NONE, 1, CHANNELS, NULL, false},
    {0},
};

static const struct field TIMING[STN_TIMING_FIELDS + 1] = {
    [STN_MILLIHERTZ] = {"clock", DIMENSION_FREQUENCY, MILLIHERTZ_PER_MHZ / 10, CLOCK_MAX_MILLIHERTZ,
                        NULL, true},
    [STN_FRAME_MILLIHERTZ] = {"rate", DIMENSION_FREQUENCY, CLOCK_MIN_MILLIHERTZ, MILLIHERTZ_PER_MHZ,
                              NULL, true},
    [STN_LINES] = {"lines", DIMENSION_NONE, 2, STN_MAX_COUNT, NULL, false},
    [STN_DIVIDER_CYCLES] = {"divider", DIMENSION_CLOCKS, 2, STN_MAX_COUNT, NULL, false},
    [STN_HIGH_CYCLES] = {"high", DIMENSION_CLOCKS, 1, STN_MAX_COUNT, NULL, false},
    [STN_GAP_CYCLES] = {"gap", DIMENSION_CLOCKS, 2, STN_MAX_COUNT, NULL, false},
    [STN_LOAD_CYCLES] = {"load", DIMENSION_CLOCKS, 1, STN_MAX_COUNT, NULL, false},
};

static const struct field CHOICES[] = {
    [STN_CHOICE_GREY_TOLERANCE] = {"grey_tolerance", DIMENSION_RATIO, 1, MAX_TOLERANCE, NULL,
                                   false},
    {0},
};

/* The timeouts suit any panel of 60 lines or more, at 40 frames a second or more. */
static const char DEFAULTS[] = "interface:\n"
                               "  grey_tolerance: 10%\n"
                               "  grey_frames: 90\n"
                               "  grey_area: 4\n"
                               "  response: 190ms\n"
                               "  flicker_rate: 50Hz\n"
                               "  clock_timeout: 10ms\n"
                               "  load_timeout: 1ms\n"
                               "  frame_timeout: 50ms\n"
                               "typical: {clock: 25MHz, rate: 70Hz}\n";

static void imply_rows(struct panel *panel, struct stn_packing packing)
{
    const struct implied_row rows[MAX_IMPLIED_ROWS] = {
        {"line.clocks", STN_LINE_CLOCKS, "clk", stn_line_clocks(packing, panel->width),
         "shift clocks in a row"},
        {"frame.lines", STN_FRAME_LINES, "line", panel->height * ONE_LINE, "latches in a frame"},
        {STN_SAMPLING_ROW, STN_DATA_HOLD, "ns", 1,
         "fall of the shift clock to a change of the data"},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        panel_imply_row(panel, rows[i]);
    }
}

/* A line's clocks show how many dots a pixel has. Without that row, the width of the bus does. */
static void complete(struct panel *panel)
{
    struct stn_packing packing = stn_packing_of(panel);
    int64_t line_dots = panel_minimum(panel, STN_LINE_CLOCKS) * packing.bits;

    if (packing.dots == 0 && (line_dots == panel->width || line_dots == CHANNELS * panel->width)) {
        packing.dots = line_dots / panel->width;
    } else if (packing.dots == 0) {
        packing.dots = packing.bits == BYTE_BITS ? CHANNELS : 1;
    }
    panel->interface[STN_DOTS] = packing.dots;
    panel->is_monochrome = packing.dots == 1;
    imply_rows(panel, packing);
}

static bool validate(const struct panel *panel, struct error *error)
{
    uint64_t data = panel->all_pins & STN_DATA;

    if (panel->active_low_pins) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "every pin of stn is active high");
    }
    if (data != STN_DATA && data != STN_NARROW_DATA) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "the data of stn has 4 or 8 bits");
    }
    if (!panel->is_monochrome && panel->interface[STN_DOTS] != CHANNELS) {
        return FAIL_AT(error, panel_origin(panel, "interface"), "a pixel has 1 dot, or 3");
    }
    if (panel->width % STN_GROUP_PIXELS != 0) {
        return FAIL_AT(error, panel_origin(panel, "width"),
                       "the width must be a multiple of %d, so that a line is whole bytes",
                       STN_GROUP_PIXELS);
    }
    int64_t clocks = stn_line_clocks(stn_packing_of(panel), panel->width);

    if (panel_legal_range(panel, STN_LINE_CLOCKS).most < clocks) {
        return FAIL_AT(error, panel_row_for(panel, STN_LINE_CLOCKS)->origin,
                       "these clocks cannot fill a line, which takes %" PRId64
                       " in %s; see 'bits' and 'dots'",
                       clocks, panel->is_monochrome ? "monochrome" : "colour");
    }
    if (panel->height < 2) {
        return FAIL_AT(error, panel_origin(panel, "height"), "the height must be at least 2");
    }
    return true;
}

const struct protocol stn_protocol = {
    .name = "stn",
    .roles = ROLES,
    .quantities = QUANTITIES,
    .interface = INTERFACE,
    .timing = TIMING,
    .choices = CHOICES,
    .defaults = DEFAULTS,
    .signal_pins = STN_DATA | STN_STROBES,
    .fast_pins = STN_DATA | STN_CLOCK,
    .line_pins = STN_LOAD,
    .complete = complete,
    .validate = validate,
    .monitor = &stn_monitor,
    .link = stn_link,
    .model = &stn_model,
    .solver = &stn_solver,
    .vectors = &stn_vectors,
    .beats = &stn_beats,
};
