/* The STN monitor's loop over samples: pulses, setup and hold, and unknown levels. */
#include <stdlib.h>

#include "protocols/stn/monitor/power.h"
#include "protocols/stn/monitor/raster.h"

/* How long to wait for a frame that was asked for. A design may keep its display off at first. */
#define PATIENCE_PS PS_PER_S

enum {
    ROUNDING_PS = 2,
};

struct pulse {
    int64_t rise_ps;
    int64_t fall_ps;
};

/* A pin that is sampled by the fall of a strobe. */
struct sampled {
    int64_t change_ps; /* the last, until it is sampled */
    uint64_t bits;     /* that changed then */
    int64_t sample_ps; /* the last, until it changes */
};

/* An unknown pin keeps its last known level. */
struct stn_monitor {
    uint64_t pins;
    uint64_t watched;
    uint64_t unknown;
    uint64_t never_known;
    uint64_t moved;
    struct pulse clock;
    struct pulse load;
    struct sampled data;
    struct sampled marker;
    int64_t first_fall_ps; /* of the clock in this line */
    int64_t shortest_clock_ps;
    bool clock_is_rounded; /* its period is no whole number of picoseconds */
    bool awaits_clock;     /* its first rise since the latch */
    bool has_samples;
    int64_t frames_shown;
    int64_t progress_ps; /* when that last grew */
    int64_t done_ps;
    struct meter *meters;
    struct stn_power power;
    struct stn_raster raster;
};

static void destroy(void *self)
{
    struct stn_monitor *monitor = self;

    stn_glass_close(&monitor->raster.picture.glass);
    free(monitor);
}

static void *create(const struct monitor_setup *setup)
{
    struct stn_monitor *monitor = calloc(1, sizeof *monitor);

    if (!monitor) {
        return NULL;
    }
    monitor->watched = setup->scoreboard->connected & STN_PINS;
    monitor->never_known = monitor->watched;
    monitor->clock = (struct pulse){NEVER, NEVER};
    monitor->load = monitor->clock;
    monitor->data = (struct sampled){NEVER, 0, NEVER};
    monitor->marker = monitor->data;
    monitor->shortest_clock_ps = INT64_MAX;
    monitor->meters = setup->scoreboard->meters;
    if (!stn_raster_start(&monitor->raster, setup)) {
        destroy(monitor);
        return NULL;
    }
    return monitor;
}

static inline void time_since(struct stn_monitor *monitor, enum stn_quantity quantity,
                              int64_t from_ps, int64_t to_ps, uint64_t pins)
{
    if (from_ps != NEVER) {
        meter_time(&monitor->meters[quantity], from_ps, to_ps, pins);
    }
}

static inline void sample_pin(struct stn_monitor *monitor, struct sampled *pin,
                              enum stn_quantity setup, int64_t time_ps)
{
    time_since(monitor, setup, pin->change_ps, time_ps, pin->bits);
    pin->change_ps = NEVER;
    pin->sample_ps = time_ps;
}

/* In a capture, a change in the sample of the edge may have come just before it. */
static void doubt_order(struct stn_monitor *monitor, enum stn_quantity setup, struct span span)
{
    struct meter *meter = &monitor->meters[setup];

    if (meter->scoreboard->resolution_ps > 0) {
        meter_broken(meter, STATUS_UNRESOLVED, span,
                     "it changes in the same sample as the edge, so their order is not known");
        monitor->raster.picture.is_doubtful = true;
    }
}

static inline void change_pin(struct stn_monitor *monitor, struct sampled *pin,
                              enum stn_quantity setup, enum stn_quantity hold, uint64_t bits,
                              int64_t time_ps)
{
    if (RARELY(pin->sample_ps == time_ps)) {
        doubt_order(monitor, setup, (struct span){time_ps, time_ps, bits});
    }
    time_since(monitor, hold, pin->sample_ps, time_ps, bits);
    *pin = (struct sampled){time_ps, bits, NEVER};
}

