/* Says why an RGB row measured nothing, and what the choice of mode means for the result. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/rgb/monitor/raster.h"

static const char *pin_name(const struct rgb_raster *raster, uint64_t pins)
{
    return panel_pin_name(raster->panel, pins);
}

static uint64_t needs_of(int quantity)
{
    return rgb_protocol.quantities[quantity].needs;
}

static bool is_enable_edge_time(int quantity)
{
    return quantity == RGB_ENABLE_SETUP || quantity == RGB_ENABLE_HOLD ||
           quantity == RGB_ENABLE_PHASE;
}

static bool mode_ignores(enum rgb_placement mode, int quantity)
{
    return (mode == RGB_BY_DE && (needs_of(quantity) & RGB_SYNCS)) ||
           (mode == RGB_BY_SYNC && is_enable_edge_time(quantity));
}

static bool is_about_pixels(int quantity)
{
    return quantity == RGB_DATA_SETUP || quantity == RGB_DATA_HOLD || quantity == QUANTITY_PICTURE;
}

/* Whether the panel can place its picture without DE, given the pins that moved. */
static bool can_do_without_enable(const struct rgb_raster *raster, uint64_t moved)
{
    switch (raster->placement) {
    case RGB_BY_DE:
        return false;
    case RGB_BY_EITHER:
        return (moved & RGB_SYNCS) != 0;
    case RGB_BY_BOTH:
        return (raster->pins & RGB_ENABLE) == 0;
    default:
        return true;
    }
}

static void excuse_by_mode(const struct rgb_raster *raster, struct meter *meter, uint64_t moved)
{
    uint64_t needs = needs_of(meter->quantity);
    bool counts_rows = meter->quantity == RGB_FRAME_BACK || meter->quantity == RGB_FRAME_ROWS;
    const char *enable = pin_name(raster, RGB_ENABLE);

    if (mode_ignores(raster->placement, meter->quantity)) {
        bool is_de_mode = raster->placement == RGB_BY_DE;

        meter_excuse(meter, STATUS_SKIPPED, "%s mode ignores %s", is_de_mode ? "DE" : "SYNC",
                     is_de_mode ? "the syncs" : enable);
    }
    if (raster->placement == RGB_BY_EITHER && (needs & RGB_SYNCS) &&
        (moved & RGB_CONTROLS) == RGB_ENABLE) {
        meter_excuse(meter, STATUS_SKIPPED, "the syncs never move, which suits DE mode");
    }
    if ((needs & RGB_ENABLE) && !raster->enable_has_pulsed &&
        can_do_without_enable(raster, moved)) {
        meter_excuse(meter, STATUS_SKIPPED, "%s never pulses, so the syncs place the picture",
                     enable);
    }
    if (counts_rows && raster->enable_on_every_line) {
        meter_excuse(meter, STATUS_SKIPPED, "%s pulses on every line, so it does not show row 1",
                     enable);
    }
}

/* The pins that a quantity is found from, beyond those it always needs. */
static uint64_t framing_pins(const struct rgb_raster *raster, int quantity, uint64_t moved)
{
    uint64_t connected = raster->scoreboard->connected;
    bool needs_line = quantity == RGB_LINE_CLOCKS || quantity == RGB_LINE_TIME;
    bool needs_frame =
        quantity == RGB_FRAME_LINES || quantity == RGB_LINE_PIXELS || is_about_pixels(quantity);
    bool prefers_enable =
        (connected & RGB_ENABLE) && ((moved & RGB_ENABLE) || !(moved & RGB_SYNCS));

    if (!needs_line && !needs_frame) {
        return quantity == RGB_LINE_FRONT ? RGB_SYNCS : 0;
    }
    if (raster->placement == RGB_BY_DE || (raster->placement == RGB_BY_EITHER && prefers_enable)) {
        return RGB_ENABLE;
    }
    return needs_line ? RGB_HSYNC : RGB_SYNCS;
}

/* A picture that was asked for and not seen must not pass in silence. */
static void excuse_absent(struct meter *meter, const char *pins, const char *reason)
{
    bool had_excuse = meter->reason[0] != '\0';

    meter_excuse_absent(meter, pins, reason);
    if (!had_excuse && meter->quantity == QUANTITY_PICTURE) {
        meter->excuse = STATUS_UNSEEN;
    }
}

