/* ESP-IDF's esp_lcd_rgb_timing_t. */
#include <inttypes.h>

#include "protocols/rgb/notation/c_source/c_mode.h"

enum {
    COUNTS = 9,
    NEEDED = 3,
    FLAGS = 4,
    ALL_FLAGS = COUNTS + FLAGS,
    MIPI_WIDTH,
};

/* In the order of the struct, which C++ insists on. */
static const char *const FIELDS[] = {
    "pclk_hz",
    "h_res",
    "v_res",
    "hsync_pulse_width",
    "hsync_back_porch",
    "hsync_front_porch",
    "vsync_pulse_width",
    "vsync_back_porch",
    "vsync_front_porch",
    "flags.hsync_idle_low flags[0]",
    "flags.vsync_idle_low flags[1]",
    "flags.de_idle_high flags[2]",
    "flags.pclk_active_neg flags[3]",
    [ALL_FLAGS] = "flags",
    [MIPI_WIDTH] = "h_size",
    NULL,
};

static const enum mode_part COUNT_PARTS[COUNTS] = {MODE_CLOCK_HZ, MODE_WIDTH, MODE_HEIGHT,
                                                   MODE_HSYNC,    MODE_HBACK, MODE_HFRONT,
                                                   MODE_VSYNC,    MODE_VBACK, MODE_VFRONT};

static const struct {
    const char *name;
    enum mode_part part;
    bool is_inverse;
} FLAG_PARTS[FLAGS] = {
    {"hsync_idle_low", MODE_HSYNC_HIGH, false},
    {"vsync_idle_low", MODE_VSYNC_HIGH, false},
    {"de_idle_high", MODE_DE_HIGH, true},
    {"pclk_active_neg", MODE_DRIVE_ON_RISE, true}, /* "clocked out on the falling edge" */
};

static bool take(const struct c_values *values, struct video_mode *mode, struct error *error)
{
    for (size_t i = 0; i < COUNTS; i++) {
        video_mode_set(mode, COUNT_PARTS[i], values->field[i]);
    }
    /* Each is one bit wide. */
    for (size_t i = 0; i < FLAGS; i++) {
        video_mode_set(mode, FLAG_PARTS[i].part,
                       (values->field[COUNTS + i] & 1) != FLAG_PARTS[i].is_inverse);
    }
    return values->field[ALL_FLAGS] == 0 || FAIL(error, "give each of the flags by its name");
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    for (size_t i = 0; i < COUNTS; i++) {
        mode_fields_add(fields, FIELDS[i], "%" PRId64, video_mode_get(mode, COUNT_PARTS[i]));
    }
    for (size_t i = 0; i < FLAGS; i++) {
        mode_fields_add(fields, FLAG_PARTS[i].name, "%d",
                        video_mode_get(mode, FLAG_PARTS[i].part) != FLAG_PARTS[i].is_inverse);
    }
}

static void write_struct(FILE *stream, const struct video_mode *mode, const char *heading)
{
    struct mode_fields fields = {0};

    spell(mode, &fields);
    fprintf(stream, "/* %s. */\nstatic const esp_lcd_rgb_timing_t lcd_timing = {\n", heading);
    c_write_fields(stream, &fields, 0, COUNTS, "    .", ",");
    fputs("    .flags = {\n", stream);
    c_write_fields(stream, &fields, COUNTS, fields.count, "        .", ",");
    fputs("    },\n};\n", stream);
}

static bool recognises(const struct mode_source *source)
{
    return c_mentions_member(source, "hsync_pulse_width") ||
           c_mentions_member(source, "hsync_gpio_num");
}

const struct c_notation esp_idf_in_c = {
    .notation = &esp_idf_notation,
    .fields = FIELDS,
    .needed = NEEDED,
    .foreign = BIT(MIPI_WIDTH),
    .member = "timings",
    .header = "",
    .take = take,
};

const struct notation esp_idf_notation = {
    .name = "esp-idf",
    .title = "ESP-IDF's esp_lcd_rgb_timing_t",
    .recognises = recognises,
    .read = c_mode_read,
    .write = write_struct,
    .spell = spell,
};