static inline void clock_rose(struct stn_monitor *monitor, int64_t time_ps)
{
    time_since(monitor, STN_CLOCK_PERIOD, monitor->clock.rise_ps, time_ps, STN_CLOCK);
    time_since(monitor, STN_CLOCK_LOW, monitor->clock.fall_ps, time_ps, STN_CLOCK);
    if (RARELY(monitor->awaits_clock)) {
        time_since(monitor, STN_LOAD_TO_CLOCK, monitor->load.fall_ps, time_ps, STN_CLOCK);
        monitor->awaits_clock = false;
    }
    monitor->clock.rise_ps = time_ps;
}

static inline void shift_word(struct stn_monitor *monitor, int64_t time_ps)
{
    struct stn_line *line = &monitor->raster.line;

    if (RARELY(line->clocks == 0)) {
        monitor->first_fall_ps = time_ps;
    }
    if (line->clocks < monitor->raster.line_words) {
        line->words[line->clocks] = (uint8_t)monitor->pins;
        if (RARELY(monitor->unknown & STN_DATA) && !line->unknown.pins) {
            line->unknown = (struct span){time_ps, time_ps, monitor->unknown & STN_DATA};
        }
    }
    line->clocks++;
}

/* A fall with no rise before it may be a design entering reset, so nothing is timed from it. */
static inline void clock_fell(struct stn_monitor *monitor, int64_t time_ps)
{
    struct pulse *clock = &monitor->clock;

    shift_word(monitor, time_ps);
    stn_power_pulse(&monitor->power, STROBE_CLOCK, time_ps);
    if (RARELY(clock->rise_ps == NEVER)) {
        return;
    }
    if (clock->fall_ps != NEVER) {
        int64_t period_ps = time_ps - clock->fall_ps;

        meter_time(&monitor->meters[STN_CLOCK_PERIOD], clock->fall_ps, time_ps, STN_CLOCK);
        monitor->clock_is_rounded |= llabs(period_ps - monitor->shortest_clock_ps) == 1;
        monitor->shortest_clock_ps = smaller(monitor->shortest_clock_ps, period_ps);
    }
    meter_time(&monitor->meters[STN_CLOCK_HIGH], clock->rise_ps, time_ps, STN_CLOCK);
    sample_pin(monitor, &monitor->data, STN_DATA_SETUP, time_ps);
    clock->fall_ps = time_ps;
}

static void measure_line_clocks(struct stn_monitor *monitor, int64_t time_ps)
{
    struct meter *period = &monitor->meters[STN_CLOCK_PERIOD];
    struct span falls = {monitor->first_fall_ps, monitor->clock.fall_ps, STN_CLOCK};
    int64_t resolution_ps = period->scoreboard->resolution_ps;
    int64_t clocks = monitor->raster.line.clocks;
    /* Rounded edges make the shortest of many periods read short, and their spread wide. */
    int64_t rounding_ps = resolution_ps + (monitor->clock_is_rounded ? ROUNDING_PS : 0);

    if (clocks > 0) {
        time_since(monitor, STN_CLOCK_TO_LOAD, falls.to_ps, time_ps, STN_LOAD);
    }
    if (clocks > 1 && resolution_ps > 0 && !(monitor->raster.blurred & STN_CLOCK)) {
        meter_mean(period, clocks - 1, falls);
    }
    if (monitor->shortest_clock_ps != INT64_MAX) {
        meter_add(&monitor->meters[STN_CLOCK_SHORTEST], monitor->shortest_clock_ps + rounding_ps,
                  falls);
    }
    if (scoreboard_is_skipping(period->scoreboard)) {
        monitor->shortest_clock_ps = INT64_MAX;
    }
}

static void time_latch(struct stn_monitor *monitor, bool clock_stays_high, int64_t time_ps)
{
    int64_t rise_ps = monitor->clock.rise_ps;

    time_since(monitor, STN_LOAD_HIGH, monitor->load.rise_ps, time_ps, STN_LOAD);
    sample_pin(monitor, &monitor->marker, STN_FRAME_SETUP, time_ps);
    measure_line_clocks(monitor, time_ps);
    monitor->load.fall_ps = time_ps;
    monitor->awaits_clock = !clock_stays_high;
    if (clock_stays_high && rise_ps != NEVER) {
        stn_raster_measure(&monitor->raster, STN_LOAD_TO_CLOCK, rise_ps - time_ps,
                           (struct span){rise_ps, time_ps, STN_CLOCK}, STN_CLOCK);
    }
}

