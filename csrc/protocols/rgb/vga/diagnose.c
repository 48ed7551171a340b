/* The faults of a design that drives a monitor. */
#include <inttypes.h>
#include <math.h>

#include "core/text.h"
#include "protocols/rgb/model/timing.h"
#include "protocols/rgb/vga/scan.h"

#define LINE_MARGINS (BIT(RGB_LINE_BACK) | BIT(RGB_LINE_FRONT))
#define FRAME_MARGINS (BIT(RGB_FRAME_BACK) | BIT(RGB_FRAME_FRONT))
#define PICTURE_ROWS (LINE_MARGINS | FRAME_MARGINS | BIT(QUANTITY_PICTURE))
#define LINE_ROWS (BIT(RGB_LINE_TIME) | BIT(RGB_HSYNC_TIME))
#define FRAME_ROWS (BIT(RGB_FRAME_TIME) | BIT(RGB_VSYNC_TIME) | BIT(RGB_FRAME_LINES))
/* Two times that differ by less than this share are taken for the same. */
#define ALIKE 0.02

struct vga_case {
    const struct diagnosis_context *diagnosis;
    struct result *result;
    const struct meter *meters;
    struct rgb_timing mode;
    const struct vga_scan *scan;
};

static bool is_alike(double a, double b)
{
    return fabs(a / b - 1) < ALIKE;
}

/* What a meter saw, if that was always much the same; or else 0. */
static int64_t steady_value(const struct meter *meter)
{
    bool is_steady = meter->least <= meter->most &&
                     is_alike((double)meter->most, (double)(meter->least + meter->slack));

    return is_steady ? meter->least + (meter->most - meter->least) / 2 : 0;
}

static const char *pin_name(const struct vga_case *vga, uint64_t pin)
{
    return diagnosis_pin(vga->diagnosis, pin);
}

static bool diagnose_swap(const struct vga_case *vga)
{
    struct check *check = diagnosis_failure(vga->diagnosis, RGB_LINE_TIME);
    int64_t line_ps = steady_value(&vga->meters[RGB_LINE_TIME]);
    int64_t frame_ps = steady_value(&vga->meters[RGB_FRAME_TIME]);

    if (!check || frame_ps == 0 || line_ps <= frame_ps) {
        return false;
    }
    cause_add(vga->result, "swapped-syncs", check, "The syncs are swapped");
    cause_evidence(vga->result, "%s pulses every %s, and %s every %s.", pin_name(vga, RGB_HSYNC),
                   time_show(units_rough_time(line_ps)).text, pin_name(vga, RGB_VSYNC),
                   time_show(units_rough_time(frame_ps)).text);
    cause_fix(vga->result, "Exchange them.");
    cause_fold_all(vga->result, LINE_ROWS | FRAME_ROWS | PICTURE_ROWS);
    fold_unseen(vga->result);
    return true;
}

static bool suits(const struct meter *meters, const struct panel *panel)
{
    static const int QUANTITIES[] = {RGB_LINE_TIME, RGB_FRAME_LINES};
    bool fits = panel->protocol == &vga_protocol;

    for (size_t i = 0; fits && i < COUNT_OF(QUANTITIES); i++) {
        struct legal_range range = panel_legal_range(panel, QUANTITIES[i]);
        int64_t seen = steady_value(&meters[QUANTITIES[i]]);

        fits = seen >= range.least && seen <= range.most;
    }
    return fits;
}

struct shown vga_monitor_for(const struct meter *meters)
{
    struct shown id = {""};
    struct error ignored;

    for (size_t i = 0; id.text[0] == '\0' && i < panel_builtin_count(); i++) {
        struct panel *panel = panel_open_builtin(i, &ignored);

        text_copy(id.text, sizeof id.text, panel && suits(meters, panel) ? panel->id : "");
        panel_free(panel);
    }
    return id;
}

static bool diagnose_other_mode(const struct vga_case *vga)
{
    struct check *check = diagnosis_failure(vga->diagnosis, RGB_LINE_TIME);
    struct shown id = check ? vga_monitor_for(vga->meters) : (struct shown){""};

    if (id.text[0] == '\0') {
        return false;
    }
    cause_add(vga->result, "other-mode", check, "The design makes the mode of %s", id.text);
    cause_evidence(vga->result, "Its line rate and its count of lines are that mode's.");
    cause_fix(vga->result, "Check it against %s.", id.text);
    cause_fold_all(vga->result, LINE_ROWS | FRAME_ROWS | PICTURE_ROWS);
    return true;
}

