/* Why a video mode fails, and what to change, in the terms of the mode and not of a design. */
#include <inttypes.h>
#include <string.h>

#include "check/diagnose/context.h"
#include "core/text.h"
#include "panel/choice.h"
#include "protocols/rgb/notation/notation.h"

static const struct {
    enum rgb_timing_field field;
    const char *name;
} COUNTS[] = {
    {RGB_HSYNC_CLOCKS, "horizontal sync pulse"},   {RGB_HBACK_CLOCKS, "horizontal back porch"},
    {RGB_HFRONT_CLOCKS, "horizontal front porch"}, {RGB_VSYNC_LINES, "vertical sync pulse"},
    {RGB_VBACK_LINES, "vertical back porch"},      {RGB_VFRONT_LINES, "vertical front porch"},
};

struct advice {
    const struct panel *panel;
    const struct video_mode *given;
    struct video_mode mended;
    struct result *result;
};

static bool changes(const struct advice *advice, enum rgb_timing_field field)
{
    return advice->given->timing.field[field] != advice->mended.timing.field[field];
}

static bool changes_size(const struct advice *advice)
{
    const struct rgb_timing *given = &advice->given->timing;

    return given->width != advice->panel->width || given->height != advice->panel->height;
}

static uint64_t inverted_pins(const struct advice *advice)
{
    return advice->given->active_low ^ advice->mended.active_low;
}

static void add_size_cause(const struct advice *advice)
{
    const struct rgb_timing *given = &advice->given->timing;
    const struct panel *panel = advice->panel;

    if (given->height == panel->height) {
        cause_add(advice->result, "mode-size", NULL,
                  "The mode is %" PRId64 " wide, and the panel %" PRId64, given->width,
                  panel->width);
    } else {
        cause_add(advice->result, "mode-size", NULL,
                  "The mode is %" PRId64 "x%" PRId64 ", and the panel %" PRId64 "x%" PRId64,
                  given->width, given->height, panel->width, panel->height);
    }
    cause_evidence(advice->result, "The panel does not scale a picture.");
}

/* Of the monitor's causes, those about porches suit a mode as well as a design. */
static void add_porch_cause(const struct advice *advice, const struct cause *found)
{
    const struct panel *panel = advice->panel;

    if (strcmp(found->kind, "back-porch") == 0 || strcmp(found->kind, "sync-counted-twice") == 0) {
        cause_add(advice->result, found->kind, NULL, "%s", found->headline);
        cause_evidence(advice->result, "%s", found->evidence);
        return;
    }
    cause_add(advice->result, "back-porch", NULL, "The back porches put the picture out of place");
    if (panel->interface[RGB_PLACEMENT] != RGB_BY_DE) {
        cause_evidence(advice->result,
                       "The syncs put pixel 1 at clock %" PRId64 " of line %" PRId64 ".",
                       panel->interface[RGB_FIRST_CLOCK], panel->interface[RGB_FIRST_LINE]);
    }
}

/* One cause stands for all that is wrong, and is named after the gravest. */
static void add_cause(const struct advice *advice, const struct cause *found)
{
    const struct panel *panel = advice->panel;
    const struct rgb_timing *given = &advice->given->timing;
    struct result *result = advice->result;
    struct rgb_timing placed = *given;

    rgb_timing_place(&placed, panel);
    if (changes_size(advice)) {
        add_size_cause(advice);
    } else if (inverted_pins(advice)) {
        cause_add(result, "inverted-pin", NULL, "The mode inverts %s",
                  phrase_pins(panel, inverted_pins(advice)).text);
    } else if (advice->given->launch_on_fall != advice->mended.launch_on_fall) {
        cause_add(result, "launch-edge", NULL,
                  "The mode drives the pins on the edge of %s that the panel samples",
                  panel_pin_name(panel, RGB_CLOCK));
    } else if (changes(advice, RGB_MILLIHERTZ)) {
        bool is_fast = given->field[RGB_MILLIHERTZ] > advice->mended.timing.field[RGB_MILLIHERTZ];

        cause_add(result, "clock-rate", NULL, "%s is too %s",
                  rgb_is_monitor(panel) ? "The pixel clock" : panel_pin_name(panel, RGB_CLOCK),
                  is_fast ? "fast" : "slow");
    } else if (memcmp(placed.field, given->field, sizeof placed.field) != 0 ||
               strcmp(found->kind, "back-porch") == 0) {
        add_porch_cause(advice, found);
    } else {
        cause_add(result, "mode-blanking", NULL, "The mode's blanking does not suit the panel");
    }
}

