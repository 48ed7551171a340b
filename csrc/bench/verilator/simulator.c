/* The fast bench: loops in C round a Verilated design. The checker works out the board's delays. */
#include "bench/lockstep.h"
#include "bench/verilator/dut.h"
#include "check/scoreboard.h"
#include "core/sample_buffer.h"

struct reading_model {
    const struct model_job *job;
    const struct drive *drive;
    struct sample_buffer pins;
};

static bool read_and_answer(void *context, const struct sample *samples, size_t count)
{
    struct reading_model *model = context;

    for (size_t i = 0; i < count; i++) {
        struct sample sample = samples[i];

        if (sample.level & TAKES_ANSWER) {
            sample.level &= ~TAKES_ANSWER;
            sample_buffer_flush(&model->pins);
            model->job->take_answer(model->job->context,
                                    (uint32_t)drive_two_state(model->drive, sample.time_ps),
                                    sample.time_ps);
        }
        sample_buffer_put(&model->pins, sample);
    }
    return !model->pins.is_unwanted;
}

static bool run_model(struct bench *bench, const struct model_job *job, struct checker *checker,
                      struct error *error)
{
    struct reading_model model = {job, checker_drive(checker), {.sink = checker_input(checker)}};
    struct sink sink = job->take_answer ? (struct sink){read_and_answer, &model} : model.pins.sink;
    bool ok = job->stimulus.play(job->stimulus.context, sink, error);

    (void)bench;
    sample_buffer_flush(&model.pins);
    return ok;
}

static void run_watched(const struct design *design, struct clock_rate rate, int64_t max_cycles,
                        struct driver driver, struct sink sink)
{
    const struct harness_ports *ports = &design->ports;
    struct clock clock = design_reset(design, rate);
    struct sample batch[BATCH_SAMPLES];
    bool running = true;

    while (running && max_cycles > 0) {
        size_t room = 2 * (size_t)smaller(max_cycles, BATCH_SAMPLES / 2);
        size_t filled = 0;

        while (running && filled < room) {
            uint64_t status = *ports->status;

            design_set_clock(design, 1);
            batch[filled++] = harness_sample(ports, clock_take(&clock, &clock.rise));
            design_observe(design, batch[filled - 1].time_ps);
            running = driver.step(driver.context, ports, status);
            design_set_clock(design, 0);
            batch[filled++] = harness_sample(ports, clock_take(&clock, &clock.fall));
            design_observe(design, batch[filled - 1].time_ps);
        }
        max_cycles -= (int64_t)filled / 2;
        running = sink.read(sink.context, batch, filled) && running;
    }
}

/* The pins go one change at a time, because the panel's answers cannot wait for a whole batch. */
static void run_answered(const struct design_job *job, struct checker *checker)
{
    const struct design *design = job->design;
    const struct drive *drive = checker_drive(checker);
    const uint64_t wires = checker_scoreboard(checker)->panel->all_pins;
    struct sample_buffer pins = {.sink = checker_input(checker)};
    struct clock clock = clock_start(job->rate, 0);
    struct sample last = {.unknown = UINT64_MAX};
    bool has_started = false;
    bool running = true;

    design_reset(design, job->rate);
    for (int64_t cycle = 0; running && cycle < job->max_cycles; cycle++) {
        uint64_t status = *design->ports.status;

        design_set_clock(design, 1);
        struct sample sample = harness_sample(&design->ports, clock_take(&clock, &clock.rise));

        design_observe(design, sample.time_ps);
        running = job->driver.step(job->driver.context, &design->ports, status);
        has_started = has_started || (sample.level & LOCKSTEP_START);
        sample.level = running ? sample.level & wires : last.level;
        sample.unknown = running ? sample.unknown & wires : last.unknown;
        if (has_started && (samples_differ(&sample, &last) || !running)) {
            sample_buffer_put(&pins, sample);
            last = sample;
        }
        if (has_started && sample.unknown) {
            sample_buffer_flush(&pins);
            *design->ports.panel = drive_two_state(drive, clock.rise.time_ps);
        }
        design_set_clock(design, 0);
        design_observe(design, clock_take(&clock, &clock.fall));
    }
    sample_buffer_flush(&pins);
}

static bool run_design(struct bench *bench, const struct design_job *job, struct checker *checker,
                       struct error *error)
{
    struct sink_pair sinks = {checker_input(checker), job->watcher};

    (void)bench;
    (void)error;
    if (job->is_answered) {
        run_answered(job, checker);
    } else {
        run_watched(job->design, job->rate, job->max_cycles, job->driver, sink_pair_input(&sinks));
    }
    return true;
}

struct bridge {
    const struct bridge_job *job;
    struct clock clock;
    struct sample_buffer input;
    struct sample_buffer output;
};

static void clock_bridge(struct bridge *bridge, uint8_t level)
{
    const struct design *design = bridge->job->design;
    struct clock *clock = &bridge->clock;
    int64_t time_ps = clock_take(clock, level ? &clock->rise : &clock->fall);

    if (!bridge->output.is_unwanted) {
        design_set_clock(design, level);
        design_observe(design, time_ps);
        sample_buffer_put(&bridge->output, harness_sample(&design->ports, time_ps));
    }
}

/* The clock is high between calls. A change at the very time of a rise comes after it. */
static bool feed_bridge(void *context, const struct sample *samples, size_t count)
{
    struct bridge *bridge = context;
    const struct design *design = bridge->job->design;

    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        while (sample->time_ps >= bridge->clock.rise.time_ps && !bridge->output.is_unwanted) {
            clock_bridge(bridge, 0);
            clock_bridge(bridge, 1);
        }
        *design->ports.stream = sample->level ^ bridge->job->inverted;
        design_evaluate(design);
        design_observe(design, sample->time_ps);
        sample_buffer_put(&bridge->input, *sample);
    }
    return true;
}

static bool run_bridge(struct bench *bench, const struct bridge_job *job, struct checker *checker,
                       struct error *error)
{
    struct bridge bridge = {
        .job = job,
        .clock = design_reset(job->design, job->rate),
        .input.sink = checker_input(checker),
        .output.sink = job->output,
    };

    (void)bench;
    clock_bridge(&bridge, 1);
    bool ok = job->stimulus.play(job->stimulus.context, (struct sink){feed_bridge, &bridge}, error);

    for (int64_t cycle = 1; cycle < job->linger_cycles && !bridge.output.is_unwanted; cycle++) {
        clock_bridge(&bridge, 0);
        clock_bridge(&bridge, 1);
    }
    clock_bridge(&bridge, 0);
    sample_buffer_flush(&bridge.output);
    sample_buffer_flush(&bridge.input);
    return ok;
}

static bool run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error)
{
    struct dut_bench *loop = verilated_dut_start(job, checker, error);

    (void)bench;
    if (!loop || !dut_job_play(job, dut_bench_stimulus(loop), error)) {
        return false;
    }
    dut_bench_finish(loop);
    return verilated_dut_end(job, error);
}

const struct simulator verilator_simulator = {
    .name = "verilator",
    .title = "Verilator",
    .run_model = run_model,
    .run_design = run_design,
    .run_bridge = run_bridge,
    .run_dut = run_dut,
    .compiler = &verilator_compiler,
};
