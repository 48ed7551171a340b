/* The flags of `timing` that give a mode. */
#ifndef CLI_TIMING_MODE_H
#define CLI_TIMING_MODE_H

#include "cli/command.h"
#include "run/timing/mode_source.h"

#define MODE_SOURCE_FLAGS "mode", "modeline", "dts"
#define MODE_READING_FLAGS "display", "define", "undefine", "include"
#define MODE_PART_FLAGS                                                                 \
    "clock", "width", "hfront", "hsync", "hback", "height", "vfront", "vsync", "vback", \
        "hsync-active", "vsync-active", "de-active", "drive-edge"

/* The first option given that is among `names`, which end with NULL; or NULL. */
const char *timing_first_flag(const struct arguments *arguments, const char *const *names);

/* --clock alone gives no mode: it asks for one. */
bool timing_has_mode(const struct arguments *arguments);

bool timing_open_mode(const struct arguments *arguments, struct mode_source *source,
                      struct arena *arena, struct error *error);

#endif
