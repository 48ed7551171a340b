/* The parameters of a Raspberry Pi's vc4-kms-dpi-generic overlay. */
#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/raspberry_pi/config.h"

static const char *const NAMES[MODE_PARTS + 1] = {
    "clock-frequency", "hactive",   "hfp",           "hsync", "hbp",
    "vactive",         "vfp",       "vsync",         "vbp",   "hsync-invert",
    "vsync-invert",    "de-invert", "pixclk-invert",
};

/* The overlay's own, for a parameter that is left out. */
static const int64_t DEFAULTS[MODE_PARTS] = {29500000, 800, 24, 72, 96, 480, 3, 10, 7, 1, 1, 1, 1};

static bool is_for_overlay(const struct config_line *line)
{
    return line->is_for_overlay;
}

static bool take_parameter(const char *text, size_t length, struct video_mode *mode,
                           uint64_t *given, struct error *error)
{
    char name[NAME_SIZE];
    size_t name_length = strcspn(text, "=,");
    size_t skipped = name_length + (name_length < length);
    int64_t value = 0;

    text_format(name, sizeof name, "%.*s", (int)name_length, text);
    if (strcmp(name, "interlaced") == 0) {
        return FAIL(error, "cannot check a mode that is interlaced");
    }
    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        if (strcmp(name, NAMES[part]) != 0) {
            continue;
        }
        if (part >= MODE_HSYNC_HIGH && name_length < length) {
            return FAIL(error, "%s takes no value: give it alone, or leave it out", name);
        }
        if (part < MODE_HSYNC_HIGH &&
            !config_number(text + skipped, length - skipped, name, &value, error)) {
            return false;
        }
        video_mode_set(mode, part, value);
        *given |= BIT(part);
    }
    return true;
}

static bool take_line(const struct config_line *line, struct video_mode *mode, uint64_t *given,
                      struct error *error)
{
    bool is_overlay = strcmp(line->key, "dtoverlay") == 0;

    if (is_overlay && *given) {
        return FAIL_AT(error, line->origin, "the overlay is loaded a second time");
    }
    for (const char *text = line->value + (is_overlay ? strlen(PI_OVERLAY) : 0); *text;) {
        text += strspn(text, ",: \t");
        if (!take_parameter(text, strcspn(text, ","), mode, given, error)) {
            return FAIL_ABOUT(error, line->origin, NULL);
        }
        text += strcspn(text, ",");
    }
    return true;
}

static bool read_overlay(const struct mode_source *source, struct video_mode *mode,
                         struct error *error)
{
    char filter[NAME_SIZE];
    char defaulted[REASON_SIZE] = "";
    uint64_t given = 0;
    bool is_loaded = false;

    if (!config_choose_filter(source, is_for_overlay, filter, mode, error)) {
        return false;
    }
    for (struct config_walk walk = {.source = source, .filter = filter}; config_next(&walk);) {
        if (walk.line.is_for_overlay && !take_line(&walk.line, mode, &given, error)) {
            return false;
        }
        is_loaded = is_loaded || walk.line.is_for_overlay;
    }
    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        if (!(given & BIT(part))) {
            video_mode_set(mode, part, DEFAULTS[part]);
        }
        if (!(given & BIT(part)) && part < MODE_HSYNC_HIGH) {
            text_list_add(defaulted, sizeof defaulted, NAMES[part]);
        }
    }
    if (defaulted[0] != '\0') {
        video_mode_remark(mode, "not given, so the overlay's default: %s", defaulted);
    }
    if (dpi_timings_notation.recognises(source)) {
        video_mode_remark(mode,
                          "the overlay was taken; with it, Linux ignores the firmware's timings");
    }
    return is_loaded || FAIL(error, "under that filter, no line loads " PI_OVERLAY);
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        int64_t value = video_mode_get(mode, part);

        if (part < MODE_HSYNC_HIGH) {
            mode_fields_add(fields, NAMES[part], "%" PRId64, value);
        } else {
            mode_fields_add(fields, NAMES[part], "be %s", value ? "left out" : "present");
        }
    }
}

/* The firmware cuts long lines short, so each has one parameter. */
static void write_overlay(FILE *stream, const struct video_mode *mode, const char *heading)
{
    fprintf(stream, "# %s.\ndtoverlay=" PI_OVERLAY "\n", heading);
    for (enum mode_part part = 0; part < MODE_PARTS; part++) {
        int64_t value = video_mode_get(mode, part);

        if (part < MODE_HSYNC_HIGH) {
            fprintf(stream, "dtparam=%s=%" PRId64 "\n", NAMES[part], value);
        } else if (value == 0) {
            fprintf(stream, "dtparam=%s\n", NAMES[part]);
        }
    }
}

static bool recognises(const struct mode_source *source)
{
    return config_has(source, is_for_overlay);
}

const struct notation dtparam_notation = {
    .name = "dtparam",
    .title = "a Raspberry Pi's " PI_OVERLAY " overlay",
    .recognises = recognises,
    .read = read_overlay,
    .write = write_overlay,
    .spell = spell,
};
