/* Where an STN panel's frames and lines are in the model's play. */
#include "protocols/stn/export/export.h"

#define WORD_MEANING " dots, with the leftmost in bit 7"

static const char *const BENCH_KEYS[] = {"dark_frames", NULL};

/* The pins idle for a gap, and the dark frames follow. */
static int64_t line_cycle(const struct vectors *vectors, int64_t frame, int64_t line)
{
    const struct stn_video *video = &((const struct stn_plan *)vectors->plan)->video;
    const struct raster *raster = &vectors->raster;

    return video->timing.field[STN_GAP_CYCLES] +
           ((video->dark_frames + frame) * raster->frame_lines + line) * raster->line_cycles;
}

/* A later frame's waveform starts in the gap before it, so it has no dots of the frame before. */
static void place_frames(struct vectors *vectors)
{
    const struct stn_video *video = &((const struct stn_plan *)vectors->plan)->video;
    int64_t first = vectors->frames.first;
    int64_t end = first + vectors->frames.count;
    int64_t gap = video->timing.field[STN_GAP_CYCLES];
    int64_t power_down_end = line_cycle(vectors, end + video->dark_frames, 0) + gap;

    vectors->loop_cycle = line_cycle(vectors, first, 0);
    vectors->stored = (struct cycles){first ? vectors->loop_cycle : 0, line_cycle(vectors, end, 0)};
    vectors->traced = (struct cycles){first ? vectors->loop_cycle - gap : 0, power_down_end};
    vectors->played_frames = end;
}

static void fill(struct vectors *vectors)
{
    const struct stn_plan *plan = vectors->plan;
    const struct stn_timing *timing = &plan->video.timing;

    vectors->rate = stn_timing_clock(timing);
    vectors->pins = vectors->panel->all_pins;
    vectors->raster = (struct raster){
        .rows = timing->rows,
        .row_words = timing->words,
        .word_bytes = 1,
        .word_meaning =
            timing->packing.bits == BYTE_BITS ? "eight" WORD_MEANING : "four" WORD_MEANING,
        .frame_lines = timing->field[STN_LINES],
        .line_cycles = stn_timing_line_cycles(timing),
    };
    stn_name_timing(&vectors->table, vectors->panel, timing);
    stn_timing_describe(timing, vectors->timing, sizeof vectors->timing);
    place_frames(vectors);
}

static uint32_t row_word(const struct vectors *vectors, int64_t frame, int64_t row, int64_t index)
{
    return stn_word_at(&vectors->picture, stn_packing_of(vectors->panel), frame, row, index,
                       INT64_MAX);
}

/* A loop of an odd count would drive the glass one way more than the other. */
static int64_t loop_frames(const struct panel *panel)
{
    return panel->all_pins & STN_M ? 2 : 1;
}

const struct vector_source stn_vectors = {
    .bench_keys = BENCH_KEYS,
    .frames_differ = true,
    .loop_frames = loop_frames,
    .fill = fill,
    .line_cycle = line_cycle,
    .row_word = row_word,
    .signature_file = "stn_signature.sv",
    .write_probe = stn_write_probe,
    .find_output_delays = stn_find_output_delays,
};
