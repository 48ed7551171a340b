/* The firmware's dpi_timings, or the older hdmi_timings, with dpi_output_format. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/raspberry_pi/config.h"

enum {
    H_POLARITY = 1,
    V_POLARITY = 6,
    FRAME_RATE = 13,
    ASPECT_RATIO = 16,
    NUMBERS,
    CUSTOM_MODE = 87,
};

#define NO_PART MODE_PARTS

static const struct {
    const char *name;
    enum mode_part part;
} NUMBER_PARTS[NUMBERS] = {
    {"h_active_pixels", MODE_WIDTH},
    {"h_sync_polarity", MODE_HSYNC_HIGH},
    {"h_front_porch", MODE_HFRONT},
    {"h_sync_pulse", MODE_HSYNC},
    {"h_back_porch", MODE_HBACK},
    {"v_active_lines", MODE_HEIGHT},
    {"v_sync_polarity", MODE_VSYNC_HIGH},
    {"v_front_porch", MODE_VFRONT},
    {"v_sync_pulse", MODE_VSYNC},
    {"v_back_porch", MODE_VBACK},
    {"v_sync_offset_a", NO_PART},
    {"v_sync_offset_b", NO_PART},
    {"pixel_rep", NO_PART},
    {"frame_rate", NO_PART},
    {"interlaced", NO_PART},
    {"pixel_freq", MODE_CLOCK_HZ},
    {"aspect_ratio", NO_PART},
};

/* Of dpi_output_format, which is also a mode's `style`. */
enum {
    RGB_888 = 0x17,
    COMBINED_SYNCS = 1 << 8,
    INVERT_CLOCK = 1 << 9,
    DISABLES = 7 << 12,
    INVERT_HSYNC = 1 << 16,
    INVERT_VSYNC = 1 << 17,
    INVERT_ENABLE = 1 << 18,
    PHASES = 7 << 20,
};

enum key {
    DPI_TIMINGS,
    HDMI_TIMINGS,
    OUTPUT_FORMAT,
    DPI_MODE,
    KEYS,
};

static const char *const KEY_NAMES[KEYS + 1] = {"dpi_timings", "hdmi_timings", "dpi_output_format",
                                                "dpi_mode"};

static bool has_key(const struct config_line *line)
{
    return text_find(KEY_NAMES, line->key) >= 0;
}

static bool is_timings(const struct config_line *line)
{
    return has_key(line) && text_find(KEY_NAMES, line->key) <= HDMI_TIMINGS;
}

/* A sync is active high, and each of the two settings inverts it. */
static int64_t convert_polarity(size_t index, int64_t value, uint64_t format)
{
    return !value != !!(format & (index == H_POLARITY ? INVERT_HSYNC : INVERT_VSYNC));
}

static bool take_number(size_t index, int64_t value, struct video_mode *mode, struct error *error)
{
    enum mode_part part = NUMBER_PARTS[index].part;
    bool is_polarity = index == H_POLARITY || index == V_POLARITY;

    if (part == NO_PART) {
        return value == 0 || index == FRAME_RATE || index == ASPECT_RATIO ||
               FAIL(error, "cannot check a mode whose %s is not 0", NUMBER_PARTS[index].name);
    }
    video_mode_set(mode, part, is_polarity ? convert_polarity(index, value, mode->style) : value);
    return !is_polarity || value <= 1 || FAIL(error, "%s must be 0 or 1", NUMBER_PARTS[index].name);
}

static bool take_timings(const struct config_line *line, struct video_mode *mode,
                         struct error *error)
{
    const char *text = line->value;
    size_t count = 0;

    for (size_t length; (length = strcspn(text, " \t")) > 0; count++) {
        int64_t value;

        if (count < NUMBERS &&
            !(config_number(text, length, NUMBER_PARTS[count].name, &value, error) &&
              take_number(count, value, mode, error))) {
            return false;
        }
        text += length + strspn(text + length, " \t");
    }
    return count == NUMBERS ||
           FAIL(error, "%s takes %d numbers, not %zu", line->key, NUMBERS, count);
}

static bool take_format(const struct config_line *line, struct video_mode *mode,
                        struct error *error)
{
    int64_t format;

    if (!config_number(line->value, strlen(line->value), line->key, &format, error)) {
        return false;
    }
    if (format & (COMBINED_SYNCS | PHASES)) {
        return FAIL(error, "cannot check a mode with combined syncs, or a sync on the other phase");
    }
    /* Raspberry Pi's own example for a panel sets all three, so they cannot be taken at their word.
     */
    if (format & DISABLES) {
        video_mode_caveat(mode, "the bits of dpi_output_format that disable pins (not applied)");
    }
    mode->style = (uint64_t)format;
    video_mode_set(mode, MODE_DRIVE_ON_RISE, !(format & INVERT_CLOCK));
    return true;
}

static bool is_custom(const struct config_line *line, struct error *error)
{
    int64_t number;

    return config_number(line->value, strlen(line->value), line->key, &number, error) &&
           (number == CUSTOM_MODE ||
            FAIL(error, "the firmware uses the timings only with dpi_mode=%d", CUSTOM_MODE));
}

