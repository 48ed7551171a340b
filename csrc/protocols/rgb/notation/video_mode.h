/* An RGB timing with its polarities, as X11 and Linux describe one. */
#ifndef PROTOCOLS_RGB_NOTATION_VIDEO_MODE_H
#define PROTOCOLS_RGB_NOTATION_VIDEO_MODE_H

#include <stdio.h>

#include "check/result.h"
#include "protocols/rgb/model/timing.h"

struct video_mode {
    struct rgb_timing timing;
    uint64_t active_low; /* which of HSYNC, VSYNC and DE are */
    bool launch_on_fall;
    char assumed[REASON_SIZE]; /* what the source left out, and was taken from the panel */
    char remark[REASON_SIZE];
};

struct video_mode video_mode_typical(const struct panel *panel);

/* Each starts from the mode given, and changes what its source says. */
bool modeline_parse(const char *text, struct video_mode *mode, struct error *error);
bool devicetree_read(const char *path, struct video_mode *mode, struct error *error);

void modeline_write(FILE *stream, const struct video_mode *mode);
void devicetree_write(FILE *stream, const struct video_mode *mode);

/* The clock, the positions and the polarities, with no name. */
void modeline_format(const struct video_mode *mode, char *text, size_t size);

/* Replaces the causes of a result that fails. `panel` is a variant, which it may change. */
void video_mode_advise(const struct video_mode *mode, struct panel *panel, struct result *result);

/* Checks a mode that has been read against what the model can play. */
bool video_mode_validate(const struct video_mode *mode, struct error *error);

double video_mode_refresh_hz(const struct video_mode *mode);

#endif