/* Every count is right, as the pulse's share of the line shows, and only the clock is not. */
static void diagnose_line_rate(const struct vga_case *vga)
{
    struct check *check = diagnosis_failure(vga->diagnosis, RGB_LINE_TIME);
    double line_ps = (double)steady_value(&vga->meters[RGB_LINE_TIME]);
    double pulse_ps = (double)steady_value(&vga->meters[RGB_HSYNC_TIME]);
    double megahertz = (double)vga->mode.field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ;
    double clocks = (double)vga->scan->line_clocks;
    double pulse_clocks = (double)vga->mode.field[RGB_HSYNC_CLOCKS];

    if (!check || line_ps == 0 || pulse_ps == 0) {
        return;
    }
    double speed_up = line_ps / (double)vga->scan->mode_line_ps;
    double own_clocks = line_ps / fmin(pulse_ps, line_ps - pulse_ps) * pulse_clocks;

    if (fabs(own_clocks / clocks - 1) < fabs(speed_up - 1) / 2 && is_alike(own_clocks, clocks)) {
        cause_add(vga->result, "clock-rate", check, "The pixel clock is too %s",
                  speed_up < 1 ? "fast" : "slow");
        cause_evidence(vga->result, "Lines come as at %.4g MHz.", megahertz / speed_up);
        cause_fix(vga->result, "Use a pixel clock of %.9g MHz.", megahertz);
        cause_speeds_up(vga->result, speed_up);
        cause_fold_all(vga->result, 2 * pulse_ps < line_ps ? BIT(RGB_HSYNC_TIME) : 0);
    } else {
        cause_add(vga->result, "line-length", check, "Lines are too %s",
                  speed_up < 1 ? "short" : "long");
        cause_evidence(vga->result, "One lasts %.1f clocks of %.9g MHz.", clocks * speed_up,
                       megahertz);
        cause_fix(vga->result, "Make a line %" PRId64 " clocks at that rate.",
                  vga->scan->line_clocks);
        cause_fold_all(vga->result, LINE_MARGINS | BIT(QUANTITY_PICTURE));
    }
    if (is_alike((double)steady_value(&vga->meters[RGB_VSYNC_TIME]),
                 line_ps * (double)vga->mode.field[RGB_VSYNC_LINES])) {
        cause_fold_all(vga->result, BIT(RGB_VSYNC_TIME));
    }
    cause_fold_all(vga->result, BIT(RGB_FRAME_TIME));
}

struct sync_kind {
    uint64_t pin;
    int width;
    int period;
    enum rgb_timing_field count;
    const char *unit;
    uint64_t follow_ons; /* of an inversion, which moves the picture */
};

static const struct sync_kind SYNCS[] = {
    {RGB_HSYNC, RGB_HSYNC_TIME, RGB_LINE_TIME, RGB_HSYNC_CLOCKS, "clock",
     LINE_MARGINS | BIT(QUANTITY_PICTURE)},
    {RGB_VSYNC, RGB_VSYNC_TIME, RGB_FRAME_TIME, RGB_VSYNC_LINES, "line",
     FRAME_MARGINS | BIT(QUANTITY_PICTURE)},
};

/* Whether a row fails at some times and not at others, or with values far apart. */
static struct check *unsteady_failure(const struct vga_case *vga, int quantity)
{
    struct check *check = diagnosis_failure(vga->diagnosis, quantity);

    return check && (check->violations < check->count || !steady_value(&vga->meters[quantity]))
               ? check
               : NULL;
}

/* All that is measured from a sync goes wrong with it. */
static bool diagnose_odd_sync(const struct vga_case *vga, const struct sync_kind *sync)
{
    struct check *period = unsteady_failure(vga, sync->period);
    struct check *check = period ? period : unsteady_failure(vga, sync->width);
    const char *name = pin_name(vga, sync->pin);

    if (!check) {
        return false;
    }
    const struct meter *meter = &vga->meters[check->quantity];

    cause_add(vga->result, "odd-sync", check, "%s is not steady%s", name,
              phrase_place(check->first.place).text);
    cause_evidence(vga->result, "Its %s lasts from %s to %s.", period ? "period" : "pulse",
                   time_show(meter->least).text, time_show(meter->most).text);
    cause_fix(vga->result,
              "Make every pulse and period of %s alike. Drive it from a register, and look for a "
              "counter that skips, stalls or is reset.",
              name);
    cause_fold_all(vga->result, sync->pin == RGB_HSYNC ? LINE_ROWS | FRAME_ROWS | PICTURE_ROWS
                                                       : FRAME_ROWS | sync->follow_ons);
    return true;
}

