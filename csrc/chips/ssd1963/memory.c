/* The SSD1963's frame memory, and the streams of pixels into and out of its window. */
#include <inttypes.h>

#include "chips/ssd1963/ssd1963.h"

enum {
    AMBIGUOUS_WIDTH = 16,
};

void ssd1963_forget_memory(struct ssd1963 *ssd)
{
    for (int y = 0; y < SSD1963_ROWS; y++) {
        for (int x = 0; x < SSD1963_COLUMNS; x++) {
            ssd->memory[y][x] = UNDEFINED_PIXEL;
        }
    }
    ssd->narrowed_format = NULL;
}

void ssd1963_open_window(struct ssd1963 *ssd)
{
    struct ssd1963_stream *stream = &ssd->stream;
    unsigned mode = ssd->registers[SSD_ADDRESS_MODE][0];
    bool rows_first = mode & SSD_ROWS_FIRST;
    bool swaps = rows_first && ssd->chip.panel->interface[CHIP_REVERSAL_FOLLOWS_EXCHANGE];

    *stream = (struct ssd1963_stream){.fast = rows_first ? SSD_DOWN : SSD_ACROSS};
    stream->is_reversed[swaps ? SSD_DOWN : SSD_ACROSS] = mode & SSD_COLUMNS_REVERSED;
    stream->is_reversed[swaps ? SSD_ACROSS : SSD_DOWN] = mode & SSD_ROWS_REVERSED;
    for (int axis = SSD_ACROSS; axis <= SSD_DOWN; axis++) {
        int code = axis == SSD_ACROSS ? SSD_COLUMNS : SSD_PAGES;

        stream->first[axis] = ssd1963_pair(ssd, code, 0);
        stream->size[axis] = larger(ssd1963_pair(ssd, code, 2) - stream->first[axis] + 1, 0);
    }
}

bool ssd1963_guesses_format(const struct ssd1963 *ssd)
{
    return !ssd->knows_registers && !ssd->is_set[SSD_PIXEL_FORMAT] &&
           ssd->chip.wiring.word_bits == AMBIGUOUS_WIDTH;
}

static void check_read_format(struct ssd1963 *ssd, struct span span)
{
    const struct ssd1963_format *format = ssd1963_format(ssd);
    unsigned width = ssd->chip.wiring.word_bits;

    if (format->word_bits > width) {
        chip_complain(&ssd->chip, STATUS_WARN, span,
                      "the memory is read in the %s format, and the bus has %u bits", format->name,
                      width);
    }
}

void ssd1963_begin_stream(struct ssd1963 *ssd, struct span span)
{
    struct ssd1963_stream *stream = &ssd->stream;
    struct chip *chip = &ssd->chip;
    bool starts = ssd->code == SSD_WRITE_START || ssd->code == SSD_READ_START;
    bool knows_window =
        ssd->knows_registers || (ssd->is_set[SSD_COLUMNS] && ssd->is_set[SSD_PAGES]);

    if (starts) {
        ssd1963_open_window(ssd);
        ssd->is_set[SSD_WRITE_START] = true;
    }
    stream->pixels = 0;
    stream->overflow = 0;
    stream->outside = 0;
    stream->bit_count = 0;
    if (ssd1963_command(ssd)->kind != SSD_WRITES_MEMORY) {
        check_read_format(ssd, span);
        return;
    }
    if (starts) {
        ssd1963_begin_burst(ssd);
    }
    chip->data_pins = (uint32_t)bit_range(0, ssd1963_format(ssd)->word_bits);
    if (!knows_window || (!ssd->knows_registers && !ssd->is_set[SSD_WRITE_START])) {
        chip->lost = "the trace does not show the window that the pixels went to";
    } else if (ssd1963_guesses_format(ssd)) {
        chip->lost = "the trace does not show the pixel format, which is taken to be 565";
    }
}

/* Finds the next pixel's place and moves on. False once the window is full. */
static bool advance(struct ssd1963_stream *stream, int64_t place[2])
{
    int fast = stream->fast;

    if (stream->step[!fast] >= stream->size[!fast] || stream->size[fast] == 0) {
        stream->overflow++;
        return false;
    }
    for (int axis = SSD_ACROSS; axis <= SSD_DOWN; axis++) {
        int64_t step = stream->step[axis];

        place[axis] = stream->first[axis] +
                      (stream->is_reversed[axis] ? stream->size[axis] - 1 - step : step);
    }
    if (++stream->step[fast] == stream->size[fast]) {
        stream->step[fast] = 0;
        stream->step[!fast]++;
    }
    stream->pixels++;
    if (place[SSD_ACROSS] >= SSD1963_COLUMNS || place[SSD_DOWN] >= SSD1963_ROWS) {
        stream->outside++;
        return false;
    }
    return true;
}

