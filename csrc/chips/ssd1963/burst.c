/* What is wrong with the pixels that a host writes to the SSD1963, and what it may have meant. */
#include <inttypes.h>

#include "chips/ssd1963/ssd1963.h"

static const struct ssd1963_format *const THREE_BYTES = &SSD1963_FORMATS[0];
/* What many other chips take on a bus of 8 bits. */
static const struct ssd1963_format TWO_BYTES = {"565", 8, 16, 0xF8FCF8};

static bool fills(const struct ssd1963_burst *burst, const struct ssd1963_format *format,
                  int64_t pixels)
{
    return burst->count ==
           (pixels * format->pixel_bits + format->word_bits - 1) / format->word_bits;
}

/* Whether the burst, read in this format into a window of all the glass, is the picture expected.
 */
static bool would_be_expected(const struct ssd1963 *ssd, const struct ssd1963_format *format)
{
    const struct image *expected = ssd->chip.screen->expected;
    const uint32_t *word = ssd->burst.words;
    uint64_t bits = 0;
    unsigned bit_count = 0;

    if (!expected || !fills(&ssd->burst, format, glass_area(&ssd->chip))) {
        return false;
    }
    for (size_t i = 0; i < image_pixel_count(expected); i++) {
        for (; bit_count < format->pixel_bits; bit_count += format->word_bits) {
            bits = bits << format->word_bits | *word++;
        }
        bit_count -= format->pixel_bits;

        uint32_t pixel = pixel_unpack((uint32_t)(bits >> bit_count), format->pixel_bits);
        if ((pixel ^ expected->pixels[i]) & format->depth) {
            return false;
        }
    }
    return true;
}

static bool has_two_bytes_a_pixel(const struct ssd1963_burst *burst)
{
    return burst->format == THREE_BYTES && burst->count > 0 &&
           fills(burst, &TWO_BYTES, burst->area);
}

void ssd1963_begin_burst(struct ssd1963 *ssd)
{
    struct ssd1963_burst *burst = &ssd->burst;
    const struct ssd1963_stream *stream = &ssd->stream;
    const struct panel *panel = ssd->chip.panel;

    if (has_two_bytes_a_pixel(burst)) {
        burst->two_byte_bursts++;
    } else if (burst->count > 0) {
        burst->other_bursts++;
    }
    burst->count = 0;
    burst->format = ssd1963_format(ssd);
    burst->area = stream->size[SSD_ACROSS] * stream->size[SSD_DOWN];
    burst->is_whole_glass = stream->first[SSD_ACROSS] == 0 && stream->first[SSD_DOWN] == 0 &&
                            stream->size[SSD_ACROSS] == panel->width &&
                            stream->size[SSD_DOWN] == panel->height;
}

/* Of the formats as wide as the bus, the one that the words fit, or else the usual one. */
static const struct ssd1963_format *format_meant(const struct ssd1963 *ssd)
{
    const struct ssd1963_format *meant = THREE_BYTES;

    for (int number = 0; number < SSD_FORMATS - 1; number++) {
        const struct ssd1963_format *format = &SSD1963_FORMATS[number];

        if (format->word_bits == ssd->chip.wiring.word_bits) {
            meant = format;
            if (fills(&ssd->burst, format, ssd->burst.area)) {
                break;
            }
        }
    }
    return meant;
}

static void complain_of_format(struct ssd1963 *ssd)
{
    struct chip *chip = &ssd->chip;
    const struct ssd1963_format *meant = format_meant(ssd);

    chip_complain(
        chip, chip_fault(chip), (struct span){chip->log.from_ps, chip->log.to_ps, 0},
        "wrong pixel format: it is %s%s, and the bus has %u bits", ssd1963_format(ssd)->name,
        ssd->is_set[SSD_PIXEL_FORMAT] ? "" : ", as a reset leaves it", chip->wiring.word_bits);
    chip_slip(chip, SLIP_WIDE_FORMAT,
              "Send set_pixel_data_interface (F0) with %02X, the %s format, after every reset.",
              (unsigned)(meant - SSD1963_FORMATS), meant->name);
    chip->slips[SLIP_WIDE_FORMAT].spoils_picture =
        ssd->burst.is_whole_glass && would_be_expected(ssd, meant);
}

static void complain_of_no_window(struct ssd1963 *ssd)
{
    struct chip *chip = &ssd->chip;
    char unset[REASON_SIZE] = "";
    char commands[REASON_SIZE] = "";

    for (int code = SSD_COLUMNS; code <= SSD_PAGES; code++) {
        unsigned last =
            (unsigned)(code == SSD_COLUMNS ? chip->panel->width : chip->panel->height) - 1;

        if (!ssd->is_set[code]) {
            text_append(unset, sizeof unset, "%s%02X", unset[0] ? " or " : "", (unsigned)code);
            text_append(commands, sizeof commands, "%s%s (%02X) with 00 00 %02X %02X",
                        commands[0] ? " and " : "", SSD1963_COMMANDS[code].name, (unsigned)code,
                        last >> 8, last & LOW_BYTE);
        }
    }
    chip_complain(chip, chip_fault(chip), ssd->stream.lost_span,
                  "no %s has set the window, so it holds %" PRId64 "x%" PRId64
                  " pixels, and the chip ignores %s",
                  unset, ssd->stream.size[SSD_ACROSS], ssd->stream.size[SSD_DOWN],
                  count_show(ssd->stream.overflow, "pixel").text);
    chip_slip(chip, SLIP_NO_WINDOW, "For all of the glass, send %s before write_memory_start (2C).",
              commands);
    chip->slips[SLIP_NO_WINDOW].spoils_picture = !ssd->is_set[SSD_COLUMNS] &&
                                                 !ssd->is_set[SSD_PAGES] &&
                                                 would_be_expected(ssd, ssd1963_format(ssd));
}

