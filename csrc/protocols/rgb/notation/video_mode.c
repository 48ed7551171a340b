#include "protocols/rgb/notation/video_mode.h"

#include <inttypes.h>

#include "core/text.h"

static const enum rgb_timing_field COUNTS[MODE_PARTS] = {
    [MODE_HFRONT] = RGB_HFRONT_CLOCKS, [MODE_HSYNC] = RGB_HSYNC_CLOCKS,
    [MODE_HBACK] = RGB_HBACK_CLOCKS,   [MODE_VFRONT] = RGB_VFRONT_LINES,
    [MODE_VSYNC] = RGB_VSYNC_LINES,    [MODE_VBACK] = RGB_VBACK_LINES,
};

static const uint64_t PINS[MODE_PARTS] = {
    [MODE_HSYNC_HIGH] = RGB_HSYNC,
    [MODE_VSYNC_HIGH] = RGB_VSYNC,
    [MODE_DE_HIGH] = RGB_ENABLE,
};

struct video_mode video_mode_typical(const struct panel *panel)
{
    if (!panel) {
        return (struct video_mode){.timing.field[RGB_DUTY] = CLOCK_EVEN_DUTY,
                                   .active_low = RGB_SYNCS};
    }
    return (struct video_mode){
        .has_panel = true,
        .timing = rgb_timing_typical(panel),
        .active_low = panel->active_low_pins & RGB_CONTROLS,
        .launch_on_fall = panel->interface[RGB_SAMPLES_ON_RISE] != 0,
    };
}

int64_t video_mode_get(const struct video_mode *mode, enum mode_part part)
{
    const struct rgb_timing *timing = &mode->timing;

    switch (part) {
    case MODE_CLOCK_HZ:
        return (timing->field[RGB_MILLIHERTZ] + MILLIHERTZ_PER_HZ / 2) / MILLIHERTZ_PER_HZ;
    case MODE_WIDTH:
        return timing->width;
    case MODE_HEIGHT:
        return timing->height;
    case MODE_HSYNC_HIGH:
    case MODE_VSYNC_HIGH:
    case MODE_DE_HIGH:
        return !(mode->active_low & PINS[part]);
    case MODE_DRIVE_ON_RISE:
        return !mode->launch_on_fall;
    default:
        return timing->field[COUNTS[part]];
    }
}

void video_mode_set(struct video_mode *mode, enum mode_part part, int64_t value)
{
    struct rgb_timing *timing = &mode->timing;

    value = value > UINT32_MAX || value < INT32_MIN ? UINT32_MAX : value;
    mode->unstated[part] = NULL;
    if (part == MODE_CLOCK_HZ) {
        timing->field[RGB_MILLIHERTZ] = value * MILLIHERTZ_PER_HZ;
    } else if (part == MODE_WIDTH) {
        timing->width = value;
    } else if (part == MODE_HEIGHT) {
        timing->height = value;
    } else if (part == MODE_DRIVE_ON_RISE) {
        mode->launch_on_fall = value == 0;
    } else if (PINS[part]) {
        mode->active_low = (mode->active_low & ~PINS[part]) | (value ? 0 : PINS[part]);
    } else {
        timing->field[COUNTS[part]] = value;
    }
}

int64_t video_mode_position(const struct video_mode *mode, size_t index)
{
    enum mode_part first = index < MODE_POSITIONS / 2 ? MODE_WIDTH : MODE_HEIGHT;
    int64_t position = 0;

    for (size_t i = 0; i < MODE_POSITIONS / 2; i++) {
        position += i <= index % (MODE_POSITIONS / 2)
                        ? video_mode_get(mode, (enum mode_part)(first + i))
                        : 0;
    }
    return position;
}

void video_mode_set_positions(struct video_mode *mode, const int64_t *positions)
{
    for (size_t i = 0; i < MODE_POSITIONS; i++) {
        int64_t before = i % (MODE_POSITIONS / 2) == 0 ? 0 : positions[i - 1];

        video_mode_set(mode, (enum mode_part)(MODE_WIDTH + i), positions[i] - before);
    }
}

void video_mode_leave_polarities(struct video_mode *mode)
{
    mode->unstated[MODE_HSYNC_HIGH] = "HSYNC's polarity";
    mode->unstated[MODE_VSYNC_HIGH] = "VSYNC's polarity";
    mode->unstated[MODE_DE_HIGH] = "DE's polarity";
    mode->unstated[MODE_DRIVE_ON_RISE] = "the clock's edge";
}

void video_mode_remark(struct video_mode *mode, const char *format, ...)
{
    va_list arguments;

    if (mode->remark_count < MAX_MODE_REMARKS) {
        va_start(arguments, format);
        text_vformat(mode->remarks[mode->remark_count++], REASON_SIZE, format, arguments);
        va_end(arguments);
    }
}

void video_mode_caveat(struct video_mode *mode, const char *format, ...)
{
    va_list arguments;

    if (mode->caveat_count < MAX_MODE_CAVEATS) {
        va_start(arguments, format);
        text_vformat(mode->caveats[mode->caveat_count++], UNCHECKED_SIZE, format, arguments);
        va_end(arguments);
    }
}

bool video_mode_validate(const struct video_mode *mode, struct error *error)
{
    const struct rgb_timing *timing = &mode->timing;

    if (timing->width < RGB_MIN_SIDE || timing->height < RGB_MIN_SIDE ||
        timing->width > MAX_PANEL_SIDE || timing->height > MAX_PANEL_SIDE) {
        return FAIL(error, "a picture of %" PRId64 "x%" PRId64 " is not from %d to %d on each side",
                    timing->width, timing->height, RGB_MIN_SIDE, MAX_PANEL_SIDE);
    }
    if (timing->field[RGB_MILLIHERTZ] < CLOCK_MIN_MILLIHERTZ ||
        timing->field[RGB_MILLIHERTZ] > CLOCK_MAX_MILLIHERTZ) {
        return FAIL(error, "the clock must be from 1 Hz to 2 GHz");
    }
    if (timing->field[RGB_HSYNC_CLOCKS] < 1 || timing->field[RGB_VSYNC_LINES] < 1) {
        return FAIL(error, "a sync pulse has no length");
    }
    for (enum mode_part part = MODE_WIDTH; part <= MODE_VBACK; part++) {
        if (video_mode_get(mode, part) < 0 && !mode->unstated[part]) {
            return FAIL(error, "a %s porch comes out as %" PRId64,
                        part < MODE_HEIGHT ? "horizontal" : "vertical", video_mode_get(mode, part));
        }
    }
    return rgb_timing_validate(timing, error);
}

double video_mode_refresh_hz(const struct video_mode *mode)
{
    double hertz = (double)mode->timing.field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_HZ;

    return hertz / (double)rgb_timing_frame_clocks(&mode->timing);
}
