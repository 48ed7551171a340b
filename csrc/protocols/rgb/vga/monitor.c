/* The loop over a monitor's samples, and what is said of the rows that they never showed. */
#include <stdlib.h>

#include "protocols/rgb/monitor/raster.h"
#include "protocols/rgb/vga/scan.h"

/* An unknown sync keeps its last known level. */
struct vga_monitor {
    uint64_t watched;
    uint64_t active_low;
    struct sample latest; /* with levels that are high when asserted */
    uint64_t never_known;
    uint64_t moved;
    uint32_t colour; /* that reaches the monitor */
    struct vga_scan scan;
};

static void *create(const struct monitor_setup *setup)
{
    struct vga_monitor *monitor = calloc(1, sizeof *monitor);

    if (monitor) {
        monitor->watched = setup->scoreboard->connected;
        monitor->active_low = setup->scoreboard->panel->active_low_pins;
        monitor->never_known = monitor->watched;
        scan_start(&monitor->scan, setup);
    }
    return monitor;
}

static struct sample asserted_pins(struct vga_monitor *monitor, const struct sample *sample)
{
    uint64_t unknown = sample->unknown & monitor->watched;
    uint64_t held = unknown & ~RGB_DATA;
    uint64_t fresh = monitor->never_known & ~unknown;
    uint64_t level = (sample->level ^ monitor->active_low) & monitor->watched & ~held;

    if (RARELY(fresh)) {
        /* A pin's first level is no edge. */
        monitor->latest.level = (monitor->latest.level & ~fresh) | (level & fresh);
        monitor->never_known &= ~fresh;
    }
    if (RARELY(held & ~monitor->latest.unknown) && scan_is_locked(&monitor->scan)) {
        monitor_report_unknown(monitor->scan.scoreboard,
                               (struct span){sample->time_ps, sample->time_ps, held});
    }
    return (struct sample){sample->time_ps, level | (monitor->latest.level & held), unknown};
}

static void step(struct vga_monitor *monitor, const struct sample *sample)
{
    struct vga_scan *scan = &monitor->scan;
    struct sample pins = asserted_pins(monitor, sample);
    uint64_t changed = pins.level ^ monitor->latest.level;

    if (RARELY(monitor->latest.unknown & RGB_DATA) && !(monitor->latest.level & VGA_BLANK)) {
        scan_take_unknown(scan, &monitor->latest, pins.time_ps);
    } else {
        scan_take(scan, monitor->colour, pins.time_ps);
    }
    if (RARELY(changed & RGB_HSYNC)) {
        scan_hsync(scan, pins.level & RGB_HSYNC, pins.time_ps);
    }
    if (RARELY(changed & RGB_VSYNC) && !scan->is_done) {
        scan_vsync(scan, pins.level & RGB_VSYNC, pins.time_ps);
    }
    monitor->colour = pins.level & VGA_BLANK ? 0 : (uint32_t)(pins.level & RGB_DATA);
    monitor->moved |= changed;
    monitor->latest = pins;
}

static bool read_samples(void *self, const struct sample *samples, size_t count)
{
    struct vga_monitor *monitor = self;

    for (size_t i = 0; i < count && !monitor->scan.is_done; i++) {
        step(monitor, &samples[i]);
    }
    return !monitor->scan.is_done;
}

/* A trace may outlast the syncs, but not one sync the other, nor both the frames that are owed. */
static void judge_silence(const struct vga_scan *scan, int64_t end_ps)
{
    int64_t line_ps = scan->line.start_ps;
    int64_t grace_ps = STALL_LINES * scan->mode_line_ps;
    bool is_owed = scan->screen->frames < scan->screen->frames_wanted;
    int64_t until_ps = is_owed ? end_ps : larger(line_ps, scan->vsync_ps);

    meter_overdue(&scan->meters[RGB_LINE_TIME], until_ps - line_ps, grace_ps,
                  (struct span){line_ps, until_ps, RGB_HSYNC});
    if (scan->vsync_ps != NEVER) {
        meter_overdue(&scan->meters[RGB_FRAME_TIME], line_ps - scan->vsync_ps, grace_ps,
                      (struct span){scan->vsync_ps, line_ps, RGB_VSYNC});
    }
    if (!is_owed && end_ps - until_ps > scan->panel->height * scan->mode_line_ps / 2) {
        result_depend_on(&scan->scoreboard->result, "all after %s (the syncs stop)",
                         time_show(units_rough_time(until_ps)).text);
    }
}

static bool is_about_colour(int quantity)
{
    return quantity == RGB_LINE_BACK || quantity == RGB_LINE_FRONT || quantity == RGB_FRAME_BACK ||
           quantity == RGB_FRAME_FRONT;
}

static bool is_always_black(const struct vga_scan *scan)
{
    return scan->screen->frames > 0 && scan->meters[RGB_LINE_BACK].count == 0;
}

static void excuse(const struct vga_monitor *monitor, struct meter *meter)
{
    uint64_t needs = vga_protocol.quantities[meter->quantity].needs;
    uint64_t still = (needs ? needs : RGB_SYNCS) & ~monitor->moved;
    bool has_colours = (monitor->watched & RGB_DATA) != 0;

    if (!has_colours && is_about_colour(meter->quantity)) {
        meter_excuse_absent(meter, "colours", "no colour pin is connected");
    } else if (!has_colours && meter->quantity == QUANTITY_PICTURE) {
        meter_excuse(meter, STATUS_UNSEEN, "no colour pin is connected");
    } else if (still) {
        meter_excuse_still(meter, still);
    } else if (is_about_colour(meter->quantity) && is_always_black(&monitor->scan)) {
        meter_excuse(meter, STATUS_SKIPPED, "the colours are always black");
    }
    meter_excuse(meter, STATUS_UNSEEN, "the trace is too short to show it");
}

static void finish(void *self, int64_t end_ps, bool is_whole_run)
{
    struct vga_monitor *monitor = self;
    struct vga_scan *scan = &monitor->scan;
    struct meter *levels = &scan->meters[QUANTITY_LEVELS];

    (void)is_whole_run;
    if (scan_is_locked(scan) && !scan->is_done) {
        judge_silence(scan, end_ps);
    }
    monitor_report_unknown(scan->scoreboard,
                           (struct span){end_ps, end_ps, monitor->never_known & ~RGB_DATA});
    levels->count = larger(levels->count, scan->lines_seen);
    for (int quantity = 0; quantity < RGB_QUANTITIES; quantity++) {
        excuse(monitor, &scan->meters[quantity]);
    }
}

static void remark(void *self)
{
    const struct vga_monitor *monitor = self;
    const struct vga_scan *scan = &monitor->scan;
    struct result *result = &scan->scoreboard->result;

    if (!(monitor->watched & RGB_DATA)) {
        return;
    }
    rgb_depend_on_absent_colours(scan->scoreboard);
    if (is_always_black(scan) && !scan->screen->expected) {
        result_depend_on(result, "colours (always black)");
    }
}

static void diagnose(const void *self, struct diagnosis_context *diagnosis)
{
    const struct vga_monitor *monitor = self;

    diagnosis->moved = monitor->moved;
    vga_diagnose(diagnosis, &monitor->scan);
}

const struct monitor_class vga_monitor = {
    .create = create,
    .read = read_samples,
    .finish = finish,
    .remark = remark,
    .diagnose = diagnose,
    .destroy = free,
};
