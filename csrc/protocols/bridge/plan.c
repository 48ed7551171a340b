#include "protocols/bridge/plan.h"

#include <string.h>

#include "chips/ssd1963/ssd1963.h"
#include "core/file.h"
#include "core/text.h"

static const struct {
    enum rgb_timing_field from;
    enum chip_timing_field to;
} GLASS_FIELDS[] = {
    {RGB_MILLIHERTZ, CHIP_PIXEL_MILLIHERTZ}, {RGB_HSYNC_CLOCKS, CHIP_GLASS_HSYNC},
    {RGB_HBACK_CLOCKS, CHIP_GLASS_HBACK},    {RGB_HFRONT_CLOCKS, CHIP_GLASS_HFRONT},
    {RGB_VSYNC_LINES, CHIP_GLASS_VSYNC},     {RGB_VBACK_LINES, CHIP_GLASS_VBACK},
    {RGB_VFRONT_LINES, CHIP_GLASS_VFRONT},
};

static bool check_design(const struct model_request *request, const struct setting *output,
                         struct error *error)
{
    const char *design = request->design.value;
    bool is_bridge = design && text_same(design, BRIDGE_DESIGN);

    if (is_bridge && !output) {
        return FAIL_AT(error, request->design.origin,
                       "the bridge needs an RGB panel, as in 'bench: {output: PANEL}'");
    }
    if (output && design && !is_bridge && !strpbrk(design, "./")) {
        return FAIL_AT(error, output->origin, "output: this needs the design " BRIDGE_DESIGN);
    }
    return true;
}

static bool open_output(struct bridge_plan *plan, const struct setting *output, struct error *error)
{
    char name[PATH_SIZE];

    plan->output = panel_name_beside(name, output, error) ? panel_open(name, error) : NULL;
    return plan->output || FAIL_ABOUT(error, output->origin, output->key);
}

/* What keeps a bridge from joining the two panels, or NULL. */
static const char *obstacle(const struct panel *bus, const struct panel *output)
{
    if (chip_class_of(bus) != &ssd1963_chip || bus_kind_of(bus) != BUS_8080) {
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
        const struct field *field = &BUS_TIMING[BUS_CHIP_FIELDS + GLASS_FIELDS[i].to];
        int64_t value = output->typical[GLASS_FIELDS[i].from];

        if (value < field->min || value > field->max) {
            return "the SSD1963's commands cannot give this panel's typical timing";
        }
    }
    return NULL;
}

static bool take_glass(struct bus_plan *bus, const struct panel *glass,
                       const struct setting *output, struct error *error)
{
    const char *why = obstacle(bus->panel, glass);

    if (why) {
        return FAIL_AT(error, output->origin, "output: %s", why);
    }
    bus->feeds_bridge = true;
    bus->panel->width = glass->width;
    bus->panel->height = glass->height;
    /* The output has its own row for its clock. */
    bus->panel->interface[CHIP_MIN_PIXEL_MILLIHERTZ] = 0;
    bus->panel->interface[CHIP_MAX_PIXEL_MILLIHERTZ] = 0;
    for (size_t i = 0; i < COUNT_OF(GLASS_FIELDS); i++) {
        bus->timing.field[BUS_CHIP_FIELDS + GLASS_FIELDS[i].to] =
            glass->typical[GLASS_FIELDS[i].from];
    }
    bus->traffic.glass = (struct glass_signals){
        .samples_on_rise = glass->interface[RGB_SAMPLES_ON_RISE] != 0,
        .hsync_is_high = !(glass->active_low_pins & RGB_HSYNC),
        .vsync_is_high = !(glass->active_low_pins & RGB_VSYNC),
    };
    return true;
}

static bool read_board(struct bridge_plan *plan, const struct setting *file, struct error *error)
{
    char path[PATH_SIZE];
    const struct board_settings settings = {.file.value = path};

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

bool bridge_plan_open(void *opaque, const struct model_request *request, struct error *error)
{
    struct bridge_plan *plan = opaque;
    const struct setting *output = settings_find(request->bench, OUTPUT_KEY);
    const struct setting *board = settings_find(request->bench, OUTPUT_BOARD_KEY);

    if (!bus_plan_begin(&plan->bus, request, error) || !check_design(request, output, error)) {
        return false;
    }
    if (output && (!open_output(plan, output, error) ||
                   !take_glass(&plan->bus, plan->output, output, error))) {
        return false;
    }
    return (!board || read_board(plan, board, error)) &&
           bus_plan_complete(&plan->bus, request, error);
}

void bridge_plan_close(void *opaque)
{
    struct bridge_plan *plan = opaque;

    bus_plan_close(&plan->bus);
    panel_free(plan->output);
}

struct rgb_timing bridge_plan_timing(const struct bridge_plan *plan)
{
    struct rgb_timing timing = rgb_timing_typical(plan->output);

    for (size_t i = 0; i < COUNT_OF(GLASS_FIELDS); i++) {
        timing.field[GLASS_FIELDS[i].from] = plan->bus.traffic.timing[GLASS_FIELDS[i].to];
    }
    return timing;
}
