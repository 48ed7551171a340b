/* Paints each line as a few intervals, where the RTL counts clocks. */
#include "protocols/rgb/model/model.h"

struct rgb_video rgb_video_for(const struct panel *panel, const struct rgb_timing *timing,
                               const struct image *picture, int64_t frames)
{
    return (struct rgb_video){
        .first_timing = *timing,
        .later_timing = *timing,
        .picture = picture,
        .active_low = panel->active_low_pins & RGB_CONTROLS,
        .launch_on_fall = panel->interface[RGB_SAMPLES_ON_RISE] != 0,
        .frames = frames,
        .starved_frame = -1,
    };
}

struct clock_rate rgb_video_clock(const struct rgb_video *video)
{
    const int64_t *field = video->first_timing.field;
    int64_t duty = video->launch_on_fall ? MILLION - field[RGB_DUTY] : field[RGB_DUTY];

    return (struct clock_rate){field[RGB_MILLIHERTZ], duty};
}

static void paint_idle(struct rgb_model *model, int64_t clocks)
{
    uint64_t idle = model->video.active_low | model->video.steady;

    for (int64_t i = 0; i < clocks; i++) {
        model->cycles[i] = idle;
    }
}

static void paint_pulse(struct rgb_model *model, uint64_t pin, int64_t from, int64_t to)
{
    uint64_t flip = pin & ~model->video.held_idle;

    for (int64_t i = from; i < to; i++) {
        model->cycles[i] ^= flip;
    }
}

/* Paints the part of a row that falls in this line. `start` is the clock of its first pixel. */
static void paint_row(struct rgb_model *model, int64_t row, int64_t start, int64_t clocks)
{
    const struct rgb_video *video = &model->video;
    const struct image *picture = video->picture;

    if (row < 0 || row >= picture->height) {
        return;
    }
    const uint32_t *pixels = image_row(picture, row);
    int64_t from = larger(start, 0);
    int64_t to = smaller(start + picture->width, clocks);

    paint_pulse(model, RGB_ENABLE, from, to);
    if (model->frame == video->starved_frame) {
        to = smaller(to, start + video->starved_pixel - row * picture->width);
    }
    for (int64_t i = from; i < to; i++) {
        model->cycles[i] |= pixels[i - start];
    }
}

static int64_t paint_line(struct rgb_model *model, const struct rgb_timing *timing)
{
    const int64_t *field = timing->field;
    int64_t clocks = rgb_timing_line_clocks(timing);
    int64_t vsync_from = field[RGB_VDELAY_CLOCKS] - model->line * clocks;
    int64_t vsync_to = vsync_from + field[RGB_VSYNC_LINES] * clocks;
    int64_t row = model->line - field[RGB_VSYNC_LINES] - field[RGB_VBACK_LINES];
    int64_t start = field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS];

    paint_idle(model, clocks);
    paint_pulse(model, RGB_HSYNC, 0, field[RGB_HSYNC_CLOCKS]);
    paint_pulse(model, RGB_VSYNC, larger(vsync_from, 0), smaller(vsync_to, clocks));
    paint_row(model, row - 1, start - clocks, clocks);
    paint_row(model, row, start, clocks);
    return clocks;
}

static size_t next_line(void *context, const uint64_t **cycles)
{
    struct rgb_model *model = context;
    struct rgb_video *video = &model->video;
    const struct rgb_timing *timing = model->frame ? &video->later_timing : &video->first_timing;
    int64_t clocks = video->lead_in;

    *cycles = model->cycles;
    if (clocks > 0) {
        video->lead_in = 0;
        paint_idle(model, clocks);
    } else if (model->frame < video->frames) {
        clocks = paint_line(model, timing);
        model->line = (model->line + 1) % rgb_timing_frame_lines(timing);
        model->frame += model->line == 0;
    }
    return (size_t)clocks;
}

struct cycle_stream rgb_model_start(struct rgb_model *model, const struct rgb_video *video)
{
    model->video = *video;
    model->frame = 0;
    model->line = 0;
    return (struct cycle_stream){
        .next = next_line,
        .context = model,
        .clock_pins = video->launch_on_fall ? 0 : RGB_CLOCK,
        .inverted_clock_pins = video->launch_on_fall ? RGB_CLOCK : 0,
    };
}
