/* The RGB monitor's loop over samples: clock edges, setup and hold, and unknown levels. */
#include "protocols/rgb/monitor/monitor.h"

#include <stdlib.h>

enum {
    /* Few enough to lose little of a line, and enough that tries in vain cost little. */
    SAMPLES_BETWEEN_FAST_PATHS = 8,
    /* Once its clock has stopped, a design may still idle each control and then switch it off. */
    PARTING_CHANGES = 2 * RGB_CONTROL_COUNT,
    /* A panel is held before it is powered up, and again after it is powered down. */
    USUAL_STOPS = 2,
};

/* The pins that are watched apart from the clock and the colours. */
#define SLOW_PINS (RGB_CONTROLS | RGB_STRAPS)
#define POWER_PINS (RGB_RESET | RGB_SUPPLY | RGB_DISPLAY)

const struct sampled_pin RGB_SAMPLED_PINS[] = {
    {RGB_DATA, RGB_DATA_SETUP, RGB_DATA_HOLD},
    {RGB_HSYNC, RGB_HSYNC_SETUP, RGB_HSYNC_HOLD},
    {RGB_VSYNC, RGB_VSYNC_SETUP, RGB_VSYNC_HOLD},
    {RGB_ENABLE, RGB_ENABLE_SETUP, RGB_ENABLE_HOLD},
};
static const struct sampled_pin *const CONTROLS = RGB_SAMPLED_PINS + 1;

static void forget_edges(struct rgb_monitor *monitor)
{
    monitor->rise_ps = NEVER;
    monitor->fall_ps = NEVER;
    monitor->mean_start = NO_MARK;
    monitor->sampled_ps = NEVER;
    monitor->pixel_ps = NEVER;
    monitor->pixel_is_held = false;
    monitor->data_ps = NEVER;
    monitor->slow_changes = 0;
    monitor->unsampled_changes = 0;
}

static void *create(const struct monitor_setup *setup)
{
    const struct panel *panel = setup->scoreboard->panel;
    struct rgb_monitor *monitor = calloc(1, sizeof *monitor);

    if (!monitor) {
        return NULL;
    }
    monitor->watched = setup->scoreboard->connected & (RGB_SIGNALS | RGB_STRAPS | POWER_PINS);
    monitor->active_low = panel->active_low_pins;
    monitor->sampling_level = panel->interface[RGB_SAMPLES_ON_RISE] ? RGB_CLOCK : 0;
    monitor->needs_care = true;
    monitor->never_known = monitor->watched;
    monitor->reset_ps = NEVER;
    monitor->meters = setup->scoreboard->meters;
    forget_edges(monitor);
    power_start(&monitor->power, &monitor->meters[RGB_POWER_ORDER]);
    raster_start(&monitor->raster, setup);
    monitor->has_clock = rgb_capture_start(&monitor->raster);
    if (!monitor->has_clock) {
        monitor->watched &= ~(RGB_CLOCK | RGB_DATA);
        monitor->never_known = monitor->watched;
    }
    return monitor;
}

/* What the controls do before the first line is a design leaving reset, and is not judged. */
static uint64_t judged_controls(const struct rgb_monitor *monitor)
{
    return monitor->raster.has_begun ? raster_controls(&monitor->raster) : 0;
}

static void slow_pins_changed(struct rgb_monitor *monitor, uint64_t changed, int64_t time_ps)
{
    uint64_t ends_hold = changed & ~monitor->slow_changes & judged_controls(monitor);

    for (size_t i = 0; i < RGB_CONTROL_COUNT; i++) {
        uint64_t pin = CONTROLS[i].pins;

        if (ends_hold & pin) {
            meter_time(&monitor->meters[CONTROLS[i].hold], monitor->sampled_ps, time_ps, pin);
        }
        if (changed & pin) {
            monitor->control_ps[i] = time_ps;
        }
    }
    monitor->slow_changes |= changed & SLOW_PINS;
    monitor->unsampled_changes += (changed & RGB_CONTROLS) != 0;
    monitor->raster.has_edge_on_clock |= ends_hold && time_ps == monitor->sampled_ps;
}

