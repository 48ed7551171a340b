/* An RGB timing with its polarities, as X11 and Linux describe one. */
#ifndef PROTOCOLS_RGB_NOTATION_VIDEO_MODE_H
#define PROTOCOLS_RGB_NOTATION_VIDEO_MODE_H

#include "check/result.h"
#include "protocols/rgb/model/timing.h"

enum {
    MAX_MODE_REMARKS = 6,
    MODE_POSITIONS = 8,
    MAX_MODE_CAVEATS = 5,
};

/* All that a notation can say. The back porches leave the sync pulse out. */
enum mode_part {
    MODE_CLOCK_HZ,
    MODE_WIDTH,
    MODE_HFRONT,
    MODE_HSYNC,
    MODE_HBACK,
    MODE_HEIGHT,
    MODE_VFRONT,
    MODE_VSYNC,
    MODE_VBACK,
    /* Each of the rest is 0 or 1. */
    MODE_HSYNC_HIGH,
    MODE_VSYNC_HIGH,
    MODE_DE_HIGH,
    MODE_DRIVE_ON_RISE, /* the pins change as the clock rises, for a panel that samples as it falls
                         */
    MODE_PARTS,
};

struct notation;

struct video_mode {
    struct rgb_timing timing;
    uint64_t active_low; /* which of HSYNC, VSYNC and DE are */
    bool launch_on_fall;
    /* The rest is for a mode that was read. */
    bool has_panel;                  /* from which the parts that are left open were taken */
    const struct notation *notation; /* or the dialect, in whose words a fix is given */
    uint64_t style;                  /* the reader's own, for its `spell` */
    /* For a part that the source leaves open, a constant that names it; or NULL. */
    const char *unstated[MODE_PARTS];
    char remarks[MAX_MODE_REMARKS][REASON_SIZE]; /* each becomes a note of the report */
    size_t remark_count;
    uint64_t by_flags;               /* a bit for each part that a plain flag overrides */
    int64_t under_flags[MODE_PARTS]; /* what the source says of those */
    char caveats[MAX_MODE_CAVEATS][UNCHECKED_SIZE]; /* each is in the last line, as unchecked */
    size_t caveat_count;
    bool ignores_syncs; /* the panel does; it is set before the mode is read */
};

/* With a NULL panel, it has only the commonest polarities. */
struct video_mode video_mode_typical(const struct panel *panel);

int64_t video_mode_get(const struct video_mode *mode, enum mode_part part);

/* Also marks the part as stated. A value beyond 32 bits is kept as one that is not valid. */
void video_mode_set(struct video_mode *mode, enum mode_part part, int64_t value);

/* As in a modeline: where the picture, front porch, sync and back porch end; across, then down. */
int64_t video_mode_position(const struct video_mode *mode, size_t index);
void video_mode_set_positions(struct video_mode *mode, const int64_t *positions);

/* Marks each polarity and the clock's edge as open, until it is set. */
void video_mode_leave_polarities(struct video_mode *mode);

void video_mode_remark(struct video_mode *mode, const char *format, ...) PRINTF_LIKE(2, 3);

/* For a thing that the verdict rests on, with a reason: "the clock (none is given)". */
void video_mode_caveat(struct video_mode *mode, const char *format, ...) PRINTF_LIKE(2, 3);

/* Replaces the causes of a result that fails. `panel` is a variant, which it may change. */
void video_mode_advise(const struct video_mode *mode, struct panel *panel, struct result *result);

/* Checks a mode that has been read against what the model can play. */
bool video_mode_validate(const struct video_mode *mode, struct error *error);

double video_mode_refresh_hz(const struct video_mode *mode);

#endif
