/* Linux's struct display_timing, in which each count is {min, typ, max}; and struct videomode. */
#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/c_source/c_mode.h"
#include "protocols/rgb/notation/linux_flags.h"

enum {
    FLAGS = MODE_HSYNC_HIGH,
    INTERLACED = 8,
    DOUBLESCAN,
    DOUBLECLK,
};

#define TYPICAL(name) name " " name "[1] " name ".typ"

static const char *const FIELDS[] = {
    [MODE_CLOCK_HZ] = TYPICAL("pixelclock"),
    [MODE_WIDTH] = TYPICAL("hactive"),
    [MODE_HFRONT] = TYPICAL("hfront_porch"),
    [MODE_HSYNC] = TYPICAL("hsync_len"),
    [MODE_HBACK] = TYPICAL("hback_porch"),
    [MODE_HEIGHT] = TYPICAL("vactive"),
    [MODE_VFRONT] = TYPICAL("vfront_porch"),
    [MODE_VSYNC] = TYPICAL("vsync_len"),
    [MODE_VBACK] = TYPICAL("vback_porch"),
    [FLAGS] = "flags",
    NULL,
};

static const struct flag_field DISPLAY_FLAGS = {
    .name = "flags",
    .pairs = {{MODE_HSYNC_HIGH, {"DISPLAY_FLAGS_HSYNC_LOW", "DISPLAY_FLAGS_HSYNC_HIGH"}, {0, 1}},
              {MODE_VSYNC_HIGH, {"DISPLAY_FLAGS_VSYNC_LOW", "DISPLAY_FLAGS_VSYNC_HIGH"}, {2, 3}},
              {MODE_DE_HIGH, {"DISPLAY_FLAGS_DE_LOW", "DISPLAY_FLAGS_DE_HIGH"}, {4, 5}},
              {MODE_DRIVE_ON_RISE,
               {"DISPLAY_FLAGS_PIXDATA_NEGEDGE", "DISPLAY_FLAGS_PIXDATA_POSEDGE"},
               {7, 6}}},
    .count = 4,
    .sync_edge_bits = {12, 11},
    .refused = BIT(INTERLACED) | BIT(DOUBLESCAN) | BIT(DOUBLECLK),
};

static const char HEADER[] = "#define DISPLAY_FLAGS_HSYNC_LOW BIT(0)\n"
                             "#define DISPLAY_FLAGS_HSYNC_HIGH BIT(1)\n"
                             "#define DISPLAY_FLAGS_VSYNC_LOW BIT(2)\n"
                             "#define DISPLAY_FLAGS_VSYNC_HIGH BIT(3)\n"
                             "#define DISPLAY_FLAGS_DE_LOW BIT(4)\n"
                             "#define DISPLAY_FLAGS_DE_HIGH BIT(5)\n"
                             "#define DISPLAY_FLAGS_PIXDATA_POSEDGE BIT(6)\n"
                             "#define DISPLAY_FLAGS_PIXDATA_NEGEDGE BIT(7)\n"
                             "#define DISPLAY_FLAGS_INTERLACED BIT(8)\n"
                             "#define DISPLAY_FLAGS_DOUBLESCAN BIT(9)\n"
                             "#define DISPLAY_FLAGS_DOUBLECLK BIT(10)\n"
                             "#define DISPLAY_FLAGS_SYNC_POSEDGE BIT(11)\n"
                             "#define DISPLAY_FLAGS_SYNC_NEGEDGE BIT(12)\n";

/* Bits of a mode's `style`. */
enum {
    HAS_DESC_FLAGS = 1,
};

static bool take(const struct c_values *values, struct video_mode *mode, struct error *error)
{
    for (enum mode_part part = 0; part < MODE_HSYNC_HIGH; part++) {
        video_mode_set(mode, part, values->field[part]);
    }
    mode->style = values->owners_field ? HAS_DESC_FLAGS : 0;
    video_mode_remark(mode, "of each range, the typical value was taken");
    return linux_flags_take(&DISPLAY_FLAGS, values->field[FLAGS], values->owners_field, mode,
                            error);
}

static void spell_own(const struct video_mode *mode, bool as_ranges, struct mode_fields *fields)
{
    char name[NAME_SIZE];

    for (enum mode_part part = 0; part < MODE_HSYNC_HIGH; part++) {
        int64_t value = video_mode_get(mode, part);

        text_format(name, sizeof name, "%s%.*s", as_ranges ? "" : "the typical ",
                    (int)strcspn(FIELDS[part], " "), FIELDS[part]);
        if (as_ranges) {
            mode_fields_add(fields, name, "{ %" PRId64 ", %" PRId64 ", %" PRId64 " }", value, value,
                            value);
        } else {
            mode_fields_add(fields, name, "%" PRId64, value);
        }
    }
    linux_flags_spell(&DISPLAY_FLAGS, mode, fields);
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    spell_own(mode, false, fields);
    if (mode->style & HAS_DESC_FLAGS) {
        linux_flags_spell(&DESC_FLAGS, mode, fields);
    }
}

static void write_structs(FILE *stream, const struct video_mode *mode, const char *heading)
{
    struct mode_fields fields = {0};

    spell_own(mode, true, &fields);
    linux_flags_spell(&DESC_FLAGS, mode, &fields);
    fprintf(stream, "/* %s. */\n", heading);
    linux_write_structs(stream, &fields, "display_timing", "timings");
}

static bool recognises(const struct mode_source *source)
{
    return c_mentions_member(source, "hsync_len");
}

const struct c_notation display_timing_in_c = {
    .notation = &display_timing_notation,
    .fields = FIELDS,
    .needed = MODE_WIDTH + 1,
    .owners_field = "bus_flags",
    .header = HEADER,
    .take = take,
};

const struct notation display_timing_notation = {
    .name = "display_timing",
    .title = "Linux's display_timing",
    .recognises = recognises,
    .read = c_mode_read,
    .write = write_structs,
    .spell = spell,
};
