/* Words for what the STN monitor could not measure, and for causes that no one row names. */
#include <inttypes.h>

#include "protocols/stn/monitor/raster.h"

static bool needs_display(int quantity)
{
    return quantity == QUANTITY_PICTURE || quantity == STN_LOAD_SPREAD ||
           quantity == STN_POWER_ORDER;
}

static uint64_t strobes_of(int quantity)
{
    if (quantity == QUANTITY_PICTURE) {
        return STN_STROBES;
    }
    if (quantity == QUANTITY_LEVELS) {
        return 0;
    }
    return stn_protocol.quantities[quantity].needs & (STN_STROBES | STN_M);
}

static void excuse_by_pins(struct meter *meter, uint64_t moved, bool was_on, bool has_frames)
{
    const struct panel *panel = meter->scoreboard->panel;
    uint64_t connected = meter->scoreboard->connected;
    uint64_t dead = strobes_of(meter->quantity) & ~moved;
    bool times_data = meter->quantity == STN_DATA_SETUP || meter->quantity == STN_DATA_HOLD;
    const char *data = panel_pin_name(panel, STN_DATA);

    if (times_data && !(connected & STN_DATA)) {
        meter_excuse_absent(meter, data, NULL);
    }
    if (dead) {
        meter_excuse_still(meter, dead);
    }
    if (times_data && !(moved & STN_DATA)) {
        meter_excuse(meter, has_frames ? STATUS_SKIPPED : STATUS_UNSEEN, "%s never moves", data);
    }
    if (needs_display(meter->quantity) && (connected & STN_DISPLAY) && !was_on) {
        meter_excuse(meter, STATUS_UNSEEN, "%s is never high, so the panel shows nothing",
                     panel_pin_name(panel, STN_DISPLAY));
    }
}

void stn_excuse_meters(const struct stn_raster *raster, uint64_t moved, bool was_on)
{
    const struct scoreboard *scoreboard = raster->scoreboard;
    uint64_t missing = stn_missing_dot_pins(scoreboard);
    char name[NAME_SIZE];

    /* A picture that was asked for and not seen must not pass in silence. */
    if (missing) {
        panel_describe_bit(scoreboard->panel, missing, name, sizeof name);
        meter_excuse(&raster->meters[QUANTITY_PICTURE], STATUS_UNSEEN, "%s is not connected", name);
    }
    for (int quantity = 0; quantity <= STN_POWER_ORDER; quantity++) {
        if (quantity != STN_FLICKER_DEPTH) {
            excuse_by_pins(&raster->meters[quantity], moved, was_on, raster->screen->frames > 0);
        }
    }
    stn_picture_excuse(&raster->picture);
    for (int quantity = 0; quantity <= STN_POWER_ORDER; quantity++) {
        meter_excuse(&raster->meters[quantity], STATUS_UNSEEN, "the trace is too short to show it");
    }
}

void stn_remark(const struct stn_raster *raster, uint64_t moved)
{
    struct result *result = &raster->scoreboard->result;
    const struct panel *panel = raster->scoreboard->panel;

    stn_picture_remark(&raster->picture);
    alternation_judge(&raster->alternation);
    if (!panel_row_for(panel, STN_DATA_SETUP) && panel_find_row(panel, STN_SAMPLING_ROW)) {
        result_leave_out(result, "setup and hold (not known for this panel)");
    }
    if ((raster->scoreboard->connected & STN_DATA) && !(moved & STN_DATA) && result->frames > 0) {
        result_leave_out(result, "data setup and hold (not exercised: %s never changes)",
                         panel_pin_name(panel, STN_DATA));
    }
    if ((moved & STN_FRAME) && raster->marked_latches > 2 &&
        raster->marked_latches * 2 > raster->latches) {
        result_note(result, "%s is high at most latches, and not at one a frame: is it inverted?",
                    panel_pin_name(panel, STN_FRAME));
    }
    if ((moved & STN_FRAME) && raster->marked_latches == 0 && raster->latches > panel->height) {
        result_note(result, "%s is never high as %s falls, so no line is row 1",
                    panel_pin_name(panel, STN_FRAME), panel_pin_name(panel, STN_LOAD));
    }
    if (raster->screen->frames < raster->screen->frames_wanted) {
        result_note(result, "the panel showed %" PRId64 " of the %" PRId64 " frames asked for",
                    raster->screen->frames, raster->screen->frames_wanted);
    }
}
