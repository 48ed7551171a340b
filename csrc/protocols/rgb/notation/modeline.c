/* X11 modelines: "name" MHz, then display, sync start, sync end and total for each direction. */
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "core/text.h"
#include "protocols/rgb/notation/choice.h"

enum {
    WORD_SIZE = 128,
    LINE_SIZE = 1024,
};

#define BLANKS " \t\r\n"

static const struct {
    const char *flag;
    enum mode_part part;
    bool is_high;
} POLARITIES[] = {
    {"+hsync", MODE_HSYNC_HIGH, true},
    {"-hsync", MODE_HSYNC_HIGH, false},
    {"+vsync", MODE_VSYNC_HIGH, true},
    {"-vsync", MODE_VSYNC_HIGH, false},
};

/* Passes over comments, as cvt and gtf print them. A quoted name keeps its first quote. */
static bool next_word(const char **cursor, char *word)
{
    const char *text = *cursor + strspn(*cursor, BLANKS);

    while (*text == '#') {
        text = mode_next_line(text);
        text += strspn(text, BLANKS);
    }
    size_t length = *text == '"' ? 1 + strcspn(text + 1, "\"") : strcspn(text, BLANKS);
    text_format(word, WORD_SIZE, "%.*s", (int)length, text);
    *cursor = text + length + (*text == '"' && text[length] == '"');
    return length > 0;
}

static bool is_number(const char *word)
{
    return word[0] != '\0' && word[strspn(word, "0123456789.,")] == '\0';
}

static bool read_clock(const char **cursor, int64_t *millihertz, struct error *error)
{
    char word[WORD_SIZE];
    char frequency[WORD_SIZE + sizeof "MHz"];

    /* Before it may come a name, to which a log adds the frame rate: "640x480"x60.0. */
    while (next_word(cursor, word) && !is_number(word)) {
    }
    if (!is_number(word)) {
        return FAIL(error, "expected the clock in MHz and eight positions, as in "
                           "33.3 800 1010 1030 1056 480 502 512 525 -hsync -vsync");
    }
    text_format(frequency, sizeof frequency, "%sMHz", word);
    return units_parse(frequency, DIMENSION_FREQUENCY, millihertz, error);
}

static bool read_positions(const char **cursor, struct video_mode *mode, struct error *error)
{
    int64_t position[MODE_POSITIONS];
    char word[WORD_SIZE];

    for (size_t i = 0; i < MODE_POSITIONS; i++) {
        if (!next_word(cursor, word) || !is_number(word)) {
            return FAIL(error, "the clock must be followed by eight positions");
        }
        if (!units_parse(word, DIMENSION_NONE, &position[i], error)) {
            return false;
        }
        if (position[i] > RGB_MAX_TOTAL ||
            (i % (MODE_POSITIONS / 2) > 0 && position[i] < position[i - 1])) {
            return FAIL(error, "%s is less than the position before it, or above %d", word,
                        RGB_MAX_TOTAL);
        }
    }
    video_mode_set_positions(mode, position);
    return true;
}

/* A log ends the line with its rate and where the mode came from: (31.5 kHz eP). */
static void skip_line_rate(const char **cursor)
{
    const char *text = *cursor + strspn(*cursor, BLANKS);
    const char *unit = *text == '(' ? text + 1 + strspn(text + 1, "0123456789., ") : "";

    if (strncmp(unit, "kHz", strlen("kHz")) == 0 && unit[strcspn(unit, ")\n")] == ')') {
        *cursor = strchr(unit, ')') + 1;
    }
}

static bool read_flags(const char *cursor, struct video_mode *mode, struct error *error)
{
    char word[WORD_SIZE];

    video_mode_leave_polarities(mode);
    for (skip_line_rate(&cursor); next_word(&cursor, word); skip_line_rate(&cursor)) {
        size_t i = 0;

        while (i < COUNT_OF(POLARITIES) && !text_same(word, POLARITIES[i].flag)) {
            i++;
        }
        if (i == COUNT_OF(POLARITIES)) {
            return FAIL(error,
                        "cannot check a mode with '%s'; only +hsync, -hsync, +vsync and "
                        "-vsync may follow the positions",
                        word);
        }
        video_mode_set(mode, POLARITIES[i].part, POLARITIES[i].is_high);
    }
    return true;
}

static bool read_one(const char *text, struct video_mode *mode, struct error *error)
{
    return read_clock(&text, &mode->timing.field[RGB_MILLIHERTZ], error) &&
           read_positions(&text, mode, error) && read_flags(text, mode, error) &&
           video_mode_validate(mode, error);
}