static void tell_counts(const struct advice *advice)
{
    const int64_t *given = advice->given->timing.field;
    const int64_t *mended = advice->mended.timing.field;
    uint64_t told = 0;

    if (changes(advice, RGB_HBACK_CLOCKS) && changes(advice, RGB_VBACK_LINES)) {
        cause_fix(advice->result, "Use back porches of %s and %s, not %" PRId64 " and %" PRId64 ".",
                  count_show(mended[RGB_HBACK_CLOCKS], "clock").text,
                  count_show(mended[RGB_VBACK_LINES], "line").text, given[RGB_HBACK_CLOCKS],
                  given[RGB_VBACK_LINES]);
        told = BIT(RGB_HBACK_CLOCKS) | BIT(RGB_VBACK_LINES);
    }
    for (size_t i = 0; i < COUNT_OF(COUNTS); i++) {
        enum rgb_timing_field field = COUNTS[i].field;

        if (changes(advice, field) && !(told & BIT(field))) {
            cause_fix(advice->result, "Use a %s of %s, not %" PRId64 ".", COUNTS[i].name,
                      count_show(mended[field], field < RGB_VSYNC_LINES ? "clock" : "line").text,
                      given[field]);
        }
    }
}

static void tell_changes(const struct advice *advice)
{
    const struct video_mode *mended = &advice->mended;
    struct result *result = advice->result;

    if (changes_size(advice)) {
        cause_fix(result, "Use a picture of %" PRId64 "x%" PRId64 ".", mended->timing.width,
                  mended->timing.height);
    }
    for (uint64_t left = inverted_pins(advice); left; left &= left - 1) {
        uint64_t pin = BIT(lowest_bit(left));

        cause_fix(result, "Make %s active %s.", panel_pin_name(advice->panel, pin),
                  mended->active_low & pin ? "low" : "high");
    }
    if (advice->given->launch_on_fall != mended->launch_on_fall) {
        cause_fix(result, "Drive the pins as the clock %s.",
                  mended->launch_on_fall ? "falls" : "rises");
    }
    if (changes(advice, RGB_MILLIHERTZ)) {
        cause_fix(result, "Use a clock of %.9g MHz.",
                  (double)mended->timing.field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ);
    }
    tell_counts(advice);
}

/* `wanted` has a bit for each field that may be listed. */
static void list_changes(const struct notation *notation, const struct video_mode *from,
                         const struct video_mode *to, uint64_t wanted, char *list)
{
    struct mode_fields before = {0};
    struct mode_fields after = {0};

    notation->spell(from, &before);
    notation->spell(to, &after);
    for (size_t i = 0; i < after.count; i++) {
        if ((wanted & BIT(i)) && strcmp(before.items[i].value, after.items[i].value) != 0) {
            text_append(list, ADVICE_SIZE, "%s%s to %s", list[0] ? ", " : "", after.items[i].name,
                        after.items[i].value);
        }
    }
}