static void load_fell(struct stn_monitor *monitor, uint64_t pins, int64_t time_ps)
{
    struct stn_raster *raster = &monitor->raster;
    uint64_t stays_high = monitor->pins & pins;
    bool is_whole = monitor->load.rise_ps != NEVER;
    uint64_t needed = raster->is_dark ? STN_DISPLAY : STN_DISPLAY | STN_FRAME | STN_M;

    stn_power_pulse(&monitor->power, STROBE_LOAD, time_ps);
    if (!is_whole && !(stays_high & STN_FRAME)) {
        stn_raster_clear_line(raster);
        return;
    }
    if (is_whole) {
        time_latch(monitor, stays_high & STN_CLOCK, time_ps);
        monitor_report_unknown(raster->scoreboard,
                               (struct span){time_ps, time_ps, monitor->unknown & needed});
    }
    alternation_latch(&raster->alternation, time_ps);
    raster->line.m_is_high = (monitor->pins & STN_M) != 0;
    stn_raster_latch(raster, monitor->pins & STN_FRAME, time_ps);
    monitor->done_ps = time_ps;
}

static void switch_display(struct stn_monitor *monitor, bool is_on, int64_t time_ps)
{
    stn_power_switch(&monitor->power, is_on, time_ps);
    monitor->raster.is_dark = !is_on;
    monitor->raster.line.was_dark = true;
}

static void slow_pins_changed(struct stn_monitor *monitor, uint64_t pins, uint64_t changed,
                              int64_t time_ps)
{
    uint64_t rose = pins & ~monitor->pins;
    uint64_t fell = monitor->pins & ~pins;

    if (fell & STN_LOAD) {
        load_fell(monitor, pins, time_ps);
    }
    if (rose & STN_LOAD) {
        time_since(monitor, STN_LOAD_LOW, monitor->load.fall_ps, time_ps, STN_LOAD);
        monitor->load.rise_ps = time_ps;
    }
    if (changed & STN_FRAME) {
        change_pin(monitor, &monitor->marker, STN_FRAME_SETUP, STN_FRAME_HOLD, STN_FRAME, time_ps);
    }
    if (fell & STN_FRAME) {
        stn_power_pulse(&monitor->power, STROBE_FRAME, time_ps);
        stn_raster_unmark(&monitor->raster, time_ps);
    }
    if (rose & STN_FRAME) {
        stn_raster_mark(&monitor->raster, time_ps);
    }
    if (((rose | fell) & STN_M) && !monitor->raster.is_dark) {
        alternation_change(&monitor->raster.alternation, time_ps);
    }
    if ((rose | fell) & STN_DISPLAY) {
        switch_display(monitor, rose & STN_DISPLAY, time_ps);
    }
}

/* The falls go first, because a change at the instant of a sampling edge comes after it. */
static ALWAYS_INLINE void step(struct stn_monitor *monitor, uint64_t pins, uint64_t changed,
                               int64_t time_ps)
{
    if (changed & STN_CLOCK & ~pins) {
        clock_fell(monitor, time_ps);
    }
    if (RARELY(changed & (STN_LOAD | STN_FRAME | STN_DISPLAY | STN_M))) {
        slow_pins_changed(monitor, pins, changed, time_ps);
    }
    if (changed & STN_CLOCK & pins) {
        clock_rose(monitor, time_ps);
    }
    if (changed & STN_DATA) {
        change_pin(monitor, &monitor->data, STN_DATA_SETUP, STN_DATA_HOLD, changed & STN_DATA,
                   time_ps);
    }
    monitor->moved |= changed;
    monitor->pins = pins;
}