/* What follows the keyword on a line, which is copied to `line`; or NULL. */
static const char *after_keyword(const char *text, char *line)
{
    char word[WORD_SIZE];

    text_format(line, LINE_SIZE, "%.*s", (int)strcspn(text, "\r\n"), text);
    for (const char *cursor = line; next_word(&cursor, word);) {
        if (strcasecmp(word, "modeline") == 0 || strcmp(word, "--newmode") == 0) {
            return cursor + strspn(cursor, BLANKS);
        }
    }
    return NULL;
}

/* A log repeats its modes each time that it probes. */
static bool add_choice(struct mode_choices *choices, const char *text, struct origin origin,
                       struct arena *arena, struct error *error)
{
    char word[WORD_SIZE];
    const char *cursor = text;

    for (size_t i = 0; i < choices->count; i++) {
        if (strcmp(choices->items[i].mode, text) == 0) {
            return true;
        }
    }
    next_word(&cursor, word);

    const char *name = word + (word[0] == '"');
    struct mode_choice choice = {arena_text(arena, name, strlen(name)), origin,
                                 arena_text(arena, text, strlen(text))};

    return choice.name && choice.mode ? mode_choices_add(choices, choice, error)
                                      : FAIL_MEMORY(error);
}

static bool read_chosen(const struct mode_source *source, struct video_mode *mode,
                        struct arena *arena, struct error *error)
{
    struct mode_choices choices = {0};
    struct origin origin = {source->path, 1};
    char line[LINE_SIZE];

    for (const char *text = source->text; *text; text = mode_next_line(text), origin.line++) {
        const char *rest = after_keyword(text, line);

        if (rest && strlen(line) + 1 == sizeof line) {
            return FAIL_AT(error, origin, "this line is too long");
        }
        if (rest && !add_choice(&choices, rest, origin, arena, error)) {
            return false;
        }
    }
    if (choices.count == 0) {
        return source->display ? FAIL(error, "--display chooses among modelines that have names")
                               : read_one(source->text, mode, error);
    }
    const struct mode_choice *choice = mode_choose(&choices, source, mode, error);
    if (!choice) {
        return false;
    }
    const char *text = choice->mode;

    /* One that was typed may run over several lines. */
    if (!source->path && choices.count == 1 && !strchr(text, '(')) {
        text = strstr(source->text, text);
    }
    return read_one(text, mode, error) || FAIL_ABOUT(error, choice->origin, NULL);
}

static bool read_modeline(const struct mode_source *source, struct video_mode *mode,
                          struct error *error)
{
    struct arena arena = {0};
    bool ok = read_chosen(source, mode, &arena, error);

    arena_free(&arena);
    return ok;
}

/* The clock, the positions and the polarities, with no name. */
static void format_modeline(const struct video_mode *mode, char *text, size_t size)
{
    text_format(text, size, "%.12g",
                (double)mode->timing.field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ);
    for (size_t i = 0; i < MODE_POSITIONS; i++) {
        text_append(text, size, " %" PRId64, video_mode_position(mode, i));
    }
    text_append(text, size, " %chsync %cvsync", mode->active_low & RGB_HSYNC ? '-' : '+',
                mode->active_low & RGB_VSYNC ? '-' : '+');
}

static void write_modeline(FILE *stream, const struct video_mode *mode, const char *heading)
{
    char text[FIELD_VALUE_SIZE];

    (void)heading;
    format_modeline(mode, text, sizeof text);
    fprintf(stream, "Modeline \"%" PRId64 "x%" PRId64 "_%.2f\" %s\n", mode->timing.width,
            mode->timing.height, video_mode_refresh_hz(mode), text);
}

/* The positions are sums, so a fix gives the whole line. */
static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    char text[FIELD_VALUE_SIZE];

    format_modeline(mode, text, sizeof text);
    mode_fields_add(fields, "the modeline", "'%s'", text);
}

/* By its keyword, or by a number among its first two words. */
static bool is_modeline(const struct mode_source *source)
{
    char line[LINE_SIZE];
    const char *cursor = source->text;

    for (const char *text = source->text; *text; text = mode_next_line(text)) {
        if (after_keyword(text, line)) {
            return true;
        }
    }
    for (int i = 0; i < 2 && next_word(&cursor, line); i++) {
        cursor += line[0] == '"' ? strcspn(cursor, BLANKS) : 0;
        if (is_number(line)) {
            return true;
        }
    }
    return false;
}

const struct notation modeline_notation = {
    .name = "modeline",
    .title = "an X11 modeline",
    .recognises = is_modeline,
    .read = read_modeline,
    .write = write_modeline,
    .spell = spell,
};
