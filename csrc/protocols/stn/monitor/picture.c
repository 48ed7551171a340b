#include "protocols/stn/monitor/picture.h"

#include <inttypes.h>
#include <math.h>

#include "core/text.h"
#include "protocols/stn/protocol.h"

static int64_t setting(const struct stn_picture *picture, enum stn_interface index)
{
    return picture->scoreboard->panel->interface[index];
}

static struct meter *meter_of(const struct stn_picture *picture, int quantity)
{
    return &picture->scoreboard->meters[quantity];
}

static double percent(int64_t millionths)
{
    return (double)millionths * 100 / (double)MILLION;
}

uint64_t stn_missing_dot_pins(const struct scoreboard *scoreboard)
{
    return scoreboard->panel->all_pins & (STN_DATA | STN_STROBES) & ~scoreboard->connected;
}

bool stn_picture_start(struct stn_picture *picture, const struct monitor_setup *setup)
{
    const struct panel *panel = setup->scoreboard->panel;
    const struct image *expected = setup->screen->expected;
    int64_t chosen = panel->choices[STN_CHOICE_GREY_TOLERANCE];

    *picture = (struct stn_picture){
        .scoreboard = setup->scoreboard,
        .screen = setup->screen,
        .has_dots = stn_missing_dot_pins(setup->scoreboard) == 0,
    };
    picture->screen->tolerance =
        chosen == NOT_CHOSEN ? panel->interface[STN_GREY_TOLERANCE] : chosen;
    picture->is_solid = picture->has_dots && expected && !greys_are_in(expected);
    /* It is a count of dots, which a capture's sample period does not blur. */
    meter_of(picture, STN_FLICKER_DEPTH)->slack = 0;
    return stn_glass_open(&picture->glass, panel);
}

/* The mean over the run; 0 if it has one frame. */
static int64_t frame_period_ps(const struct stn_picture *picture)
{
    return (picture->latest_ps - picture->first_ps) / larger(1, picture->glass.added - 1);
}

static bool glass_is_full(const struct stn_picture *picture)
{
    return picture->glass.added >= picture->glass.capacity;
}

/* Whether the glass has had the time to turn its frames into greys. */
static bool has_settled(const struct stn_picture *picture)
{
    return glass_is_full(picture) ||
           picture->glass.added * frame_period_ps(picture) >= setting(picture, STN_RESPONSE_PS);
}

static void report_wrong(struct stn_picture *picture, struct mismatch mismatch, struct span span)
{
    if (mismatch.pixels > 0 && picture->is_doubtful) {
        meter_broken(meter_of(picture, QUANTITY_PICTURE), STATUS_UNRESOLVED, span,
                     "it differs, but the capture is too coarse to be sure of every dot");
    } else {
        monitor_judge_picture(picture->scoreboard, picture->screen, mismatch, span, STATUS_FAIL,
                              "");
    }
}

/* Returns true if the picture is wrong. Until `is_final`, more frames could still put it right. */
static bool judge_greys(struct stn_picture *picture, int64_t frames, bool is_final,
                        struct span span)
{
    struct screen *screen = picture->screen;
    /* The tolerance, rounded up to whole frames and then to a value that the mean can have. */
    int64_t stray_frames = (screen->tolerance * frames + MILLION - 1) / MILLION;
    int64_t rounded = stray_frames * MILLION / frames + MILLION / CHANNEL_MAX;
    struct grey_rules rules = {screen->tolerance, is_final ? screen->tolerance : rounded,
                               setting(picture, STN_GREY_AREA)};
    struct grey_match match = greys_compare(&screen->canvas, screen->expected, rules);

    if (match.finding == GREYS_DIFFER_IN_SOLIDS || (match.finding == GREYS_DIFFER && is_final)) {
        report_wrong(picture, match.mismatch, span);
        return true;
    }
    if (match.finding == GREYS_TOO_DETAILED && is_final) {
        meter_broken(meter_of(picture, QUANTITY_PICTURE), STATUS_UNRESOLVED, span,
                     "the greys are dithered in space or at random, and the picture has too much "
                     "detail to judge that on; use a smoother one");
    }
    if (match.finding == GREYS_MATCH ? has_settled(picture)
                                     : match.finding == GREYS_MATCH_BY_AREA && is_final) {
        meter_kept(meter_of(picture, QUANTITY_PICTURE));
        picture->grey_frames = larger(picture->grey_frames, stn_glass_count(&picture->glass));
        picture->grey_error = larger(picture->grey_error, match.worst_error);
        picture->matched_by_area |= match.finding == GREYS_MATCH_BY_AREA;
    }
    return false;
}

/* Where the frames repeat, the mean of one cycle is exact however many there were. */
static void show_mean(struct stn_picture *picture, struct span span)
{
    struct screen *screen = picture->screen;
    int64_t count = stn_glass_count(&picture->glass);
    int64_t frames = has_settled(picture) ? stn_glass_period(&picture->glass) : count;
    bool is_final = glass_is_full(picture) || 2 * frames <= count;
    bool is_judged = screen->expected && picture->has_dots;

    stn_glass_draw(&picture->glass, frames, &screen->canvas);
    screen_keep(screen, WHITE, is_judged && judge_greys(picture, frames, is_final, span));
}

