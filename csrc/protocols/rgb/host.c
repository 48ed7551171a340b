#include "protocols/rgb/host.h"

/* The controller's registers; see docs/rtl.md. */
enum {
    REG_CONTROL,
    REG_H_TOTAL,
    REG_H_SYNC,
    REG_H_START,
    REG_H_ACTIVE,
    REG_V_TOTAL,
    REG_V_SYNC,
    REG_V_START,
    REG_V_ACTIVE,
    REG_V_DELAY,
    REG_COMMIT,
};

enum {
    CONTROL_HSYNC_LOW = 1 << 0,
    CONTROL_VSYNC_LOW = 1 << 1,
    CONTROL_DE_LOW = 1 << 2,
    CONTROL_CLOCK_INVERT = 1 << 3,
    CONTROL_SYNCS_OFF = 1 << 4,
    CONTROL_DE_OFF = 1 << 5,
};

/* The harness's own. */
enum {
    REG_RUN = 0x80,
    REG_STRAPS,
    REG_SIZE,
    REG_PATTERN,
    REG_SEED,
    REG_MICROSECOND,
};

enum {
    RUN_DIRECT = 1 << 0,
    RUN_POWER = 1 << 1,
    PATTERN_ON = 1 << 3,
    HEIGHT_SHIFT = 16,
    FIFO_DEPTH = 1024,
    SPARE_FRAMES = 2,
};

#define STATUS_READY BIT(0)
#define STATUS_FRAME BIT(1)
#define STATUS_UNDERRUN BIT(2)
#define STATUS_POWERED BIT(3)

/* Longer than the harness takes to power up and down. */
#define POWER_CYCLE_PS (200 * PS_PER_MS)

static int64_t control_word(const struct rgb_video *video)
{
    return (video->active_low & RGB_HSYNC ? CONTROL_HSYNC_LOW : 0) |
           (video->active_low & RGB_VSYNC ? CONTROL_VSYNC_LOW : 0) |
           (video->active_low & RGB_ENABLE ? CONTROL_DE_LOW : 0) |
           (video->launch_on_fall ? CONTROL_CLOCK_INVERT : 0) |
           (video->held_idle & RGB_SYNCS ? CONTROL_SYNCS_OFF : 0) |
           (video->held_idle & RGB_ENABLE ? CONTROL_DE_OFF : 0);
}

static void write_timing(struct register_bus *bus, const struct rgb_timing *timing)
{
    const int64_t *field = timing->field;

    register_write(bus, REG_H_TOTAL, rgb_timing_line_clocks(timing));
    register_write(bus, REG_H_SYNC, field[RGB_HSYNC_CLOCKS]);
    register_write(bus, REG_H_START, field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS]);
    register_write(bus, REG_H_ACTIVE, timing->width);
    register_write(bus, REG_V_TOTAL, rgb_timing_frame_lines(timing));
    register_write(bus, REG_V_SYNC, field[RGB_VSYNC_LINES]);
    register_write(bus, REG_V_START, field[RGB_VSYNC_LINES] + field[RGB_VBACK_LINES]);
    register_write(bus, REG_V_ACTIVE, timing->height);
    register_write(bus, REG_V_DELAY, field[RGB_VDELAY_CLOCKS]);
    register_write(bus, REG_COMMIT, 1);
}

static void write_setup(struct rgb_host *host)
{
    const struct rgb_plan *plan = &host->plan;
    const struct rgb_timing *timing = &plan->video.first_timing;
    struct register_bus *bus = &host->bus;

    register_write(bus, REG_STRAPS, (int64_t)(plan->video.steady >> RGB_BIT_DE_MODE));
    register_write(bus, REG_SIZE, timing->height << HEIGHT_SHIFT | timing->width);
    register_write(bus, REG_SEED, plan->pattern_seed);
    register_write(bus, REG_PATTERN, plan->pattern < 0 ? 0 : PATTERN_ON | plan->pattern);
    register_write(bus, REG_MICROSECOND, clock_cycles_in(rgb_video_clock(&plan->video), PS_PER_US));
    register_write(bus, REG_CONTROL, control_word(&plan->video));
    write_timing(bus, timing);
    register_write(bus, REG_RUN, plan->cycles_power ? RUN_POWER : RUN_DIRECT);
}

static void frame_began(struct rgb_host *host)
{
    const struct rgb_plan *plan = &host->plan;

    host->frames_begun++;
    if (host->frames_begun == 1) {
        /* Written while frame 0 runs, which must not notice. */
        write_timing(&host->bus, &plan->video.later_timing);
    }
    if (plan->cycles_power && host->frames_begun > plan->video.frames) {
        register_write(&host->bus, REG_RUN, 0);
    }
}

static bool step(void *context, const struct harness_ports *ports, uint64_t status)
{
    struct rgb_host *host = context;

    *ports->stream = feeder_step(&host->feeder, status & STATUS_READY);
    *ports->control = register_bus_step(&host->bus);
    if (RARELY(status & host->events & STATUS_FRAME)) {
        frame_began(host);
    }
    if (RARELY(status & host->events & STATUS_UNDERRUN)) {
        host->underrun_frame = host->frames_begun - 1;
        host->events &= ~STATUS_UNDERRUN;
    }
    return (status & STATUS_POWERED) || host->frames_begun == 0;
}

static int64_t blanking_clocks(const struct rgb_timing *timing)
{
    return rgb_timing_line_clocks(timing) - timing->width;
}

static void start_feeder(struct rgb_host *host)
{
    const struct rgb_video *video = &host->plan.video;
    const struct rgb_timing *timing = &video->later_timing;
    int64_t blanking = smaller(blanking_clocks(&video->first_timing), blanking_clocks(timing));
    int64_t spare = smaller(blanking, smaller(FIFO_DEPTH / 2, timing->width));
    /* Long enough for a full FIFO to drain, even if a line's blanking comes between. */
    int64_t drain = (FIFO_DEPTH / timing->width + 3) * rgb_timing_line_clocks(timing);

    feeder_start(&host->feeder, video->picture, host->plan.stall_share * spare / timing->width,
                 host->plan.random);
    feeder_starve(&host->feeder, video->starved_frame, video->starved_pixel, drain);
}

struct driver rgb_host_start(struct rgb_host *host, const struct rgb_plan *plan)
{
    *host = (struct rgb_host){
        .plan = *plan,
        .underrun_frame = -1,
        .events = STATUS_FRAME | STATUS_UNDERRUN,
    };
    start_feeder(host);
    write_setup(host);
    return (struct driver){step, host};
}

int64_t rgb_host_max_cycles(const struct rgb_plan *plan)
{
    const struct rgb_video *video = &plan->video;
    int64_t frame = larger(rgb_timing_frame_clocks(&video->first_timing),
                           rgb_timing_frame_clocks(&video->later_timing));
    int64_t power = clock_cycles_in(rgb_video_clock(video), POWER_CYCLE_PS);

    return (video->frames + SPARE_FRAMES) * frame + (plan->cycles_power ? power : 0);
}
