#include "core/pattern.h"
#include "protocols/rgb/model/model.h"
#include "protocols/rgb/model/timing.h"
#include "support/harness.h"

enum {
    TINY_CLOCKS = 24,
    RANDOM_DRAWS = 300,
};

static const char *const PANELS[] = {"afv800480", "tcg084"};

/* One character for each cycle: '1' where the pins are high, or the pixel's lowest digit. */
static void trace(const struct rgb_video *video, uint64_t pins, char *text)
{
    struct rgb_model model;
    struct cycle_stream stream = rgb_model_start(&model, video);
    const uint64_t *cycles;

    for (size_t count; (count = stream.next(stream.context, &cycles)) > 0;) {
        for (size_t i = 0; i < count; i++) {
            *text++ = (char)('0' + ((cycles[i] & pins) >> lowest_bit(pins)));
        }
    }
    *text = '\0';
}

START_TEST(a_tiny_frame_is_cycle_exact)
{
    uint32_t pixels[] = {1, 2, 3, 4, 5, 6};
    struct image picture = {3, 2, pixels};
    /* Lines of 6 clocks, whose last pixel falls in the next sync pulse. */
    struct rgb_timing timing = {{0, 0, 2, 2, -1, 1, 0, 1, 1}, 3, 2};
    struct panel *panel = must_open("afv800480");
    struct rgb_video video = rgb_video_for(panel, &timing, &picture, 1);
    char text[TINY_CLOCKS + 1];

    trace(&video, RGB_HSYNC, text);
    ck_assert_str_eq(text, "001111001111001111001111");
    trace(&video, RGB_VSYNC, text);
    ck_assert_str_eq(text, "100000011111111111111111");
    trace(&video, RGB_ENABLE, text);
    ck_assert_str_eq(text, "000000000011100011100000");
    trace(&video, RGB_DATA, text);
    ck_assert_str_eq(text, "000000000012300045600000");
    video.starved_frame = 0;
    video.starved_pixel = 4;
    trace(&video, RGB_DATA, text);
    ck_assert_str_eq(text, "000000000012300040000000");
    panel_free(panel);
}
END_TEST

START_TEST(random_timings_reach_both_ends_and_stay_between_them)
{
    static const int64_t LINES[][2] = {{862, 1200}, {770, 850}};
    static const int64_t FRAMES[][2] = {{510, 650}, {515, 560}};
    struct panel *panel = must_open(PANELS[_i]);
    struct random random = {1};
    int64_t lines[] = {INT64_MAX, 0};
    int64_t frames[] = {INT64_MAX, 0};

    for (int draw = 0; draw < RANDOM_DRAWS; draw++) {
        struct rgb_timing timing = rgb_timing_typical(panel);

        rgb_timing_randomise(&timing, panel, false, &random);
        lines[0] = smaller(lines[0], rgb_timing_line_clocks(&timing));
        lines[1] = larger(lines[1], rgb_timing_line_clocks(&timing));
        frames[0] = smaller(frames[0], rgb_timing_frame_lines(&timing));
        frames[1] = larger(frames[1], rgb_timing_frame_lines(&timing));
    }
    ck_assert_mem_eq(lines, LINES[_i], sizeof lines);
    ck_assert_mem_eq(frames, FRAMES[_i], sizeof frames);
    panel_free(panel);
}
END_TEST

START_TEST(arithmetic_finds_the_row_that_a_timing_breaks)
{
    struct panel *panel = must_open("tcg084");
    struct rgb_timing timing = rgb_timing_typical(panel);

    ck_assert_ptr_null(rgb_timing_broken_row(&timing, panel));
    timing.field[RGB_VBACK_LINES] = 33;
    ck_assert_str_eq(rgb_timing_broken_row(&timing, panel)->id, "TVs");
    timing.field[RGB_MILLIHERTZ] = 27 * MILLIHERTZ_PER_MHZ;
    ck_assert_str_eq(rgb_timing_broken_row(&timing, panel)->id, "TH.time");
    panel_free(panel);
}
END_TEST

static const struct {
    enum pattern pattern;
    int64_t x;
    int64_t y;
    uint32_t pixel;
} PIXELS[] = {
    {PATTERN_BARS, 99, 0, 0xFFFFFF},
    {PATTERN_BARS, 100, 0, 0xFFFF00},
    {PATTERN_BARS, 699, 479, 0x0000FF},
    {PATTERN_BORDER, 799, 5, 0xFFFFFF},
    {PATTERN_BORDER, 798, 478, 0},
    {PATTERN_GRADIENT, 799, 0, 0xFF0000},
    {PATTERN_GRADIENT, 400, 120, 0x008000},
    {PATTERN_GRADIENT, 200, 479, 0x404040},
    {PATTERN_WALKING, 20, 3, 0x800000},
    {PATTERN_WALKING, 21, 3, 1},
    /* From 1, the shifts give 0x2001, 0x2001 and 0x42021. */
    {PATTERN_NOISE, 1, 0, 0x000420},
};

START_TEST(a_pattern_has_its_pixel)
{
    struct image image;
    struct error error;

    ck_assert(image_create(&image, 800, 480, &error));
    pattern_draw(&image, PIXELS[_i].pattern, 1);
    ck_assert_uint_eq(image_row(&image, PIXELS[_i].y)[PIXELS[_i].x], PIXELS[_i].pixel);
    image_free(&image);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_tiny_frame_is_cycle_exact);
    ADD_LOOP(tests, random_timings_reach_both_ends_and_stay_between_them, PANELS);
    tcase_add_test(tests, arithmetic_finds_the_row_that_a_timing_breaks);
    ADD_LOOP(tests, a_pattern_has_its_pixel, PIXELS);
}
