/* Asks each protocol's solver, and names what it answers. */
#include "run/timing/timing_table.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "protocols/bus/model/solver.h"
#include "protocols/bus/protocol.h"
#include "protocols/rgb/model/search.h"
#include "protocols/stn/model/timing.h"

/* Where the settings of a scenario are kept while they are being made. */
struct target {
    struct scenario *scenario;
    struct arena *arena;
    struct error *error;
};

static void add(struct timing_table *table, const char *name, int64_t value, const char *meaning)
{
    text_copy(table->entries[table->count].name, NAME_SIZE, name);
    table->entries[table->count].value = value;
    table->entries[table->count++].meaning = meaning;
}

static void add_clock(struct timing_table *table, int64_t millihertz, const char *meaning)
{
    add(table, "clock_hz", (millihertz + MILLIHERTZ_PER_HZ / 2) / MILLIHERTZ_PER_HZ, meaning);
}

static bool put(struct target target, const char *key, const char *name, int64_t value,
                const char *unit)
{
    char pair[2 * NAME_SIZE];

    text_format(pair, sizeof pair, "%s=%" PRId64 "%s", name, value, unit);

    const char *kept = arena_text(target.arena, pair, strlen(pair));
    return kept ? scenario_apply_flag(target.scenario, key, kept, target.arena, target.error)
                : FAIL_MEMORY(target.error);
}

static bool put_clock(struct target target, int64_t millihertz)
{
    return put(target, "timing", "clock", millihertz, "e-3Hz");
}

void timing_table_name_rgb(struct timing_table *table, const struct panel *panel,
                           const struct video_mode *mode)
{
    const struct rgb_timing *timing = &mode->timing;
    const int64_t *field = timing->field;

    *table = (struct timing_table){
        .panel = panel, .refresh_hz = video_mode_refresh_hz(mode), .mode = *mode};
    add_clock(table, field[RGB_MILLIHERTZ], "the pixel clock");
    add(table, "h_active", timing->width, "pixels");
    add(table, "h_front", field[RGB_HFRONT_CLOCKS], "clocks from the last pixel to the sync pulse");
    add(table, "h_sync", field[RGB_HSYNC_CLOCKS], "clocks of the sync pulse");
    add(table, "h_back", field[RGB_HBACK_CLOCKS], "clocks from the end of the pulse to pixel 1");
    add(table, "h_total", rgb_timing_line_clocks(timing), "clocks in a line");
    add(table, "v_active", timing->height, "rows");
    add(table, "v_front", field[RGB_VFRONT_LINES], "lines from the last row to the sync pulse");
    add(table, "v_sync", field[RGB_VSYNC_LINES],
        "lines of the sync pulse, which starts with HSYNC's");
    add(table, "v_back", field[RGB_VBACK_LINES], "lines from the end of the pulse to row 1");
    add(table, "v_total", rgb_timing_frame_lines(timing), "lines in a frame");
    add(table, "hsync_active", !(mode->active_low & RGB_HSYNC), "the level of the pulse");
    add(table, "vsync_active", !(mode->active_low & RGB_VSYNC), "the level of the pulse");
    add(table, "de_active", !(mode->active_low & RGB_ENABLE), "the level during the pixels");
    add(table, "drive_on_rise", !mode->launch_on_fall, "1 if the pins change as the clock rises");
}

bool timing_table_of_mode(struct timing_table *table, struct scenario *scenario,
                          const struct video_mode *mode, struct arena *arena, struct error *error)
{
    const struct target target = {scenario, arena, error};
    struct video_mode wanted = video_mode_typical(scenario->panel);
    uint64_t wrong = mode->active_low ^ wanted.active_low;

    timing_table_name_rgb(table, scenario->panel, mode);
    for (size_t i = RGB_HSYNC_CLOCKS; i < RGB_TIMING_FIELDS; i++) {
        if (!put(target, "timing", rgb_protocol.timing[i].name, mode->timing.field[i], "")) {
            return false;
        }
    }
    return put_clock(target, mode->timing.field[RGB_MILLIHERTZ]) &&
           put(target, "bench", "width", mode->timing.width, "") &&
           put(target, "bench", "height", mode->timing.height, "") &&
           put(target, "bench", "invert_hsync", (wrong & RGB_HSYNC) != 0, "") &&
           put(target, "bench", "invert_vsync", (wrong & RGB_VSYNC) != 0, "") &&
           put(target, "bench", "invert_enable", (wrong & RGB_ENABLE) != 0, "") &&
           put(target, "bench", "invert_clock", mode->launch_on_fall != wanted.launch_on_fall, "");
}

static bool solve_rgb(struct timing_table *table, struct target target, int64_t millihertz)
{
    const struct panel *panel = target.scenario->panel;
    int64_t placement = panel->interface[RGB_PLACEMENT];
    struct video_mode mode = video_mode_typical(panel);

    mode.timing.field[RGB_MILLIHERTZ] = millihertz ? millihertz : mode.timing.field[RGB_MILLIHERTZ];
    mode.timing.field[RGB_VDELAY_CLOCKS] = 0;
    rgb_timing_centre(&mode.timing, panel, placement == RGB_BY_SYNC || placement == RGB_BY_EITHER);
    return timing_table_of_mode(table, target.scenario, &mode, target.arena, target.error);
}

