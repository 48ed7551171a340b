#include "protocols/rgb/plan.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/model/timing.h"

enum {
    DEFAULT_FRAMES = 2,
    MAX_PIXEL = MAX_PANEL_SIDE * MAX_PANEL_SIDE,
};

enum bench_field {
    BENCH_OUTPUTS,
    BENCH_INVERT_HSYNC,
    BENCH_INVERT_VSYNC,
    BENCH_INVERT_ENABLE,
    BENCH_INVERT_CLOCK,
    BENCH_WIDTH,
    BENCH_HEIGHT,
    BENCH_DE_MODE,
    BENCH_MIRROR_X,
    BENCH_MIRROR_Y,
    BENCH_SIX_BIT,
    BENCH_STALLS,
    BENCH_SOURCE,
    BENCH_POWER,
    BENCH_RETIME,
    BENCH_STARVE,
    BENCH_FIELDS,
};

static const char *const OUTPUTS[] = {"both", "de", "sync", NULL};
static const uint64_t IDLE_PINS[] = {0, RGB_SYNCS, RGB_ENABLE};
static const char *const SOURCES[] = {"host", "generator", NULL};

static const struct field BENCH[BENCH_FIELDS + 1] = {
    [BENCH_OUTPUTS] = {"outputs", .choices = OUTPUTS},
    [BENCH_INVERT_HSYNC] = {"invert_hsync", .choices = FLAG_CHOICES},
    [BENCH_INVERT_VSYNC] = {"invert_vsync", .choices = FLAG_CHOICES},
    [BENCH_INVERT_ENABLE] = {"invert_enable", .choices = FLAG_CHOICES},
    [BENCH_INVERT_CLOCK] = {"invert_clock", .choices = FLAG_CHOICES},
    [BENCH_WIDTH] = {"width", DIMENSION_NONE, .min = RGB_MIN_SIDE, .max = MAX_PANEL_SIDE},
    [BENCH_HEIGHT] = {"height", DIMENSION_NONE, .min = RGB_MIN_SIDE, .max = MAX_PANEL_SIDE},
    [BENCH_DE_MODE] = {"de_mode", .choices = FLAG_CHOICES},
    [BENCH_MIRROR_X] = {"mirror_x", .choices = FLAG_CHOICES},
    [BENCH_MIRROR_Y] = {"mirror_y", .choices = FLAG_CHOICES},
    [BENCH_SIX_BIT] = {"six_bit", .choices = FLAG_CHOICES},
    [BENCH_STALLS] = {"stalls", DIMENSION_RATIO, .max = MILLION},
    [BENCH_SOURCE] = {"source", .choices = SOURCES},
    [BENCH_POWER] = {"power", .choices = FLAG_CHOICES},
    [BENCH_RETIME] = {"retime", .choices = FLAG_CHOICES},
    [BENCH_STARVE] = {"starve_pixel", DIMENSION_NONE, .min = 1, .max = MAX_PIXEL},
};

static const struct {
    enum bench_field field;
    uint64_t pin;
} STRAPS[] = {
    {BENCH_DE_MODE, RGB_DE_MODE},
    {BENCH_MIRROR_X, RGB_MIRROR_X},
    {BENCH_MIRROR_Y, RGB_MIRROR_Y},
    {BENCH_SIX_BIT, RGB_SIX_BIT},
};

static const struct setting *given(const struct model_request *request, enum bench_field field)
{
    return settings_find(request->bench, BENCH[field].name);
}

static bool refuse(const struct model_request *request, enum bench_field field, const char *why,
                   struct error *error)
{
    return FAIL_AT(error, given(request, field)->origin, "%s: %s", BENCH[field].name, why);
}

static bool read_timing(const struct model_request *request, bool keep_position,
                        struct rgb_timing *timing, struct error *error)
{
    const struct panel *panel = request->panel;
    struct origin origin =
        request->timing->count ? request->timing->items[0].origin : panel_origin(panel, "typical");

    if (!settings_read(request->timing, rgb_protocol.timing, timing->field, error)) {
        return false;
    }
    if (!rgb_timing_validate(timing, error)) {
        return FAIL_ABOUT(error, origin, NULL);
    }
    if (timing->field[RGB_VFRONT_LINES] == 0 && model_has_design(request)) {
        return FAIL_AT(error, origin, "the controller needs a vfront of at least 1");
    }
    if (!request->has_random_timing) {
        return true;
    }
    const struct row *broken = rgb_timing_broken_row(timing, panel);
    if (broken) {
        return FAIL_AT(error, origin, "a random timing starts from this one, which breaks %s",
                       broken->id);
    }
    struct random random = model_random(request, "timing");
    rgb_timing_randomise(timing, panel, keep_position, &random);
    return true;
}

