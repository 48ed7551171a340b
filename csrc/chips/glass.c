#include "chips/glass.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "chips/view.h"

enum {
    /* After a clearing, a host may draw over its first corner this often, as the sides of a border
     * do. */
    MAX_OVERDRAWS = 8,
    /* A host that keeps to a part of the glass has made a frame after this many times its area. */
    AREAS_IN_A_FRAME = 4,
};

int64_t glass_area(const struct chip *chip)
{
    return chip->panel->width * chip->panel->height;
}

static bool expect_dots(struct glass *glass, struct screen *screen)
{
    struct error error;

    if (!image_clone(&glass->dots, screen->expected, &error)) {
        return false;
    }
    image_reduce_to_dots(&glass->dots);
    screen->expected = &glass->dots;
    return true;
}

bool glass_open(struct chip *chip)
{
    struct glass *glass = &chip->glass;
    struct screen *screen = chip->screen;

    glass->last_stroke_ps = NEVER;
    glass->least_wrong = INT64_MAX;
    glass->first_wrong_frame = -1;
    glass->painted = calloc((size_t)glass_area(chip), sizeof *glass->painted);
    return glass->painted &&
           (!chip->class->is_monochrome || !screen->expected || expect_dots(glass, screen));
}

void glass_close(struct glass *glass)
{
    image_free(&glass->dots);
    free(glass->painted);
}

void glass_note_showing(struct chip *chip, int64_t time_ps)
{
    struct blanks blanks;

    if (!chip->glass.has_shown && !chip_may_be_new(chip)) {
        chip_find_blanks(chip, time_ps, &blanks);
        chip->glass.has_shown = blanks.count == 0;
    }
}

static void begin_pass(struct chip *chip)
{
    memset(chip->glass.painted, 0, (size_t)glass_area(chip) * sizeof *chip->glass.painted);
    chip->glass.painted_count = 0;
}

void glass_show_frame(struct chip *chip, const struct view *view, bool is_whole)
{
    struct glass *glass = &chip->glass;
    bool is_picture = is_whole && !view->is_plain;

    if (view->is_expected && !glass->has_matched && glass->first_wrong_frame >= 0 &&
        glass->painted_count == glass_area(chip)) {
        meter_broken(&chip->meters[QUANTITY_PICTURE], STATUS_WARN,
                     (struct span){glass->last_stroke_ps, glass->last_stroke_ps, 0},
                     "frame %" PRId64 " is the first that is right; frame %" PRId64
                     " showed something else",
                     glass->frames, glass->first_wrong_frame);
    }
    if (!view->is_expected && is_picture && glass->first_wrong_frame < 0) {
        glass->first_wrong_frame = glass->frames;
    }
    view_present(chip, view, glass->frames,
                 view->is_expected || (glass->has_matched && is_picture));
    glass->has_matched = glass->has_matched || view->is_expected;
    glass->frames++;
}

static bool has_enough(const struct chip *chip)
{
    const struct glass *glass = &chip->glass;
    int64_t wanted = chip->screen->frames_wanted;
    /* What looked like the last frame may have been only a step towards the one expected. */
    int64_t extra = glass->awaits_picture;

    return wanted > 0 &&
           (glass->frames >= wanted + extra || glass->hidden_frames > wanted + MAX_CLEARINGS);
}

/* The glass at a moment when a frame may end. */
struct look {
    struct view view;
    bool starts_over;  /* the host returns to its first corner */
    bool is_repainted; /* and has painted all of the glass since the last look that counted */
    bool clears_again; /* and has the ink of the clearing under its drawing */
    bool is_nearer;    /* no view before it had so few wrong pixels */
};

static struct look take_look(struct chip *chip, struct stroke stroke, bool starts_over)
{
    struct glass *glass = &chip->glass;
    struct look look = {.starts_over = starts_over};
    const struct view *view = &look.view;

    view_take(chip, stroke.time_ps, &look.view);
    look.is_repainted = starts_over && glass->painted_count == glass_area(chip);
    look.clears_again = starts_over && glass->fills_in_a_row > 0 && !view->is_plain &&
                        stroke.ink == glass->clearing_ink;
    look.is_nearer = !view->is_blank && view->wrong > 0 && view->wrong < glass->least_wrong;
    if (look.is_nearer) {
        glass->least_wrong = view->wrong;
    }
    return look;
}

/* If more drawing has made the last frame the one expected, that was only its background. */
static void note_match(struct glass *glass, const struct look *look)
{
    if ((glass->is_drawing || glass->awaits_picture) && !look->is_repainted &&
        glass->fills_in_a_row == 0 && !glass->has_matched) {
        glass->draws_in_stages = true;
        glass->frames--;
    }
    glass->least_wrong = glass->draws_in_stages ? INT64_MAX : 0;
}

