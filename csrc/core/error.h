/* Errors as values: the library never prints or exits. */
#ifndef CORE_ERROR_H
#define CORE_ERROR_H

#include "core/base.h"

enum {
    PATH_SIZE = 4096,
    CAUSE_SIZE = 2048,
    /* An error may list many mistakes. */
    ERROR_SIZE = 8 * CAUSE_SIZE,
};

/* Where a piece of input came from. A flag has no file, and a whole file has line 0. */
struct origin {
    const char *file;
    int64_t line;
};

struct error {
    char file[PATH_SIZE];
    int64_t line;
    char cause[ERROR_SIZE];
};

void error_set(struct error *error, struct origin origin, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Gives an error that has no place yet its place, and a subject ("subject: cause") if not NULL. */
void error_locate(struct error *error, struct origin origin, const char *subject);

/* Writes "file:line: cause", leaving out what is not known. */
void error_describe(const struct error *error, char *text, size_t size);

/* Each fills the error and is false, for `return FAIL(...)`. */
#define FAIL_AT(error, origin, ...) (error_set(error, origin, __VA_ARGS__), false)
#define FAIL(error, ...) FAIL_AT(error, ((struct origin){NULL, 0}), __VA_ARGS__)
#define FAIL_IN(error, path, ...) FAIL_AT(error, ((struct origin){path, 0}), __VA_ARGS__)
#define FAIL_MEMORY(error) FAIL(error, "out of memory")
#define FAIL_ABOUT(error, origin, subject) (error_locate(error, origin, subject), false)

#endif