/* A strap is connected only if the scenario sets it, or the panel would mirror without it. */
static bool read_straps(struct rgb_plan *plan, const struct model_request *request,
                        const int64_t *bench, struct error *error)
{
    const struct panel *panel = request->panel;

    plan->connected |= RGB_MIRROR_X | RGB_MIRROR_Y;
    for (size_t i = 0; i < COUNT_OF(STRAPS); i++) {
        if (!given(request, STRAPS[i].field)) {
            continue;
        }
        if (!(panel->all_pins & STRAPS[i].pin)) {
            return refuse(request, STRAPS[i].field, "the panel has no such pin", error);
        }
        plan->connected |= STRAPS[i].pin;
        plan->asserted_straps |= bench[STRAPS[i].field] ? STRAPS[i].pin : 0;
    }
    plan->video.steady = (plan->asserted_straps ^ panel->active_low_pins) & RGB_STRAPS;
    return true;
}

static bool check_source(const struct model_request *request, const int64_t *bench,
                         struct error *error)
{
    static const enum bench_field RTL_ONLY[] = {BENCH_STALLS, BENCH_SOURCE, BENCH_POWER};
    const struct panel *panel = request->panel;

    for (size_t i = 0; i < COUNT_OF(RTL_ONLY); i++) {
        if (!model_has_design(request) && bench[RTL_ONLY[i]]) {
            return refuse(request, RTL_ONLY[i], "this needs a design, not the model", error);
        }
    }
    if (bench[BENCH_SOURCE] && (request->picture->image.value || bench[BENCH_STARVE])) {
        return refuse(request, BENCH_SOURCE, "the generator takes no image and cannot starve",
                      error);
    }
    if (bench[BENCH_STARVE] >= panel->width * panel->height) {
        return refuse(request, BENCH_STARVE, "the picture has fewer pixels", error);
    }
    return true;
}

static void plan_video(struct rgb_video *video, const struct panel *panel, const int64_t *bench)
{
    video->held_idle = IDLE_PINS[bench[BENCH_OUTPUTS]];
    video->active_low ^= bench[BENCH_INVERT_HSYNC] ? RGB_HSYNC : 0;
    video->active_low ^= bench[BENCH_INVERT_VSYNC] ? RGB_VSYNC : 0;
    video->active_low ^= bench[BENCH_INVERT_ENABLE] ? RGB_ENABLE : 0;
    video->launch_on_fall ^= bench[BENCH_INVERT_CLOCK] != 0;
    if (bench[BENCH_STARVE]) {
        video->starved_frame = 0;
        video->starved_pixel = bench[BENCH_STARVE];
    }
    if (bench[BENCH_RETIME]) {
        memcpy(video->first_timing.field, panel->typical, sizeof video->first_timing.field);
        video->first_timing.field[RGB_MILLIHERTZ] = video->later_timing.field[RGB_MILLIHERTZ];
        video->first_timing.field[RGB_DUTY] = video->later_timing.field[RGB_DUTY];
    }
}

bool rgb_plan_read(void *opaque, const struct model_request *request, struct error *error)
{
    struct rgb_plan *plan = opaque;
    const struct panel *panel = request->panel;
    int64_t bench[BENCH_FIELDS] = {0};
    struct rgb_timing timing = rgb_timing_typical(panel);

    if (!settings_read(request->bench, BENCH, bench, error) ||
        !check_source(request, bench, error)) {
        return false;
    }
    timing.width = bench[BENCH_WIDTH] ? bench[BENCH_WIDTH] : timing.width;
    timing.height = bench[BENCH_HEIGHT] ? bench[BENCH_HEIGHT] : timing.height;

    int64_t placement = panel->interface[RGB_PLACEMENT];
    bool follows_enable = placement == RGB_BY_BOTH || placement == RGB_BY_DE;
    bool keep_position = !follows_enable || IDLE_PINS[bench[BENCH_OUTPUTS]] == RGB_ENABLE;
    if (!read_timing(request, keep_position, &timing, error)) {
        return false;
    }
    *plan = (struct rgb_plan){
        .video =
            rgb_video_for(panel, &timing, NULL, request->frames ? request->frames : DEFAULT_FRAMES),
        .stall_share = bench[BENCH_STALLS],
        .pattern = bench[BENCH_SOURCE] ? (int)request->picture->pattern : -1,
        .pattern_seed = model_pattern_seed(request),
        .cycles_power = bench[BENCH_POWER] != 0,
        .random = model_random(request, "stalls"),
        .connected = RGB_SIGNALS,
    };
    if (plan->cycles_power) {
        plan->connected |= panel->all_pins & ~RGB_STRAPS;
    }
    plan_video(&plan->video, panel, bench);
    return read_straps(plan, request, bench, error);
}

void rgb_plan_describe(const struct rgb_plan *plan, char *text, size_t size)
{
    const int64_t *field = plan->video.later_timing.field;

    text_format(text, size, "clock=%.9gMHz duty=%.6g%%",
                (double)field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ,
                (double)field[RGB_DUTY] * 100 / (double)MILLION);
    for (size_t i = RGB_HSYNC_CLOCKS; i < RGB_TIMING_FIELDS; i++) {
        text_append(text, size, " %s=%" PRId64, rgb_protocol.timing[i].name, field[i]);
    }
}
