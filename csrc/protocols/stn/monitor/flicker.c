/* Finds the area of the glass whose brightness beats the most from frame to frame. */
#include "protocols/stn/monitor/glass.h"

#include "protocols/stn/protocol.h"

enum {
    AREA_SIDE = 2 * STN_GROUP_PIXELS,
    /* Up, down and up again is one whole beat. Fewer is a picture that changed. */
    BEAT_CROSSINGS = 3,
    BLUE_DOTS = 0x249249,
};

/* The lit dots of one colour in an area, frame by frame. */
struct series {
    int64_t lit[STN_MAX_GREY_FRAMES];
    int64_t count;
    int64_t dots;
};

struct swing {
    int64_t depth; /* from the mean of the dim frames to that of the bright ones */
    int64_t crossings;
    int64_t beats;
    int64_t beat_frames; /* which those whole beats took */
};

static void read_series(const struct stn_glass *glass, int64_t left, int64_t top, int channel,
                        struct series *series)
{
    int64_t right = smaller(left + AREA_SIDE, glass->width);
    int64_t bottom = smaller(top + AREA_SIDE, glass->height);

    series->count = stn_glass_count(glass);
    series->dots = (right - left) * (bottom - top);
    for (int64_t frame = 0; frame < series->count; frame++) {
        series->lit[frame] = 0;
        for (int64_t y = top; y < bottom; y++) {
            for (int64_t x = left; x < right; x += STN_GROUP_PIXELS) {
                uint32_t dots = stn_glass_group(glass, frame, x, y) >> channel;

                series->lit[frame] += __builtin_popcount(dots & BLUE_DOTS);
            }
        }
    }
}

static int64_t middle_of(const struct series *series)
{
    int64_t least = series->dots;
    int64_t most = 0;

    for (int64_t frame = 0; frame < series->count; frame++) {
        least = smaller(least, series->lit[frame]);
        most = larger(most, series->lit[frame]);
    }
    return (least + most) / 2;
}

static struct swing swing_of(const struct series *series)
{
    int64_t middle = middle_of(series);
    struct swing swing = {0};
    int64_t sums[2] = {0};
    int64_t frames[2] = {0};
    int64_t first_crossing = 0;

    for (int64_t frame = 0; frame < series->count; frame++) {
        bool is_bright = series->lit[frame] > middle;

        sums[is_bright] += series->lit[frame];
        frames[is_bright]++;
        if (frame == 0 || is_bright == (series->lit[frame - 1] > middle)) {
            continue;
        }
        first_crossing = swing.crossings == 0 ? frame : first_crossing;
        if (swing.crossings % 2 == 0) {
            swing.beats = swing.crossings / 2;
            swing.beat_frames = frame - first_crossing;
        }
        swing.crossings++;
    }
    int64_t whole = frames[0] * frames[1] * series->dots;
    swing.depth = whole ? (sums[1] * frames[0] - sums[0] * frames[1]) * MILLION / whole : 0;
    return swing;
}

/* The last area of a row or a column overlaps the one before, so that it is no smaller. */
static int64_t area_start(int64_t position, int64_t size)
{
    return larger(0, smaller(position, size - AREA_SIDE));
}

struct flicker stn_flicker_find(const struct stn_glass *glass, int64_t frame_ps,
                                int64_t max_millihertz)
{
    int64_t columns = (glass->width + AREA_SIDE - 1) / AREA_SIDE;
    int64_t areas = columns * ((glass->height + AREA_SIDE - 1) / AREA_SIDE);
    struct flicker flicker = {0};
    struct series series;

    for (int64_t i = 0; i < areas * CHANNELS; i++) {
        int64_t x = area_start(i / CHANNELS % columns * AREA_SIDE, glass->width);
        int64_t y = area_start(i / CHANNELS / columns * AREA_SIDE, glass->height);

        read_series(glass, x, y, (int)(i % CHANNELS), &series);

        struct swing swing = swing_of(&series);
        if (swing.crossings < BEAT_CROSSINGS) {
            flicker.step_depth = larger(flicker.step_depth, swing.depth);
            continue;
        }
        int64_t millihertz = PS_MILLIHERTZ * swing.beats / swing.beat_frames / frame_ps;
        if (swing.depth > flicker.depth && millihertz <= max_millihertz) {
            flicker = (struct flicker){swing.depth, millihertz, x, y, flicker.step_depth};
        }
    }
    return flicker;
}
