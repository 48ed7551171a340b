/* Runs sim/designs/bridge_harness.sv, with a checker on each side. The picture is the output's. */
#include "core/text.h"
#include "protocols/bridge/plan.h"

#define BRIDGE_ACTIVE_LOW (BUS_SELECT | BUS_WRITE | BUS_RESET)

enum {
    SPARE_FRAMES = 2,
};

static bool claims(const struct model_request *request)
{
    const char *design = request->design.value;

    return request->panel->protocol == &bus_protocol &&
           ((design && text_same(design, BRIDGE_DESIGN)) ||
            settings_find(request->bench, OUTPUT_KEY) ||
            settings_find(request->bench, OUTPUT_BOARD_KEY));
}

/* The run's pictures are the size of the bus panel's own glass, and must be the output's. */
static bool redraw(struct run_state *run, const struct bridge_plan *plan, struct error *error)
{
    if (!run_load_pictures(run, plan->output, plan->output, error) ||
        (!run->expected.pixels && !image_clone(&run->expected, &run->picture, error))) {
        return false;
    }
    image_set_depth(&run->expected, pixel_format_depth(plan->bus.traffic.format));
    return true;
}

/* A pin that the bus lacks rests where the bridge can work: selected, and out of reset. */
static uint64_t inverted_pins(const struct panel *panel)
{
    return ((panel->active_low_pins ^ BRIDGE_ACTIVE_LOW) & panel->all_pins) |
           (BUS_RESET & ~panel->all_pins);
}

static bool simulate(struct run_state *run, const struct bridge_plan *plan, int64_t frames,
                     struct checker *bus, struct error *error)
{
    struct bench *bench = &run->bench;
    struct rgb_timing timing = bridge_plan_timing(plan);
    struct bus_player player = {bus_plan_model(&plan->bus, &run->picture, 1), 0};
    struct design design;
    const struct bridge_job job = {
        .design = &design,
        .rate = {timing.field[RGB_MILLIHERTZ], CLOCK_EVEN_DUTY},
        .stimulus = bus_player_stimulus(&player),
        .inverted = inverted_pins(plan->bus.panel),
        .linger_cycles = (frames + SPARE_FRAMES) * rgb_timing_frame_clocks(&timing),
        .output = checker_input(run->checker),
    };

    if (!bench_can_run(bench, bench->simulator->run_bridge, "the bridge", error) ||
        !run_open_design(run, &design, error)) {
        return false;
    }
    /* The bus's side has no clock yet, so it is reset only if the reset starts with an edge. */
    *design.ports.stream = BRIDGE_ACTIVE_LOW;
    design_evaluate(&design);
    bool ok = bench->simulator->run_bridge(bench, &job, bus, error);

    design_close(&design);
    return ok;
}

static bool run_checked(struct run_state *run, const struct bridge_plan *plan, struct checker *bus,
                        struct error *error)
{
    const struct check_config config = {
        .panel = plan->output,
        .connected = RGB_SIGNALS,
        .expected = &run->expected,
        .frames = run->model.frames ? run->model.frames : checker_usual_frames(plan->output),
        .folder = run->folder,
        .board = &plan->output_board,
    };

    run->checker = run_new_checker(run, &config, error);
    if (!run->checker || !simulate(run, plan, config.frames, bus, error)) {
        return false;
    }
    struct result *both = checker_finish(bus);

    if (!checker_save(bus, error)) {
        return false;
    }
    run->result = checker_finish(run->checker);
    bridge_join(both, run->result);
    *run->result = *both;
    return true;
}

static bool run_bridge(struct run_state *run, struct error *error)
{
    const struct bridge_plan *plan = run->plan;
    struct checker *bus =
        redraw(run, plan, error) ? bus_plan_checker(&plan->bus, run, &run->expected, error) : NULL;
    bool ok = bus && run_checked(run, plan, bus, error);

    bus_plan_describe(&plan->bus, run->setup, sizeof run->setup);
    checker_free(bus);
    return ok;
}

const struct model_class bridge_model = {
    .design = BRIDGE_DESIGN,
    .claims = claims,
    .plan_size = sizeof(struct bridge_plan),
    .open_plan = bridge_plan_open,
    .close_plan = bridge_plan_close,
    .run = run_bridge,
};
