// Offers one Verilated harness to the C side as a struct design_abi.
#include <cstdio>
#include <cstdlib>

#include "design_events.h"
#include "design_readmem.h"
#include "verilated.h"

#ifdef PANELSIM_TWIN
#include "design_twin.h"
#endif

// Each evaluation ends by collecting messages from the model's other threads, and ours have none.
// In a shared object that takes a third of a small design's time, so the calls are made empty.
#define mtaskId(id) debug()
#define endOfThreadMTask(queue) debug()
#define endOfEval(queue) debug()
#include "model.h"

extern "C" {
#include "design_abi.h"
}

namespace
{

constexpr int RESET_TO_ZERO = 0;
constexpr int RESET_TO_RANDOM = 2;

struct Context : VerilatedContext {
    explicit Context(int seed)
    {
        threads(1);
        randReset(seed ? RESET_TO_RANDOM : RESET_TO_ZERO);
        randSeed(seed ? seed : 1);
    }
};

struct Instance {
    explicit Instance(int seed) : seed(seed), context(seed), top(&context, "")
    {
    }
    int seed;
    Context context;
    Vharness top;
#ifdef PANELSIM_TWIN
    Twin<Context, Vharness> twin{seed, context};
#endif
};

void *create(int seed, harness_ports *ports)
{
    auto *instance = new Instance(seed);
    Vharness &top = instance->top;

    design_events = {};
    *ports = {
        {&top.clk0_i, &top.clk1_i, &top.clk2_i, &top.clk3_i, &top.clk4_i, &top.clk5_i, &top.clk6_i,
         &top.clk7_i},
        &top.reset_i,
        &top.control_i,
        &top.stream_i,
        &top.panel_i,
        &top.pins_o,
        &top.undriven_o,
        &top.status_o,
        &design_events.has_finished,
        design_events.missing_file,
        nullptr,
    };
#ifdef PANELSIM_TWIN
    ports->unknown = &instance->twin.unknown;
#endif
    return instance;
}

void evaluate(void *instance)
{
    auto &design = *static_cast<Instance *>(instance);

    design.top.eval();
#ifdef PANELSIM_TWIN
    design.twin.follow(design.top);
#endif
    if (design_events.has_stopped) {
        std::fflush(stdout);
        std::abort();
    }
}

size_t run(void *instance, size_t edges, uint64_t *pins)
{
    Vharness &top = static_cast<Instance *>(instance)->top;
    size_t count = 0;

    while (count < edges && !design_events.has_finished && !design_events.has_stopped) {
        top.clk0_i = !top.clk0_i;
        top.eval();
        pins[count++] = top.pins_o;
    }
    return count;
}

void destroy(void *instance)
{
    static_cast<Instance *>(instance)->top.final();
    delete static_cast<Instance *>(instance);
}

#ifdef PANELSIM_TIMED
// The harness asks for picoseconds, and a design may ask for finer steps.
uint64_t steps_in_a_picosecond(const Context &context)
{
    constexpr int PICOSECOND_POWER = -12;
    uint64_t steps = 1;

    for (int power = context.timeprecision(); power < PICOSECOND_POWER; power++) {
        steps *= 10;
    }
    return steps;
}

// Events between two picoseconds happen at their own times, and show at the later one.
void set_time(void *instance, int64_t time_ps)
{
    auto &design = *static_cast<Instance *>(instance);
    const uint64_t time = static_cast<uint64_t>(time_ps) * steps_in_a_picosecond(design.context);

    for (uint64_t step = 0; step < time;) {
        step =
            design.top.eventsPending() ? std::min<uint64_t>(design.top.nextTimeSlot(), time) : time;
        design.context.time(step);
#ifdef PANELSIM_TWIN
        design.twin.context.time(step);
#endif
        if (step < time) {
            evaluate(instance);
        }
    }
}

int64_t next_event(void *instance)
{
    auto &design = *static_cast<Instance *>(instance);
    const uint64_t steps = steps_in_a_picosecond(design.context);

    if (!design.top.eventsPending()) {
        return INT64_MAX;
    }
    return static_cast<int64_t>((design.top.nextTimeSlot() + steps - 1) / steps);
}
#endif

} // namespace

extern "C" __attribute__((visibility("default")))
const design_abi panelsim_design_abi_1 = {create, evaluate, destroy, run};

#ifdef PANELSIM_TIMED
extern "C" __attribute__((visibility("default")))
const design_timing panelsim_design_timing_1 = {set_time, next_event};
#endif