static void sample_slow_pins(struct rgb_monitor *monitor, int64_t time_ps)
{
    const int64_t *control_ps = monitor->control_ps;
    uint64_t judged = monitor->slow_changes & judged_controls(monitor);

    raster_step(&monitor->raster, monitor->pins & SLOW_PINS, time_ps, control_ps);
    for (size_t i = 0; i < RGB_CONTROL_COUNT; i++) {
        if (judged & CONTROLS[i].pins) {
            meter_time(&monitor->meters[CONTROLS[i].setup], control_ps[i], time_ps,
                       CONTROLS[i].pins);
        }
    }
    monitor->slow_changes = 0;
    monitor->unsampled_changes = 0;
}

/* From the last call to the latest sampling edge. */
static void measure_mean(struct rgb_monitor *monitor)
{
    struct mark end = {monitor->raster.cycle, monitor->sampled_ps};

    if (mark_is_set(monitor->mean_start) && end.cycle > monitor->mean_start.cycle) {
        meter_mean(&monitor->meters[RGB_CLOCK_PERIOD], end.cycle - monitor->mean_start.cycle,
                   (struct span){monitor->mean_start.time_ps, end.time_ps, RGB_CLOCK});
    }
    monitor->mean_start = scoreboard_is_skipping(monitor->raster.scoreboard) ? NO_MARK : end;
}

/* The latest sampling edge took no pixel. */
static inline void watch_blanking(struct rgb_monitor *monitor)
{
    if (monitor->raster.stray_colour.is_watched && (monitor->pins & RGB_DATA) &&
        monitor->raster.syncs.is_locked) {
        syncs_note_stray_colour(&monitor->raster);
    }
}

/* Sees the pins as they were before this instant. */
static inline void sampling_edge(struct rgb_monitor *monitor, int64_t time_ps)
{
    struct rgb_raster *raster = &monitor->raster;
    struct pixel_capture *capture = &raster->pixel_capture;

    raster->cycle++;
    if (RARELY(monitor->slow_changes || raster->cycle == raster->wake_cycle)) {
        sample_slow_pins(monitor, time_ps);
    }
    monitor->sampled_ps = time_ps;
    if (RARELY(raster->cycle % MEAN_PERIODS == 1)) {
        measure_mean(monitor);
    }
    if (capture->pixel == capture->row_end) {
        watch_blanking(monitor);
        return;
    }
    *capture->pixel++ = (uint32_t)(monitor->pins & RGB_DATA);
    monitor->pixel_ps = time_ps;
    monitor->pixel_is_held = true;
    if (monitor->data_ps != NEVER) {
        meter_time(&monitor->meters[RGB_DATA_SETUP], monitor->data_ps, time_ps, monitor->data_bits);
        monitor->data_ps = NEVER;
    }
}

static inline void clock_rose(struct rgb_monitor *monitor, int64_t time_ps)
{
    if (monitor->rise_ps != NEVER) {
        meter_time(&monitor->meters[RGB_CLOCK_PERIOD], monitor->rise_ps, time_ps, RGB_CLOCK);
        meter_ratio(&monitor->meters[RGB_CLOCK_DUTY], &monitor->duties,
                    (struct span){monitor->rise_ps, monitor->fall_ps, RGB_CLOCK},
                    time_ps - monitor->rise_ps);
    }
    monitor->rise_ps = time_ps;
}

static inline void clock_fell(struct rgb_monitor *monitor, int64_t time_ps)
{
    if (monitor->fall_ps != NEVER) {
        meter_time(&monitor->meters[RGB_CLOCK_PERIOD], monitor->fall_ps, time_ps, RGB_CLOCK);
    }
    monitor->fall_ps = time_ps;
}