static bool read_config(const struct mode_source *source, struct video_mode *mode,
                        struct error *error)
{
    struct config_line lines[KEYS] = {0};
    char filter[NAME_SIZE];

    if (!config_choose_filter(source, has_key, filter, mode, error)) {
        return false;
    }
    for (struct config_walk walk = {.source = source, .filter = filter}; config_next(&walk);) {
        int key = text_find(KEY_NAMES, walk.line.key);

        if (key >= 0 && lines[key].key[0] && is_timings(&walk.line)) {
            video_mode_remark(mode, "line %" PRId64 " overrides line %" PRId64,
                              walk.line.origin.line, lines[key].origin.line);
        }
        if (key >= 0) {
            lines[key] = walk.line;
        }
    }
    const struct config_line *timings =
        &lines[lines[DPI_TIMINGS].key[0] ? DPI_TIMINGS : HDMI_TIMINGS];

    if (!timings->key[0]) {
        return FAIL(error, "under that filter, no line sets dpi_timings");
    }
    if (lines[DPI_MODE].key[0] && !is_custom(&lines[DPI_MODE], error)) {
        return FAIL_ABOUT(error, lines[DPI_MODE].origin, NULL);
    }
    /* Raspberry Pi's documents disagree with their own examples on which level of DE bit 18 gives.
     */
    video_mode_leave_polarities(mode);
    if (lines[OUTPUT_FORMAT].key[0] && !take_format(&lines[OUTPUT_FORMAT], mode, error)) {
        return FAIL_ABOUT(error, lines[OUTPUT_FORMAT].origin, NULL);
    }
    if (!lines[OUTPUT_FORMAT].key[0]) {
        video_mode_remark(mode, "there is no dpi_output_format, which could invert the syncs");
    }
    return take_timings(timings, mode, error) || FAIL_ABOUT(error, timings->origin, NULL);
}

static int64_t nearest_aspect_ratio(const struct video_mode *mode)
{
    static const double RATIOS[] = {4.0 / 3,   14.0 / 9, 16.0 / 9, 5.0 / 4,
                                    16.0 / 10, 15.0 / 9, 21.0 / 9, 64.0 / 27};
    double ratio = (double)mode->timing.width / (double)mode->timing.height;
    size_t best = 0;

    for (size_t i = 0; i < COUNT_OF(RATIOS); i++) {
        best = fabs(RATIOS[i] - ratio) < fabs(RATIOS[best] - ratio) ? i : best;
    }
    return (int64_t)best + 1;
}

static int64_t number_of(const struct video_mode *mode, size_t index, uint64_t format)
{
    enum mode_part part = NUMBER_PARTS[index].part;

    if (index == H_POLARITY || index == V_POLARITY) {
        return convert_polarity(index, video_mode_get(mode, part), format);
    }
    if (index == FRAME_RATE) {
        return llround(video_mode_refresh_hz(mode));
    }
    if (index == ASPECT_RATIO) {
        return nearest_aspect_ratio(mode);
    }
    return part == NO_PART ? 0 : video_mode_get(mode, part);
}

static uint64_t with_edge(const struct video_mode *mode, uint64_t format)
{
    return (format & ~(uint64_t)INVERT_CLOCK) | (mode->launch_on_fall ? INVERT_CLOCK : 0);
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    for (size_t i = 0; i < NUMBERS; i++) {
        if (NUMBER_PARTS[i].part != NO_PART) {
            mode_fields_add(fields, NUMBER_PARTS[i].name, "%" PRId64,
                            number_of(mode, i, mode->style));
        }
    }
    mode_fields_add(fields, KEY_NAMES[OUTPUT_FORMAT], "0x%" PRIx64, with_edge(mode, mode->style));
}

/* The syncs' polarities go in the format, as in Raspberry Pi's examples. */
static void write_config(FILE *stream, const struct video_mode *mode, const char *heading)
{
    uint64_t format = with_edge(mode, RGB_888);

    format |= mode->active_low & RGB_HSYNC ? INVERT_HSYNC : 0;
    format |= mode->active_low & RGB_VSYNC ? INVERT_VSYNC : 0;
    format |= mode->active_low & RGB_ENABLE ? 0 : INVERT_ENABLE;
    fprintf(stream, "# %s.\nenable_dpi_lcd=1\ndpi_group=2\ndpi_mode=%d\n", heading, CUSTOM_MODE);
    fputs("# The last two digits are for 24-bit RGB. If the panel sees no DE, invert bit 18.\n",
          stream);
    fprintf(stream, "dpi_output_format=0x%" PRIx64 "\ndpi_timings", format);
    for (size_t i = 0; i < NUMBERS; i++) {
        fprintf(stream, "%c%" PRId64, i == 0 ? '=' : ' ', number_of(mode, i, format));
    }
    fputc('\n', stream);
}

static bool recognises(const struct mode_source *source)
{
    return config_has(source, is_timings);
}

const struct notation dpi_timings_notation = {
    .name = "dpi_timings",
    .title = "a Raspberry Pi's dpi_timings",
    .recognises = recognises,
    .read = read_config,
    .write = write_config,
    .spell = spell,
};
