#include "protocols/bus/host.h"

/* The harness's registers. The ROM lies below them. */
enum {
    REG_PHASES = 0x80, /* the fast ones, then the slow */
    REG_RUN = 0x90,
    REG_MODE,
    REG_FORMAT,
    REG_SIZE,
    REG_MICROSECOND,
    REG_INVERT,
};

enum {
    HEIGHT_SHIFT = 16,
    READ_DATA_SHIFT = 8,
    /* More than it takes to write the ROM and the registers. */
    START_CYCLES = 4 * SCRIPT_STEPS,
};

#define STATUS_READY BIT(0)
#define STATUS_READ BIT(1)

/* The pins whose active level is not the one that the controller gives them. */
static uint64_t inverted_pins(const struct panel *panel)
{
    uint64_t usual =
        BUS_SELECT | BUS_WRITE | BUS_RESET | (bus_kind_of(panel) == BUS_8080 ? BUS_READ : 0);

    return panel->active_low_pins ^ usual;
}

static void write_settings(struct register_bus *bus, const struct bus_model *model)
{
    const struct panel *panel = model->panel;

    for (unsigned i = 0; i < 2 * BUS_PHASES; i++) {
        register_write(bus, REG_PHASES + i, model->timing->field[BUS_FAST_PHASES + i]);
    }
    register_write(bus, REG_FORMAT, model->cursor.script->format);
    register_write(bus, REG_SIZE, panel->height << HEIGHT_SHIFT | panel->width);
    register_write(bus, REG_MICROSECOND,
                   clock_cycles_in(bus_timing_clock(model->timing), PS_PER_US));
    register_write(bus, REG_MODE, bus_kind_of(panel));
    register_write(bus, REG_INVERT, (int64_t)inverted_pins(panel));
}

static uint64_t next_control(struct bus_host *host)
{
    const struct script *script = host->script;
    size_t next = host->instructions_written;

    if (RARELY(next < script->count) && host->bus.done == host->bus.count) {
        register_write(&host->bus, (unsigned)next, script_step_instruction(script->steps[next]));
        if (++host->instructions_written == script->count) {
            register_write(&host->bus, REG_RUN, true);
        }
    }
    return register_bus_step(&host->bus);
}

/* The streamer needs a clock for each pixel, which shows only where eight of them make a word. */
static int64_t excused_cycles(const struct bus_host *host)
{
    const struct pixel_feeder *feeder = &host->feeder;
    bool is_paged = host->script->format == PIXEL_FORMAT_PAGES;
    int64_t fed = feeder->frame * (int64_t)image_pixel_count(feeder->picture) + feeder->next;

    return feeder->stalled_cycles + (is_paged ? fed : 0);
}

static bool step(void *context, const struct harness_ports *ports, uint64_t status)
{
    struct bus_host *host = context;
    struct sample sample = harness_sample(ports, clock_take(&host->clock, &host->clock.rise));

    *ports->stream = feeder_step(&host->feeder, status & STATUS_READY);
    *ports->control = next_control(host);
    if (*ports->status & STATUS_READ) {
        bus_readback_take(&host->readback, (uint32_t)(*ports->status >> READ_DATA_SHIFT),
                          sample.time_ps);
    }
    if (!bus_lockstep_step(&host->lockstep, sample, excused_cycles(host))) {
        return false;
    }
    /* Until it has its settings, the harness does not start. */
    return host->lockstep.outcome.state != LOCKSTEP_WAITING || ++host->cycle < START_CYCLES;
}

struct driver bus_host_start(struct bus_host *host, struct bus_model model, int64_t stall_share,
                             struct random random, struct annotations *annotations)
{
    *host = (struct bus_host){
        .script = model.cursor.script,
        .clock = clock_start(bus_timing_clock(model.timing), 0),
        .lockstep = bus_lockstep_start(model, annotations),
        .readback = bus_readback_start(model.cursor, annotations),
    };
    feeder_start(&host->feeder, model.cursor.picture, stall_share, random);
    write_settings(&host->bus, &model);
    return (struct driver){step, host};
}
