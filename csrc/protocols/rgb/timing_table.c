/* An RGB timing as a table, solved or read from a video mode. */
#include "core/text.h"
#include "protocols/rgb/model/timing.h"
#include "protocols/rgb/notation/notation.h"
#include "protocols/rgb/plan.h"

_Static_assert((int)MAX_MODE_REMARKS < (int)MAX_TIMING_NOTES, "each remark is a note");

void rgb_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct video_mode *mode)
{
    const struct rgb_timing *timing = &mode->timing;
    const int64_t *field = timing->field;

    timing_table_start(table, panel, field[RGB_MILLIHERTZ], "the pixel clock");
    table->refresh_hz = video_mode_refresh_hz(mode);
    timing_table_add(table, "h_active", timing->width, "pixels");
    timing_table_add(table, "h_front", field[RGB_HFRONT_CLOCKS],
                     "clocks from the last pixel to the sync pulse");
    timing_table_add(table, "h_sync", field[RGB_HSYNC_CLOCKS], "clocks of the sync pulse");
    timing_table_add(table, "h_back", field[RGB_HBACK_CLOCKS],
                     "clocks from the end of the pulse to pixel 1");
    timing_table_add(table, "h_total", rgb_timing_line_clocks(timing), "clocks in a line");
    timing_table_add(table, "v_active", timing->height, "rows");
    timing_table_add(table, "v_front", field[RGB_VFRONT_LINES],
                     "lines from the last row to the sync pulse");
    timing_table_add(table, "v_sync", field[RGB_VSYNC_LINES],
                     "lines of the sync pulse, which starts with HSYNC's");
    timing_table_add(table, "v_back", field[RGB_VBACK_LINES],
                     "lines from the end of the pulse to row 1");
    timing_table_add(table, "v_total", rgb_timing_frame_lines(timing), "lines in a frame");
    timing_table_add(table, "hsync_active", !(mode->active_low & RGB_HSYNC),
                     "the level of the pulse");
    timing_table_add(table, "vsync_active", !(mode->active_low & RGB_VSYNC),
                     "the level of the pulse");
    timing_table_add(table, "de_active", !(mode->active_low & RGB_ENABLE),
                     "the level during the pixels");
    timing_table_add(table, "drive_on_rise", !mode->launch_on_fall,
                     "1 if the pins change as the clock rises");
}

static void take_notes(struct timing_table *table, const struct video_mode *mode)
{
    static const uint64_t PINS[MODE_PARTS] = {[MODE_HSYNC_HIGH] = RGB_HSYNC,
                                              [MODE_VSYNC_HIGH] = RGB_VSYNC,
                                              [MODE_DE_HIGH] = RGB_ENABLE,
                                              [MODE_DRIVE_ON_RISE] = RGB_CLOCK};
    char *unstated = table->unstated;

    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        bool is_moot = table->panel && (PINS[part] & ~table->panel->all_pins);

        if (mode->unstated[part] && !is_moot) {
            text_list_add(unstated, sizeof table->unstated, mode->unstated[part]);
        }
    }
    for (size_t i = 0; i < mode->remark_count; i++) {
        text_copy(table->notes[table->note_count++], REASON_SIZE, mode->remarks[i]);
    }
    if (unstated[0] != '\0') {
        text_format(table->notes[table->note_count++], REASON_SIZE, "not given, and taken %s: %s",
                    mode->has_panel
                        ? "to suit the panel"
                        : "as is commonest (low syncs, a high DE, driven as the clock rises)",
                    unstated);
    }
}

