/* X11 modelines: "name" MHz, then display, sync start, sync end and total for each direction. */
#include "protocols/rgb/notation/notation.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

enum {
    WORD_SIZE = 128,
    POSITIONS = 4,
};

#define BLANKS " \t\r\n"

static const struct {
    const char *flag;
    uint64_t pin;
    bool active_low;
} POLARITIES[] = {
    {"+hsync", RGB_HSYNC, false},
    {"-hsync", RGB_HSYNC, true},
    {"+vsync", RGB_VSYNC, false},
    {"-vsync", RGB_VSYNC, true},
};

/* Passes over comments, as cvt and gtf print them. A quoted name keeps its first quote. */
static bool next_word(const char **cursor, char *word)
{
    const char *text = *cursor + strspn(*cursor, BLANKS);

    while (*text == '#') {
        text += strcspn(text, "\n");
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

    /* Before it may come "Modeline" or "xrandr --newmode", and a name. */
    while (next_word(cursor, word) && !is_number(word)) {
    }
    if (!is_number(word)) {
        return FAIL(error, "expected the clock in MHz and eight positions, as in "
                           "33.3 800 1010 1030 1056 480 502 512 525 -hsync -vsync");
    }
    text_format(frequency, sizeof frequency, "%sMHz", word);
    return units_parse(frequency, DIMENSION_FREQUENCY, millihertz, error);
}

static bool read_direction(const char **cursor, int64_t *size, int64_t *front, int64_t *sync,
                           int64_t *back, struct error *error)
{
    int64_t position[POSITIONS];
    char word[WORD_SIZE];

    for (size_t i = 0; i < POSITIONS; i++) {
        if (!next_word(cursor, word) || !is_number(word)) {
            return FAIL(error, "the clock must be followed by eight positions");
        }
        if (!units_parse(word, DIMENSION_NONE, &position[i], error)) {
            return false;
        }
        if (position[i] > RGB_MAX_TOTAL || (i > 0 && position[i] < position[i - 1])) {
            return FAIL(error, "%s is less than the position before it, or above %d", word,
                        RGB_MAX_TOTAL);
        }
    }
    *size = position[0];
    *front = position[1] - position[0];
    *sync = position[2] - position[1];
    *back = position[3] - position[2];
    return true;
}

static bool read_flags(const char *cursor, struct video_mode *mode, struct error *error)
{
    char word[WORD_SIZE];
    uint64_t given = 0;

    while (next_word(&cursor, word)) {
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
        given |= POLARITIES[i].pin;
        mode->active_low &= ~POLARITIES[i].pin;
        mode->active_low |= POLARITIES[i].active_low ? POLARITIES[i].pin : 0;
    }
    mode->unstated[MODE_HSYNC_HIGH] = given & RGB_HSYNC ? NULL : "HSYNC's polarity";
    mode->unstated[MODE_VSYNC_HIGH] = given & RGB_VSYNC ? NULL : "VSYNC's polarity";
    mode->unstated[MODE_DE_HIGH] = "DE's polarity";
    mode->unstated[MODE_DRIVE_ON_RISE] = "the clock's edge";
    return true;
}

static bool read_modeline(const struct mode_source *source, struct video_mode *mode,
                          struct error *error)
{
    const char *text = source->text;
    struct rgb_timing *timing = &mode->timing;
    int64_t *field = timing->field;

    return read_clock(&text, &field[RGB_MILLIHERTZ], error) &&
           read_direction(&text, &timing->width, &field[RGB_HFRONT_CLOCKS],
                          &field[RGB_HSYNC_CLOCKS], &field[RGB_HBACK_CLOCKS], error) &&
           read_direction(&text, &timing->height, &field[RGB_VFRONT_LINES], &field[RGB_VSYNC_LINES],
                          &field[RGB_VBACK_LINES], error) &&
           read_flags(text, mode, error);
}

static void append_direction(char *text, size_t size, int64_t active, int64_t front, int64_t sync,
                             int64_t back)
{
    text_append(text, size, " %" PRId64 " %" PRId64 " %" PRId64 " %" PRId64, active, active + front,
                active + front + sync, active + front + sync + back);
}

static void modeline_format(const struct video_mode *mode, char *text, size_t size)
{
    const struct rgb_timing *timing = &mode->timing;
    const int64_t *field = timing->field;

    text_format(text, size, "%.12g", (double)field[RGB_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ);
    append_direction(text, size, timing->width, field[RGB_HFRONT_CLOCKS], field[RGB_HSYNC_CLOCKS],
                     field[RGB_HBACK_CLOCKS]);
    append_direction(text, size, timing->height, field[RGB_VFRONT_LINES], field[RGB_VSYNC_LINES],
                     field[RGB_VBACK_LINES]);
    text_append(text, size, " %chsync %cvsync", mode->active_low & RGB_HSYNC ? '-' : '+',
                mode->active_low & RGB_VSYNC ? '-' : '+');
}

static void write_modeline(FILE *stream, const struct video_mode *mode, const char *heading)
{
    char text[REASON_SIZE];

    (void)heading;
    modeline_format(mode, text, sizeof text);
    fprintf(stream, "Modeline \"%" PRId64 "x%" PRId64 "_%.2f\" %s\n", mode->timing.width,
            mode->timing.height, video_mode_refresh_hz(mode), text);
}

/* The positions are sums, so a fix gives the whole line. */
static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    char text[FIELD_VALUE_SIZE];

    modeline_format(mode, text, sizeof text);
    mode_fields_add(fields, "the modeline", "'%s'", text);
}

static bool is_modeline(const struct mode_source *source)
{
    return !source->path || strcasestr(source->text, "modeline");
}

const struct notation modeline_notation = {
    .name = "modeline",
    .title = "an X11 modeline",
    .recognises = is_modeline,
    .read = read_modeline,
    .write = write_modeline,
    .spell = spell,
};