static void store(struct ssd1963 *ssd, uint32_t pixel, struct span span)
{
    struct chip *chip = &ssd->chip;
    int64_t place[2];

    if (!advance(&ssd->stream, place)) {
        if (ssd->stream.overflow + ssd->stream.outside == 1) {
            ssd->stream.lost_span = span;
        }
        return;
    }
    bool is_on_glass =
        place[SSD_ACROSS] < chip->panel->width && place[SSD_DOWN] < chip->panel->height;
    if (is_on_glass && !glass_paint(chip, (struct stroke){place[SSD_ACROSS], place[SSD_DOWN], 1,
                                                          pixel, span.to_ps})) {
        return;
    }
    ssd->memory[place[SSD_DOWN]][place[SSD_ACROSS]] =
        pixel | (uint32_t)(ssd1963_format(ssd) - SSD1963_FORMATS) << SSD_FORMAT_SHIFT;
}

void ssd1963_write_memory(struct ssd1963 *ssd, const struct access *access)
{
    const struct ssd1963_format *format = ssd1963_format(ssd);
    struct ssd1963_stream *stream = &ssd->stream;

    if (ssd->burst.count < SSD_MAX_WORDS) {
        ssd->burst.words[ssd->burst.count++] = access->word.value;
    }
    if (RARELY(format->word_bits > ssd->chip.wiring.word_bits)) {
        ssd->narrowed_format = format;
    }
    stream->bits = stream->bits << format->word_bits | access->word.value;
    stream->unknown = stream->unknown << format->word_bits | access->word.unknown;
    stream->bit_count += format->word_bits;
    if (stream->bit_count < format->pixel_bits) {
        return;
    }
    stream->bit_count -= format->pixel_bits;

    uint32_t pixel =
        pixel_unpack((uint32_t)(stream->bits >> stream->bit_count), format->pixel_bits);
    bool is_unknown = stream->unknown & bit_range(stream->bit_count, format->pixel_bits);
    store(ssd, is_unknown ? UNDEFINED_PIXEL : pixel, access->span);
}

struct word ssd1963_read_memory(const struct ssd1963 *ssd, struct ssd1963_stream *stream)
{
    const struct ssd1963_format *format = ssd1963_format(ssd);
    uint64_t mask = bit_range(0, format->word_bits);
    int64_t place[2];

    if (stream->bit_count < format->word_bits) {
        uint32_t pixel = advance(stream, place) ? ssd->memory[place[SSD_DOWN]][place[SSD_ACROSS]]
                                                : UNDEFINED_PIXEL;
        uint64_t unknown = pixel & UNDEFINED_PIXEL ? bit_range(0, format->pixel_bits) : 0;

        stream->bits = stream->bits << format->pixel_bits | pixel_pack(pixel, format->pixel_bits);
        stream->unknown = stream->unknown << format->pixel_bits | unknown;
        stream->bit_count += format->pixel_bits;
    }
    stream->bit_count -= format->word_bits;
    return (struct word){(uint32_t)(stream->bits >> stream->bit_count & mask),
                         (uint32_t)(stream->unknown >> stream->bit_count & mask)};
}

void ssd1963_end_stream(struct ssd1963 *ssd, bool is_interrupted)
{
    const struct ssd1963_stream *stream = &ssd->stream;
    const struct ssd1963_format *format = ssd1963_format(ssd);
    struct chip *chip = &ssd->chip;
    bool writes = ssd1963_command(ssd)->kind == SSD_WRITES_MEMORY;

    chip->data_pins = LOW_BYTE;
    command_log_explain(
        &chip->log,
        "%" PRId64 " %s pixel%s in the %" PRId64 "x%" PRId64 " window at x=%" PRId64 " y=%" PRId64,
        stream->pixels, format->name, stream->pixels == 1 ? "" : "s", stream->size[SSD_ACROSS],
        stream->size[SSD_DOWN], stream->first[SSD_ACROSS], stream->first[SSD_DOWN]);
    if (writes && !ssd1963_guesses_format(ssd)) {
        ssd1963_judge_write(ssd, is_interrupted);
    }
}
