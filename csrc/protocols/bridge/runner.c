#include "protocols/bridge/runner.h"

#include <string.h>

#include "check/diagnose/diagnose.h"
#include "core/file.h"
#include "core/text.h"
#include "protocols/rgb/model/timing.h"
#include "report/recorder/recorder.h"
#include "run/bench_choice.h"

#define OUTPUT_PREFIX OUTPUT_PART "."

enum {
    SPARE_FRAMES = 2,
};

static const struct {
    enum rgb_timing_field from;
    enum bus_timing_field to;
} GLASS_FIELDS[] = {
    {RGB_MILLIHERTZ, BUS_PIXEL_MILLIHERTZ}, {RGB_HSYNC_CLOCKS, BUS_GLASS_HSYNC},
    {RGB_HBACK_CLOCKS, BUS_GLASS_HBACK},    {RGB_HFRONT_CLOCKS, BUS_GLASS_HFRONT},
    {RGB_VSYNC_LINES, BUS_GLASS_VSYNC},     {RGB_VBACK_LINES, BUS_GLASS_VBACK},
    {RGB_VFRONT_LINES, BUS_GLASS_VFRONT},
};

static bool check_design(const struct scenario *scenario, const struct setting *output,
                         struct error *error)
{
    const char *design = scenario->design.value;
    bool is_bridge = design && text_same(design, BRIDGE_DESIGN);

    if (is_bridge && !output) {
        return FAIL_AT(error, scenario->design.origin,
                       "the bridge needs an RGB panel, as in 'bench: {output: PANEL}'");
    }
    if (output && design && !is_bridge && !strpbrk(design, "./")) {
        return FAIL_AT(error, output->origin, "output: this needs the design " BRIDGE_DESIGN);
    }
    return true;
}

static bool open_output(struct bus_plan *plan, const struct setting *output, struct error *error)
{
    char name[PATH_SIZE];

    plan->output = scenario_panel_name(name, output, error) ? panel_open(name, error) : NULL;
    return plan->output || FAIL_ABOUT(error, output->origin, output->key);
}

/* What keeps a bridge from joining the two panels, or NULL. */
static const char *obstacle(const struct panel *bus, const struct panel *output)
{
    if (bus->interface[BUS_CHIP] != BUS_SSD1963 || bus_kind_of(bus) != BUS_8080) {
        return "the bridge stands in for an SSD1963 on an 8080 bus";
    }
    if (output->protocol != &rgb_protocol) {
        return "this is not an RGB panel";
    }
    if (output->width > SSD1963_COLUMNS || output->height > SSD1963_ROWS) {
        return "this panel is larger than the bridge's memory";
    }
    if (bus->row_count + output->row_count > MAX_CHECKS) {
        return "the two panels have more rows than one report can hold";
    }
    for (size_t i = 0; i < COUNT_OF(GLASS_FIELDS); i++) {
        const struct field *field = &BUS_TIMING[GLASS_FIELDS[i].to];
        int64_t value = output->typical[GLASS_FIELDS[i].from];

        if (value < field->min || value > field->max) {
            return "the SSD1963's commands cannot give this panel's typical timing";
        }
    }
    return NULL;
}

bool bus_bridge_plan(struct bus_plan *plan, const struct scenario *scenario,
                     const struct setting *output, struct error *error)
{
    if (!check_design(scenario, output, error) || (output && !open_output(plan, output, error))) {
        return false;
    }
    if (!output) {
        return true;
    }
    const struct panel *glass = plan->output;
    const char *why = obstacle(plan->panel, glass);
    if (why) {
        return FAIL_AT(error, output->origin, "output: %s", why);
    }
    plan->panel->width = glass->width;
    plan->panel->height = glass->height;
    /* The output has its own row for its clock. */
    plan->panel->interface[BUS_MIN_PIXEL_MILLIHERTZ] = 0;
    plan->panel->interface[BUS_MAX_PIXEL_MILLIHERTZ] = 0;
    for (size_t i = 0; i < COUNT_OF(GLASS_FIELDS); i++) {
        plan->traffic.timing.field[GLASS_FIELDS[i].to] = glass->typical[GLASS_FIELDS[i].from];
    }
    plan->traffic.glass = (struct glass_signals){
        .samples_on_rise = glass->interface[RGB_SAMPLES_ON_RISE] != 0,
        .hsync_is_high = !(glass->active_low_pins & RGB_HSYNC),
        .vsync_is_high = !(glass->active_low_pins & RGB_VSYNC),
    };
    return true;
}