static void diagnose_pulse(const struct vga_case *vga, const struct sync_kind *sync)
{
    struct check *check = diagnosis_failure(vga->diagnosis, sync->width);
    int64_t width_ps = steady_value(&vga->meters[sync->width]);
    int64_t period_ps = steady_value(&vga->meters[sync->period]);
    int64_t line_ps = steady_value(&vga->meters[RGB_LINE_TIME]);
    const char *name = pin_name(vga, sync->pin);

    if (!check || width_ps == 0 || period_ps == 0 || line_ps == 0) {
        return;
    }
    if (2 * width_ps > period_ps) {
        cause_add(vga->result, "inverted-pin", check, "%s is inverted", name);
        cause_evidence(vga->result, "This mode's pulse is %s, and the design's is not.",
                       vga->diagnosis->panel->active_low_pins & sync->pin ? "low" : "high");
        cause_fix(vga->result,
                  "Invert %s. If your monitor takes either level, extend %s with that pin's "
                  "'active' changed.",
                  name, vga->diagnosis->panel->id);
        cause_fold_all(vga->result, sync->follow_ons);
        return;
    }
    int64_t units_in_line = sync->pin == RGB_HSYNC ? vga->scan->line_clocks : 1;
    double seen = (double)width_ps / (double)line_ps * (double)units_in_line;
    int64_t wanted = vga->mode.field[sync->count];

    cause_add(vga->result, "sync-width", check, "The pulse of %s is too %s", name,
              seen < (double)wanted ? "short" : "long");
    cause_evidence(vga->result, "In %ss of the mode, its length is %.4g.", sync->unit, seen);
    cause_fix(vga->result, "Make it %s.", count_show(wanted, sync->unit).text);
}

static struct check *find_wrong(const struct vga_case *vga, uint64_t quantities)
{
    static const enum status GRAVEST_FIRST[] = {STATUS_FAIL, STATUS_WARN};
    struct check *check = NULL;

    for (size_t i = 0; i < COUNT_OF(GRAVEST_FIRST); i++) {
        for (uint64_t left = quantities; left && !check; left &= left - 1) {
            check = diagnosis_find(vga->diagnosis, (int)lowest_bit(left), GRAVEST_FIRST[i]);
        }
    }
    return check;
}

static void diagnose_frame_length(const struct vga_case *vga)
{
    struct check *check = find_wrong(vga, BIT(RGB_FRAME_LINES));
    const struct meter *lines = &vga->meters[RGB_FRAME_LINES];
    int64_t wanted = rgb_timing_frame_lines(&vga->mode);

    if (!check || !meter_is_steady(lines)) {
        return;
    }
    cause_add(vga->result, "frame-length", check, "A frame has %s, and the mode %" PRId64,
              count_show(lines->least / ONE_LINE, "line").text, wanted);
    cause_evidence(vga->result, "A monitor tells modes apart by their counts of lines.");
    cause_fix(vga->result,
              "Make it %" PRId64 ": a pulse of %" PRId64 ", a back porch of %" PRId64 ", %" PRId64
              " rows and a front porch of %" PRId64 ".",
              wanted, vga->mode.field[RGB_VSYNC_LINES], vga->mode.field[RGB_VBACK_LINES],
              vga->mode.height, vga->mode.field[RGB_VFRONT_LINES]);
    cause_fold_all(vga->result, BIT(RGB_FRAME_TIME));
}

/* How far the colour reaches beyond the picture before it and after it; negative if it does not. */
struct overrun {
    int64_t before;
    int64_t after;
};

/* In a direction whose rows have another cause, the distances mean nothing. */
static struct overrun overrun_across(const struct vga_case *vga)
{
    const struct meter *meters = vga->meters;

