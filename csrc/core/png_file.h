/* PNG files of any colour type. */
#ifndef CORE_PNG_FILE_H
#define CORE_PNG_FILE_H

#include "core/image.h"

/*
 * Reads an image and brings it to the given size. It has the stored values, with no gamma
 * correction, because they are what goes on the pins. Sixteen-bit channels keep their top byte, and
 * what is transparent lies over black.
 */
bool png_file_read_fitted(const char *path, int64_t width, int64_t height, enum image_fit fit,
                          struct image *image, struct error *error);

bool png_file_write(const char *path, const struct image *image, struct error *error);

#endif
