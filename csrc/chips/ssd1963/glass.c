/* What the SSD1963 sends to its glass. */
#include <inttypes.h>

#include "chips/ssd1963/ssd1963.h"
#include "core/text.h"

#define TOP_BITS UINT32_C(0x808080)
#define DEPTH_OF_18_BIT_GLASS UINT32_C(0xFCFCFC)

void ssd1963_find_blanks(const struct chip *chip, struct blanks *blanks)
{
    const struct ssd1963 *ssd = (const struct ssd1963 *)chip;
    int64_t width = ssd1963_pair(ssd, SSD_LCD_MODE, 2) + 1;
    int64_t height = ssd1963_pair(ssd, SSD_LCD_MODE, 4) + 1;
    int culprit = ssd->modes.turned_off_by;

    if (ssd->reads_to_wake > 0) {
        blanks_add(blanks, "", "the chip is in deep sleep, which takes two reads to leave");
    }
    if (!ssd->modes.is_on && culprit) {
        blanks_add(blanks, "", "%s (%02X) turned the display off", SSD1963_COMMANDS[culprit].name,
                   (unsigned)culprit);
    } else if (!ssd->modes.is_on) {
        blanks_add(blanks, "send set_display_on (29)", "the display was never turned on");
    }
    if (width != chip->panel->width || height != chip->panel->height) {
        blanks_add(blanks, "send set_lcd_mode (B0) with each side less one, after any reset",
                   "the chip scans %" PRId64 "x%" PRId64 " pixels and the glass has %" PRId64
                   "x%" PRId64,
                   width, height, chip->panel->width, chip->panel->height);
    }
}

static int64_t scrolled_row(const struct ssd1963 *ssd, int64_t y)
{
    int64_t top = ssd1963_pair(ssd, SSD_SCROLL_AREA, 0);
    int64_t band = ssd1963_pair(ssd, SSD_SCROLL_AREA, 2);

    if (!ssd->modes.is_scrolling || y < top || y >= top + band) {
        return y;
    }
    int64_t shift = (ssd1963_pair(ssd, SSD_SCROLL_START, 0) - top) % band + band;
    return top + (y - top + shift) % band;
}

static bool is_row_shown(const struct ssd1963 *ssd, int64_t y)
{
    int64_t first = ssd1963_pair(ssd, SSD_PARTIAL_AREA, 0);
    int64_t last = ssd1963_pair(ssd, SSD_PARTIAL_AREA, 2);

    if (!ssd->modes.is_partial) {
        return true;
    }
    return first <= last ? y >= first && y <= last : y >= first || y <= last;
}

static uint32_t shade(const struct ssd1963 *ssd, uint32_t pixel)
{
    if (pixel & UNDEFINED_PIXEL) {
        return UNDEFINED_PIXEL;
    }
    pixel &= WHITE;
    if (ssd->registers[SSD_ADDRESS_MODE][0] & SSD_BGR) {
        pixel = swap_red_and_blue(pixel);
    }
    pixel ^= ssd->modes.is_inverted ? WHITE : 0;
    return ssd->modes.is_idle ? ((pixel & TOP_BITS) >> 7) * CHANNEL_MAX : pixel;
}

uint32_t ssd1963_draw(const struct chip *chip, struct image *image)
{
    const struct ssd1963 *ssd = (const struct ssd1963 *)chip;
    unsigned mode = ssd->registers[SSD_ADDRESS_MODE][0];
    uint32_t depth =
        ssd->registers[SSD_LCD_MODE][0] & SSD_24_BIT_GLASS ? WHITE : DEPTH_OF_18_BIT_GLASS;

    for (int64_t y = 0; y < image->height; y++) {
        int64_t source = scrolled_row(ssd, y);
        bool is_shown = is_row_shown(ssd, y);
        uint32_t *row = image_row(image, y);

        for (int64_t x = 0; x < image->width; x++) {
            uint32_t pixel = source < SSD1963_ROWS ? ssd->memory[source][x] : UNDEFINED_PIXEL;

            row[x] = is_shown ? shade(ssd, pixel) : 0;
            depth &= is_shown ? SSD1963_FORMATS[pixel >> SSD_FORMAT_SHIFT].depth : WHITE;
        }
    }
    image_mirror(image, mode & SSD_MIRROR_X, mode & SSD_MIRROR_Y);
    return depth;
}

void ssd1963_suspect(const struct chip *chip, char *text, size_t size)
{
    const struct ssd1963 *ssd = (const struct ssd1963 *)chip;
    const struct ssd1963_stream *stream = &ssd->stream;
    unsigned width = chip->wiring.word_bits;

    if (ssd->narrowed_format) {
        text_format(text, size, "wrong pixel format: %s pixels came over a bus of %u bits",
                    ssd->narrowed_format->name, width);
    } else if (ssd->knows_registers && ssd->is_set[SSD_WRITE_START] &&
               (!ssd->is_set[SSD_COLUMNS] || !ssd->is_set[SSD_PAGES])) {
        text_copy(text, size,
                  "the window needs both set_column_address (2A) and set_page_address (2B)");
    } else if (stream->first[0] + stream->size[0] == chip->panel->width + 1) {
        text_copy(text, size,
                  "the window ends one column beyond the glass; its last column is inclusive");
    } else if (ssd->knows_registers && !ssd->is_set[SSD_SCROLL_AREA] &&
               ssd1963_pair(ssd, SSD_SCROLL_START, 0) > 0) {
        text_copy(text, size, "set_scroll_start (37) moves nothing without set_scroll_area (33)");
    } else if (ssd->modes.is_idle) {
        text_copy(text, size, "idle mode shows only eight colours");
    } else if (ssd->modes.is_partial) {
        text_copy(text, size, "partial mode shows only some rows");
    }
}
