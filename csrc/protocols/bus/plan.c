#include "protocols/bus/plan.h"

#include <inttypes.h>

#include "chips/chip.h"
#include "core/text.h"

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
    [BENCH_OUTPUT] = {.name = OUTPUT_KEY},
    [BENCH_OUTPUT_BOARD] = {.name = OUTPUT_BOARD_KEY},
};

static const struct setting *given(const struct model_request *request, enum bench_field field)
{
    return settings_find(request->bench, BENCH[field].name);
}

static bool refuse(const struct setting *setting, const char *why, struct error *error)
{
    return FAIL_AT(error, setting->origin, "%s: %s", setting->key, why);
}

static bool read_bench(const struct model_request *request, int64_t *bench, struct error *error)
{
    struct settings numbers = *request->bench;

    settings_remove(&numbers, OUTPUT_KEY);
    settings_remove(&numbers, OUTPUT_BOARD_KEY);
    return settings_read(&numbers, BENCH, bench, error);
}

static bool choose_format(struct bus_plan *plan, const struct model_request *request,
                          struct error *error)
{
    const struct setting *format = given(request, BENCH_FORMAT);
    unsigned width = bus_width_of(plan->panel);

    if (chip_class_of(plan->panel)->is_monochrome) {
        plan->traffic.format = PIXEL_FORMAT_PAGES;
        return !format || refuse(format, "this chip has only one", error);
    }
    plan->traffic.format =
        format ? (enum pixel_format)plan->bench[BENCH_FORMAT] : pixel_format_for(width);
    return !format || pixel_format_bits(plan->traffic.format) <= width ||
           refuse(format, "the bus is too narrow for it; see 'width' under 'set'", error);
}

static bool choose_reads(struct bus_plan *plan, const struct model_request *request,
                         struct error *error)
{
    const struct setting *rows = given(request, BENCH_READ_ROWS);
    const struct panel *panel = plan->panel;
    bool can_read = !plan->feeds_bridge && (panel->all_pins & BUS_READ);

    plan->traffic.read_rows = rows ? plan->bench[BENCH_READ_ROWS] : can_read ? panel->height : 0;
    if (rows && plan->traffic.read_rows > 0 && !can_read) {
        return refuse(
            rows, plan->feeds_bridge ? "the bridge cannot be read" : "the panel has no read pin",
            error);
    }
    return !rows || plan->traffic.read_rows <= panel->height ||
           refuse(rows, "the picture has fewer rows", error);
}

static bool chip_has_use_for(const struct chip_class *chip, size_t field)
{
    if (field < BUS_CHIP_FIELDS) {
        return chip->max_multiplier > 0;
    }
    return BIT(field - BUS_CHIP_FIELDS) &
           (chip->timing_fields | BIT(CHIP_RESET_WIDTH_PS) | BIT(CHIP_RESET_WAIT_PS));
}

/* A key that would change nothing is more likely a slip than a wish. */
static bool check_timing_keys(const struct bus_plan *plan, const struct model_request *request,
                              struct error *error)
{
    for (size_t i = BUS_SLOW_PHASES; i < BUS_TIMING_FIELDS; i++) {
        const struct setting *setting = settings_find(request->timing, BUS_TIMING[i].name);

        if (setting && !chip_has_use_for(chip_class_of(plan->panel), i)) {
            return refuse(setting, "this panel's chip has no use for it", error);
        }
    }
    return true;
}

static bool randomise(struct bus_plan *plan, const struct model_request *request,
                      struct error *error)
{
    struct bus_timing *timing = &plan->timing;
    struct random random = model_random(request, "timing");
    bool keep_clock = settings_find(request->timing, BUS_TIMING[BUS_HOST_MILLIHERTZ].name);
    const struct row *broken[MAX_ROWS];

    bus_timing_randomise(timing, plan->panel, keep_clock, &random);
    if (bus_timing_broken_rows(timing, plan->panel, broken) > 0) {
        return FAIL_AT(error,
                       request->timing->count ? request->timing->items[0].origin : request->origin,
                       "a random timing keeps what is given, and that breaks %s", broken[0]->id);
    }
    return true;
}

static bool choose_timing(struct bus_plan *plan, const struct model_request *request,
                          struct error *error)
{
    struct bus_timing *timing = &plan->timing;

    if (!settings_read(request->timing, BUS_TIMING, timing->field, error) ||
        !check_timing_keys(plan, request, error)) {
        return false;
    }
    if (request->has_random_timing) {
        return randomise(plan, request, error);
    }
    bus_timing_solve(timing, plan->panel);
    return true;
}

static bool choose_faults(struct bus_plan *plan, const struct model_request *request,
                          struct error *error)
{
    plan->stall_share = plan->bench[BENCH_STALLS];
    plan->traffic.mistake = (enum mistake)plan->bench[BENCH_MISTAKE];
    if (plan->stall_share && (!model_has_design(request) || plan->feeds_bridge)) {
        return refuse(given(request, BENCH_STALLS), "this needs a design that takes pixels", error);
    }
    return traffic_can_make(&plan->traffic, plan->traffic.mistake) ||
           refuse(given(request, BENCH_MISTAKE), "it cannot be made in this scenario", error);
}

bool bus_plan_begin(struct bus_plan *plan, const struct model_request *request, struct error *error)
{
    *plan = (struct bus_plan){.panel = panel_variant(request->panel, request->set, error)};
    if (!plan->panel) {
        return false;
    }
    plan->timing = bus_timing_typical(plan->panel);
    plan->traffic.panel = plan->panel;
    plan->traffic.timing = &plan->timing.field[BUS_CHIP_FIELDS];
    return read_bench(request, plan->bench, error);
}

bool bus_plan_complete(struct bus_plan *plan, const struct model_request *request,
                       struct error *error)
{
    if (!choose_timing(plan, request, error)) {
        return false;
    }
    plan->traffic.pll = plan->timing.pll;
    return choose_format(plan, request, error) && choose_reads(plan, request, error) &&
           choose_faults(plan, request, error) &&
           traffic_write(&plan->traffic, &plan->script, error);
}

bool bus_plan_open(void *plan, const struct model_request *request, struct error *error)
{
    return bus_plan_begin(plan, request, error) && bus_plan_complete(plan, request, error);
}

void bus_plan_close(void *plan)
{
    panel_free(((struct bus_plan *)plan)->panel);
}

struct bus_model bus_plan_model(const struct bus_plan *plan, const struct image *picture,
                                int64_t frames)
{
    return bus_model_start(plan->panel, &plan->timing,
                           script_cursor_start(&plan->script, picture, frames));
}

struct checker *bus_plan_checker(const struct bus_plan *plan, struct run_state *run,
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
    const struct bus_timing *timing = &plan->timing;
    size_t end = BUS_SLOW_PHASES + (timing->pll.is_used ? BUS_PHASES : 0);

    text_format(text, size, "clock=%.9gMHz",
                (double)timing->field[BUS_HOST_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ);
    for (size_t i = BUS_FAST_PHASES; i < end; i++) {
        text_append(text, size, " %s=%" PRId64, BUS_TIMING[i].name, timing->field[i]);
    }
}
