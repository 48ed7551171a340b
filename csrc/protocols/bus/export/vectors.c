/* Where a bus panel's frames and lines are in the model's play. */
#include "protocols/bus/export/export.h"

#include "core/text.h"

#define WORD_MEANING "the data pins in a write to the memory, high byte first"

static const char *const BENCH_KEYS[] = {"pixel_format", NULL};

/* A line is a row or a page. Where rows end in the middle of a word, it is the whole picture. */
static struct raster raster_of(const struct panel *panel, enum pixel_format format)
{
    struct raster raster = {
        .rows = (panel->height + PAGE_ROWS - 1) / PAGE_ROWS,
        .row_words = panel->width,
        .word_bytes = (bus_width_of(panel) + CHANNEL_BITS - 1) / CHANNEL_BITS,
        .word_meaning = WORD_MEANING,
    };

    if (format != PIXEL_FORMAT_PAGES) {
        int64_t words = pixel_word_count(format, panel->width * panel->height);
        bool has_whole_rows = words == panel->height * pixel_word_count(format, panel->width);

        raster.rows = has_whole_rows ? panel->height : 1;
        raster.row_words = words / raster.rows;
    }
    raster.frame_lines = raster.rows;
    return raster;
}

/* A script starts with an idle clock. */
static uint64_t idle_level_of(const struct bus_plan *plan, const struct image *picture)
{
    struct bus_model model = bus_plan_model(plan, picture, 1);

    return bus_model_next(&model, false)->level & ~BUS_DATA;
}

/* Plays on past so many of a frame's words, or for none, up to its commands. Returns the cycles. */
static int64_t play_to(struct bus_model *model, int64_t frame, int64_t words)
{
    const struct script_cursor *cursor = &model->cursor;
    size_t first_step = script_frame_step(cursor->script);
    int64_t cycles = 0;

    while (model->taken < model->queued || cursor->frame < frame || cursor->step < first_step ||
           cursor->written < words) {
        cycles += bus_model_next(model, false)->cycles;
    }
    return cycles;
}

/* Every frame but the first starts from an idle bus, and so they all take as long. */
static int64_t line_cycle(const struct vectors *vectors, int64_t frame, int64_t line)
{
    struct bus_model model = bus_plan_model(vectors->plan, &vectors->picture, frame + 1);
    int64_t before = play_to(&model, smaller(frame, 1), 0);
    int64_t within = play_to(&model, smaller(frame, 1), line * vectors->raster.row_words);

    return before + within + (frame > 1 ? (frame - 1) * (within + play_to(&model, 2, 0)) : 0);
}

/* The panel keeps its picture, so nothing is played twice. A later frame starts with idle pins. */
static void place_frames(struct vectors *vectors)
{
    int64_t first = vectors->frames.first;
    int64_t end = first + vectors->frames.count;

    vectors->stored =
        (struct cycles){first ? line_cycle(vectors, first, 0) - 1 : 0, line_cycle(vectors, end, 0)};
    vectors->loop_cycle = NO_CYCLE;
    vectors->traced = vectors->stored;
    vectors->played_frames = end;
}

static void fill(struct vectors *vectors)
{
    const struct bus_plan *plan = vectors->plan;

    vectors->rate = bus_timing_clock(&plan->timing);
    vectors->script = &plan->script;
    vectors->pins = vectors->panel->all_pins;
    vectors->active_low = vectors->panel->active_low_pins;
    vectors->idle_level = idle_level_of(plan, &vectors->picture);
    vectors->raster = raster_of(vectors->panel, plan->script.format);
    bus_name_timing(&vectors->table, vectors->panel, &plan->timing);
    bus_plan_describe(plan, vectors->timing, sizeof vectors->timing);
    if (plan->script.format != PIXEL_FORMAT_PAGES) {
        text_append(vectors->timing, sizeof vectors->timing, " pixel_format=%s",
                    PIXEL_FORMAT_NAMES[plan->script.format]);
    }
    place_frames(vectors);
}

static uint32_t row_word(const struct vectors *vectors, int64_t frame, int64_t row, int64_t index)
{
    const struct bus_plan *plan = vectors->plan;

    (void)frame;
    return pixel_word_at(plan->script.format, &vectors->picture,
                         row * vectors->raster.row_words + index);
}

const struct vector_source bus_vectors = {
    .bench_keys = BENCH_KEYS,
    .fixed_bench = {"read_rows", "0", {0}},
    .fill = fill,
    .line_cycle = line_cycle,
    .row_word = row_word,
    .signature_file = "bus_signature.sv",
    .write_probe = bus_write_probe,
    .describe_rom = bus_describe_rom,
};