void timing_table_name_stn(struct timing_table *table, const struct panel *panel,
                           const struct stn_timing *timing)
{
    static const char *const MEANINGS[STN_TIMING_FIELDS] = {
        [STN_LINES] = "latch pulses in a frame",
        [STN_DIVIDER_CYCLES] = "clocks in a shift clock",
        [STN_HIGH_CYCLES] = "of those, how many it is high for",
        [STN_GAP_CYCLES] = "clocks from a line's last shift clock to the next line's first",
        [STN_LOAD_CYCLES] = "clocks of the latch pulse, which starts the gap",
    };

    *table = (struct timing_table){
        .panel = panel,
        .refresh_hz = (double)timing->field[STN_MILLIHERTZ] / (double)MILLIHERTZ_PER_HZ /
                      (double)stn_timing_frame_cycles(timing),
    };
    add_clock(table, timing->field[STN_MILLIHERTZ], "the controller's clock");
    add(table, "bytes", timing->bytes, "shift clocks in a line");
    for (size_t i = STN_LINES; i < STN_TIMING_FIELDS; i++) {
        add(table, panel->protocol->timing[i].name, timing->field[i], MEANINGS[i]);
    }
}

static bool solve_stn(struct timing_table *table, struct target target, int64_t millihertz)
{
    const struct panel *panel = target.scenario->panel;
    struct stn_timing timing = stn_timing_typical(panel);
    struct stn_breaches breaches;

    timing.field[STN_MILLIHERTZ] = millihertz ? millihertz : timing.field[STN_MILLIHERTZ];
    if (!stn_timing_solve(&timing, panel, &breaches, target.error)) {
        return false;
    }
    timing_table_name_stn(table, panel, &timing);
    for (size_t i = STN_LINES; i < STN_TIMING_FIELDS; i++) {
        if (!put(target, "timing", panel->protocol->timing[i].name, timing.field[i], "")) {
            return false;
        }
    }
    return put_clock(target, timing.field[STN_MILLIHERTZ]);
}

/* A chip with a PLL has a second set, for while it runs on its reference. */
static size_t phases_of(const struct panel *panel)
{
    return panel_row_for(panel, BUS_CYCLE_ON_REFERENCE) ? 2 * BUS_PHASES : BUS_PHASES;
}

static void add_bus_timing(struct timing_table *table, const struct bus_timing *timing,
                           const struct panel *panel)
{
    static const char *const PHASES[BUS_PHASES] = {
        "clocks before a strobe, unless it follows one of its kind at once",
        "clocks of a write's strobe",
        "clocks after it",
        "clocks of a read's strobe",
        "clocks after it",
        "clocks with the data released, when the direction changes",
    };
    static const struct {
        enum bus_timing_field field;
        int quantity;
        const char *meaning;
    } WAITS[] = {
        {BUS_RESET_WIDTH_PS, BUS_RESET_WIDTH, "of the reset pulse"},
        {BUS_RESET_WAIT_PS, BUS_RESET_RECOVERY, "from the end of the reset to the first strobe"},
        {BUS_PLL_WAIT_PS, BUS_PLL_WAIT, "from starting the PLL to selecting it"},
        {BUS_COMMAND_WAIT_PS, BUS_COMMAND_WAIT, "after a command that needs a wait"},
    };
    char name[NAME_SIZE];

    add_clock(table, timing->field[BUS_HOST_MILLIHERTZ], "the host's clock");
    for (size_t i = 0; i < phases_of(panel); i++) {
        add(table, BUS_TIMING[BUS_FAST_PHASES + i].name, timing->field[BUS_FAST_PHASES + i],
            i < BUS_PHASES ? PHASES[i] : "the same, until the PLL is selected");
    }
    for (size_t i = 0; i < COUNT_OF(WAITS); i++) {
        if (panel_row_for(panel, WAITS[i].quantity)) {
            text_format(name, sizeof name, "%s_us", BUS_TIMING[WAITS[i].field].name);
            add(table, name, (timing->field[WAITS[i].field] + PS_PER_US - 1) / PS_PER_US,
                WAITS[i].meaning);
        }
    }
}

void timing_table_name_bus(struct timing_table *table, const struct panel *panel,
                           const struct bus_timing *timing)
{
    *table = (struct timing_table){.panel = panel};
    add_bus_timing(table, timing, panel);
}

static bool solve_bus(struct timing_table *table, struct target target, int64_t millihertz)
{
    struct panel *panel =
        panel_variant(target.scenario->panel, &target.scenario->set, target.error);

    if (!panel) {
        return false;
    }
    struct bus_timing timing = bus_timing_typical(panel);
    timing.field[BUS_HOST_MILLIHERTZ] = millihertz ? millihertz : timing.field[BUS_HOST_MILLIHERTZ];
    bus_timing_solve(&timing, panel);
    add_bus_timing(table, &timing, panel);

    bool ok = put_clock(target, timing.field[BUS_HOST_MILLIHERTZ]);
    for (size_t i = BUS_FAST_PHASES; ok && i < BUS_FAST_PHASES + phases_of(panel); i++) {
        ok = put(target, "timing", BUS_TIMING[i].name, timing.field[i], "");
    }
    panel_free(panel);
    return ok;
}

bool timing_table_solve(struct timing_table *table, struct scenario *scenario, int64_t millihertz,
                        struct arena *arena, struct error *error)
{
    const struct target target = {scenario, arena, error};
    const struct protocol *protocol = scenario->panel->protocol;

    *table = (struct timing_table){.panel = scenario->panel};
    if (protocol == &rgb_protocol) {
        return solve_rgb(table, target, millihertz);
    }
    return protocol == &bus_protocol ? solve_bus(table, target, millihertz)
                                     : solve_stn(table, target, millihertz);
}
