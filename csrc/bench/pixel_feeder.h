/* Offers a picture again and again on a ready/valid stream, with seeded stalls. */
#ifndef BENCH_PIXEL_FEEDER_H
#define BENCH_PIXEL_FEEDER_H

#include "core/image.h"
#include "core/random.h"

struct pixel_feeder {
    uint64_t offer;
    int64_t next;       /* the pixel on offer, or the one that follows the stall */
    int64_t burst_end;  /* where to decide on a stall again */
    int64_t stall_left; /* cycles */
    const struct image *picture;
    int64_t frame;
    int64_t stall_share;
    struct random random;
    int64_t starve_frame;
    int64_t starve_pixel;
    int64_t starve_cycles;
    int64_t stalled_cycles;
};

/*
 * Before each burst of n pixels, the feeder stalls for at most n x stall_share / 1e6 cycles. So a
 * share that fits in the blanking never empties a FIFO that holds one line's blanking.
 */
void feeder_start(struct pixel_feeder *feeder, const struct image *picture, int64_t stall_share,
                  struct random random);

/* Withholds one pixel for so many cycles, to cause an underrun. */
void feeder_starve(struct pixel_feeder *feeder, int64_t frame, int64_t pixel, int64_t cycles);

void feeder_next_burst(struct pixel_feeder *feeder);

/* The stream's next state, but for STREAM_END_OF_LINE. `ready` is what the last edge saw. */
static inline uint64_t feeder_step(struct pixel_feeder *feeder, bool ready)
{
    if (feeder->offer && !ready) {
        return feeder->offer;
    }
    feeder->next += feeder->offer != 0;
    if (RARELY(feeder->next == feeder->burst_end)) {
        feeder_next_burst(feeder);
    }
    if (RARELY(feeder->stall_left > 0)) {
        feeder->stall_left--;
        feeder->offer = 0;
    } else {
        feeder->offer = feeder->picture->pixels[feeder->next] | STREAM_VALID |
                        (feeder->next == 0 ? STREAM_START_OF_FRAME : 0);
    }
    return feeder->offer;
}

#endif
