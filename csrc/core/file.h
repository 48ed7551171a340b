/* Files and paths. A path buffer holds PATH_SIZE bytes. */
#ifndef CORE_FILE_H
#define CORE_FILE_H

#include <stdio.h>

#include "core/error.h"

bool path_format(char *path, struct error *error, const char *format, ...) PRINTF_LIKE(3, 4);

/* Resolves `name` as written inside `file`: relative to that file's folder. `file` may be NULL. */
bool path_beside(char *path, const char *file, const char *name, struct error *error);

const char *path_base_name(const char *path);
bool path_exists(const char *path);
bool path_is_folder(const char *path);
bool path_is_same_file(const char *a, const char *b);

/* Creates a folder and its parents. */
bool folder_create(const char *path, struct error *error);

/* Opens a file to read, or returns NULL. */
FILE *file_open(const char *path, struct error *error);

/* Returns a file's bytes, NUL-terminated, for the caller to free. `size` may be NULL. */
char *file_read(const char *path, size_t max_size, size_t *size, struct error *error);

/* `relative` is a path below the build folder or the install prefix, such as "lib/panelsim". */
bool locate_shipped(char *path, const char *relative, struct error *error);

#endif
