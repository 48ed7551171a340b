#include "core/png_file.h"

#include <errno.h>
#include <inttypes.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/output.h"

enum {
    MAX_IMAGE_PIXELS = 64 << 20,
    ALPHA = 3,
};

static void on_error(png_structp png, png_const_charp message)
{
    (void)FAIL(png_get_error_ptr(png), "not a readable PNG file: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    /* These are about optional chunks, none of which changes a pixel. */
    (void)png;
    (void)message;
}

/* Turns pixels that hold the bytes R, G, B, A into 0xRRGGBB over black. */
static void flatten(struct image *image)
{
    for (size_t i = 0; i < image_pixel_count(image); i++) {
        const uint8_t *bytes = (const uint8_t *)&image->pixels[i];
        uint32_t pixel = 0;

        for (int byte = 0; byte < CHANNELS; byte++) {
            uint32_t value = ((uint32_t)bytes[byte] * bytes[ALPHA] + CHANNEL_MAX / 2) / CHANNEL_MAX;

            pixel = pixel << CHANNEL_BITS | value;
        }
        image->pixels[i] = pixel;
    }
}

static bool read_pixels(png_structp png, png_infop info, struct image *image, struct error *error)
{
    png_read_info(png, info);

    int64_t width = png_get_image_width(png, info);
    int64_t height = png_get_image_height(png, info);
    if (width * height > MAX_IMAGE_PIXELS) {
        return FAIL(error, "the image is %" PRId64 "x%" PRId64 ", and the limit is %d pixels",
                    width, height, MAX_IMAGE_PIXELS);
    }
    png_set_expand(png);
    png_set_strip_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, CHANNEL_MAX, PNG_FILLER_AFTER);

    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    if (!image_create(image, width, height, error)) {
        return false;
    }
    for (int64_t row = 0; row < passes * height; row++) {
        png_read_row(png, (png_bytep)image_row(image, row % height), NULL);
    }
    flatten(image);
    return true;
}

static bool read_guarded(png_structp png, png_infop info, struct image *image, struct error *error)
{
    if (setjmp(png_jmpbuf(png))) {
        return false;
    }
    return read_pixels(png, info, image, error);
}

bool png_file_read_fitted(const char *path, int64_t width, int64_t height, enum image_fit fit,
                          struct image *image, struct error *error)
{
    FILE *stream = file_open(path, error);

    *image = (struct image){0};
    if (!stream) {
        return false;
    }
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, stream);

    bool ok = info ? read_guarded(png, info, image, error) : FAIL_MEMORY(error);
    png_destroy_read_struct(&png, &info, NULL);
    fclose(stream);
    ok = ok && image_fit(image, width, height, fit, error);
    if (!ok) {
        image_free(image);
        error_locate(error, (struct origin){path, 0}, NULL);
    }
    return ok;
}

static uint8_t *pack_bytes(const struct image *image)
{
    uint8_t *bytes = malloc(image_pixel_count(image) * CHANNELS);
    uint8_t *next = bytes;

    for (size_t i = 0; bytes && i < image_pixel_count(image); i++) {
        for (int channel = CHANNELS - 1; channel >= 0; channel--) {
            *next++ = (uint8_t)pixel_channel(image->pixels[i], channel);
        }
    }
    return bytes;
}

static bool write_bytes(const char *path, const struct image *image, const uint8_t *bytes,
                        struct error *error)
{
    png_image png = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)image->width,
        .height = (png_uint_32)image->height,
        .format = PNG_FORMAT_RGB,
        .flags = PNG_IMAGE_FLAG_FAST,
    };
    struct output output;

    if (!output_open(&output, path, error)) {
        return false;
    }
    if (!png_image_write_to_stdio(&png, output.stream, 0, bytes, 0, NULL)) {
        int cause = errno;

        output_abandon(&output);
        return FAIL_IN(error, path, "cannot write: %s", strerror(cause));
    }
    return output_commit(&output, error);
}

bool png_file_write(const char *path, const struct image *image, struct error *error)
{
    uint8_t *bytes = pack_bytes(image);
    bool ok = bytes ? write_bytes(path, image, bytes, error) : FAIL_MEMORY(error);

    free(bytes);
    return ok;
}
