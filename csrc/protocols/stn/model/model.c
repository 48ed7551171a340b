#include "protocols/stn/model/model.h"

enum {
    LEVEL_SHIFT = 4,
    /* Level n is lit in n frames of these, evenly spread. */
    CYCLE_FRAMES = 15,
    /* How far neighbours are out of phase, in fifteenths of a turn. */
    PHASE_PER_COLUMN = 7,
    PHASE_PER_ROW = 6,
    PHASE_PER_CHANNEL = 5,
};

bool stn_dot_is_lit(uint32_t value, int64_t frame, int64_t x, int64_t y, int64_t channel)
{
    int64_t level = value >> LEVEL_SHIFT;
    int64_t phase = PHASE_PER_COLUMN * x + PHASE_PER_ROW * y + PHASE_PER_CHANNEL * channel;

    return (uint32_t)(level * frame + phase) % CYCLE_FRAMES < level;
}

uint8_t stn_word_at(const struct image *picture, struct stn_packing packing, int64_t frame,
                    int64_t y, int64_t word, int64_t black_from)
{
    const uint32_t *row = image_row(picture, y);
    int64_t end = black_from - y * picture->width;
    unsigned dots = 0;

    for (int64_t dot = word * packing.bits; dot < (word + 1) * packing.bits; dot++) {
        int64_t x = packing.dots == CHANNELS ? dot / CHANNELS : dot;
        int64_t channel = dot - x * packing.dots;
        uint32_t value = x < end ? pixel_channel(row[x], (int)(CHANNELS - 1 - channel)) : 0;

        dots = dots << 1 | stn_dot_is_lit(value, frame, x, y, channel);
    }
    return (uint8_t)(dots << (BYTE_BITS - packing.bits));
}

static bool is_shown(const struct stn_model *model)
{
    return model->video.is_never_dark || (model->frame >= 0 && model->frame < model->video.frames);
}

static uint64_t dots_of_word(const struct stn_model *model)
{
    const struct stn_video *video = &model->video;
    int64_t frame = (model->frame % CYCLE_FRAMES + CYCLE_FRAMES) % CYCLE_FRAMES;
    bool starves = model->frame == 0 && video->starved_pixel > 0;

    if (!is_shown(model) || model->line >= video->timing.rows) {
        return 0;
    }
    return stn_word_at(video->picture, video->timing.packing, frame, model->line, model->word,
                       starves ? video->starved_pixel : INT64_MAX);
}

static void fill(uint64_t *cycles, int64_t count, uint64_t pins, uint64_t pulse, int64_t width)
{
    for (int64_t i = 0; i < count; i++) {
        cycles[i] = i < width ? pins | pulse : pins;
    }
}

static void end_line(struct stn_model *model)
{
    model->word = 0;
    if (++model->line == model->video.timing.field[STN_LINES]) {
        model->line = 0;
        model->frame++;
        model->m ^= STN_M;
    }
}

/* Adds one shift clock or one gap, and returns its length, or 0 if there is no room for it. */
static int64_t add_piece(struct stn_model *model, int64_t filled)
{
    const int64_t *field = model->video.timing.field;
    bool is_gap = model->word == model->video.timing.words;
    int64_t count = field[is_gap ? STN_GAP_CYCLES : STN_DIVIDER_CYCLES];

    if (filled + count > STN_MAX_COUNT) {
        return 0;
    }
    if (is_gap) {
        int64_t load = field[STN_LOAD_CYCLES];

        fill(model->cycles + filled, load, model->pins | model->m, STN_LOAD, load);
        end_line(model);
        fill(model->cycles + filled + load, count - load, model->pins | model->m, 0, 0);
        return count;
    }
    model->pins = dots_of_word(model) | (model->line == 0 ? STN_FRAME : 0) |
                  (is_shown(model) ? STN_DISPLAY : 0);
    fill(model->cycles + filled, count, model->pins | model->m, STN_CLOCK, field[STN_HIGH_CYCLES]);
    model->word++;
    return count;
}

static size_t idle(struct stn_model *model, int64_t count)
{
    fill(model->cycles, count, 0, 0, 0);
    return (size_t)count;
}

static size_t next(void *context, const uint64_t **cycles)
{
    struct stn_model *model = context;
    struct stn_video *video = &model->video;
    int64_t end = video->frames + (video->powers_down ? video->dark_frames : 0);
    int64_t lead_in = video->lead_in;
    int64_t filled = 0;

    *cycles = model->cycles;
    if (lead_in > 0) {
        video->lead_in = 0;
        return idle(model, lead_in);
    }
    if (model->frame == end && video->powers_down && !model->has_ended) {
        model->has_ended = true;
        return idle(model, video->timing.field[STN_GAP_CYCLES]);
    }
    for (int64_t added = 1; added > 0 && model->frame < end; filled += added) {
        added = add_piece(model, filled);
    }
    return (size_t)filled;
}

struct cycle_stream stn_model_start(struct stn_model *model, const struct stn_video *video)
{
    *model = (struct stn_model){.video = *video, .frame = -video->dark_frames};
    return (struct cycle_stream){.next = next, .context = model};
}
