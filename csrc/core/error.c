#include "core/error.h"

#include <inttypes.h>

#include "core/text.h"

static void set_origin(struct error *error, struct origin origin)
{
    text_copy(error->file, sizeof error->file, origin.file ? origin.file : "");
    error->line = origin.line;
}

void error_set(struct error *error, struct origin origin, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    text_vformat(error->cause, sizeof error->cause, format, arguments);
    va_end(arguments);
    set_origin(error, origin);
}

void error_locate(struct error *error, struct origin origin, const char *subject)
{
    char cause[ERROR_SIZE];

    if (error->file[0] != '\0') {
        return;
    }
    set_origin(error, origin);
    if (subject) {
        text_copy(cause, sizeof cause, error->cause);
        text_format(error->cause, sizeof error->cause, "%s: %s", subject, cause);
    }
}

void error_describe(const struct error *error, char *text, size_t size)
{
    if (error->file[0] == '\0') {
        text_copy(text, size, error->cause);
    } else if (error->line == 0) {
        text_format(text, size, "%s: %s", error->file, error->cause);
    } else {
        text_format(text, size, "%s:%" PRId64 ": %s", error->file, error->line, error->cause);
    }
}
