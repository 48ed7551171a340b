/* Finds the files that ship with the program, from where the program is. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"

bool locate_shipped(char *path, const char *relative, struct error *error)
{
    /* In the build folder the program is at the top, and once installed it is in bin. */
    static const char *const PREFIXES[] = {"", "../"};
    char program[PATH_SIZE];
    char name[PATH_SIZE];
    char candidate[PATH_SIZE];

    if (!realpath("/proc/self/exe", program)) {
        return FAIL(error, "cannot tell where the program is: %s", strerror(errno));
    }
    for (size_t i = 0; i < COUNT_OF(PREFIXES); i++) {
        if (!path_format(name, error, "%s%s", PREFIXES[i], relative) ||
            !path_beside(candidate, program, name, error)) {
            return false;
        }
        if (realpath(candidate, path)) {
            return true;
        }
    }
    return FAIL(error, "%s is missing beside %s", relative, program);
}