static void judge_flicker(struct stn_picture *picture, struct span span)
{
    struct meter *meter = meter_of(picture, STN_FLICKER_DEPTH);
    struct flicker flicker = stn_flicker_find(&picture->glass, frame_period_ps(picture),
                                              setting(picture, STN_FLICKER_MILLIHERTZ));
    /* A deeper change that has not come back yet may be the start of a slow beat. */
    bool is_open = flicker.step_depth > flicker.depth && !glass_is_full(picture);

    if (is_open || (flicker.depth == 0 && !has_settled(picture))) {
        return;
    }
    meter->count++;
    meter_judge_ratio(meter, flicker.depth, MILLION, span);
    if (flicker.depth > picture->flicker.depth) {
        picture->flicker = flicker;
    }
}

static void judge_glass(struct stn_picture *picture)
{
    struct scoreboard *scoreboard = picture->scoreboard;
    struct place place = scoreboard->place;
    int64_t count = stn_glass_count(&picture->glass);
    struct span span = {picture->latest_ps - (count - 1) * frame_period_ps(picture),
                        picture->latest_ps, 0};

    scoreboard->place = (struct place){picture->screen->frames - 1, -1};
    if (!picture->is_solid) {
        show_mean(picture, span);
    }
    if (picture->has_dots) {
        judge_flicker(picture, span);
    }
    scoreboard->place = place;
}

void stn_picture_show(struct stn_picture *picture, struct span span)
{
    struct screen *screen = picture->screen;

    if (scoreboard_is_skipping(picture->scoreboard)) {
        screen->frames++;
        return;
    }
    picture->first_ps = picture->glass.added == 0 ? span.from_ps : picture->first_ps;
    picture->latest_ps = span.from_ps;
    stn_glass_add(&picture->glass);
    picture->longest_run = larger(picture->longest_run, picture->glass.added);
    if (picture->is_solid) {
        stn_glass_draw(&picture->glass, 1, &screen->canvas);
        report_wrong(picture, screen_present(screen, WHITE), span);
    } else {
        screen->frames++;
    }
    if (picture->glass.added % picture->glass.capacity == 0) {
        judge_glass(picture);
    }
}

void stn_picture_break(struct stn_picture *picture)
{
    if (picture->glass.added % picture->glass.capacity != 0) {
        judge_glass(picture);
    }
    stn_glass_empty(&picture->glass);
}

void stn_picture_excuse(const struct stn_picture *picture)
{
    int64_t run = picture->longest_run;

    if (run > 0) {
        meter_excuse(meter_of(picture, QUANTITY_PICTURE), STATUS_UNSEEN,
                     "too few frames to judge greys: %" PRId64 ", and %" PRId64 " always do", run,
                     picture->glass.capacity);
    }
    meter_excuse(meter_of(picture, STN_FLICKER_DEPTH), STATUS_SKIPPED,
                 "too few frames to show a beat: %" PRId64, run);
}

static void remark_on_greys(const struct stn_picture *picture, struct check *check)
{
    int64_t side = setting(picture, STN_GREY_AREA);

    if (check->status == STATUS_PASS) {
        text_format(check->reason, sizeof check->reason,
                    "over %" PRId64 " frames the worst %s is %.1f %% of full scale off",
                    picture->grey_frames, picture->matched_by_area ? "area" : "dot",
                    percent(picture->grey_error));
    }
    if (check->status == STATUS_PASS && picture->matched_by_area) {
        text_append(check->reason, sizeof check->reason,
                    " (%" PRId64 "x%" PRId64 " pixels, as single dots are not even)", side, side);
    }
    if (check->status == STATUS_PASS || check->status == STATUS_FAIL) {
        text_append(check->reason, sizeof check->reason, "; the tolerance for greys is %g %%",
                    percent(picture->screen->tolerance));
    }
}

static void remark_on_flicker(const struct stn_picture *picture, struct check *check)
{
    const struct flicker *flicker = &picture->flicker;

    if (check->violations + check->warnings > 0) {
        text_format(check->reason, sizeof check->reason,
                    "the area at x=%" PRId64 " y=%" PRId64 " beats at %.3g Hz; put "
                    "neighbouring dots out of phase",
                    flicker->x, flicker->y, (double)flicker->millihertz / 1000);
    } else if (check->status == STATUS_PASS) {
        text_format(check->reason, sizeof check->reason,
                    "no area beats by more than %g %% at up to %g Hz",
                    fmin(check->max, check->warn_max),
                    (double)setting(picture, STN_FLICKER_MILLIHERTZ) / 1000);
    }
}

void stn_picture_remark(const struct stn_picture *picture)
{
    struct scoreboard *scoreboard = picture->scoreboard;

    for (size_t i = 0; i < scoreboard->result.check_count; i++) {
        int quantity = scoreboard->result.checks[i].quantity;

        if (quantity == QUANTITY_PICTURE && !picture->is_solid) {
            remark_on_greys(picture, &scoreboard->result.checks[i]);
        }
        if (quantity == STN_FLICKER_DEPTH) {
            remark_on_flicker(picture, &scoreboard->result.checks[i]);
        }
    }
}
