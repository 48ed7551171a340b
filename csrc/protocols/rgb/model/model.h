/* The reference for an RGB panel's pins, cycle by cycle. */
#ifndef PROTOCOLS_RGB_MODEL_MODEL_H
#define PROTOCOLS_RGB_MODEL_MODEL_H

#include "bench/cycles.h"
#include "core/image.h"
#include "protocols/rgb/model/timing.h"

struct rgb_video {
    struct rgb_timing first_timing; /* of frame 0 */
    struct rgb_timing later_timing;
    const struct image *picture;
    uint64_t active_low; /* which of the three controls are */
    uint64_t held_idle;  /* which of them never pulse */
    uint64_t steady;     /* other pins that stay high throughout, such as straps */
    bool launch_on_fall; /* outputs change as the panel's clock falls, and not as it rises */
    int64_t lead_in;     /* idle clocks before frame 0, at most RGB_MAX_TOTAL */
    int64_t frames;
    /* In this frame, pixels from this one on are black, as after an underrun; -1 for none. */
    int64_t starved_frame;
    int64_t starved_pixel;
};

struct rgb_model {
    struct rgb_video video;
    int64_t frame;
    int64_t line;
    uint64_t cycles[RGB_MAX_TOTAL];
};

/* The video that a panel wants, with the given timing and no lead-in. */
struct rgb_video rgb_video_for(const struct panel *panel, const struct rgb_timing *timing,
                               const struct image *picture, int64_t frames);

/* The controller's clock. A timing's duty is that at the panel, which may get it inverted. */
struct clock_rate rgb_video_clock(const struct rgb_video *video);

/* A frame starts on the clock on which HSYNC of its first line is asserted. */
struct cycle_stream rgb_model_start(struct rgb_model *model, const struct rgb_video *video);

#endif
