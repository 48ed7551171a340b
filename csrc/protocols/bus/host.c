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
    const struct script *script = host->model->cursor.script;
    size_t next = host->instructions_written;

    if (RARELY(next < script->count) && host->bus.done == host->bus.count) {
        register_write(&host->bus, (unsigned)next, script_step_instruction(script->steps[next]));
        if (++host->instructions_written == script->count) {
            register_write(&host->bus, REG_RUN, true);
        }
    }
    return register_script_step(&host->bus);
}

/* The streamer needs a clock for each pixel, which shows only where eight of them make a word. */
static int64_t excused_cycles(const struct bus_host *host)
{
    const struct pixel_feeder *feeder = &host->feeder;
    bool is_paged = host->model->cursor.script->format == PIXEL_FORMAT_PAGES;
    int64_t fed = feeder->frame * (int64_t)image_pixel_count(feeder->picture) + feeder->next;

    return feeder->stalled_cycles + (is_paged ? fed : 0);
}

static void carry_pins(struct bus_host *host, struct sample sample,
                       const struct harness_ports *ports)
{
    sample.level &= host->model->panel->all_pins;
    sample.unknown &= host->model->panel->all_pins;
    if (sample.level != host->last.level || sample.unknown != host->last.unknown) {
        sample_buffer_put(&host->cable, sample);
        host->last = sample;
    }
    if (sample.unknown) {
        sample_buffer_flush(&host->cable);
        *ports->panel = drive_two_state(host->drive, host->clock.rise.time_ps);
    }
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
        host->last.time_ps = sample.time_ps;
        sample_buffer_put(&host->cable, host->last);
        return false;
    }
    /* Until it has its settings, the harness does not know the pins' idle levels. */
    if (RARELY(host->lockstep.outcome.state == LOCKSTEP_WAITING)) {
        return ++host->cycle < START_CYCLES;
    }
    if (host->drive) {
        carry_pins(host, sample, ports);
    }
    return true;
}

/* The host takes the pins itself, because the panel's answers cannot wait for a whole batch. */
static bool ignore(void *context, const struct sample *samples, size_t count)
{
    (void)context;
    (void)samples;
    (void)count;
    return true;
}

struct driver bus_host_start(struct bus_host *host, const struct bus_host_plan *plan,
                             struct annotations *annotations)
{
    *host = (struct bus_host){
        .model = &plan->model,
        .clock = clock_start(bus_timing_clock(plan->model.timing), 0),
        .last.unknown = UINT64_MAX,
        .lockstep = bus_lockstep_start(plan->model, annotations),
        .readback = bus_readback_start(plan->model.cursor, annotations),
    };
    feeder_start(&host->feeder, plan->model.cursor.picture, plan->stall_share, plan->random);
    write_settings(&host->bus, &plan->model);
    return (struct driver){step, host};
}

struct result *bus_host_finish(const struct bus_host *host, struct checker *checker)
{
    struct result *result = checker_finish(checker);

    bus_lockstep_report(&host->lockstep, result);
    bus_readback_report(&host->readback, result);
    return result;
}

/* The host's clock starts after the reset, and the bench's before it. */
struct retiming {
    const struct design *design;
    struct clock clock;
    bool is_high;
};

static void observe_in_host_time(void *context, int64_t bench_ps)
{
    struct retiming *retiming = context;
    struct clock *clock = &retiming->clock;

    (void)bench_ps;
    retiming->is_high = !retiming->is_high;
    design_observe(retiming->design,
                   clock_take(clock, retiming->is_high ? &clock->rise : &clock->fall));
}

struct result *bus_host_run_design(const struct bus_host_plan *plan, const struct design *design,
                                   struct checker *checker)
{
    struct bus_host host;
    struct driver driver = bus_host_start(&host, plan, checker_annotations(checker));
    struct retiming retiming = {design, host.clock, false};
    struct design retimed = *design;

    retimed.observe = observe_in_host_time;
    retimed.observer = &retiming;
    host.drive = checker_drive(checker);
    host.cable.sink = checker_input(checker);
    bench_run(design->observe ? &retimed : design, bus_timing_clock(plan->model.timing), INT64_MAX,
              driver, (struct sink){ignore, NULL});
    sample_buffer_flush(&host.cable);
    return bus_host_finish(&host, checker);
}

/* `drive` and `readback` may both be NULL. */
static void play(struct bus_model model, struct sink sink, const struct drive *drive,
                 struct bus_readback *readback)
{
    struct sample_buffer cable = {.sink = sink};
    struct bus_player player;

    for (bus_player_start(&player, model); !player.has_ended && !cable.is_unwanted;
         bus_player_advance(&player)) {
        int64_t time_ps = player.next.time_ps;

        if (player.ends_read && drive) {
            sample_buffer_flush(&cable);
            bus_readback_take(readback, (uint32_t)drive_two_state(drive, time_ps), time_ps);
        }
        sample_buffer_put(&cable, player.next);
    }
    sample_buffer_flush(&cable);
}

struct result *bus_host_run_model(struct bus_model model, struct checker *checker)
{
    struct bus_readback readback = bus_readback_start(model.cursor, checker_annotations(checker));

    play(model, checker_input(checker), checker_drive(checker), &readback);

    struct result *result = checker_finish(checker);
    bus_readback_report(&readback, result);
    return result;
}

void bus_host_play(struct bus_model model, struct sink sink)
{
    play(model, sink, NULL, NULL);
}