static inline void data_changed(struct rgb_monitor *monitor, uint64_t bits, int64_t time_ps)
{
    if (monitor->pixel_is_held) {
        meter_time(&monitor->meters[RGB_DATA_HOLD], monitor->pixel_ps, time_ps, bits);
        monitor->pixel_is_held = false;
    }
    if (RARELY(monitor->pixel_ps != monitor->sampled_ps)) {
        watch_blanking(monitor);
    }
    monitor->data_ps = time_ps;
    monitor->data_bits = bits;
}

/* The clock goes first, because a change at the instant of a sampling edge comes after it. */
static ALWAYS_INLINE void step(struct rgb_monitor *monitor, uint64_t pins, uint64_t changed,
                               int64_t time_ps)
{
    if (changed & RGB_CLOCK) {
        if (pins & RGB_CLOCK) {
            clock_rose(monitor, time_ps);
        } else {
            clock_fell(monitor, time_ps);
        }
        if ((pins & RGB_CLOCK) == monitor->sampling_level) {
            sampling_edge(monitor, time_ps);
        }
    }
    if (changed & RGB_DATA) {
        data_changed(monitor, changed & RGB_DATA, time_ps);
    }
    if (RARELY(changed & SLOW_PINS)) {
        slow_pins_changed(monitor, changed, time_ps);
    }
    monitor->moved |= changed;
    monitor->pins = pins;
}

static void report_unknown(struct rgb_monitor *monitor, uint64_t unknown, int64_t time_ps)
{
    monitor_report_unknown(monitor->raster.scoreboard, (struct span){time_ps, time_ps, unknown});
}

static void judge_levels(struct rgb_monitor *monitor, uint64_t unknown, int64_t time_ps)
{
    uint64_t sampled = raster_controls(&monitor->raster) | RGB_STRAPS | POWER_PINS;
    uint64_t bad = unknown & ~monitor->unknown & RGB_CLOCK;
    struct span *colours = &monitor->raster.pixel_capture.unknown;

    if (monitor->pixel_ps == time_ps && !colours->pins) {
        *colours = (struct span){time_ps, time_ps, monitor->unknown & RGB_DATA};
    }
    if (monitor->sampled_ps == time_ps) {
        bad |= monitor->unknown & sampled;
    }
    if (monitor->raster.has_begun) {
        report_unknown(monitor, bad, time_ps);
    }
}

static void end_reset(struct rgb_monitor *monitor, int64_t time_ps)
{
    struct meter *width = &monitor->meters[RGB_RESET_WIDTH];

    if (monitor->reset_is_cut_off && meter_would_fail(width, time_ps - monitor->reset_ps)) {
        meter_excuse(width, STATUS_UNSEEN,
                     "the pulse began before the trace, and may be too short");
    } else {
        meter_time(width, monitor->reset_ps, time_ps, RGB_RESET);
    }
    monitor->reset_ps = NEVER;
}

/* Those of the reset, the supply and the standby pin that keep the panel from running. */
static uint64_t holding_pins(const struct rgb_monitor *monitor, uint64_t pins)
{
    return monitor->watched & ~monitor->never_known & (pins ^ ~RGB_RESET) & POWER_PINS;
}

/* A panel that is stopped in every frame shows no frame's length, however long the run is. */
static void note_stop(struct rgb_monitor *monitor, uint64_t holding)
{
    struct rgb_raster *raster = &monitor->raster;
    const struct screen *screen = raster->screen;

    monitor->stopped_by = holding;
    monitor->stops++;
    if (screen->frames_wanted > 0 && screen->frames > screen->frames_wanted + USUAL_STOPS) {
        raster->is_done = true;
    }
}

