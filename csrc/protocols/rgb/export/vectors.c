/* Where an RGB panel's frames and lines are in the model's play. */
#include "protocols/rgb/export/export.h"

enum {
    /* The model idles for a line before frame 0. */
    LEAD_LINES = 1,
    /* Of the next frame's picture: in DE mode, only that shows where a frame ends. */
    TAIL_ROWS = 2,
};

#define WORD_MEANING "red, green and blue, with the pins of each in the top bits of its byte"

static const char *const BENCH_KEYS[] = {
    "outputs", "invert_hsync", "invert_vsync", "invert_enable", "invert_clock",
    "de_mode", "mirror_x",     "mirror_y",     "six_bit",       NULL,
};

/* A strap is usually a resistor, so it is exported only if it is set. */
static uint64_t chosen_straps(const struct vectors *vectors)
{
    const struct panel *panel = vectors->panel;
    uint64_t straps = 0;

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        straps |= settings_find(vectors->request.bench, pin->role->name) ? pin->mask : 0;
    }
    return straps & RGB_STRAPS;
}

static int64_t line_cycle(const struct vectors *vectors, int64_t frame, int64_t line)
{
    const struct raster *raster = &vectors->raster;

    return (LEAD_LINES + frame * raster->frame_lines + line) * raster->line_cycles;
}

static void place_frames(struct vectors *vectors)
{
    int64_t first = vectors->frames.first;
    int64_t end = first + vectors->frames.count;

    vectors->stored = (struct cycles){line_cycle(vectors, first, 0), line_cycle(vectors, end, 0)};
    vectors->loop_cycle = vectors->stored.from;
    vectors->traced =
        (struct cycles){line_cycle(vectors, first, -LEAD_LINES),
                        line_cycle(vectors, end, vectors->raster.first_row_line + TAIL_ROWS)};
    vectors->played_frames = end + 1;
}

static void fill(struct vectors *vectors)
{
    const struct rgb_plan *plan = vectors->plan;
    const struct rgb_video *video = &plan->video;
    const struct rgb_timing *timing = &video->later_timing;

    vectors->rate = rgb_video_clock(video);
    vectors->pins = (vectors->panel->all_pins & RGB_SIGNALS) | chosen_straps(vectors);
    vectors->clock_pin = vectors->pins & RGB_CLOCK;
    vectors->unused_pins = video->held_idle;
    vectors->idle_level = video->active_low | video->steady;
    vectors->clock_is_inverted = video->launch_on_fall;
    vectors->active_low = video->active_low | (vectors->panel->active_low_pins & RGB_STRAPS);
    vectors->raster = (struct raster){
        .rows = timing->height,
        .row_words = timing->width,
        .word_bytes = CHANNELS,
        .word_meaning = WORD_MEANING,
        .first_row_line = timing->field[RGB_VSYNC_LINES] + timing->field[RGB_VBACK_LINES],
        .frame_lines = rgb_timing_frame_lines(timing),
        .line_cycles = rgb_timing_line_clocks(timing),
    };
    rgb_name_timing(&vectors->table, vectors->panel,
                    &(struct video_mode){.timing = *timing,
                                         .active_low = video->active_low,
                                         .launch_on_fall = video->launch_on_fall});
    rgb_plan_describe(plan, vectors->timing, sizeof vectors->timing);
    place_frames(vectors);
}

static uint32_t row_word(const struct vectors *vectors, int64_t frame, int64_t row, int64_t index)
{
    (void)frame;
    return image_row(&vectors->picture, row)[index] & (uint32_t)(vectors->pins & RGB_DATA);
}

const struct vector_source rgb_vectors = {
    .bench_keys = BENCH_KEYS,
    .fill = fill,
    .line_cycle = line_cycle,
    .row_word = row_word,
    .signature_file = "rgb_signature.sv",
    .write_probe = rgb_write_probe,
    .find_output_delays = rgb_find_output_delays,
};