bool bus_bridge_plan_board(struct bus_plan *plan, const struct setting *file, struct error *error)
{
    char path[PATH_SIZE];
    const struct board_settings settings = {.file.value = path};

    if (!file) {
        return true;
    }
    if (!plan->output) {
        return FAIL_AT(error, file->origin, "%s: this needs an 'output'", file->key);
    }
    if (!path_beside(path, file->origin.file, file->value, error)) {
        return FAIL_ABOUT(error, file->origin, file->key);
    }
    if (!path_exists(path)) {
        return FAIL_AT(error, file->origin, "%s: there is no file %s", file->key, path);
    }
    return board_read(&plan->output_board, &settings, plan->output, NULL, error);
}

/* The run's pictures are the size of the bus panel's own glass, and must be the output's. */
static bool redraw(struct run_state *run, const struct bus_plan *plan, struct error *error)
{
    struct scenario scenario = *run->scenario;

    scenario.panel = plan->output;
    image_free(&run->picture);
    image_free(&run->expected);
    if (!scenario_picture(&scenario, &run->picture, error) ||
        !scenario_expected(&scenario, &run->expected, error) ||
        (!run->expected.pixels && !image_clone(&run->expected, &run->picture, error))) {
        return false;
    }
    image_set_depth(&run->expected, pixel_format_depth(plan->traffic.format));
    return true;
}

static struct bridge_host_plan plan_host(const struct bus_plan *plan, const struct image *picture,
                                         int64_t frames)
{
    struct rgb_timing timing = rgb_timing_typical(plan->output);

    for (size_t i = 0; i < COUNT_OF(GLASS_FIELDS); i++) {
        timing.field[GLASS_FIELDS[i].from] = plan->traffic.timing.field[GLASS_FIELDS[i].to];
    }
    return (struct bridge_host_plan){
        .model = bus_plan_model(plan, picture, 1),
        .pixel_clock = {timing.field[RGB_MILLIHERTZ], CLOCK_EVEN_DUTY},
        .linger_cycles = (frames + SPARE_FRAMES) * rgb_timing_frame_clocks(&timing),
    };
}

static void list_undelayed(const struct result *side, char *list, size_t size)
{
    char whole[REASON_SIZE];

    if (!side->board.has_delays) {
        text_format(whole, sizeof whole, "the pins of %s", side->panel);
        text_list_add(list, size, whole);
    } else if (side->board.undelayed[0] != '\0') {
        text_list_add(list, size, side->board.undelayed);
    }
}

/* The design can afford only the skew that its tighter side can. */
static struct board_summary join_boards(const struct result *bus, const struct result *output)
{
    struct board_summary both = bus->board;

    if (output->board.spare_ps < both.spare_ps) {
        both = output->board;
        text_format(both.row, sizeof both.row, OUTPUT_PREFIX "%s", output->board.row);
    }
    both.has_spare = bus->board.has_spare && output->board.has_spare;
    both.has_delays = bus->board.has_delays || output->board.has_delays;
    both.undelayed[0] = '\0';
    if (both.has_delays) {
        list_undelayed(bus, both.undelayed, sizeof both.undelayed);
        list_undelayed(output, both.undelayed, sizeof both.undelayed);
    }
    return both;
}

static void join(struct result *result, const struct result *output)
{
    result->board = join_boards(result, output);
    for (size_t i = 0; i < output->check_count; i++) {
        struct check *check = result_add_check(result, "");

        *check = output->checks[i];
        text_format(check->id, sizeof check->id, OUTPUT_PREFIX "%s", output->checks[i].id);
    }
    diagnose_join(result, output);
    for (size_t i = 0; i < output->note_count; i++) {
        result_note(result, "%s: %s", output->panel, output->notes[i]);
    }
    result->frames = output->frames;
}

static bool run_checked(struct run_state *run, const struct bus_plan *plan, struct checker *bus,
                        struct error *error)
{
    const struct check_config config = {
        .panel = plan->output,
        .connected = RGB_SIGNALS,
        .expected = &run->expected,
        .frames =
            run->scenario->frames ? run->scenario->frames : checker_usual_frames(plan->output),
        .folder = run->folder,
        .board = &plan->output_board,
    };
    struct bridge_host_plan host = plan_host(plan, &run->picture, config.frames);
    struct design design;

    run->checker = run_new_checker(run, &config, error);
    if (!run->checker || !run_open_design(run, BRIDGE_DESIGN, &design, error)) {
        return false;
    }
    bool ok = bench_choice_run_bridge(run, &host, &design, bus, error);
    design_close(&design);

    struct result *both = checker_finish(bus);
    if (!ok || !checker_save(bus, error)) {
        return false;
    }
    run->result = checker_finish(run->checker);
    join(both, run->result);
    *run->result = *both;
    return true;
}

bool bus_bridge_run(struct run_state *run, const struct bus_plan *plan, struct error *error)
{
    if (!redraw(run, plan, error)) {
        return false;
    }
    struct checker *bus = bus_plan_checker(plan, run, &run->expected, error);
    bool ok = bus && run_checked(run, plan, bus, error);

    checker_free(bus);
    return ok;
}
