/*
 * The RGB monitor's short cut. Nearly every cycle is two samples: the launching edge, at which only
 * the colours change, and the sampling edge. If all its measurements are ones that the meters have
 * passed before, it need only be counted and its pixel kept.
 */
#include "protocols/rgb/monitor/monitor.h"

/* The monitor's state between cycles, apart from it so that it can stay in registers. */
struct steady_state {
    uint64_t pins;
    uint64_t moved;
    int64_t launch_ps;
    int64_t sampled_ps;
    int64_t period_ps;
    int64_t colour_changes;
    int64_t hold_ps;
    int64_t setup_ps;
};

/* How many cycles may pass before the raster or the mean period wants a look. */
static int64_t free_cycles(const struct rgb_monitor *monitor, bool takes_pixels)
{
    const struct rgb_raster *raster = &monitor->raster;
    int64_t cycles = (MEAN_PERIODS - raster->cycle % MEAN_PERIODS) % MEAN_PERIODS;

    if (monitor->needs_care || monitor->slow_changes || monitor->rise_ps == NEVER ||
        monitor->fall_ps == NEVER || (takes_pixels && !monitor->pixel_is_held)) {
        return 0;
    }
    if (raster->wake_cycle > raster->cycle) {
        cycles = smaller(cycles, raster->wake_cycle - raster->cycle - 1);
    }
    return takes_pixels
               ? smaller(cycles, raster->pixel_capture.row_end - raster->pixel_capture.pixel)
               : cycles;
}

static ALWAYS_INLINE bool clock_is_usual(const struct rgb_monitor *monitor,
                                         const struct steady_state *steady, int64_t launch_ps,
                                         int64_t sampled_ps)
{
    const struct meter *period = &monitor->meters[RGB_CLOCK_PERIOD];
    int64_t rise_ps = monitor->sampling_level ? steady->sampled_ps : steady->launch_ps;
    int64_t fall_ps = monitor->sampling_level ? launch_ps : steady->sampled_ps;
    int64_t next_rise_ps = monitor->sampling_level ? sampled_ps : launch_ps;

    return meter_is_quiet(period, launch_ps - steady->launch_ps) &&
           meter_is_quiet(period, sampled_ps - steady->sampled_ps) &&
           ratio_has_passed(&monitor->duties, fall_ps - rise_ps, next_rise_ps - rise_ps);
}

/* Returns false, and changes nothing, unless the cycle is a usual one. */
static ALWAYS_INLINE bool fast_cycle(const struct rgb_monitor *monitor, struct steady_state *steady,
                                     const struct sample *launch, uint64_t colours)
{
    const struct sample *sampled = launch + 1;
    uint64_t pins = (sampled->level ^ monitor->active_low) & monitor->watched;
    uint64_t changed = pins ^ steady->pins;
    uint64_t odd =
        (launch->level ^ sampled->level ^ RGB_CLOCK) | launch->unknown | sampled->unknown;
    int64_t hold_ps = launch->time_ps - steady->sampled_ps;
    int64_t setup_ps = sampled->time_ps - launch->time_ps;

    if (RARELY((odd & monitor->watched) || (changed & ~colours) ||
               !clock_is_usual(monitor, steady, launch->time_ps, sampled->time_ps))) {
        return false;
    }
    if (changed) {
        if (RARELY(!meter_is_quiet(&monitor->meters[RGB_DATA_HOLD], hold_ps) ||
                   !meter_is_quiet(&monitor->meters[RGB_DATA_SETUP], setup_ps))) {
            return false;
        }
        steady->colour_changes++;
        steady->hold_ps = hold_ps;
        steady->setup_ps = setup_ps;
    }
    steady->pins = pins;
    steady->moved |= changed;
    steady->period_ps = hold_ps + setup_ps;
    steady->launch_ps = launch->time_ps;
    steady->sampled_ps = sampled->time_ps;
    return true;
}

static void count_quietly(struct meter *meter, int64_t count, int64_t latest)
{
    if (count > 0) {
        meter->count += count;
        meter->latest = latest;
    }
}

static void catch_up(struct rgb_monitor *monitor, struct steady_state steady, int64_t cycles,
                     bool takes_pixels)
{
    monitor->pins = steady.pins;
    monitor->moved |= steady.moved;
    monitor->rise_ps = monitor->sampling_level ? steady.sampled_ps : steady.launch_ps;
    monitor->fall_ps = monitor->sampling_level ? steady.launch_ps : steady.sampled_ps;
    monitor->sampled_ps = steady.sampled_ps;
    monitor->raster.cycle += cycles;
    monitor->meters[RGB_CLOCK_DUTY].count += cycles;
    count_quietly(&monitor->meters[RGB_CLOCK_PERIOD], 2 * cycles, steady.period_ps);
    count_quietly(&monitor->meters[RGB_DATA_HOLD], steady.colour_changes, steady.hold_ps);
    count_quietly(&monitor->meters[RGB_DATA_SETUP], steady.colour_changes, steady.setup_ps);
    if (takes_pixels) {
        monitor->raster.pixel_capture.pixel += cycles;
        monitor->pixel_ps = steady.sampled_ps;
    }
}

size_t rgb_fast_path(struct rgb_monitor *monitor, const struct sample *samples, size_t count)
{
    uint32_t *pixels = monitor->raster.pixel_capture.pixel;
    bool takes_pixels = pixels != monitor->raster.pixel_capture.row_end;
    int64_t most = smaller((int64_t)count / 2, free_cycles(monitor, takes_pixels));
    int64_t cycles = 0;
    struct steady_state steady = {
        .pins = monitor->pins,
        .launch_ps = monitor->sampling_level ? monitor->fall_ps : monitor->rise_ps,
        .sampled_ps = monitor->sampled_ps,
    };

    if (takes_pixels) {
        while (cycles < most && fast_cycle(monitor, &steady, samples + 2 * cycles, RGB_DATA)) {
            pixels[cycles++] = (uint32_t)(steady.pins & RGB_DATA);
        }
    } else {
        while (cycles < most && fast_cycle(monitor, &steady, samples + 2 * cycles, 0)) {
            cycles++;
        }
    }
    catch_up(monitor, steady, cycles, takes_pixels);
    return 2 * (size_t)cycles;
}
