/* Judges the frames that an STN panel shows: the rows `picture` and flicker. */
#ifndef PROTOCOLS_STN_MONITOR_PICTURE_H
#define PROTOCOLS_STN_MONITOR_PICTURE_H

#include "check/monitor.h"
#include "protocols/stn/monitor/glass.h"
#include "protocols/stn/monitor/greys.h"

struct stn_picture {
    struct scoreboard *scoreboard;
    struct screen *screen;
    struct stn_glass glass;
    bool has_dots;    /* every pin that makes a picture is connected */
    bool is_solid;    /* a picture with no greys is expected */
    bool is_doubtful; /* a capture may have misread a dot */
    int64_t first_ps; /* the starts of the first and the latest frame on the glass */
    int64_t latest_ps;
    int64_t longest_run; /* of frames with no break */
    int64_t grey_frames; /* the most that a mean which matched was taken over */
    int64_t grey_error;
    bool matched_by_area;
    struct flicker flicker; /* the worst */
};

/* Those that make the picture, and are not connected. */
uint64_t stn_missing_dot_pins(const struct scoreboard *scoreboard);

/* False when memory runs out. */
bool stn_picture_start(struct stn_picture *picture, const struct monitor_setup *setup);

/* Shows the rows that were put on the glass. */
void stn_picture_show(struct stn_picture *picture, struct span span);

/* The run of frames has ended: judges those that have not been, and drops any rows. */
void stn_picture_break(struct stn_picture *picture);

/* Says why a row is empty, if it is for too few frames. */
void stn_picture_excuse(const struct stn_picture *picture);

/* Adds the tolerance and the flicker's rate to the finished rows. */
void stn_picture_remark(const struct stn_picture *picture);

#endif