/* A panel that is held so samples nothing, and starts afresh afterwards. */
static void follow_power_pins(struct rgb_monitor *monitor, uint64_t pins, uint64_t fresh,
                              int64_t time_ps)
{
    bool in_reset = (pins & RGB_RESET) != 0;
    uint64_t holding = holding_pins(monitor, pins);
    bool is_asleep = holding != 0;

    if (in_reset && monitor->reset_ps == NEVER) {
        monitor->reset_ps = time_ps;
        monitor->reset_is_cut_off = (fresh & RGB_RESET) != 0;
    } else if (!in_reset && monitor->reset_ps != NEVER) {
        end_reset(monitor, time_ps);
    }
    if (is_asleep && !monitor->is_asleep) {
        measure_mean(monitor);
        raster_finish(&monitor->raster, (struct mark){monitor->raster.cycle, time_ps});
        raster_restart(&monitor->raster);
        forget_edges(monitor);
        note_stop(monitor, holding);
    }
    monitor->is_asleep = is_asleep;
}

static void step_without_clock(struct rgb_monitor *monitor, uint64_t pins, int64_t time_ps)
{
    if (pins != monitor->pins || !mark_is_set(monitor->raster.start)) {
        rgb_capture_step(&monitor->raster, pins & SLOW_PINS, time_ps);
    }
    if (monitor->raster.has_begun) {
        report_unknown(monitor, monitor->unknown & raster_controls(&monitor->raster), time_ps);
    }
    monitor->moved |= pins ^ monitor->pins;
    monitor->pins = pins;
}

/* For a sample with unknown pins, or one that involves the power pins. */
static void careful_step(struct rgb_monitor *monitor, const struct sample *sample)
{
    uint64_t unknown = sample->unknown & monitor->watched;
    uint64_t known = monitor->watched & ~unknown;
    uint64_t fresh = monitor->never_known & known;
    uint64_t pins = ((sample->level ^ monitor->active_low) & known) | (monitor->pins & unknown);
    /* To become unknown, or known again, ends a hold and starts a setup like any change. */
    uint64_t blurred = (unknown ^ monitor->unknown) & ~RGB_CLOCK;
    bool was_asleep = monitor->is_asleep;

    /* A pin's first level is no edge. */
    monitor->never_known &= ~fresh;
    monitor->pins |= pins & fresh;
    monitor->raster.pins |= pins & fresh & SLOW_PINS;
    monitor->slow_changes |= fresh & RGB_STRAPS;
    follow_power_pins(monitor, pins, fresh, sample->time_ps);
    if (was_asleep || monitor->is_asleep) {
        monitor->pins = pins;
        monitor->raster.pins = pins & SLOW_PINS;
    } else if (!monitor->has_clock) {
        step_without_clock(monitor, pins, sample->time_ps);
    } else {
        uint64_t changed = ((pins ^ monitor->pins) | blurred) & ~fresh & ~monitor->never_known;

        step(monitor, pins, changed, sample->time_ps);
        judge_levels(monitor, unknown, sample->time_ps);
    }
    monitor->unknown = unknown;
    monitor->needs_care = unknown || monitor->is_asleep || !monitor->has_clock;
}

static size_t read_until_done(struct rgb_monitor *monitor, const struct sample *samples,
                              size_t count)
{
    const uint64_t watched = monitor->watched;
    const uint64_t active_low = monitor->active_low;
    size_t next_fast_path = 0;

    for (size_t i = 0; i < count; i++) {
        uint64_t pins = (samples[i].level ^ active_low) & watched;
        uint64_t changed = pins ^ monitor->pins;

        if (RARELY(monitor->needs_care || (samples[i].unknown & watched) || changed & POWER_PINS)) {
            careful_step(monitor, &samples[i]);
        } else {
            step(monitor, pins, changed, samples[i].time_ps);
        }
        if (RARELY(monitor->raster.is_done)) {
            monitor->done_ps = samples[i].time_ps;
            return i + 1;
        }
        if (i >= next_fast_path && samples[i].time_ps == monitor->sampled_ps) {
            i += rgb_fast_path(monitor, samples + i + 1, count - i - 1);
            next_fast_path = i + SAMPLES_BETWEEN_FAST_PATHS;
        }
    }
    return count;
}

static bool read_samples(void *self, const struct sample *samples, size_t count)
{
    struct rgb_monitor *monitor = self;

    backlight_read(&monitor->raster.backlight, samples, count);
    power_read(&monitor->power, samples, read_until_done(monitor, samples, count));
    return !monitor->raster.is_done;
}

