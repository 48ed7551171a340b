#include "protocols/bus/plan.h"

#include <inttypes.h>

#include "core/text.h"
#include "protocols/bridge/runner.h"
#include "run/run_state.h"

enum bench_field {
    BENCH_FORMAT,
    BENCH_READ_ROWS,
    BENCH_STALLS,
    BENCH_MISTAKE,
    BENCH_OUTPUT,
    BENCH_OUTPUT_BOARD,
    BENCH_FIELDS,
};

static const char *const MISTAKES[] = {
    "none", "fast_start", "on_as_data", "extra_pixel", "no_dummy_read", NULL,
};

/* The last two name files, so they are taken out before the rest are read. */
static const struct field BENCH[BENCH_FIELDS + 1] = {
    [BENCH_FORMAT] = {"pixel_format", .choices = PIXEL_FORMAT_NAMES},
    [BENCH_READ_ROWS] = {"read_rows", DIMENSION_NONE, .max = MAX_PANEL_SIDE},
    [BENCH_STALLS] = {"stalls", DIMENSION_RATIO, .max = MILLION},
    [BENCH_MISTAKE] = {"mistake", .choices = MISTAKES},
    [BENCH_OUTPUT] = {.name = "output"},
    [BENCH_OUTPUT_BOARD] = {.name = "output_board"},
};

static const struct setting *given(const struct scenario *scenario, enum bench_field field)
{
    return settings_find(&scenario->bench, BENCH[field].name);
}

static bool refuse(const struct setting *setting, const char *why, struct error *error)
{
    return FAIL_AT(error, setting->origin, "%s: %s", setting->key, why);
}

static bool read_bench(const struct scenario *scenario, int64_t *bench, struct error *error)
{
    struct settings numbers = {0};

    for (size_t i = 0; i < scenario->bench.count; i++) {
        const struct setting *item = &scenario->bench.items[i];

        if (item != given(scenario, BENCH_OUTPUT) && item != given(scenario, BENCH_OUTPUT_BOARD)) {
            numbers.items[numbers.count++] = *item;
        }
    }
    return settings_read(&numbers, BENCH, bench, error);
}

static bool is_paged(const struct panel *panel)
{
    return panel->interface[BUS_CHIP] == BUS_ST7579;
}

static bool choose_format(struct bus_plan *plan, const struct scenario *scenario,
                          const int64_t *bench, struct error *error)
{
    const struct setting *format = given(scenario, BENCH_FORMAT);
    unsigned width = bus_width_of(plan->panel);

    if (is_paged(plan->panel)) {
        plan->traffic.format = PIXEL_FORMAT_PAGES;
        return !format || refuse(format, "this chip has only one", error);
    }
    plan->traffic.format =
        format ? (enum pixel_format)bench[BENCH_FORMAT] : pixel_format_for(width);
    return !format || pixel_format_bits(plan->traffic.format) <= width ||
           refuse(format, "the bus is too narrow for it; see 'width' under 'set'", error);
}

static bool choose_reads(struct bus_plan *plan, const struct scenario *scenario,
                         const int64_t *bench, struct error *error)
{
    const struct setting *rows = given(scenario, BENCH_READ_ROWS);
    const struct panel *panel = plan->panel;
    bool can_read = !plan->output && (panel->all_pins & BUS_READ);

    plan->traffic.read_rows = rows ? bench[BENCH_READ_ROWS] : can_read ? panel->height : 0;
    if (rows && plan->traffic.read_rows > 0 && !can_read) {
        return refuse(
            rows, plan->output ? "the bridge cannot be read" : "the panel has no read pin", error);
    }
    return !rows || plan->traffic.read_rows <= panel->height ||
           refuse(rows, "the picture has fewer rows", error);
}

static bool can_make(const struct traffic *traffic, enum mistake mistake)
{
    switch (mistake) {
    case MISTAKE_FAST_START:
        return traffic->timing.pll.is_used;
    case MISTAKE_EXTRA_PIXEL:
        return !is_paged(traffic->panel);
    case MISTAKE_NO_DUMMY_READ:
        return is_paged(traffic->panel) && traffic->read_rows > 0;
    default:
        return true;
    }
}

