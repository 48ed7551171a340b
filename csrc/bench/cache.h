/* The folder in which builds are kept, and the digests that name them. */
#ifndef BENCH_CACHE_H
#define BENCH_CACHE_H

#include "core/error.h"

enum {
    DIGEST_TEXT_SIZE = 33,
};

/* Depends on everything added to it, in order. A zeroed one is empty. */
struct digest {
    uint64_t high;
    uint64_t low;
};

void digest_add(struct digest *digest, const void *bytes, size_t size);
void digest_add_text(struct digest *digest, const char *text);

/* Adds a file's content, or that it cannot be read. */
void digest_add_file(struct digest *digest, const char *path);

/* Adds the size and time of the program that PATH finds, which change when it is upgraded. */
void digest_add_program(struct digest *digest, const char *name);

void digest_format(struct digest digest, char *text);

/* Finds the cache, and creates it. */
bool cache_folder(char *path, struct error *error);

/* Creates the folder in the cache for what has this digest. */
bool cache_subfolder(char *path, const char *kind, struct digest digest, struct error *error);

/* Creates the folder and waits until no other process is using it. */
bool cache_lock(const char *folder, int *descriptor, struct error *error);

/* Passes over -1. */
void cache_unlock(int descriptor);

/* Removes the files in a folder that has no folders in it. */
void cache_clear(const char *folder);

#endif
