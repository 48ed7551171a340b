/* An STN panel's beat is a byte that is shifted in, or a latch pulse, while the display is on. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/stn/protocol.h"
#include "run/golden/beats.h"

enum {
    FRAME_MARK,
    LINE_MARK,
};

static uint64_t strobes(const struct panel *panel)
{
    (void)panel;
    return STN_CLOCK | STN_LOAD;
}

static void step(struct beat_reader *reader, uint64_t on)
{
    uint64_t falling = reader->before & ~on;

    if (reader->connected & ~reader->before & STN_DISPLAY) {
        return;
    }
    if (falling & STN_CLOCK) {
        beat_reader_emit(reader, on, STN_DATA, 0);
    }
    if (falling & STN_LOAD) {
        beat_reader_emit(reader, on, STN_FRAME, STN_LOAD);
    }
}

/* A frame's mark ends its first line. */
static bool keep_frames(struct beats *beats, const struct panel *panel)
{
    int64_t line_words = stn_line_clocks(stn_packing_of(panel), panel->width);
    int64_t first = beats_find_mark(*beats, line_words, stn_beats.marks[FRAME_MARK]);
    int64_t second = beats_find_mark(*beats, first + 1, stn_beats.marks[FRAME_MARK]);
    int64_t frame_beats = second < beats->count ? second - first : second - first + line_words;

    if (frame_beats < panel->height * (line_words + 1) || first == beats->count) {
        return false;
    }
    beats_keep_frames(beats, first - line_words, frame_beats);
    return beats->count > 0;
}

static void locate(struct beats beats, int64_t index, const struct panel *panel, char *text,
                   size_t size)
{
    int64_t line_end = beats_find_mark(beats, index, stn_beats.marks[LINE_MARK]);
    int64_t line_start = 0;
    int64_t frame = -1;
    int64_t line = 0;

    (void)panel;
    for (int64_t i = 0; i <= line_end && i < beats.count; i++) {
        if (beats.items[i] & STN_LOAD) {
            frame += (beats.items[i] & STN_FRAME) != 0;
            line = beats.items[i] & STN_FRAME ? 0 : line + 1;
            line_start = i < index ? i + 1 : line_start;
        }
    }
    if (index == line_end) {
        text_copy(text, size, "the latch pulse");
    } else {
        text_format(text, size, "byte %" PRId64, index - line_start);
    }
    text_append(text, size, " of line %" PRId64 " of frame %" PRId64, line, frame);
}

const struct beat_rules stn_beats = {
    .noun = "bytes and latch pulses",
    .pins = STN_DATA | STN_LOAD | STN_FRAME,
    .marks = {[FRAME_MARK] = {STN_LOAD | STN_FRAME, STN_LOAD | STN_FRAME, false},
              [LINE_MARK] = {STN_LOAD, STN_LOAD, false}},
    .repeats = true,
    .strobes = strobes,
    .step = step,
    .keep_frames = keep_frames,
    .locate = locate,
};
