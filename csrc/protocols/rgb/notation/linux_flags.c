#include "protocols/rgb/notation/linux_flags.h"

#include "core/text.h"
#include "protocols/rgb/notation/c_source/c_mode.h"

enum {
    SHARP_SIGNALS = 8,
};

const struct flag_field DESC_FLAGS = {
    .name = "bus_flags",
    .pairs = {{MODE_DE_HIGH, {"DRM_BUS_FLAG_DE_LOW", "DRM_BUS_FLAG_DE_HIGH"}, {0, 1}},
              {MODE_DRIVE_ON_RISE,
               {"DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE", "DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE"},
               {3, 2}}},
    .count = 2,
    .sync_edge_bits = {7, 6},
    .refused = BIT(SHARP_SIGNALS),
};

static bool take_field(const struct flag_field *field, uint64_t flags, struct video_mode *mode,
                       struct error *error)
{
    if (flags & field->refused) {
        return FAIL(error,
                    "cannot check a mode whose %s ask for interlace, doubling, or syncs of another "
                    "kind",
                    field->name);
    }
    for (const struct flag_pair *pair = field->pairs; pair < field->pairs + field->count; pair++) {
        bool is_zero = flags & BIT(pair->bits[0]);
        bool is_one = flags & BIT(pair->bits[1]);

        if (is_zero && is_one) {
            return FAIL(error, "%s has both %s and %s", field->name, pair->names[0],
                        pair->names[1]);
        }
        if (is_zero || is_one) {
            video_mode_set(mode, pair->part, is_one);
        }
    }
    return true;
}

/* Bit 0 if the syncs are driven as the clock falls, and bit 1 if as it rises. */
static uint64_t sync_edges(const struct flag_field *field, uint64_t flags)
{
    const unsigned *bits = field->sync_edge_bits;

    return bits[0] == bits[1] ? 0 : ((flags >> bits[0]) & 1) | ((flags >> bits[1]) & 1) << 1;
}

bool linux_flags_take(const struct flag_field *own, int64_t flags, int64_t desc_flags,
                      struct video_mode *mode, struct error *error)
{
    uint64_t edges = sync_edges(&DESC_FLAGS, (uint64_t)desc_flags);

    video_mode_leave_polarities(mode);
    if (!take_field(own, (uint64_t)flags, mode, error) ||
        !take_field(&DESC_FLAGS, (uint64_t)desc_flags, mode, error)) {
        return false;
    }
    edges = edges ? edges : sync_edges(own, (uint64_t)flags);
    if (edges && mode->unstated[MODE_DRIVE_ON_RISE]) {
        video_mode_set(mode, MODE_DRIVE_ON_RISE, edges == BIT(1));
        video_mode_remark(mode, "the colours are taken to be driven on the same edge as the syncs");
    }
    return !edges || edges == BIT(video_mode_get(mode, MODE_DRIVE_ON_RISE)) ||
           FAIL(error, "cannot check a mode whose syncs and colours change on different edges");
}

void linux_flags_spell(const struct flag_field *field, const struct video_mode *mode,
                       struct mode_fields *fields)
{
    char text[FIELD_VALUE_SIZE] = "";

    for (const struct flag_pair *pair = field->pairs; pair < field->pairs + field->count; pair++) {
        text_append(text, sizeof text, "%s%s", text[0] ? " | " : "",
                    pair->names[video_mode_get(mode, pair->part)]);
    }
    mode_fields_add(fields, field->name, "%s", text);
}

void linux_write_structs(FILE *stream, const struct mode_fields *fields, const char *type,
                         const char *plural)
{
    fprintf(stream, "static const struct %s lcd_timing = {\n", type);
    c_write_fields(stream, fields, 0, fields->count - 1, "\t.", ",");
    fprintf(stream,
            "};\n\nstatic const struct panel_desc lcd = {\n\t.%s = &lcd_timing,\n\t.num_%s = 1,\n",
            plural, plural);
    c_write_fields(stream, fields, fields->count - 1, fields->count, "\t.", ",");
    fputs("};\n", stream);
}
