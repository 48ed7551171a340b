/* Judges the picture that a trace leaves on the glass. */
#include <inttypes.h>

#include "chips/view.h"
#include "core/text.h"

enum {
    /* A host was still painting if the trace ends within this many of its gaps between pixels. */
    GAPS_OF_A_PAUSE = 16,
};

static bool was_painting(const struct chip *chip, int64_t end_ps)
{
    const struct glass *glass = &chip->glass;

    return glass->painted_count > 0 && glass->painted_count < glass_area(chip) &&
           (end_ps - glass->last_stroke_ps) / GAPS_OF_A_PAUSE <= glass->stroke_gap_ps;
}

/* Excuses the `picture` row if the final view, which is not the one expected, proves nothing. */
static bool excuse(struct chip *chip, const struct view *view, bool may_be_cut_off, bool is_cut_off)
{
    const struct glass *glass = &chip->glass;
    struct meter *meter = &chip->meters[QUANTITY_PICTURE];

    if (may_be_cut_off && glass->last_stroke_ps == NEVER &&
        (view->is_blank || view->undefined > 0)) {
        meter_excuse(meter, STATUS_UNSEEN, "no pixel of the glass was written%s%s",
                     view->is_blank ? ", and " : "", view->why_blank);
        return true;
    }
    if (is_cut_off && view->is_promising && glass->frames + glass->hidden_frames == 0) {
        meter_excuse(meter, STATUS_UNSEEN, "the trace ends while the picture is being painted");
        return true;
    }
    if (!chip->knows_start && view->wrong == 0) {
        meter_excuse(meter, STATUS_UNSEEN,
                     "the trace has no reset, and does not show what %" PRId64 " pixels hold",
                     view->undefined);
        return true;
    }
    return false;
}

/* How a trace ends. */
struct ending {
    int64_t time_ps;
    bool may_be_cut_off;
    bool is_cut_off; /* in the middle of painting */
};

/* Whether a host that has not lit its screen could still have been on its way to doing so. */
static bool may_light_later(const struct chip *chip, const struct blanks *blanks,
                            struct ending ending)
{
    const struct glass *glass = &chip->glass;

    if (blanks->count == 1 && chip_is_unlit(chip, ending.time_ps) &&
        (ending.is_cut_off || glass->has_enough)) {
        /* A backlight often has a timer of its own, which any number of frames may pass. */
        return true;
    }
    return (ending.may_be_cut_off && !glass_is_painted(glass)) ||
           (ending.is_cut_off && glass->hidden_frames <= MAX_CLEARINGS);
}

static void judge_blank(struct chip *chip, const struct view *view, struct ending ending)
{
    const struct glass *glass = &chip->glass;
    struct result *result = &chip->scoreboard->result;
    struct span span = {chip->log.to_ps, chip->log.to_ps, 0};
    /* A picture that is expected and not shown has a row of its own to change the verdict. */
    bool is_missed = chip->screen->expected && !view->is_expected;
    bool is_fault = !is_missed && !glass->has_shown && glass->frames == 0 &&
                    (glass_is_painted(glass) || chip->is_set_up);
    struct blanks blanks;

    chip_find_blanks(chip, ending.time_ps, &blanks);

    bool is_open = may_light_later(chip, &blanks, ending);
    if (glass->frames == 0 && !chip->doubt) {
        chip->blanks = blanks;
        chip->may_light_later = is_open;
    }
    if (is_fault && is_open) {
        chip_complain(chip, STATUS_UNRESOLVED, span,
                      "the screen is still blank when the trace ends: %s", view->why_blank);
    } else if (is_fault || (glass_is_painted(glass) && !ending.is_cut_off && glass->frames == 0)) {
        chip_complain(chip, is_fault ? chip_fault(chip) : STATUS_WARN, span,
                      "the screen stays blank: %s", view->why_blank);
    } else {
        result_note(result, "the screen is blank at the end: %s", view->why_blank);
    }
    if (!is_missed && glass->frames == 0) {
        result_leave_out(result, "the screen (blank at the end)");
    }
}

/* With no picture expected, nothing else would tell of a setting that spoils any picture. */
static void note_suspect(struct chip *chip, const struct view *view, bool is_cut_off)
{
    struct result *result = &chip->scoreboard->result;
    const char *how =
        chip->knows_start && !is_cut_off ? "never written" : "not written in this trace";
    char suspect[REASON_SIZE] = "";

    chip->class->suspect(chip, suspect, sizeof suspect);
    if (suspect[0] != '\0') {
        result_note(result, "%s", suspect);
    }
    if (view->undefined > 0 && !is_cut_off) {
        result_note(result, "%" PRId64 " pixels were %s, and are drawn grey", view->undefined, how);
    }
    if (view->undefined > 0) {
        result_leave_out(result, "%s (%s)", count_show(view->undefined, "pixel").text, how);
    }
}

void glass_finish(struct chip *chip, int64_t end_ps, bool may_be_cut_off)
{
    struct glass *glass = &chip->glass;
    bool is_cut_off = may_be_cut_off && was_painting(chip, end_ps);
    struct view view;

    chip->hides_picture = view_would_be_expected(chip);
    view_take(chip, end_ps, &view);
    if (view.is_blank) {
        judge_blank(chip, &view, (struct ending){end_ps, may_be_cut_off, is_cut_off});
    } else if (!chip->screen->expected) {
        note_suspect(chip, &view, is_cut_off);
    }
    if (is_cut_off && glass->has_matched) {
        return;
    }
    bool is_new = !view.is_blank && !is_cut_off && (glass->is_full || glass->frames == 0);
    if (is_new && view.is_expected) {
        glass_show_frame(chip, &view, true);
        return;
    }
    glass->frames += is_new && glass->last_stroke_ps != NEVER;
    view_present(chip, &view, larger(glass->frames - 1, 0),
                 view.is_expected || !excuse(chip, &view, may_be_cut_off, is_cut_off));
}