/* A part that a flag overrides is mended in that flag, and stays as it is in the source. */
static void tell_fix(const struct advice *advice)
{
    const struct video_mode *given = advice->given;
    uint64_t by_flags = given->notation == &flags_notation ? 0 : given->by_flags;
    struct video_mode from = *given;
    struct video_mode to = advice->mended;
    char list[ADVICE_SIZE] = "";

    for (uint64_t left = by_flags; left; left &= left - 1) {
        video_mode_set(&from, lowest_bit(left), given->under_flags[lowest_bit(left)]);
        video_mode_set(&to, lowest_bit(left), given->under_flags[lowest_bit(left)]);
    }
    list_changes(given->notation, &from, &to, UINT64_MAX, list);
    list_changes(&flags_notation, given, &advice->mended, by_flags, list);
    /* The fields come last, and must not be cut off. */
    if (strlen(list) < ADVICE_SIZE / 4) {
        tell_changes(advice);
    }
    if (list[0] != '\0') {
        cause_fix(advice->result, "Set %s.", list);
    }
}

static void claim_rows(struct result *result)
{
    bool has_row = false;

    for (struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        bool is_symptom = check->is_follow_on || check->quantity == QUANTITY_PICTURE;

        check->cause = 0;
        check->is_follow_on = false;
        if (check->status == STATUS_FAIL && !is_symptom) {
            cause_shown_by(result, check);
            has_row = true;
        }
    }
    for (struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        if (check->cause == 0 && (check->status == STATUS_FAIL || check->status == STATUS_UNSEEN)) {
            (has_row ? cause_fold : cause_shown_by)(result, check);
        }
    }
}

/*
 * Leaves the panel only the placement and the rows of its chosen mode. True if rows of SYNC mode
 * went for want of a strap, so that only the other rows limit the porches.
 */
static bool keep_to_mode(struct panel *panel)
{
    int64_t *placement = &panel->interface[RGB_PLACEMENT];
    bool leaves_sync_mode = false;
    size_t kept = 0;

    if (*placement == RGB_BY_EITHER && panel->choices[RGB_CHOICE_MODE] != NOT_CHOSEN) {
        *placement = panel->choices[RGB_CHOICE_MODE];
    }
    for (struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        bool needs_syncs = (rgb_protocol.quantities[row->quantity].needs & RGB_SYNCS) != 0;

        /* A mode pulses DE, so only a strap could put the panel in SYNC mode. */
        if (condition_is_open(row->when, panel)) {
            row->is_ruled_out =
                !(row->when.values & BIT(RGB_BY_DE)) && !(panel->all_pins & RGB_DE_MODE);
            leaves_sync_mode |= row->is_ruled_out;
        }
        if (!row->is_ruled_out && !(needs_syncs && *placement == RGB_BY_DE)) {
            panel->rows[kept++] = *row;
        }
    }
    panel->row_count = kept;
    return leaves_sync_mode;
}

void video_mode_advise(const struct video_mode *mode, struct panel *panel, struct result *result)
{
    struct advice advice = {panel, mode, *mode, result};
    struct video_mode wanted = video_mode_typical(panel);
    struct cause found = result->cause_count > 0 ? result->causes[0] : (struct cause){0};

    bool leaves_sync_mode = keep_to_mode(panel);

    bool ignores_syncs = panel->interface[RGB_PLACEMENT] == RGB_BY_DE;
    uint64_t obeyed = panel->all_pins & (ignores_syncs ? RGB_ENABLE : RGB_CONTROLS);

    if (leaves_sync_mode) {
        panel->interface[RGB_PLACEMENT] = RGB_BY_DE;
    }
    bool has_fix = rgb_timing_mend(&advice.mended.timing, panel);

    advice.mended.active_low ^= (mode->active_low ^ wanted.active_low) & obeyed;
    if (!rgb_is_monitor(panel)) {
        advice.mended.launch_on_fall = wanted.launch_on_fall;
    }
    result->cause_count = 0;
    result->retold_notes = 0;
    add_cause(&advice, &found);
    claim_rows(result);
    if (has_fix) {
        tell_fix(&advice);
    }
}
