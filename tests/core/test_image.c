#include "check/display/screen.h"
#include "support/harness.h"

static struct image image_of(int64_t width, int64_t height, const uint32_t *pixels)
{
    struct image image;
    struct error error;

    ck_assert(image_create(&image, width, height, &error));
    memcpy(image.pixels, pixels, image_pixel_count(&image) * sizeof *pixels);
    return image;
}

static void assert_pixels(struct image *image, const uint32_t *pixels)
{
    ck_assert_mem_eq(image->pixels, pixels, image_pixel_count(image) * sizeof *pixels);
    image_free(image);
}

START_TEST(scaling_averages_by_area)
{
    struct image image = image_of(3, 1, (uint32_t[]){0x00, 0x30, 0x900060});
    struct error error;

    ck_assert(image_fit(&image, 2, 2, FIT_SCALE, &error));
    assert_pixels(&image, (uint32_t[]){0x10, 0x600050, 0x10, 0x600050});
}
END_TEST

START_TEST(cropping_keeps_the_centre_and_pads_with_black)
{
    struct image image = image_of(4, 1, (uint32_t[]){1, 2, 3, 4});
    struct error error;

    ck_assert(!image_fit(&image, 2, 3, FIT_EXACT, &error));
    ck_assert_contains(error.cause, "4x1 and the panel 2x3");
    ck_assert(image_fit(&image, 2, 3, FIT_CROP, &error));
    assert_pixels(&image, (uint32_t[]){0, 0, 2, 3, 0, 0});
}
END_TEST

START_TEST(mirroring_turns_rows_or_columns)
{
    struct image image = image_of(3, 2, (uint32_t[]){1, 2, 3, 4, 5, 6});

    image_mirror(&image, true, false);
    ck_assert_uint_eq(image.pixels[0], 3);
    image_mirror(&image, false, true);
    assert_pixels(&image, (uint32_t[]){6, 5, 4, 3, 2, 1});
}
END_TEST

START_TEST(fewer_bits_still_reach_white)
{
    struct image image = image_of(2, 1, (uint32_t[]){0xFCFCFC, 0x834103});

    image_set_depth(&image, 0xFCFCFC);
    assert_pixels(&image, (uint32_t[]){0xFFFFFF, 0x824100});
}
END_TEST

START_TEST(the_screen_keeps_the_first_wrong_picture)
{
    struct image expected = image_of(2, 2, (uint32_t[]){0, 0, 0, 0});
    struct screen screen;
    struct error error;

    ck_assert(screen_open(&screen, 2, 2, &expected, &error));
    screen.canvas.pixels[2] = 7;

    struct mismatch mismatch = screen_present(&screen, WHITE);
    ck_assert(mismatch.pixels == 1 && mismatch.x == 0 && mismatch.y == 1 && mismatch.seen == 7);
    ck_assert_int_eq(screen_present(&screen, WHITE).pixels, 0);
    ck_assert_uint_eq(screen_picture(&screen)->pixels[2], 7);
    screen_close(&screen);
    image_free(&expected);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, scaling_averages_by_area);
    tcase_add_test(tests, cropping_keeps_the_centre_and_pads_with_black);
    tcase_add_test(tests, mirroring_turns_rows_or_columns);
    tcase_add_test(tests, fewer_bits_still_reach_white);
    tcase_add_test(tests, the_screen_keeps_the_first_wrong_picture);
}
