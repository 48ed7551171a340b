#include "protocols/stn/plan.h"

#include "core/text.h"

enum {
    MAX_PIXEL = MAX_PANEL_SIDE * MAX_PANEL_SIDE,
};

enum bench_field {
    BENCH_STALLS,
    BENCH_POWER,
    BENCH_DARK_FRAMES,
    BENCH_STARVE,
    BENCH_FIELDS,
};

static const struct field BENCH[BENCH_FIELDS + 1] = {
    [BENCH_STALLS] = {"stalls", DIMENSION_RATIO, .max = MILLION},
    [BENCH_POWER] = {"power", .choices = FLAG_CHOICES},
    [BENCH_DARK_FRAMES] = {"dark_frames", DIMENSION_NONE, .min = 1, .max = 32},
    [BENCH_STARVE] = {"starve_pixel", DIMENSION_NONE, .min = 1, .max = MAX_PIXEL},
};

static bool refuse_breaches(const struct stn_timing *timing, const struct stn_breaches *breaches,
                            struct error *error)
{
    char rows[CAUSE_SIZE] = "";
    char best[CAUSE_SIZE];

    for (size_t i = 0; i < breaches->failures; i++) {
        text_list_add(rows, sizeof rows, breaches->failed[i]->id);
    }
    stn_timing_describe(timing, best, sizeof best);
    return FAIL(error, "no legal timing has these settings; the best, %s, breaks %s", best, rows);
}

/* A timing that the user spelt out, or expects to fail, is run whether it is legal or not. */
static bool choose_timing(const struct model_request *request, struct stn_timing *timing,
                          struct error *error)
{
    int64_t min_divider = model_has_design(request) ? STN_HOST_MIN_DIVIDER : 0;
    bool is_meant = request->is_meant_to_fail || timing->field[STN_DIVIDER_CYCLES];
    struct random random = model_random(request, "timing");
    struct stn_breaches breaches;

    if (!stn_timing_solve(timing, request->panel, &breaches, error)) {
        return false;
    }
    if (breaches.failures > 0 && (!is_meant || request->has_random_timing)) {
        return refuse_breaches(timing, &breaches, error);
    }
    if (timing->field[STN_DIVIDER_CYCLES] < min_divider) {
        return FAIL(error,
                    "the controller takes one pixel a cycle, so it needs a divider of at least %d; "
                    "use a faster clock, or 'design: model'",
                    STN_HOST_MIN_DIVIDER);
    }
    if (request->has_random_timing) {
        stn_timing_randomise(timing, request->panel, min_divider, &random);
    }
    return true;
}

static bool read_bench(struct stn_plan *plan, const struct model_request *request,
                       struct error *error)
{
    const struct panel *panel = request->panel;
    int64_t bench[BENCH_FIELDS] = {[BENCH_DARK_FRAMES] = 1};

    if (!settings_read(request->bench, BENCH, bench, error)) {
        return false;
    }
    if (bench[BENCH_STARVE] >= panel->width * (panel->height - 1)) {
        return FAIL_AT(error, settings_find(request->bench, BENCH[BENCH_STARVE].name)->origin,
                       "starve_pixel: it must come before the last row, which the stream needs "
                       "to catch up in");
    }
    plan->stall_share = bench[BENCH_STALLS];
    plan->video.powers_down = bench[BENCH_POWER] != 0;
    plan->video.is_never_dark = !(panel->all_pins & STN_DISPLAY);
    plan->video.dark_frames = bench[BENCH_DARK_FRAMES];
    plan->video.starved_pixel = bench[BENCH_STARVE];
    return true;
}

static bool suits_controller(const struct model_request *request, struct error *error)
{
    const struct panel *panel = request->panel;
    bool is_usual = stn_packing_of(panel).bits == BYTE_BITS && !panel->is_monochrome &&
                    (panel->all_pins & (STN_DISPLAY | STN_M)) == STN_DISPLAY;

    return is_usual || !model_has_design(request) ||
           FAIL_AT(error, request->origin,
                   "the shipped controller drives only colour panels with 8 bits, DISP and no M; "
                   "for %s, give 'design: model' or your own design",
                   panel->id);
}

bool stn_plan_read(void *opaque, const struct model_request *request, struct error *error)
{
    struct stn_plan *plan = opaque;
    const struct settings *given = request->timing;
    struct stn_timing *timing = &plan->video.timing;

    *plan = (struct stn_plan){.random = model_random(request, "stalls")};
    *timing = stn_timing_typical(request->panel);
    if (!suits_controller(request, error) || !read_bench(plan, request, error) ||
        !settings_read(given, stn_protocol.timing, timing->field, error)) {
        return false;
    }
    return choose_timing(request, timing, error) ||
           FAIL_ABOUT(error,
                      given->count ? given->items[0].origin
                                   : panel_origin(request->panel, "typical"),
                      NULL);
}
