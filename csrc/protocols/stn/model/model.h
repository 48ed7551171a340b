/* The reference STN controller: the pins in each cycle of its clock. */
#ifndef PROTOCOLS_STN_MODEL_MODEL_H
#define PROTOCOLS_STN_MODEL_MODEL_H

#include "bench/cycles.h"
#include "core/image.h"
#include "protocols/stn/model/timing.h"

/* Black frames with the display off come before the picture's, and after them if it powers down. */
struct stn_video {
    struct stn_timing timing;
    const struct image *picture;
    int64_t frames;      /* of the picture */
    int64_t dark_frames; /* at each end */
    bool is_never_dark;  /* the panel has no pin for that, so those frames carry the picture too */
    bool powers_down;
    int64_t lead_in;       /* idle cycles before it all, at most STN_MAX_COUNT */
    int64_t starved_pixel; /* the picture's first frame is black from here on; 0 for none */
};

struct stn_model {
    struct stn_video video;
    int64_t frame; /* 0 is the picture's first */
    int64_t line;
    int64_t word; /* one past the last stands for the gap */
    uint64_t pins;
    uint64_t m; /* it turns over as each frame's last latch pulse falls */
    bool has_ended;
    uint64_t cycles[STN_MAX_COUNT];
};

struct cycle_stream stn_model_start(struct stn_model *model, const struct stn_video *video);

/*
 * The dots of one shift clock, from bit 7 down, in a frame in which the pixels from the
 * `black_from`th on are black.
 */
uint8_t stn_word_at(const struct image *picture, struct stn_packing packing, int64_t frame,
                    int64_t y, int64_t word, int64_t black_from);

/* Whether a dot is lit. Channel 0 is red; of `value`, the top four bits count. */
bool stn_dot_is_lit(uint32_t value, int64_t frame, int64_t x, int64_t y, int64_t channel);

#endif
