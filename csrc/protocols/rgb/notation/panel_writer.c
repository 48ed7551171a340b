/*
 * A panel file from one mode that is known to work. That proves one point and no range, so each
 * count is held to exactly its value, and there is no row for what a mode does not say.
 */
#include <inttypes.h>

#include "protocols/rgb/notation/notation.h"

/* Nobody's PLL makes every clock. These are our tolerance, and not the panel's. */
enum {
    PASSING_PERCENT = 1,
    WARNING_PERCENT = 10,
    WHOLE_PERCENT = 100,
};

static double megahertz(const struct video_mode *mode, int percent_more)
{
    int64_t hertz =
        video_mode_get(mode, MODE_CLOCK_HZ) * (WHOLE_PERCENT + percent_more) / WHOLE_PERCENT;

    return (double)larger(hertz, 1) / (double)MILLION;
}

static const char *assumed(const struct video_mode *mode, enum mode_part part)
{
    return mode->unstated[part] ? "  # ASSUMED: the mode does not say" : "";
}

static void write_pin(FILE *stream, const struct video_mode *mode, const char *name,
                      const char *role, enum mode_part part)
{
    fprintf(stream, "  - {name: %s, role: %s%s}%s\n", name, role,
            video_mode_get(mode, part) ? "" : ", active: low", assumed(mode, part));
}

static void write_pins(FILE *stream, const struct video_mode *mode)
{
    fputs("\n# ASSUMED: 8 bits for each colour. A narrower signal takes the top ones.\n"
          "pins:\n"
          "  - {name: CLK, role: clock}\n",
          stream);
    write_pin(stream, mode, "HSYNC", "hsync", MODE_HSYNC_HIGH);
    write_pin(stream, mode, "VSYNC", "vsync", MODE_VSYNC_HIGH);
    write_pin(stream, mode, "DE", "enable", MODE_DE_HIGH);
    fputs("  - {name: R, role: red, bits: 8}\n"
          "  - {name: G, role: green, bits: 8}\n"
          "  - {name: B, role: blue, bits: 8}\n",
          stream);
}

static void write_interface(FILE *stream, const struct video_mode *mode)
{
    const int64_t *field = mode->timing.field;

    fprintf(
        stream,
        "\ninterface:\n"
        "  sampling_edge: %s%s\n"
        "  placement: either  # ASSUMED: DE or the syncs may place the picture; both are checked\n"
        "  first_clock: %" PRId64 "\n"
        "  first_line: %" PRId64 "\n",
        mode->launch_on_fall ? "rising" : "falling", assumed(mode, MODE_DRIVE_ON_RISE),
        field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS],
        field[RGB_VSYNC_LINES] + field[RGB_VBACK_LINES]);
    fprintf(stream,
            "\ntypical: {clock: %.6fMHz, hsync: %" PRId64 ", hback: %" PRId64 ", hfront: %" PRId64
            ", vsync: %" PRId64 ", vback: %" PRId64 ", vfront: %" PRId64 "}\n",
            megahertz(mode, 0), field[RGB_HSYNC_CLOCKS], field[RGB_HBACK_CLOCKS],
            field[RGB_HFRONT_CLOCKS], field[RGB_VSYNC_LINES], field[RGB_VBACK_LINES],
            field[RGB_VFRONT_LINES]);
}

static void write_rows(FILE *stream, const struct video_mode *mode)
{
    const struct rgb_timing *timing = &mode->timing;
    const int64_t *field = timing->field;
    const struct {
        const char *id;
        const char *quantity;
        const char *unit;
        int64_t value;
    } rows[] = {
        {"h_sync", "hsync.width", "clk", field[RGB_HSYNC_CLOCKS]},
        {"h_start", "line.back", "clk", field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS]},
        {"h_active", "enable.width", "clk", timing->width},
        {"h_total", "line.clocks", "clk", rgb_timing_line_clocks(timing)},
        {"v_sync", "vsync.width", "line", field[RGB_VSYNC_LINES]},
        {"v_start", "frame.back", "line", field[RGB_VSYNC_LINES] + field[RGB_VBACK_LINES]},
        {"v_active", "frame.rows", "line", timing->height},
        {"v_total", "frame.lines", "line", rgb_timing_frame_lines(timing)},
    };

    fprintf(stream,
            "\n# ASSUMED: a clock within %d%% is the same. One within %d%% warns, and any other "
            "fails.\n"
            "# Each count must be the mode's own. A start is the sync pulse and the back porch.\n"
            "rows:\n"
            "  - {id: clock, quantity: clock.period, unit: MHz, inferred: true,\n"
            "     min: %.9g, warn_min: %.9g, typ: %.9g, warn_max: %.9g, max: %.9g}\n",
            PASSING_PERCENT, WARNING_PERCENT, megahertz(mode, -WARNING_PERCENT),
            megahertz(mode, -PASSING_PERCENT), megahertz(mode, 0), megahertz(mode, PASSING_PERCENT),
            megahertz(mode, WARNING_PERCENT));
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        fprintf(stream,
                "  - {id: %s, quantity: %s, unit: %s, min: %" PRId64 ", max: %" PRId64
                ", inferred: true}\n",
                rows[i].id, rows[i].quantity, rows[i].unit, rows[i].value, rows[i].value);
    }
}

static void write_panel(FILE *stream, const struct video_mode *mode, const char *heading)
{
    const struct rgb_timing *timing = &mode->timing;

    (void)heading;
    fprintf(stream,
            "# Made from one mode that is known to work, at %.2f frames a second.\n"
            "# A pass means that a design sends that mode. A failure means that it sends another,\n"
            "# which the panel may or may not take: widen the rows to what its datasheet allows.\n"
            "# Setup and hold times are not known, and are not checked.\n"
            "format: 1\n"
            "id: mode%" PRId64 "x%" PRId64 "\n"
            "note: These rows are one working mode, and not the limits of a datasheet.\n"
            "protocol: rgb\n"
            "width: %" PRId64 "\n"
            "height: %" PRId64 "\n",
            video_mode_refresh_hz(mode), timing->width, timing->height, timing->width,
            timing->height);
    write_pins(stream, mode);
    write_interface(stream, mode);
    write_rows(stream, mode);
}

const struct notation panel_notation = {
    .name = "panel",
    .title = "a panel file",
    .write = write_panel,
};
