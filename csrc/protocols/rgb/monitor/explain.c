/* Says why an RGB row measured nothing, and what the choice of mode means for the result. */
#include "core/text.h"
#include "protocols/rgb/monitor/raster.h"
#include "protocols/rgb/vga/protocol.h"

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
    if ((wanted & ~moved & raster->pins & RGB_ENABLE) && raster->brief.may_miss_gaps) {
        meter_excuse(meter, STATUS_UNRESOLVED,
                     "the capture is so coarse that it may have lost every gap in %s",
                     pin_name(raster, RGB_ENABLE));
    }
    if (wanted & ~moved) {
        meter_excuse_still(meter, wanted & ~moved);
    }
    if (about_pixels && meter->quantity != QUANTITY_PICTURE && !(moved & RGB_DATA)) {
        meter_excuse(meter,
                     raster->meters[RGB_LINE_PIXELS].count > 0 ? STATUS_SKIPPED : STATUS_UNSEEN,
                     "the colour pins never move");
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

/* A panel with no strap takes DE mode whenever DE pulses. */
struct condition rgb_possible_modes(const struct rgb_raster *raster, uint64_t moved)
{
    bool has_strap = (raster->panel->all_pins & RGB_DE_MODE) != 0;
    bool may_be_sync = (moved & RGB_SYNCS) && (has_strap || !raster->enable_has_pulsed);

    if (raster->placement != RGB_BY_EITHER) {
        return (struct condition){RGB_CHOICE_MODE, BIT(raster->placement)};
    }
    return (struct condition){RGB_CHOICE_MODE,
                              (may_be_sync ? BIT(RGB_BY_SYNC) : 0) |
                                  (raster->enable_has_pulsed ? BIT(RGB_BY_DE) : 0)};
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

static bool has_data_rows(const struct panel *panel)
{
    return panel_row_for(panel, RGB_DATA_SETUP) || panel_row_for(panel, RGB_DATA_HOLD);
}

void rgb_depend_on_absent_colours(struct scoreboard *scoreboard)
{
    const struct panel *panel = scoreboard->panel;
    char absent[UNCHECKED_SIZE] = "";

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        if ((pin->mask & RGB_DATA) && !(pin->mask & scoreboard->connected)) {
            text_list_add(absent, sizeof absent, pin->name);
        }
    }
    if (absent[0] != '\0') {
        result_depend_on(&scoreboard->result, "%s (not connected)", absent);
    }
}

static void remark_on_colours(const struct rgb_raster *raster, uint64_t moved, uint64_t colours)
{
    const struct panel *panel = raster->panel;
    struct result *result = &raster->scoreboard->result;

    if (!(raster->scoreboard->connected & RGB_DATA)) {
        /* A row that is skipped for want of them says the same. */
        if (!has_data_rows(panel)) {
            result_depend_on(result, "colours (not connected)");
        }
        return;
    }
    rgb_depend_on_absent_colours(raster->scoreboard);
    if ((moved & RGB_DATA) || raster->meters[RGB_LINE_PIXELS].count == 0) {
        return;
    }
    if (has_data_rows(panel)) {
        result_leave_out(result, "data setup and hold (not exercised: the colours never change)");
    }
    if (colours == 0 && !raster->screen->expected) {
        result_depend_on(result, "colours (always black)");
    }
}

/* The design works in one mode only, and nothing says that the panel is in it. */
static void depend_on_mode(const struct rgb_raster *raster, enum rgb_placement mode)
{
    const struct pin *strap = panel_pin_at(raster->panel, RGB_DE_MODE);
    struct result *result = &raster->scoreboard->result;

    if (!strap) {
        result_depend_on(result, "the panel's mode (must be %s)",
                         mode == RGB_BY_DE ? "DE" : "SYNC");
        return;
    }
    bool needs_high = (mode == RGB_BY_DE) != strap->active_low;
    const char *level = needs_high ? "high" : "low";

    if (strap->pull == PULL_NONE) {
        result_depend_on(result, "%s (must be strapped %s)", strap->name, level);
    } else if ((strap->pull == PULL_UP) != needs_high) {
        result_depend_on(result, "%s (must be strapped %s, against its pull-%s)", strap->name,
                         level, needs_high ? "down" : "up");
    }
}

static const char *why_no_enable(const struct rgb_raster *raster, uint64_t moved)
{
    if (!(raster->scoreboard->connected & RGB_ENABLE)) {
        return "is not connected";
    }
    return moved & RGB_ENABLE ? "never pulses" : "never moves";
}

static void remark_on_monitor(const struct rgb_raster *raster)
{
    struct result *result = &raster->scoreboard->result;

    if (raster->enable_has_pulsed || result_verdict(result) != VERDICT_FAIL) {
        return;
    }
    struct shown id = vga_monitor_for(raster->meters);

    if (id.text[0] != '\0') {
        result_note(result, "if this design drives a VGA monitor, check it against %s", id.text);
    }
}

void rgb_remark(const struct rgb_raster *raster, uint64_t moved, uint64_t colours)
{
    struct result *result = &raster->scoreboard->result;
    bool enable_pulses = raster->enable_has_pulsed;
    bool syncs_move = (moved & RGB_SYNCS) != 0;

    remark_on_colours(raster, moved, colours);
    remark_on_monitor(raster);
    if (!has_data_rows(raster->panel)) {
        result_leave_out(result, "setup and hold (not known for this panel)");
    }
    if (raster->placement != RGB_BY_EITHER) {
        remark_on_strap(raster);
    } else if (enable_pulses && syncs_move) {
        remark_on_other_mode(raster, RGB_BY_DE);
        remark_on_other_mode(raster, RGB_BY_SYNC);
    } else if (enable_pulses) {
        result_note(result, "no sync was seen to move, so this result holds in DE mode only");
        depend_on_mode(raster, RGB_BY_DE);
    } else if (syncs_move) {
        result_note(result, "%s %s, so this result holds in SYNC mode only",
                    pin_name(raster, RGB_ENABLE), why_no_enable(raster, moved));
        depend_on_mode(raster, RGB_BY_SYNC);
    }
}