/* A key that would change nothing is more likely a slip than a wish. */
static bool check_timing_keys(const struct bus_plan *plan, const struct scenario *scenario,
                              struct error *error)
{
    for (size_t i = BUS_SLOW_PHASES; i < BUS_TIMING_FIELDS; i++) {
        const struct setting *setting = settings_find(&scenario->timing, BUS_TIMING[i].name);
        bool is_shared = i == BUS_RESET_WIDTH_PS || i == BUS_RESET_WAIT_PS;

        if (setting && !is_shared && (i >= BUS_GLASS_BOOSTER) != is_paged(plan->panel)) {
            return refuse(setting, "this panel's chip has no use for it", error);
        }
    }
    return true;
}

static bool randomise(struct bus_plan *plan, const struct scenario *scenario, struct error *error)
{
    struct bus_timing *timing = &plan->traffic.timing;
    struct random random = scenario_random(scenario, "timing");
    bool keep_clock = settings_find(&scenario->timing, BUS_TIMING[BUS_HOST_MILLIHERTZ].name);
    const struct row *broken[MAX_ROWS];

    bus_timing_randomise(timing, plan->panel, keep_clock, &random);
    if (bus_timing_broken_rows(timing, plan->panel, broken) > 0) {
        return FAIL_AT(error,
                       scenario->timing.count ? scenario->timing.items[0].origin : scenario->origin,
                       "a random timing keeps what is given, and that breaks %s", broken[0]->id);
    }
    return true;
}

static bool choose_timing(struct bus_plan *plan, const struct scenario *scenario,
                          struct error *error)
{
    struct bus_timing *timing = &plan->traffic.timing;

    if (!settings_read(&scenario->timing, BUS_TIMING, timing->field, error) ||
        !check_timing_keys(plan, scenario, error)) {
        return false;
    }
    if (scenario->has_random_timing) {
        return randomise(plan, scenario, error);
    }
    bus_timing_solve(timing, plan->panel);
    return true;
}

static bool choose_faults(struct bus_plan *plan, const struct scenario *scenario,
                          const int64_t *bench, struct error *error)
{
    plan->stall_share = bench[BENCH_STALLS];
    plan->traffic.mistake = (enum mistake)bench[BENCH_MISTAKE];
    if (plan->stall_share && (run_is_model(scenario) || plan->output)) {
        return refuse(given(scenario, BENCH_STALLS), "this needs a design that takes pixels",
                      error);
    }
    return can_make(&plan->traffic, plan->traffic.mistake) ||
           refuse(given(scenario, BENCH_MISTAKE), "it cannot be made in this scenario", error);
}

bool bus_plan_open(struct bus_plan *plan, const struct scenario *scenario, struct error *error)
{
    int64_t bench[BENCH_FIELDS] = {0};

    *plan = (struct bus_plan){.panel = panel_variant(scenario->panel, &scenario->set, error)};
    if (!plan->panel || !read_bench(scenario, bench, error)) {
        return false;
    }
    plan->traffic.panel = plan->panel;
    plan->traffic.timing = bus_timing_typical(plan->panel);
    return bus_bridge_plan(plan, scenario, given(scenario, BENCH_OUTPUT), error) &&
           bus_bridge_plan_board(plan, given(scenario, BENCH_OUTPUT_BOARD), error) &&
           choose_timing(plan, scenario, error) && choose_format(plan, scenario, bench, error) &&
           choose_reads(plan, scenario, bench, error) &&
           choose_faults(plan, scenario, bench, error) &&
           traffic_write(&plan->traffic, &plan->script, error);
}

void bus_plan_close(struct bus_plan *plan)
{
    panel_free(plan->panel);
    panel_free(plan->output);
}

struct bus_model bus_plan_model(const struct bus_plan *plan, const struct image *picture,
                                int64_t frames)
{
    return bus_model_start(plan->panel, &plan->traffic.timing,
                           script_cursor_start(&plan->script, picture, frames));
}

struct checker *bus_plan_checker(const struct bus_plan *plan, const struct run_state *run,
                                 const struct image *expected, struct error *error)
{
    struct check_config config = run_check_config(run, plan->panel->all_pins);

    config.panel = plan->panel;
    config.expected = expected;
    config.frames = 0;
    config.host_only = true;
    return run_new_checker(run, &config, error);
}

void bus_plan_describe(const struct bus_plan *plan, char *text, size_t size)
{
    const struct bus_timing *timing = &plan->traffic.timing;
    size_t end = BUS_SLOW_PHASES + (timing->pll.is_used ? BUS_PHASES : 0);

    text_format(text, size, "clock=%.9gMHz",
                (double)timing->field[BUS_HOST_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ);
    for (size_t i = BUS_FAST_PHASES; i < end; i++) {
        text_append(text, size, " %s=%" PRId64, BUS_TIMING[i].name, timing->field[i]);
    }
}
