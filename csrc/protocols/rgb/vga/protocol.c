#include "protocols/rgb/vga/protocol.h"

#include "protocols/rgb/model/timing.h"

static const struct role ROLES[] = {
    RGB_HSYNC_ROLE(true, PIN_NEEDED),
    RGB_VSYNC_ROLE(true, PIN_NEEDED),
    RGB_COLOUR_ROLES,
    {"dac_blank", RGB_BITS, 1, false, PIN_OPTIONAL, SLOT_PLAIN, "blankn nblank", "",
     BEHAVES_ANYHOW},
    {0},
};

static const struct quantity QUANTITIES[MAX_QUANTITIES] = {
    COMMON_QUANTITY_TABLE,
    [RGB_LINE_TIME] = {"line.time", DIMENSION_TIME, RGB_HSYNC, QUANTITY_MEASURED},
    [RGB_HSYNC_TIME] = {"hsync.time", DIMENSION_TIME, RGB_HSYNC, QUANTITY_MEASURED},
    [RGB_FRAME_TIME] = {"frame.time", DIMENSION_TIME, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_VSYNC_TIME] = {"vsync.time", DIMENSION_TIME, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_FRAME_LINES] = {"frame.lines", DIMENSION_LINES, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_LINE_BACK] = {"line.back", DIMENSION_CLOCKS, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_LINE_FRONT] = {"line.front", DIMENSION_CLOCKS, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_FRAME_BACK] = {"frame.back", DIMENSION_LINES, RGB_SYNCS, QUANTITY_MEASURED},
    [RGB_FRAME_FRONT] = {"frame.front", DIMENSION_LINES, RGB_SYNCS, QUANTITY_MEASURED},
};

static const struct field NO_FIELDS[] = {{0}};

/* The picture is where the mode, which `typical` gives, puts it. */
static void complete(struct panel *panel)
{
    const int64_t *mode = panel->typical;

    panel->interface[RGB_PLACEMENT] = RGB_BY_SYNC;
    panel->interface[RGB_FIRST_CLOCK] = mode[RGB_HSYNC_CLOCKS] + mode[RGB_HBACK_CLOCKS];
    panel->interface[RGB_FIRST_LINE] = mode[RGB_VSYNC_LINES] + mode[RGB_VBACK_LINES];
}

static bool validate(const struct panel *panel, struct error *error)
{
    struct rgb_timing mode = rgb_timing_typical(panel);

    if (panel->active_low_pins & RGB_DATA) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "the colours take no 'active'");
    }
    if (mode.field[RGB_HFRONT_CLOCKS] < 0) {
        return FAIL_AT(error, panel_origin(panel, "typical"), "hfront cannot be negative");
    }
    if (!rgb_timing_validate(&mode, error)) {
        return FAIL_ABOUT(error, panel_origin(panel, "typical"), "typical");
    }
    const struct row *broken = rgb_timing_broken_row(&mode, panel);

    return !broken ||
           FAIL_AT(error, broken->origin,
                   "row %s rules out the monitor's own mode, which 'typical' gives", broken->id);
}

const struct protocol vga_protocol = {
    .name = "vga",
    .roles = ROLES,
    .quantities = QUANTITIES,
    .interface = NO_FIELDS,
    .timing = RGB_TIMING,
    .choices = NO_FIELDS,
    .signal_pins = RGB_DATA | RGB_SYNCS,
    .fast_pins = RGB_DATA,
    .line_pins = RGB_HSYNC,
    .complete = complete,
    .validate = validate,
    .monitor = &vga_monitor,
    .model = &rgb_model,
    .solver = &rgb_solver,
    .vectors = &rgb_vectors,
};
