/* An RGB panel's beat is the controls and the pixel at a sampling edge. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/rgb/protocol.h"
#include "run/golden/beats.h"

static uint64_t strobes(const struct panel *panel)
{
    (void)panel;
    return RGB_CLOCK;
}

static void step(struct beat_reader *reader, uint64_t on)
{
    uint64_t sampled = reader->panel->interface[RGB_SAMPLES_ON_RISE] ? on : reader->before;

    if ((on ^ reader->before) & sampled & ~reader->unknown & RGB_CLOCK) {
        bool has_pixel = (reader->before & RGB_ENABLE) || !reader->ignores_blanking;

        beat_reader_emit(reader, on, RGB_CONTROLS | (has_pixel ? RGB_DATA : 0), 0);
    }
}

static bool keep_frames(struct beats *beats, const struct panel *panel)
{
    struct mark frame = rgb_beats.marks[0];
    int64_t first = beats_find_mark(*beats, 0, frame);
    int64_t second = beats_find_mark(*beats, first + 1, frame);

    (void)panel;
    if (second == beats->count) {
        return false;
    }
    beats_keep_frames(beats, first, second - first);
    return true;
}

static void locate(struct beats beats, int64_t index, const struct panel *panel, char *text,
                   size_t size)
{
    int64_t line = 0;
    int64_t line_start = 0;
    int64_t rows = 0;
    int64_t row_start = 0;
    uint32_t pulsed = 0;

    for (int64_t i = 1; i < beats.count; i++) {
        uint32_t rising = beats.items[i] & ~beats.items[i - 1];

        pulsed |= rising;
        if (i <= index) {
            line = rising & RGB_VSYNC ? 0 : line + ((rising & RGB_HSYNC) != 0);
            line_start = rising & RGB_HSYNC ? i : line_start;
            rows += (rising & RGB_ENABLE) != 0;
            row_start = rising & RGB_ENABLE ? i : row_start;
        }
    }
    text_format(text, size, "clock %" PRId64, index - line_start);
    if (pulsed & RGB_HSYNC) {
        text_append(text, size, " of line %" PRId64, line);
    }
    if (beats.items[index] & RGB_ENABLE) {
        text_append(text, size, ", which is pixel %" PRId64 " of row %" PRId64, index - row_start,
                    larger(rows - 1, 0) % panel->height);
    }
}

/* Then no pixel can hide there. */
static bool is_black_without_enable(struct beats beats)
{
    uint32_t pulsed = 0;

    for (int64_t i = 0; i < beats.count; i++) {
        if (!(beats.items[i] & RGB_ENABLE) && (beats.items[i] & RGB_DATA)) {
            return false;
        }
        pulsed |= beats.items[i];
    }
    return pulsed & RGB_ENABLE;
}

static void prepare(struct beat_reader *reader, struct beats golden, uint32_t compared)
{
    int64_t period_ps = PS_MILLIHERTZ / reader->panel->typical[RGB_MILLIHERTZ];

    reader->ignores_blanking = (compared & RGB_ENABLE) && is_black_without_enable(golden);
    /* A clock that is sampled too slowly looks like a slower one. */
    if (2 * reader->resolution_ps > period_ps) {
        reader->first_doubt_ps = NEVER + 1;
    }
}

const struct beat_rules rgb_beats = {
    .noun = "clocks",
    .pins = RGB_CONTROLS | RGB_DATA,
    .marks = {{RGB_VSYNC, RGB_VSYNC, true},
              {RGB_HSYNC, RGB_HSYNC, true},
              {RGB_ENABLE, RGB_ENABLE, true}},
    .repeats = true,
    .clock = RGB_CLOCK,
    .prepare = prepare,
    .strobes = strobes,
    .step = step,
    .keep_frames = keep_frames,
    .locate = locate,
};
