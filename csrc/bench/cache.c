#include "bench/cache.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#include "core/file.h"
#include "core/text.h"

enum {
    CHUNK_SIZE = 64 << 10,
    LOCK_MODE = 0666,
};

void digest_add(struct digest *digest, const void *bytes, size_t size)
{
    XXH128_hash_t part = XXH3_128bits(bytes, size);
    uint64_t both[] = {digest->high, digest->low, part.high64, part.low64};
    XXH128_hash_t chained = XXH3_128bits(both, sizeof both);

    *digest = (struct digest){chained.high64, chained.low64};
}

void digest_add_text(struct digest *digest, const char *text)
{
    digest_add(digest, text, strlen(text));
}

void digest_add_file(struct digest *digest, const char *path)
{
    FILE *stream = fopen(path, "rb");
    char chunk[CHUNK_SIZE];

    digest_add_text(digest, stream ? "present" : "absent");
    if (!stream) {
        return;
    }
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, stream)) > 0;) {
        digest_add(digest, chunk, size);
    }
    fclose(stream);
}

void digest_add_program(struct digest *digest, const char *name)
{
    char path[PATH_SIZE];
    struct stat status;

    for (const char *folders = getenv("PATH"); folders && *folders;) {
        size_t length = strcspn(folders, ":");

        text_format(path, sizeof path, "%.*s/%s", (int)length, folders, name);
        if (stat(path, &status) == 0) {
            int64_t identity[] = {status.st_size, status.st_mtime};

            digest_add(digest, identity, sizeof identity);
            return;
        }
        folders += length + (folders[length] == ':');
    }
}

void digest_format(struct digest digest, char *text)
{
    text_format(text, DIGEST_TEXT_SIZE, "%016" PRIx64 "%016" PRIx64, digest.high, digest.low);
}

static bool name_cache(char *path, struct error *error)
{
    static const struct {
        const char *variable;
        const char *below;
    } PLACES[] = {
        {"PANELSIM_CACHE", ""},
        {"XDG_CACHE_HOME", "/panelsim"},
        {"HOME", "/.cache/panelsim"},
    };

    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        const char *value = getenv(PLACES[i].variable);

        if (value && value[0]) {
            return path_format(path, error, "%s%s", value, PLACES[i].below);
        }
    }
    return path_format(path, error, ".panelsim-cache");
}

bool cache_folder(char *path, struct error *error)
{
    char named[PATH_SIZE];

    if (!name_cache(named, error)) {
        return false;
    }
    if (!folder_create(named, error) || !realpath(named, path) || access(path, W_OK) != 0) {
        return FAIL_IN(error, named,
                       "cannot keep builds here; set PANELSIM_CACHE to another folder");
    }
    return true;
}

bool cache_subfolder(char *path, const char *kind, struct digest digest, struct error *error)
{
    char cache[PATH_SIZE];
    char text[DIGEST_TEXT_SIZE];

    digest_format(digest, text);
    return cache_folder(cache, error) && path_format(path, error, "%s/%s-%s", cache, kind, text) &&
           folder_create(path, error);
}

bool cache_lock(const char *folder, int *descriptor, struct error *error)
{
    char path[PATH_SIZE];

    if (!folder_create(folder, error) || !path_format(path, error, "%s/lock", folder)) {
        return false;
    }
    *descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, LOCK_MODE);
    if (*descriptor < 0 || flock(*descriptor, LOCK_EX) != 0) {
        return FAIL_IN(error, path, "cannot lock: %s", strerror(errno));
    }
    return true;
}

void cache_unlock(int descriptor)
{
    if (descriptor >= 0) {
        close(descriptor);
    }
}

void cache_clear(const char *folder)
{
    DIR *listing = opendir(folder);

    if (!listing) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(listing));) {
        unlinkat(dirfd(listing), entry->d_name, 0);
    }
    closedir(listing);
}
