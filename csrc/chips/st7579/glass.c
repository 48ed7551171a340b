/* Which of the ST7579's memory its glass shows, and how. */
#include "chips/st7579/st7579.h"

#include "core/text.h"

/* The chip's column or row that a place on the glass is wired to, after mirroring. */
static int64_t line_at(const struct st7579 *st, int64_t place, bool is_row)
{
    const struct panel *panel = st->chip.panel;
    int64_t first = panel->interface[is_row ? CHIP_FIRST_ROW : CHIP_FIRST_COLUMN];
    int64_t line = first + place;

    if (!(is_row ? st->now.mirrors_y : st->now.mirrors_x)) {
        return line;
    }
    if (!panel->interface[CHIP_MIRRORS_MEMORY]) {
        return first + (is_row ? panel->height : panel->width) - 1 - place;
    }
    if (is_row) {
        return line < ST_SCROLLING_ROWS ? ST_SCROLLING_ROWS - 1 - line : line;
    }
    return ST7579_COLUMNS - 1 - line;
}

/* The memory's row, counted as if every page had eight. */
static int64_t memory_row(const struct st7579 *st, int64_t y)
{
    int64_t line = line_at(st, y, true);

    return line < ST_SCROLLING_ROWS ? (line + st->now.start_line) % ST_SCROLLING_ROWS
                                    : ST_ICON_PAGE * ST_PAGE_ROWS;
}

bool st7579_paint(struct st7579 *st, uint32_t byte, int64_t time_ps)
{
    const struct panel *panel = st->chip.panel;
    int64_t offset = st->now.x - line_at(st, 0, false);
    int64_t x = st->now.mirrors_x ? -offset : offset;
    int64_t rows = 0;

    for (int64_t y = 0; x >= 0 && x < panel->width && y <= panel->height; y++) {
        if (y < panel->height && memory_row(st, y) / ST_PAGE_ROWS == st->now.y) {
            rows++;
        } else if (rows > 0) {
            if (!glass_paint(&st->chip, (struct stroke){x, y - rows, rows, byte, time_ps})) {
                return false;
            }
            rows = 0;
        }
    }
    return true;
}

void st7579_find_blanks(const struct chip *chip, struct blanks *blanks)
{
    const struct st7579 *st = (const struct st7579 *)chip;
    const struct st7579_settings *now = &st->now;
    char remedy[BLANK_SIZE] = "send display_control (0C) in command set 0";

    if (now->is_powered_down) {
        blanks_add(blanks, "send function_set (20) with PD clear",
                   "the chip is still powered down");
    }
    if (now->shows_memory || now->is_inverse) {
        return;
    }
    if (now->has_been_on) {
        blanks_add(blanks, "", "display_control (08) turned the display off");
        return;
    }
    if (st->saw_display_on_as_data) {
        text_append(remedy, sizeof remedy, ", with %s low: a 0C was sent as data",
                    panel_pin_name(chip->panel, chip->wiring.address_pin));
    }
    blanks_add(blanks, remedy, "the display was never turned on");
}

static bool is_row_driven(const struct st7579 *st, int64_t y)
{
    int64_t rows = st->chip.panel->interface[CHIP_PARTIAL_ROWS] << st->now.is_partial_doubled;
    int64_t offset = line_at(st, y, true) - st->now.partial_page * ST_PAGE_ROWS;

    return !st->now.is_partial || rows == 0 || (offset >= 0 && offset < rows);
}

static uint32_t dot_at(const struct st7579 *st, int64_t x, int64_t y)
{
    int64_t row = memory_row(st, y);
    struct word byte = st->memory[row / ST_PAGE_ROWS][line_at(st, x, false)];
    uint64_t bit = BIT(row % ST_PAGE_ROWS);

    if (!is_row_driven(st, y)) {
        return 0;
    }
    if (!st->now.shows_memory && st->now.is_inverse) {
        return WHITE;
    }
    if (byte.unknown & bit) {
        return UNDEFINED_PIXEL;
    }
    return ((byte.value & bit) != 0) != st->now.is_inverse ? WHITE : 0;
}

uint32_t st7579_draw(const struct chip *chip, struct image *image)
{
    for (int64_t y = 0; y < image->height; y++) {
        for (int64_t x = 0; x < image->width; x++) {
            image_row(image, y)[x] = dot_at((const struct st7579 *)chip, x, y);
        }
    }
    return WHITE;
}

void st7579_suspect(const struct chip *chip, char *text, size_t size)
{
    const struct st7579 *st = (const struct st7579 *)chip;

    if (!st->now.shows_memory) {
        text_copy(text, size, "display_control (09) turns every dot on");
    } else if (!is_row_driven(st, 0) || !is_row_driven(st, chip->panel->height - 1)) {
        text_copy(text, size, "partial screen mode shows only some rows");
    }
}