static void excuse_by_pins(const struct rgb_raster *raster, struct meter *meter, uint64_t moved)
{
    uint64_t connected = raster->scoreboard->connected;
    uint64_t wanted = needs_of(meter->quantity);
    bool about_pixels = is_about_pixels(meter->quantity);

    wanted |= framing_pins(raster, meter->quantity, moved);
    if (raster->loose_clocks == 0 || meter->quantity == QUANTITY_PICTURE) {
        wanted |= RGB_CLOCK;
    }
    if (wanted & ~connected) {
        excuse_absent(meter, pin_name(raster, wanted & ~connected), NULL);
    }
    if (about_pixels && !(connected & RGB_DATA)) {
        excuse_absent(meter, "colours", "no colour pin is connected");
    }
    if (wanted & ~moved) {
        meter_excuse_still(meter, wanted & ~moved);
    }
    if (about_pixels && meter->quantity != QUANTITY_PICTURE && !(moved & RGB_DATA)) {
        meter_excuse(meter, STATUS_UNSEEN, "the colour pins never move");
    }
    meter_excuse(meter, STATUS_UNSEEN, "the trace is too short to show it");
}

void rgb_excuse_meters(const struct rgb_raster *raster, uint64_t moved)
{
    for (int quantity = 0; quantity < RGB_RESET_WIDTH; quantity++) {
        if ((moved & RGB_CLOCK) || raster->loose_clocks > 0) {
            excuse_by_mode(raster, &raster->meters[quantity], moved);
        }
        excuse_by_pins(raster, &raster->meters[quantity], moved);
    }
}

static void remark_on_other_mode(const struct rgb_raster *raster, enum rgb_placement mode)
{
    struct result *result = &raster->scoreboard->result;
    char ids[REASON_SIZE] = "";

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->status == STATUS_FAIL && check->quantity != NO_QUANTITY &&
            mode_ignores(mode, check->quantity)) {
            text_list_add(ids, sizeof ids, check->id);
        }
    }
    if (ids[0] != '\0') {
        result_note(result, "harmless in %s mode (--set mode=%s): %s",
                    mode == RGB_BY_DE ? "DE" : "SYNC", mode == RGB_BY_DE ? "de" : "sync", ids);
    }
}

static void remark_on_strap(const struct rgb_raster *raster)
{
    struct scoreboard *scoreboard = raster->scoreboard;
    bool strap_says_de = (raster->pins & RGB_DE_MODE) != 0;

    if ((scoreboard->connected & RGB_DE_MODE) &&
        strap_says_de != (raster->placement == RGB_BY_DE)) {
        result_note(&scoreboard->result,
                    "the mode setting overrides %s, which selects the other mode",
                    pin_name(raster, RGB_DE_MODE));
    }
}

/* With no DE to show row 1 and no expected picture, no row shows a wrong back porch. */
static void remark_on_stray_colour(struct rgb_raster *raster)
{
    const struct stray_colour *stray = &raster->stray_colour;
    const struct panel *panel = raster->panel;
    int64_t clock = raster->syncs.row_clock;
    int64_t line = panel->interface[RGB_FIRST_LINE];

    if (!box_is_empty(stray->box) && raster->placement != RGB_BY_DE &&
        raster->meters[QUANTITY_PICTURE].count == 0) {
        raster->evidence.stray_colour = stray->box;
        result_note(&raster->scoreboard->result,
                    "warning: the picture may be displaced: clock %" PRId64 " of line %" PRId64
                    " has colour, but the panel shows clocks %" PRId64 " to %" PRId64
                    " of lines %" PRId64 " to %" PRId64 ". See frame.png, or give --expect",
                    stray->clock, stray->line, clock, clock + panel->width - 1, line,
                    line + panel->height - 1);
    }
}

static const char *why_no_enable(const struct rgb_raster *raster, uint64_t moved)
{
    if (!(raster->scoreboard->connected & RGB_ENABLE)) {
        return "is not connected";
    }
    return moved & RGB_ENABLE ? "never pulses" : "never moves";
}

void rgb_remark(struct rgb_raster *raster, uint64_t moved)
{
    struct result *result = &raster->scoreboard->result;
    bool enable_pulses = raster->enable_has_pulsed;
    bool syncs_move = (moved & RGB_SYNCS) != 0;

    remark_on_stray_colour(raster);
    if (raster->placement != RGB_BY_EITHER) {
        remark_on_strap(raster);
    } else if (enable_pulses && syncs_move) {
        remark_on_other_mode(raster, RGB_BY_DE);
        remark_on_other_mode(raster, RGB_BY_SYNC);
    } else if (enable_pulses) {
        result_note(result, "no sync was seen to move, so this result holds in DE mode only");
    } else if (syncs_move) {
        result_note(result, "%s %s, so this result holds in SYNC mode only",
                    pin_name(raster, RGB_ENABLE), why_no_enable(raster, moved));
    }
}
