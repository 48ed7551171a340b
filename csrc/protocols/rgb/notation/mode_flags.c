/* A mode as plain flags, alone or over one in another notation. */
#include "protocols/rgb/notation/notation.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

static const char *const LEVELS[] = {"low", "high", NULL};
static const char *const EDGES[] = {"falling", "rising", NULL};

static const struct field FLAGS[MODE_PARTS] = {
    [MODE_CLOCK_HZ] = {"--clock", DIMENSION_FREQUENCY, .min = CLOCK_MIN_MILLIHERTZ,
                       .max = CLOCK_MAX_MILLIHERTZ},
    [MODE_WIDTH] = {"--width", DIMENSION_NONE, .min = RGB_MIN_SIDE, .max = MAX_PANEL_SIDE},
    [MODE_HFRONT] = {"--hfront", DIMENSION_CLOCKS, .min = 0, .max = RGB_MAX_TOTAL},
    [MODE_HSYNC] = {"--hsync", DIMENSION_CLOCKS, .min = 1, .max = RGB_MAX_TOTAL},
    [MODE_HBACK] = {"--hback", DIMENSION_CLOCKS, .min = 0, .max = RGB_MAX_TOTAL},
    [MODE_HEIGHT] = {"--height", DIMENSION_NONE, .min = RGB_MIN_SIDE, .max = MAX_PANEL_SIDE},
    [MODE_VFRONT] = {"--vfront", DIMENSION_NONE, .min = 0, .max = RGB_MAX_TOTAL},
    [MODE_VSYNC] = {"--vsync", DIMENSION_NONE, .min = 1, .max = RGB_MAX_TOTAL},
    [MODE_VBACK] = {"--vback", DIMENSION_NONE, .min = 0, .max = RGB_MAX_TOTAL},
    [MODE_HSYNC_HIGH] = {"--hsync-active", .choices = LEVELS},
    [MODE_VSYNC_HIGH] = {"--vsync-active", .choices = LEVELS},
    [MODE_DE_HIGH] = {"--de-active", .choices = LEVELS},
    [MODE_DRIVE_ON_RISE] = {"--drive-edge", .choices = EDGES},
};

const char *mode_flag_name(enum mode_part part)
{
    return FLAGS[part].name;
}

bool mode_flags_apply(const struct settings *flags, struct video_mode *mode, struct error *error)
{
    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        const struct setting *flag = settings_find(flags, FLAGS[part].name + strlen("--"));
        int64_t value;

        if (!flag) {
            continue;
        }
        if (!field_parse(&FLAGS[part], flag->value, flag->origin, &value, error)) {
            return false;
        }
        mode->by_flags |= BIT(part);
        mode->under_flags[part] = video_mode_get(mode, part);
        video_mode_set(mode, part, value);
        if (part == MODE_CLOCK_HZ) {
            mode->timing.field[RGB_MILLIHERTZ] = value;
        }
    }
    return true;
}

/* Every part is open until a flag gives it. */
static bool read_nothing(const struct mode_source *source, struct video_mode *mode,
                         struct error *error)
{
    (void)source;
    (void)error;
    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        mode->unstated[part] = FLAGS[part].name;
    }
    return true;
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    mode_fields_add(fields, FLAGS[MODE_CLOCK_HZ].name, "%.12gMHz",
                    (double)mode->timing.field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ);
    for (enum mode_part part = MODE_WIDTH; part < MODE_PARTS; part++) {
        int64_t value = video_mode_get(mode, part);

        if (FLAGS[part].choices) {
            mode_fields_add(fields, FLAGS[part].name, "%s", FLAGS[part].choices[value]);
        } else {
            mode_fields_add(fields, FLAGS[part].name, "%" PRId64, value);
        }
    }
}

const struct notation flags_notation = {
    .title = "flags",
    .read = read_nothing,
    .spell = spell,
};
