/* The ST7579's memory, its address counter and its reads. */
#include "chips/st7579/st7579.h"

#include <inttypes.h>

#include "core/text.h"

static const struct word UNDEFINED = {0, LOW_BYTE};

/* The log tells its entries apart by these. */
static const char WRITE_DATA[] = "write_data";
static const char READ_DATA[] = "read_data";

void st7579_reset_settings(struct st7579 *st)
{
    bool is_on = st->chip.panel->interface[CHIP_ON_AFTER_RESET];

    st->now = (struct st7579_settings){.is_powered_down = !is_on, .shows_memory = is_on};
    st->knows_settings = true;
    st->knows_set = true;
    st->knows_x = true;
    st->knows_y = true;
    st->latch = UNDEFINED;
}

static void reset(struct chip *chip)
{
    struct st7579 *st = (struct st7579 *)chip;

    st7579_reset_settings(st);
    for (int page = 0; page < ST_PAGES; page++) {
        for (int x = 0; x < ST7579_COLUMNS; x++) {
            st->memory[page][x] = UNDEFINED;
        }
    }
}

static void assume_configured(struct chip *chip)
{
    struct st7579 *st = (struct st7579 *)chip;

    reset(chip);
    st->now = (struct st7579_settings){.shows_memory = true};
    st->knows_settings = false;
    st->knows_set = false;
    st->knows_x = false;
    st->knows_y = false;
}

void st7579_follow_set_up(struct st7579 *st)
{
    struct chip *chip = &st->chip;
    struct st7579_settings *now = &st->now;
    /* A capture may begin at any function_set, or at a change of contrast. */
    bool is_sure = chip->sees_host_start || (now->has_bias && now->has_voltage);

    chip->is_set_up = chip->is_set_up || chip->knows_start || is_sure;
    if (!is_sure || !chip_may_be_new(chip)) {
        return;
    }
    chip->knows_start = true;
    st->knows_settings = true;
    st->knows_x = true;
    st->knows_y = true;
    now->shows_memory =
        now->shows_memory && (now->has_been_on || chip->panel->interface[CHIP_ON_AFTER_RESET]);
}

static uint32_t reverse_byte(uint32_t byte)
{
    uint32_t reversed = 0;

    for (int bit = 0; bit < ST_PAGE_ROWS; bit++) {
        reversed = reversed << 1 | (byte >> bit & 1);
    }
    return reversed;
}

/* From the bus's order of bits to the memory's, or back. */
static struct word reorder(const struct st7579 *st, struct word word)
{
    if (st->now.reverses_bits == (bool)st->chip.panel->interface[CHIP_D7_ON_TOP]) {
        return word;
    }
    return (struct word){reverse_byte(word.value), reverse_byte(word.unknown)};
}

static void advance(struct st7579_settings *now)
{
    if (++now->x == ST7579_COLUMNS) {
        now->x = 0;
        now->y = now->y + 1 < ST_ICON_PAGE ? now->y + 1 : 0;
    }
}

static struct shown describe_byte(struct word word)
{
    struct shown shown = {"an undefined byte"};

    if (!word.unknown) {
        text_format(shown.text, sizeof shown.text, "the stale byte %02" PRIX32, word.value);
    }
    return shown;
}

/* Which reads the host threw away cannot be seen, but one read, or one row's worth, lacks one. */
void st7579_end_reads(struct st7579 *st)
{
    bool is_one_row = st->reads == st->chip.panel->width || st->reads == ST7579_COLUMNS;

    if (st->knows_x && (st->reads == 1 || is_one_row)) {
        chip_complain(&st->chip, STATUS_WARN, st->stale_span,
                      "no dummy read: the first read after an address change or a write returns "
                      "%s, so %" PRId64 " read%s only %" PRId64 " bytes of memory",
                      describe_byte(st->stale).text, st->reads,
                      st->reads == 1 ? " gives" : "s give", st->reads - 1);
        chip_slip(&st->chip, SLIP_NO_DUMMY_READ,
                  "After setting the address or writing, read once and throw that byte away.");
    }
    st->reads = 0;
}

static void log_data(struct st7579 *st, const struct access *access, const char *name)
{
    struct command_log *log = &st->chip.log;

    if (log->name != name) {
        command_log_begin(log, access->span, NO_CODE, name);
        command_log_explain(log, "from X %d, Y %d", st->now.x, st->now.y);
    }
    if (access->is_read && st->reads == 0) {
        command_log_explain(log, "; the first is the dummy read, and returns %s",
                            describe_byte(st->latch).text);
    }
    command_log_word(log, access->word.value, access->word.unknown, access->span.to_ps);
}

/* A run of data that ends with the code for display-on may have been meant as that command. */
static void end_writes(struct st7579 *st)
{
    if (st->chip.log.name == WRITE_DATA && st->latch.value == ST_DISPLAY_NORMAL) {
        st->saw_display_on_as_data = true;
    }
}

