/* Linux's struct drm_display_mode: a modeline in C, with its clock in kHz. */
#include <inttypes.h>
#include <string.h>

#include "protocols/rgb/notation/c_source/c_mode.h"
#include "protocols/rgb/notation/linux_flags.h"

enum {
    CLOCK,
    FIRST_POSITION,
    FLAGS = FIRST_POSITION + MODE_POSITIONS,
    HSKEW,
    VSCAN,
    FIELD_COUNT,
};

static const char *const FIELDS[FIELD_COUNT + 1] = {
    "clock",       "hdisplay",  "hsync_start", "hsync_end", "htotal", "vdisplay",
    "vsync_start", "vsync_end", "vtotal",      "flags",     "hskew",  "vscan",
};

static const struct flag_field MODE_FLAGS = {
    .name = "flags",
    .pairs = {{MODE_HSYNC_HIGH, {"DRM_MODE_FLAG_NHSYNC", "DRM_MODE_FLAG_PHSYNC"}, {1, 0}},
              {MODE_VSYNC_HIGH, {"DRM_MODE_FLAG_NVSYNC", "DRM_MODE_FLAG_PVSYNC"}, {3, 2}}},
    .count = 2,
    .refused = ~(BIT(4) - 1),
};

static const char HEADER[] =
    "#define DRM_MODE_FLAG_PHSYNC BIT(0)\n"
    "#define DRM_MODE_FLAG_NHSYNC BIT(1)\n"
    "#define DRM_MODE_FLAG_PVSYNC BIT(2)\n"
    "#define DRM_MODE_FLAG_NVSYNC BIT(3)\n"
    "#define DRM_MODE_FLAG_INTERLACE BIT(4)\n"
    "#define DRM_MODE_FLAG_DBLSCAN BIT(5)\n"
    "#define DRM_MODE_FLAG_CSYNC BIT(6)\n"
    "#define DRM_MODE_FLAG_PCSYNC BIT(7)\n"
    "#define DRM_MODE_FLAG_NCSYNC BIT(8)\n"
    "#define DRM_MODE_FLAG_DBLCLK BIT(12)\n"
    "#define DRM_MODE(title, kind, khz, h1, h2, h3, h4, skew, v1, v2, v3, v4, scans, bits) "
    ".clock = khz, .hdisplay = h1, .hsync_start = h2, .hsync_end = h3, .htotal = h4, "
    ".vdisplay = v1, .vsync_start = v2, .vsync_end = v3, .vtotal = v4, "
    ".hskew = skew, .vscan = scans, .flags = bits\n" DESC_FLAGS_HEADER;

static bool take(const struct c_values *values, struct video_mode *mode, struct error *error)
{
    const int64_t *field = values->field;

    if (field[HSKEW] != 0 || field[VSCAN] > 1) {
        return FAIL(error, "cannot check a mode with hskew or vscan");
    }
    video_mode_set(mode, MODE_CLOCK_HZ, field[CLOCK] * THOUSAND);
    video_mode_set_positions(mode, field + FIRST_POSITION);
    return linux_flags_take(&MODE_FLAGS, field[FLAGS], values->owners_field, mode, error);
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    mode_fields_add(fields, FIELDS[CLOCK], "%" PRId64,
                    (video_mode_get(mode, MODE_CLOCK_HZ) + THOUSAND / 2) / THOUSAND);
    for (size_t i = 0; i < MODE_POSITIONS; i++) {
        mode_fields_add(fields, FIELDS[FIRST_POSITION + i], "%" PRId64,
                        video_mode_position(mode, i));
    }
    linux_flags_spell(&MODE_FLAGS, mode, fields);
    linux_flags_spell(&DESC_FLAGS, mode, fields);
}

static void write_structs(FILE *stream, const struct video_mode *mode, const char *heading)
{
    struct mode_fields fields = {0};
    int64_t hertz = video_mode_get(mode, MODE_CLOCK_HZ);

    spell(mode, &fields);
    fprintf(stream, "/* %s. */\n", heading);
    if (hertz % THOUSAND != 0) {
        fprintf(stream, "/* The clock is rounded from %" PRId64 " Hz. */\n", hertz);
    }
    linux_write_structs(stream, &fields, "drm_display_mode", "modes");
}

static bool recognises(const struct mode_source *source)
{
    return c_mentions_member(source, "hsync_start") || strstr(source->text, "DRM_MODE(");
}

const struct c_notation drm_in_c = {
    .notation = &drm_notation,
    .fields = FIELDS,
    .needed = FLAGS,
    .owners_field = "bus_flags",
    .header = HEADER,
    .take = take,
};

const struct notation drm_notation = {
    .name = "drm",
    .title = "Linux's drm_display_mode",
    .recognises = recognises,
    .read = c_mode_read,
    .write = write_structs,
    .spell = spell,
};
