#include "protocols/rgb/monitor/backlight.h"

#include "check/diagnose/context.h"
#include "core/text.h"
#include "protocols/rgb/protocol.h"

enum {
    /* Its level before the first lines may be no more than that during the design's reset. */
    SETTLING_EDGES = 8,
    /* Designs commonly light it ten frames, or a fifth of a second, after the signals start. */
    PATIENCE_FRAMES = 16,
};

struct backlight backlight_start(const struct scoreboard *scoreboard)
{
    return (struct backlight){
        .scoreboard = scoreboard,
        .is_awaited = (scoreboard->connected & RGB_BACKLIGHT) != 0,
        .on_ps = NEVER,
    };
}

void backlight_read(struct backlight *backlight, const struct sample *samples, size_t count)
{
    uint64_t active_low = backlight->scoreboard->panel->active_low_pins;

    for (size_t i = 0; backlight->is_awaited && i < count; i++) {
        uint64_t levels = samples[i].level;
        bool is_on = ((levels ^ active_low) & ~samples[i].unknown & RGB_BACKLIGHT) != 0;

        backlight->line_edges += ((levels ^ backlight->levels) & RGB_CONTROLS) != 0;
        backlight->levels = levels;
        if (is_on && backlight->line_edges >= SETTLING_EDGES) {
            backlight->is_awaited = false;
            backlight->on_ps = samples[i].time_ps;
        }
    }
}

static bool is_dark_until(const struct backlight *backlight, int64_t time_ps)
{
    return backlight->is_awaited || backlight->on_ps > time_ps;
}

bool backlight_holds_run(const struct backlight *backlight, int64_t frames, int64_t now_ps)
{
    return frames < PATIENCE_FRAMES && is_dark_until(backlight, now_ps);
}

void backlight_judge(const struct backlight *backlight, struct result *result, int64_t end_ps)
{
    const struct panel *panel = backlight->scoreboard->panel;

    if (result->frames == 0 || !is_dark_until(backlight, end_ps) ||
        result_verdict(result) == VERDICT_FAIL) {
        return;
    }
    const char *name = panel_pin_name(panel, RGB_BACKLIGHT);
    const char *level = panel->active_low_pins & RGB_BACKLIGHT ? "low" : "high";
    struct check *check = result_add_check(result, "backlight");

    text_format(check->reason, sizeof check->reason, "%s is never on while the panel is driven",
                name);
    cause_add(result, "backlight-off", check, "The backlight is off");
    cause_evidence(result, "%s is never %s in %s, so the screen stays dark.", name, level,
                   count_show(result->frames, "frame").text);
    cause_fix(result,
              "Take %s %s. If it comes on later, check more frames; if something else lights the "
              "panel, give --map %s=none.",
              name, level, name);
}
