#include "protocols/stn/host.h"

/* The controller's registers (see docs/stn.md), and the harness's own. */
enum {
    REG_DIVIDER,
    REG_CP_HIGH,
    REG_GAP,
    REG_LOAD_HIGH,
    REG_BYTES,
    REG_ROWS,
    REG_LINES,
    REG_DARK_FRAMES,
    REG_COMMIT,
    REG_ENABLE = 0x80,
};

#define STATUS_READY BIT(0)
#define STATUS_FRAME BIT(1)
#define STATUS_UNDERRUN BIT(2)

static void write_setup(struct register_bus *bus, const struct stn_video *video)
{
    const int64_t *field = video->timing.field;

    register_write(bus, REG_DIVIDER, field[STN_DIVIDER_CYCLES]);
    register_write(bus, REG_CP_HIGH, field[STN_HIGH_CYCLES]);
    register_write(bus, REG_GAP, field[STN_GAP_CYCLES]);
    register_write(bus, REG_LOAD_HIGH, field[STN_LOAD_CYCLES]);
    register_write(bus, REG_BYTES, video->timing.words);
    register_write(bus, REG_ROWS, video->timing.rows);
    register_write(bus, REG_LINES, field[STN_LINES]);
    register_write(bus, REG_DARK_FRAMES, video->dark_frames);
    register_write(bus, REG_COMMIT, 1);
    register_write(bus, REG_ENABLE, 1);
}

static bool step(void *context, const struct harness_ports *ports, uint64_t status)
{
    struct stn_host *host = context;

    if (RARELY(status & STATUS_FRAME) && ++host->frames_begun == host->video.frames &&
        host->video.powers_down) {
        register_write(&host->bus, REG_ENABLE, 0);
    }
    if (RARELY(status & STATUS_UNDERRUN) && host->underrun_frame < 0) {
        host->underrun_frame = larger(0, host->frames_begun - 1);
        /* A withheld pixel has done its work. */
        host->feeder.stall_left = 0;
    }
    *ports->stream = feeder_step(&host->feeder, status & STATUS_READY);
    *ports->control = register_bus_step(&host->bus);
    return true;
}

struct driver stn_host_start(struct stn_host *host, const struct stn_plan *plan)
{
    const struct stn_video *video = &plan->video;
    /* Cycles for each pixel beyond the one that moves it; the FIFO rides out no more than one. */
    int64_t spare = video->timing.field[STN_DIVIDER_CYCLES] * CHANNELS - (int64_t)STN_GROUP_PIXELS;

    *host = (struct stn_host){
        .video = *video,
        .frames_begun = -video->dark_frames,
        .underrun_frame = -1,
    };
    feeder_start(&host->feeder, video->picture,
                 plan->stall_share * smaller(spare, STN_GROUP_PIXELS) / STN_GROUP_PIXELS,
                 plan->random);
    if (video->starved_pixel > 0) {
        feeder_starve(&host->feeder, 0, video->starved_pixel, stn_host_max_cycles(plan));
    }
    write_setup(&host->bus, video);
    return (struct driver){step, host};
}

int64_t stn_host_max_cycles(const struct stn_plan *plan)
{
    const struct stn_video *video = &plan->video;

    return (video->frames + 2 * video->dark_frames + 1) * stn_timing_frame_cycles(&video->timing);
}