static void end_frame(struct chip *chip, const struct look *look)
{
    struct glass *glass = &chip->glass;
    const struct view *view = &look->view;
    bool is_fill = view->is_plain && !view->is_blank && !view->is_expected;

    if (view->is_expected && !view->is_blank) {
        note_match(glass, look);
    }
    glass->fills_in_a_row = is_fill ? glass->fills_in_a_row + 1 : 0;

    bool is_clearing = look->starts_over && is_fill && glass->fills_in_a_row <= MAX_CLEARINGS;
    if (view->is_blank) {
        glass->hidden_frames++;
    } else if (!is_clearing) {
        glass_show_frame(chip, view,
                         look->is_repainted || (look->clears_again && !glass->draws_in_stages));
    }
    glass->is_drawing = is_clearing || (look->is_repainted && look->is_nearer && !is_fill);
    glass->is_full = glass->is_drawing;
    glass->clearing_ink = glass->last_ink;
    glass->overdraws = 0;
    glass->strokes = 0;
    glass->awaits_picture = chip->screen->expected && !view->is_expected;
    glass->has_enough = has_enough(chip);
    begin_pass(chip);
}

/* What is drawn over a background may cross the first corner, and take any number of strokes. */
static void consider_frame(struct chip *chip, struct stroke stroke, bool starts_over)
{
    struct glass *glass = &chip->glass;
    struct look look = take_look(chip, stroke, starts_over);
    const struct view *view = &look.view;
    bool goes_on = glass->is_drawing && !look.is_repainted && !view->is_expected && !view->is_blank;
    bool is_background =
        look.is_repainted && !view->is_plain && glass->draws_in_stages && glass->has_matched;

    if (goes_on && starts_over && !look.clears_again && glass->overdraws < MAX_OVERDRAWS) {
        glass->overdraws++;
    } else if (goes_on && look.is_nearer) {
        glass->draws_in_stages = true;
        glass->fills_in_a_row = smaller(glass->fills_in_a_row, 1);
        glass->strokes = 0;
    } else if (is_background && look.is_nearer) {
        glass->is_drawing = true;
        begin_pass(chip);
    } else {
        end_frame(chip, &look);
    }
}

/* What was taken for a frame may have been a step, after which the glass is not filled again. */
static bool shows_awaited_picture(const struct chip *chip, struct stroke stroke)
{
    struct view view;

    if (!chip->glass.awaits_picture || chip->glass.painted_count == 0) {
        return false;
    }
    view_take(chip, stroke.time_ps, &view);
    return view.is_expected;
}

static int64_t corner_pixel(const struct panel *panel, int corner)
{
    return (corner & 2 ? panel->height - 1 : 0) * panel->width +
           (corner & 1 ? panel->width - 1 : 0);
}

static void mark_corners(struct chip *chip, int64_t pixel, int64_t time_ps)
{
    for (int corner = 0; corner < CORNERS; corner++) {
        if (pixel == corner_pixel(chip->panel, corner)) {
            chip->glass.corner_ps[corner] = time_ps;
        }
    }
}

/* A pass that a drawing began ends short of the far corner, and hides where the host starts. */
static void complete_pass(struct chip *chip, int64_t time_ps)
{
    struct glass *glass = &chip->glass;
    int oldest = 0;

    for (int corner = 1; corner < CORNERS; corner++) {
        oldest = glass->corner_ps[corner] < glass->corner_ps[oldest] ? corner : oldest;
    }
    if (glass->corner_ps[CORNERS - 1 - oldest] == time_ps || !glass->awaits_picture) {
        glass->first_corner = corner_pixel(chip->panel, oldest);
    }
    glass->is_full = true;
}

static void mark(struct chip *chip, int64_t x, int64_t y, int64_t time_ps)
{
    struct glass *glass = &chip->glass;
    int64_t pixel = y * chip->panel->width + x;

    if (RARELY(x == 0 || x == chip->panel->width - 1)) {
        mark_corners(chip, pixel, time_ps);
    }
    if (!glass->painted[pixel]) {
        glass->painted[pixel] = true;
        if (++glass->painted_count == glass_area(chip)) {
            complete_pass(chip, time_ps);
        }
    }
}

bool glass_paint(struct chip *chip, struct stroke stroke)
{
    struct glass *glass = &chip->glass;
    int64_t top = stroke.y * chip->panel->width + stroke.x;
    int64_t bottom = top + (stroke.rows - 1) * chip->panel->width;
    bool is_at_corner = top == glass->first_corner || bottom == glass->first_corner;
    bool starts_over = is_at_corner && (glass->is_full || shows_awaited_picture(chip, stroke));

    if (RARELY(starts_over || glass->strokes >= AREAS_IN_A_FRAME * glass_area(chip))) {
        consider_frame(chip, stroke, starts_over);
    }
    if (glass->has_enough) {
        return false;
    }
    for (int64_t row = stroke.y; row < stroke.y + stroke.rows; row++) {
        mark(chip, stroke.x, row, stroke.time_ps);
    }
    annotations_note(chip->log.annotations, stroke.time_ps, (struct place){glass->frames, -1},
                     stroke.y, stroke.x + 1);
    glass->strokes += stroke.rows;
    if (glass_is_painted(glass)) {
        glass->stroke_gap_ps = stroke.time_ps - glass->last_stroke_ps;
    } else {
        glass->has_shown = false;
    }
    glass->last_stroke_ps = stroke.time_ps;
    glass->last_ink = stroke.ink;
    return true;
}
