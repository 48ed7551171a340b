/* Linux has a flag for each level of a polarity. With neither, the display's driver chooses. */
#ifndef PROTOCOLS_RGB_NOTATION_LINUX_FLAGS_H
#define PROTOCOLS_RGB_NOTATION_LINUX_FLAGS_H

#include "protocols/rgb/notation/notation.h"

struct flag_pair {
    enum mode_part part;
    const char *names[2]; /* for the part's 0 and its 1 */
    unsigned bits[2];
};

struct flag_field {
    const char *name;
    struct flag_pair pairs[4];
    size_t count;
    unsigned sync_edge_bits[2]; /* as for MODE_DRIVE_ON_RISE; both 0 if it has none */
    uint64_t refused;           /* interlace and the like */
};

/* Of the panel_desc that points to a mode. */
extern const struct flag_field DESC_FLAGS;
#define DESC_FLAGS_HEADER                                  \
    "#define DRM_BUS_FLAG_DE_LOW BIT(0)\n"                 \
    "#define DRM_BUS_FLAG_DE_HIGH BIT(1)\n"                \
    "#define DRM_BUS_FLAG_PIXDATA_POSEDGE BIT(2)\n"        \
    "#define DRM_BUS_FLAG_PIXDATA_NEGEDGE BIT(3)\n"        \
    "#define DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE BIT(2)\n"  \
    "#define DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE BIT(3)\n"  \
    "#define DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE BIT(2)\n" \
    "#define DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE BIT(3)\n" \
    "#define DRM_BUS_FLAG_DATA_MSB_TO_LSB BIT(4)\n"        \
    "#define DRM_BUS_FLAG_DATA_LSB_TO_MSB BIT(5)\n"        \
    "#define DRM_BUS_FLAG_SYNC_POSEDGE BIT(6)\n"           \
    "#define DRM_BUS_FLAG_SYNC_NEGEDGE BIT(7)\n"           \
    "#define DRM_BUS_FLAG_SYNC_DRIVE_POSEDGE BIT(6)\n"     \
    "#define DRM_BUS_FLAG_SYNC_DRIVE_NEGEDGE BIT(7)\n"     \
    "#define DRM_BUS_FLAG_SYNC_SAMPLE_NEGEDGE BIT(6)\n"    \
    "#define DRM_BUS_FLAG_SYNC_SAMPLE_POSEDGE BIT(7)\n"    \
    "#define DRM_BUS_FLAG_SHARP_SIGNALS BIT(8)\n"

/* Takes the mode's own flags, and then the panel_desc's, which override them. */
bool linux_flags_take(const struct flag_field *own, int64_t flags, int64_t desc_flags,
                      struct video_mode *mode, struct error *error);

void linux_flags_spell(const struct flag_field *field, const struct video_mode *mode,
                       struct mode_fields *fields);

/* Writes a mode's struct, and a panel_desc that takes the last of the fields. */
void linux_write_structs(FILE *stream, const struct mode_fields *fields, const char *type,
                         const char *plural);

#endif
