/* With no picture expected, the outline of the colours may still show that they are misplaced. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/rgb/monitor/raster.h"

/* The box round all the colour that the design sent, shown or not, in the order of sending. */
static struct box lit_box(const struct rgb_raster *raster)
{
    const struct image *shown = &raster->screen->kept;
    struct box box = raster->stray_colour.box;
    bool is_mirrored = (raster->pins & RGB_MIRROR_X) != 0;
    bool is_upside_down = (raster->pins & RGB_MIRROR_Y) != 0;

    for (int64_t y = 0; y < shown->height; y++) {
        for (int64_t x = 0; x < shown->width; x++) {
            if (image_row(shown, y)[x] != 0) {
                box_add(&box, is_mirrored ? shown->width - 1 - x : x,
                        is_upside_down ? shown->height - 1 - y : y);
            }
        }
    }
    return box;
}

/* Colour of any other extent may have a black border on one side, and run on at the other. */
static int64_t sure_offset(int64_t from, int64_t to, int64_t side)
{
    return to - from == side ? from : 0;
}

static void describe(const struct rgb_raster *raster, char *text, size_t size)
{
    const struct stray_colour *stray = &raster->stray_colour;
    const struct panel *panel = raster->panel;
    int64_t clock = raster->syncs.row_clock;
    int64_t line = panel->interface[RGB_FIRST_LINE];

    text_format(
        text, size,
        "clock %" PRId64 " of line %" PRId64 " has colour, but the panel shows clocks %" PRId64
        " to %" PRId64 " of lines %" PRId64 " to %" PRId64,
        stray->clock, stray->line, clock, clock + panel->width - 1, line, line + panel->height - 1);
}

void rgb_judge_position(struct rgb_raster *raster)
{
    const struct panel *panel = raster->panel;
    struct result *result = &raster->scoreboard->result;
    char seen[REASON_SIZE];

    if (box_is_empty(raster->stray_colour.box) || raster->placement == RGB_BY_DE ||
        raster->meters[QUANTITY_PICTURE].count > 0) {
        return;
    }
    struct box box = lit_box(raster);
    int64_t right = sure_offset(box.left, box.right, panel->width);
    int64_t down = sure_offset(box.top, box.bottom, panel->height);
    bool is_blanked = box.right - box.left <= panel->width && box.bottom - box.top <= panel->height;
    /* A row that fails is the likelier reason, and is to be mended first. */
    bool is_plain = result_verdict(result) != VERDICT_FAIL && result->frames > 0 &&
                    !rgb_capture_may_misplace(raster);

    describe(raster, seen, sizeof seen);
    if (is_blanked && is_plain && (right != 0 || down != 0)) {
        result_add_rule(result, RGB_POSITION_ROW, 1, seen, NEVER);
        raster->evidence.stray_colour =
            (struct box){right, down, right + panel->width, down + panel->height};
        return;
    }
    result_note(result,
                "warning: the picture may be displaced: %s. See frame.png, or give --expect", seen);
    if (is_blanked) {
        result_depend_on(result, "position (colour falls outside the picture; give --expect)");
    }
}
