#include "core/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/text.h"

enum {
    FIRST_READ_SIZE = 16 * 1024,
    FOLDER_MODE = 0777,
};

bool path_format(char *path, struct error *error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    int length = vsnprintf(path, PATH_SIZE, format, arguments);
    va_end(arguments);
    if (length < 0 || length >= PATH_SIZE) {
        return FAIL(error, "a path is longer than %d bytes: %.60s...", PATH_SIZE - 1, path);
    }
    return true;
}

const char *path_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

bool path_beside(char *path, const char *file, const char *name, struct error *error)
{
    if (!file || name[0] == '/') {
        return path_format(path, error, "%s", name);
    }
    return path_format(path, error, "%.*s%s", (int)(path_base_name(file) - file), file, name);
}

bool path_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool path_is_folder(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool path_is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;

    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool folder_create(const char *path, struct error *error)
{
    char parent[PATH_SIZE];

    if (!path_format(parent, error, "%s/", path)) {
        return false;
    }
    for (char *slash = strchr(parent + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(parent, FOLDER_MODE) != 0) {
            int cause = errno;

            if (!path_is_folder(parent)) {
                return FAIL_IN(error, parent, "cannot create this folder: %s", strerror(cause));
            }
        }
        *slash = '/';
    }
    return true;
}

/* Grows as it reads, since a pipe has no size to ask for. */
static bool read_stream(FILE *stream, char **bytes, size_t max_size, size_t *size,
                        struct error *error)
{
    *size = 0;
    for (size_t room = FIRST_READ_SIZE; !feof(stream) && *size <= max_size; room *= 2) {
        char *grown = realloc(*bytes, room + 1);

        if (!grown) {
            return FAIL_MEMORY(error);
        }
        *bytes = grown;
        *size += fread(grown + *size, 1, room - *size, stream);
        grown[*size] = '\0';
        if (ferror(stream)) {
            return FAIL(error, "cannot read: %s", strerror(errno));
        }
    }
    return *size <= max_size || FAIL(error, "larger than the limit of %zu KiB", max_size >> 10);
}

FILE *file_open(const char *path, struct error *error)
{
    FILE *stream = fopen(path, "rb");

    if (!stream) {
        (void)FAIL_IN(error, path, "cannot open: %s", strerror(errno));
    }
    return stream;
}

char *file_read(const char *path, size_t max_size, size_t *size, struct error *error)
{
    FILE *stream = file_open(path, error);
    char *bytes = NULL;
    size_t unwanted;

    if (!stream) {
        return NULL;
    }
    if (!read_stream(stream, &bytes, max_size, size ? size : &unwanted, error)) {
        error_locate(error, (struct origin){path, 0}, NULL);
        free(bytes);
        bytes = NULL;
    }
    fclose(stream);
    return bytes;
}