/* A trace may outlast its clock, but not while the controls go on or frames are still owed. */
static void judge_stopped_clock(struct rgb_monitor *monitor, int64_t end_ps)
{
    const struct screen *screen = monitor->raster.screen;
    int64_t last_ps = larger(monitor->rise_ps, monitor->fall_ps);
    bool is_needed =
        monitor->unsampled_changes > PARTING_CHANGES || screen->frames < screen->frames_wanted;

    if (is_needed && last_ps != NEVER) {
        meter_overdue(&monitor->meters[RGB_CLOCK_PERIOD], end_ps - last_ps, 0,
                      (struct span){last_ps, end_ps, RGB_CLOCK});
    }
}

static uint64_t first_holder(uint64_t pins)
{
    return pins & RGB_RESET ? RGB_RESET : BIT(lowest_bit(pins));
}

static void excuse_all(struct rgb_monitor *monitor, uint64_t pin)
{
    for (int quantity = 0; quantity <= RGB_RESET_WIDTH; quantity++) {
        meter_excuse(&monitor->meters[quantity], STATUS_UNSEEN, "%s keeps the panel from running",
                     panel_pin_name(monitor->raster.panel, pin));
    }
}

static void finish(void *self, int64_t end_ps, bool is_whole_run)
{
    struct rgb_monitor *monitor = self;
    struct rgb_raster *raster = &monitor->raster;
    struct meter *levels = &monitor->meters[QUANTITY_LEVELS];

    (void)is_whole_run;
    end_ps = raster->is_done ? monitor->done_ps : end_ps;
    monitor->done_ps = end_ps;
    measure_mean(monitor);
    if (monitor->has_clock) {
        raster_finish(raster, (struct mark){raster->cycle, end_ps});
    } else {
        rgb_capture_finish(raster, end_ps);
    }
    power_finish(&monitor->power, end_ps);
    judge_stopped_clock(monitor, end_ps);
    if (!raster->has_begun && !monitor->is_asleep) {
        report_unknown(monitor, monitor->unknown & (RGB_CLOCK | raster_controls(raster)), end_ps);
    }
    levels->count = larger(levels->count, monitor->has_clock ? raster->cycle : raster->has_begun);
    if ((monitor->is_asleep && monitor->meters[RGB_LINE_CLOCKS].count == 0) ||
        (monitor->stops > USUAL_STOPS && monitor->meters[RGB_FRAME_LINES].count == 0)) {
        uint64_t holding = holding_pins(monitor, monitor->pins);

        raster->evidence.held_by = first_holder(holding ? holding : monitor->stopped_by);
        excuse_all(monitor, raster->evidence.held_by);
    }
    meter_excuse(&monitor->meters[RGB_RESET_WIDTH], STATUS_SKIPPED, "%s makes no whole pulse",
                 panel_pin_name(raster->panel, RGB_RESET));
    rgb_excuse_meters(raster, monitor->moved);
    raster->scoreboard->found = rgb_possible_modes(raster, monitor->moved);
}

static void remark(void *self)
{
    struct rgb_monitor *monitor = self;
    struct rgb_raster *raster = &monitor->raster;

    rgb_capture_doubt(raster);
    rgb_judge_launch(raster);
    rgb_judge_position(raster);
    backlight_judge(&raster->backlight, &raster->scoreboard->result, monitor->done_ps);
    rgb_remark(raster, monitor->moved, monitor->pins & RGB_DATA);
}

static void diagnose(const void *self, struct diagnosis_context *diagnosis)
{
    const struct rgb_monitor *monitor = self;

    diagnosis->moved = monitor->moved;
    diagnosis->asserted = monitor->raster.pins;
    rgb_diagnose(diagnosis, &monitor->raster.evidence);
}

const struct monitor_class rgb_monitor = {
    .create = create,
    .read = read_samples,
    .finish = finish,
    .remark = remark,
    .diagnose = diagnose,
    .destroy = free,
};