    if (!find_wrong(vga, LINE_MARGINS)) {
        return (struct overrun){0};
    }
    return (struct overrun){vga->diagnosis->panel->interface[RGB_FIRST_CLOCK] -
                                meters[RGB_LINE_BACK].least,
                            vga->mode.field[RGB_HFRONT_CLOCKS] - meters[RGB_LINE_FRONT].least};
}

static struct overrun overrun_down(const struct vga_case *vga)
{
    const struct meter *meters = vga->meters;
    int64_t first_line = vga->diagnosis->panel->interface[RGB_FIRST_LINE];

    if (!find_wrong(vga, FRAME_MARGINS) || meters[RGB_FRAME_FRONT].count == 0) {
        return (struct overrun){0};
    }
    int64_t lit_end = (meters[RGB_FRAME_LINES].most - meters[RGB_FRAME_FRONT].least) / ONE_LINE;

    return (struct overrun){first_line - meters[RGB_FRAME_BACK].least / ONE_LINE,
                            lit_end - first_line - vga->mode.height};
}

/* The least move that would bring all the colour into the picture. */
static int64_t offset_of(struct overrun overrun)
{
    return overrun.before > 0 ? -overrun.before : larger(overrun.after, 0);
}

static void diagnose_blanking(const struct vga_case *vga)
{
    struct check *check = find_wrong(vga, LINE_MARGINS | FRAME_MARGINS);
    const struct panel *panel = vga->diagnosis->panel;
    struct result *result = vga->result;
    struct overrun across = overrun_across(vga);
    struct overrun down = overrun_down(vga);
    int64_t right = offset_of(across);
    int64_t below = offset_of(down);

    if (across.before + across.after > 0 || down.before + down.after > 0) {
        cause_add(result, "colour-in-blanking", check, "There is colour in the blanking");
        cause_evidence(result,
                       "It spans more than the picture does. A monitor takes its black level "
                       "from the blanking, so the picture may go dim or dark.");
        cause_fix(result,
                  "Make the colours zero outside the %" PRId64 "x%" PRId64 " pixels. If a DAC or a "
                  "transmitter does that, give --map %s=SIGNAL, with the one that is high in them.",
                  panel->width, panel->height, pin_name(vga, VGA_BLANK));
    } else if (right != 0 || below != 0) {
        cause_add(result, "shifted-picture", check, "The picture lies %s, partly in the blanking",
                  phrase_offset(right, below).text);
        cause_evidence(result, "The mode puts pixel 1 at clock %" PRId64 " of line %" PRId64 ".",
                       panel->interface[RGB_FIRST_CLOCK], panel->interface[RGB_FIRST_LINE]);
        cause_fix(result, "Move the colours by x=%+" PRId64 " y=%+" PRId64 " against the syncs.",
                  -right, -below);
    } else {
        return;
    }
    cause_fold_all(result, LINE_MARGINS | FRAME_MARGINS);
}

void vga_diagnose(const struct diagnosis_context *diagnosis, const struct vga_scan *scan)
{
    const struct vga_case vga = {diagnosis, diagnosis->result, diagnosis->meters,
                                 rgb_timing_typical(diagnosis->panel), scan};
    int64_t frame_ps = scan->mode_line_ps * rgb_timing_frame_lines(&vga.mode);

    diagnose_dead_pins(diagnosis, RGB_HSYNC, frame_ps);
    diagnose_dead_pins(diagnosis, RGB_VSYNC, frame_ps + frame_ps / 2);
    if (diagnose_swap(&vga) || diagnose_odd_sync(&vga, &SYNCS[0]) || diagnose_other_mode(&vga)) {
        return;
    }
    diagnose_odd_sync(&vga, &SYNCS[1]);
    diagnose_line_rate(&vga);
    for (size_t i = 0; i < COUNT_OF(SYNCS); i++) {
        diagnose_pulse(&vga, &SYNCS[i]);
    }
    diagnose_frame_length(&vga);

    /* The picture that is expected shows a shift exactly, and the outline of the colour does not.
     */
    struct image_transform transform = diagnosis_find_transform(diagnosis);

    diagnose_picture(diagnosis, "the colours against the syncs");
    if (transform.kind == TRANSFORM_SHIFTED) {
        cause_fold_all(vga.result, LINE_MARGINS | FRAME_MARGINS);
    }
    diagnose_blanking(&vga);
}