static void complain_of_overflow(struct ssd1963 *ssd)
{
    const struct ssd1963_stream *stream = &ssd->stream;
    int64_t area = stream->size[SSD_ACROSS] * stream->size[SSD_DOWN];

    chip_complain(&ssd->chip, STATUS_WARN, stream->lost_span,
                  "the window overflowed: it holds %" PRId64 "x%" PRId64 " pixels, and %" PRId64
                  " more %s written and ignored",
                  stream->size[SSD_ACROSS], stream->size[SSD_DOWN], stream->overflow,
                  stream->overflow == 1 ? "was" : "were");
    chip_slip(&ssd->chip, SLIP_WINDOW_OVERFLOW,
              "Write %s to that window, or make it larger. A window includes its last column and "
              "row.",
              count_show(area, "pixel").text);
}

static void judge_window(struct ssd1963 *ssd)
{
    const struct ssd1963_stream *stream = &ssd->stream;
    struct chip *chip = &ssd->chip;

    if (stream->outside > 0) {
        chip_complain(chip, chip_fault(chip), stream->lost_span,
                      "the window reaches beyond the memory of %dx%d, and the host writes %s there",
                      SSD1963_COLUMNS, SSD1963_ROWS, count_show(stream->outside, "pixel").text);
    } else if (stream->size[SSD_ACROSS] == 0 || stream->size[SSD_DOWN] == 0) {
        chip_complain(chip, chip_fault(chip), stream->lost_span,
                      "the window ends before it starts, and the host writes %s to it",
                      count_show(stream->overflow, "pixel").text);
    } else if (ssd->knows_registers && !(ssd->is_set[SSD_COLUMNS] && ssd->is_set[SSD_PAGES])) {
        complain_of_no_window(ssd);
    } else {
        complain_of_overflow(ssd);
    }
}

static void complain_of_two_bytes(struct chip *chip)
{
    chip_complain(chip, STATUS_WARN, (struct span){chip->log.to_ps, chip->log.to_ps, 0},
                  "the host writes two bytes for each pixel of its window, and the %s format of "
                  "set_pixel_data_interface (F0) takes three",
                  THREE_BYTES->name);
}

static void complain_of_half_pixel(struct ssd1963 *ssd)
{
    struct chip *chip = &ssd->chip;

    if (has_two_bytes_a_pixel(&ssd->burst) && ssd->burst.other_bursts == 0) {
        complain_of_two_bytes(chip);
        return;
    }
    chip_complain(chip, STATUS_WARN, (struct span){chip->log.to_ps, chip->log.to_ps, 0},
                  "a command came in the middle of a pixel of the %s format",
                  ssd1963_format(ssd)->name);
}

static void forget_spoilers(struct chip *chip)
{
    for (int kind = 0; kind < SLIPS; kind++) {
        chip->slips[kind].spoils_picture = false;
    }
}

void ssd1963_judge_write(struct ssd1963 *ssd, bool is_interrupted)
{
    const struct ssd1963_stream *stream = &ssd->stream;
    const struct ssd1963_format *format = ssd1963_format(ssd);
    struct chip *chip = &ssd->chip;

    if (stream->pixels + stream->overflow + stream->bit_count == 0) {
        return;
    }
    forget_spoilers(chip);
    if (format->word_bits > chip->wiring.word_bits) {
        complain_of_format(ssd);
    } else if (stream->overflow + stream->outside > 0) {
        judge_window(ssd);
    } else if (is_interrupted && stream->bit_count >= format->word_bits) {
        complain_of_half_pixel(ssd);
    }
}

/* One window that is two-thirds full proves nothing, unless there is no other or it fits. */
static void judge_pixel_size(struct ssd1963 *ssd)
{
    const struct ssd1963_burst *burst = &ssd->burst;
    struct chip *chip = &ssd->chip;
    bool is_short = has_two_bytes_a_pixel(burst);
    bool fits = is_short && burst->is_whole_glass && would_be_expected(ssd, &TWO_BYTES);
    bool is_habit = burst->other_bursts == 0 && (is_short || burst->two_byte_bursts > 1);

    if (!fits && !is_habit) {
        return;
    }
    complain_of_two_bytes(chip);
    chip_slip(
        chip, SLIP_SHORT_PIXELS,
        "%s 3 bytes a pixel: red, green and blue. The chip takes RGB565 only in 16-bit words.",
        is_habit ? "Send" : "In the last write, send");
    chip->slips[SLIP_SHORT_PIXELS].spoils_picture = fits;
}

static bool shows_memory_as_written(const struct ssd1963 *ssd)
{
    const struct ssd1963_modes *modes = &ssd->modes;

    return ssd->registers[SSD_ADDRESS_MODE][0] == 0 && !modes->is_partial && !modes->is_scrolling &&
           !modes->is_inverted && !modes->is_idle;
}

void ssd1963_settle_bursts(struct ssd1963 *ssd)
{
    judge_pixel_size(ssd);
    if (!shows_memory_as_written(ssd)) {
        forget_spoilers(&ssd->chip);
    }
}