static void write_word(struct chip *chip, const struct access *access)
{
    struct st7579 *st = (struct st7579 *)chip;

    if (!access->is_data) {
        end_writes(st);
        st7579_execute(st, access);
        return;
    }
    st7579_end_reads(st);
    if (!st7579_paint(st, access->word.value, access->span.to_ps)) {
        return;
    }
    if (!st->knows_x || !st->knows_y) {
        chip->lost = "the trace does not show the address that the first data went to";
    }
    log_data(st, access, WRITE_DATA);
    st->latch = access->word;
    st->memory[st->now.y][st->now.x] = reorder(st, access->word);
    advance(&st->now);
}

static struct word answer(const struct chip *chip, bool is_data, int64_t time_ps)
{
    const struct st7579 *st = (const struct st7579 *)chip;
    const struct st7579_settings *now = &st->now;
    int status = now->is_powered_down << 7 | now->shows_memory << 4 | now->is_inverse << 3 |
                 now->mirrors_x << 2 | now->mirrors_y << 1 | now->reverses_bits;

    (void)time_ps;
    return is_data ? st->latch : (struct word){(uint32_t)status, 0};
}

static void read_status(struct st7579 *st, const struct access *access)
{
    const struct st7579_settings *now = &st->now;
    struct command_log *log = &st->chip.log;

    command_log_begin(log, access->span, NO_CODE, "read_status");
    command_log_word(log, access->word.value, false, access->span.to_ps);
    command_log_explain(log, "PD %d, D %d, E %d, MX %d, MY %d, DO %d", now->is_powered_down,
                        now->shows_memory, now->is_inverse, now->mirrors_x, now->mirrors_y,
                        now->reverses_bits);
}

/* The last two pages have fewer than eight rows, and nothing behind their other bits. */
static struct word stored_byte(const struct st7579 *st)
{
    struct word byte = st->memory[st->now.y][st->now.x];
    int64_t rows = st->now.y == ST_ICON_PAGE
                       ? ST7579_ROWS - ST_SCROLLING_ROWS
                       : smaller(ST_SCROLLING_ROWS - st->now.y * ST_PAGE_ROWS, ST_PAGE_ROWS);
    uint32_t missing = (uint32_t)(LOW_BYTE & ~bit_range(0, (unsigned)rows));

    return (struct word){byte.value & ~missing, byte.unknown | missing};
}

static void read_word(struct chip *chip, const struct access *access)
{
    struct st7579 *st = (struct st7579 *)chip;

    end_writes(st);
    if (!access->is_data) {
        read_status(st, access);
        return;
    }
    log_data(st, access, READ_DATA);
    if (st->reads++ == 0) {
        st->stale = st->latch;
        st->stale_span = access->span;
    }
    st->latch = reorder(st, stored_byte(st));
    if (!st->now.is_modifying) {
        advance(&st->now);
    }
}

static void note_drive(const struct st7579 *st)
{
    const struct st7579_settings *now = &st->now;
    struct result *result = &st->chip.scoreboard->result;
    const char *unset = now->has_voltage ? "bias" : "drive voltage";

    if (st->knows_settings && now->has_been_on && (!now->has_voltage || !now->has_bias)) {
        result_note(
            result,
            "the %s was never set, so real glass may show the picture faintly or not at all",
            unset);
        result_depend_on(result, "the %s (never set)", unset);
    }
}

static void settle(struct chip *chip)
{
    struct st7579 *st = (struct st7579 *)chip;

    end_writes(st);
    st7579_end_reads(st);
    st7579_check_start_line(st);
    note_drive(st);
}

static bool validate(const struct panel *panel, struct chip_wiring wiring, struct error *error)
{
    if (wiring.word_bits != 8) {
        return FAIL_AT(error, panel_origin(panel, "pins"), "this chip's data bus has 8 bits");
    }
    return true;
}

const struct chip_class st7579_chip = {
    .size = sizeof(struct st7579),
    .columns = ST7579_COLUMNS,
    .rows = ST7579_ROWS,
    .is_monochrome = true,
    .validate = validate,
    .assume_configured = assume_configured,
    .reset = reset,
    .write = write_word,
    .answer = answer,
    .read = read_word,
    .settle = settle,
    .find_blanks = st7579_find_blanks,
    .draw = st7579_draw,
    .suspect = st7579_suspect,
    .timing_fields = BIT(CHIP_GLASS_BOOSTER) | BIT(CHIP_GLASS_CONTRAST),
    .mistakes = BIT(MISTAKE_ON_AS_DATA) | BIT(MISTAKE_NO_DUMMY_READ),
    .write_traffic = st7579_traffic,
};