/* For a sample with unknown pins, or the one after it. */
static void careful_step(struct stn_monitor *monitor, const struct sample *sample)
{
    struct stn_raster *raster = &monitor->raster;
    uint64_t unknown = sample->unknown & monitor->watched;
    uint64_t known = monitor->watched & ~unknown;
    uint64_t fresh = monitor->never_known & known;
    uint64_t pins = (sample->level & known) | (monitor->pins & unknown);
    /* To become unknown, or known again, ends a hold and starts a setup like any change. */
    uint64_t smeared = (unknown ^ monitor->unknown) & (STN_DATA | STN_FRAME);

    /* A pin's first level is no edge. */
    monitor->pins |= pins & fresh;
    step(monitor, pins, ((pins ^ monitor->pins) | smeared) & ~monitor->never_known,
         sample->time_ps);
    if (fresh & pins & STN_DISPLAY) {
        switch_display(monitor, true, sample->time_ps);
    }
    /* Before the first line a design is leaving reset, and with the display off it may let go. */
    if (raster->latches > 0 && !raster->is_dark) {
        uint64_t lost = unknown & ~monitor->unknown & (STN_CLOCK | STN_LOAD | STN_DISPLAY);

        monitor_report_unknown(raster->scoreboard,
                               (struct span){sample->time_ps, sample->time_ps, lost});
    }
    monitor->never_known &= ~fresh;
    monitor->unknown = unknown;
}

static void take_first_sample(struct stn_monitor *monitor, const struct sample *sample)
{
    monitor->has_samples = true;
    monitor->progress_ps = sample->time_ps;
    stn_power_start(&monitor->power, &monitor->meters[STN_POWER_ORDER], monitor->raster.blurred,
                    sample->time_ps);
    careful_step(monitor, sample);
}

static void give_up_if_stuck(struct stn_monitor *monitor, int64_t time_ps)
{
    const struct screen *screen = monitor->raster.screen;

    if (screen->frames > monitor->frames_shown) {
        monitor->frames_shown = screen->frames;
        monitor->progress_ps = time_ps;
    }
    if (screen->frames_wanted > 0 && time_ps - monitor->progress_ps > PATIENCE_PS) {
        monitor->raster.is_done = true;
        monitor->done_ps = time_ps;
    }
}

static bool read_samples(void *self, const struct sample *samples, size_t count)
{
    struct stn_monitor *monitor = self;
    const uint64_t watched = monitor->watched;

    if (!monitor->has_samples) {
        take_first_sample(monitor, samples);
    }
    for (size_t i = 0; i < count; i++) {
        uint64_t pins = samples[i].level & watched;

        if (RARELY((samples[i].unknown & watched) | monitor->unknown)) {
            careful_step(monitor, &samples[i]);
        } else if (pins != monitor->pins) {
            step(monitor, pins, pins ^ monitor->pins, samples[i].time_ps);
        }
        if (RARELY(monitor->raster.is_done)) {
            return false;
        }
    }
    give_up_if_stuck(monitor, samples[count - 1].time_ps);
    return !monitor->raster.is_done;
}

static void finish(void *self, int64_t end_ps, bool is_whole_run)
{
    struct stn_monitor *monitor = self;
    struct stn_raster *raster = &monitor->raster;
    struct meter *levels = &monitor->meters[QUANTITY_LEVELS];

    (void)is_whole_run;
    end_ps = raster->is_done ? monitor->done_ps : end_ps;
    if (monitor->has_samples) {
        stn_raster_finish(raster, monitor->clock.fall_ps, end_ps);
        stn_power_finish(&monitor->power, monitor->moved, end_ps);
        monitor_report_unknown(raster->scoreboard,
                               (struct span){end_ps, end_ps, monitor->never_known & ~STN_DATA});
    }
    levels->count = larger(levels->count, monitor->meters[STN_CLOCK_HIGH].count + raster->latches);
    levels->count = larger(levels->count, monitor->meters[STN_FRAME_PERIOD].count);
    stn_excuse_meters(raster, monitor->moved, monitor->power.has_been_on);
}

static void remark(void *self)
{
    const struct stn_monitor *monitor = self;

    stn_raster_doubt(&monitor->raster);
    stn_remark(&monitor->raster, monitor->moved);
}

static void diagnose(const void *self, struct diagnosis_context *diagnosis)
{
    const struct stn_monitor *monitor = self;

    diagnosis->moved = monitor->moved;
    stn_diagnose(diagnosis, &monitor->raster);
}

/* Greys and flicker show only over a whole cycle of frames. */
static int64_t usual_frames(const struct panel *panel)
{
    return panel->interface[STN_GREY_FRAMES];
}

const struct monitor_class stn_monitor = {
    .create = create,
    .read = read_samples,
    .finish = finish,
    .remark = remark,
    .diagnose = diagnose,
    .destroy = destroy,
    .usual_frames = usual_frames,
};