static bool take_mode(struct timing_table *table, const struct timing_request *request,
                      const struct video_mode *mode, struct error *error)
{
    struct video_mode *kept = arena_alloc(request->arena, sizeof *kept);
    struct video_mode wanted = video_mode_typical(request->panel);
    uint64_t wrong = mode->active_low ^ wanted.active_low;

    if (!kept) {
        return FAIL_MEMORY(error);
    }
    *kept = *mode;
    rgb_name_timing(table, request->panel, mode);
    table->mode = kept;
    table->caveats = ((const struct video_mode *)kept)->caveats;
    table->caveat_count = kept->caveat_count;
    table->mode_obstacle =
        mode->timing.field[RGB_HFRONT_CLOCKS] < 0 ? "a negative front porch" : NULL;
    table->solver = &rgb_solver;
    take_notes(table, mode);
    if (!request->panel) {
        return true;
    }
    return timing_request_put_fields(request, mode->timing.field, RGB_HSYNC_CLOCKS,
                                     RGB_TIMING_FIELDS, error) &&
           timing_request_put_bench(request, "width", mode->timing.width, error) &&
           timing_request_put_bench(request, "height", mode->timing.height, error) &&
           timing_request_put_bench(request, "invert_hsync", (wrong & RGB_HSYNC) != 0, error) &&
           timing_request_put_bench(request, "invert_vsync", (wrong & RGB_VSYNC) != 0, error) &&
           timing_request_put_bench(request, "invert_enable", (wrong & RGB_ENABLE) != 0, error) &&
           timing_request_put_bench(request, "invert_clock",
                                    mode->launch_on_fall != wanted.launch_on_fall, error);
}

/* The back porches make up for a pulse or a delay that the user chose. */
static bool suit_given(struct rgb_timing *timing, const struct timing_request *request,
                       struct error *error)
{
    struct rgb_timing whole = *timing;

    if (!request->given || request->given->count == 0) {
        return true;
    }
    if (!settings_read(request->given, rgb_protocol.timing, whole.field, error)) {
        return false;
    }
    rgb_timing_place(&whole, request->panel);
    if (whole.field[RGB_HBACK_CLOCKS] >= 0 && whole.field[RGB_VBACK_LINES] >= 0) {
        *timing = whole;
    }
    return true;
}

static bool solve(struct timing_table *table, const struct timing_request *request,
                  int64_t millihertz, struct error *error)
{
    int64_t placement = request->panel->interface[RGB_PLACEMENT];
    struct video_mode mode = video_mode_typical(request->panel);

    mode.timing.field[RGB_MILLIHERTZ] = millihertz ? millihertz : mode.timing.field[RGB_MILLIHERTZ];
    mode.timing.field[RGB_VDELAY_CLOCKS] = 0;
    rgb_timing_centre(&mode.timing, request->panel,
                      placement == RGB_BY_SYNC || placement == RGB_BY_EITHER);
    if (rgb_is_monitor(request->panel) && rgb_timing_broken_row(&mode.timing, request->panel)) {
        video_mode_remark(&mode,
                          "only the mode's own counts were tried; a design with wider or narrower "
                          "pixels may still give the right times, which sim checks");
    }
    return suit_given(&mode.timing, request, error) && take_mode(table, request, &mode, error);
}

static bool ignores_syncs(const struct timing_request *request)
{
    struct error ignored;
    struct panel *panel =
        request->panel ? panel_variant(request->panel, request->set, &ignored) : NULL;
    bool is_by_de = panel && (panel->interface[RGB_PLACEMENT] == RGB_BY_DE ||
                              panel->choices[RGB_CHOICE_MODE] == RGB_BY_DE);

    panel_free(panel);
    return is_by_de;
}

static bool read_mode(struct timing_table *table, const struct timing_request *request,
                      const struct mode_source *source, struct error *error)
{
    struct video_mode mode = video_mode_typical(request->panel);

    mode.timing.field[RGB_VDELAY_CLOCKS] = 0;
    mode.ignores_syncs = ignores_syncs(request);
    return notation_read(source, &mode, error) && take_mode(table, request, &mode, error);
}

static const char *notation_name(size_t index)
{
    return NOTATIONS[index] ? NOTATIONS[index]->name : NULL;
}

static void write_mode(FILE *stream, const struct timing_table *table, const char *notation,
                       const char *heading)
{
    notation_find(notation)->write(stream, table->mode, heading);
}

static void advise(const struct timing_table *table, const struct settings *set,
                   struct result *result)
{
    struct error ignored;
    struct panel *panel = panel_variant(table->panel, set, &ignored);

    if (panel) {
        video_mode_advise(table->mode, panel, result);
    }
    panel_free(panel);
}

const struct timing_solver rgb_solver = {
    .solve = solve,
    .read_mode = read_mode,
    .notation_name = notation_name,
    .write_mode = write_mode,
    .advise = advise,
};
