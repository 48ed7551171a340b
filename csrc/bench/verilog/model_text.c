#include "bench/verilog/model_text.h"

#include <stdlib.h>
#include <string.h>

#include "core/bytes.h"
#include "core/file.h"

#define INCLUDE "`include \""

enum {
    MAX_MODEL_SIZE = 1 << 20,
};

static bool add_part(struct bytes *whole, const char *model, const char *name, struct error *error)
{
    char path[PATH_SIZE];
    size_t size = 0;
    char *part = path_beside(path, model, name, error)
                     ? file_read(path, MAX_MODEL_SIZE, &size, error)
                     : NULL;

    if (!part) {
        return false;
    }
    bytes_add(whole, part, size);
    free(part);
    return true;
}

/* Left to the simulator, an `include could find a user's file of the same name. */
char *model_text_read(const char *path, struct error *error)
{
    struct bytes whole = {0};
    char *text = file_read(path, MAX_MODEL_SIZE, NULL, error);
    char *rest = text;
    bool ok = text != NULL;

    while (ok && rest) {
        char *directive = strstr(rest, INCLUDE);

        if (!directive) {
            bytes_add(&whole, rest, strlen(rest));
            break;
        }
        bytes_add(&whole, rest, (size_t)(directive - rest));
        rest = directive + strlen(INCLUDE);
        ok = add_part(&whole, path, strsep(&rest, "\""), error);
    }
    free(text);
    bytes_add(&whole, "", 1);
    ok = ok && (!whole.is_broken || FAIL_MEMORY(error));
    if (!ok) {
        bytes_free(&whole);
        return NULL;
    }
    return (char *)whole.data;
}
