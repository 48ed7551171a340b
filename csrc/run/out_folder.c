/* Makes a folder ready for a run's reports. */
#include <unistd.h>

#include "core/file.h"
#include "report/file_names.h"
#include "run/run.h"

static bool spares(const struct setting *given, const char *picture, struct error *error)
{
    return !given->value || !path_is_same_file(given->value, picture) ||
           FAIL_AT(error, given->origin,
                   "%s: the run would write over %s; copy it elsewhere, or give another --out",
                   given->key, given->value);
}

bool out_folder_spares(const char *folder, const struct scenario *scenario, struct error *error)
{
    char picture[PATH_SIZE];

    return path_format(picture, error, "%s/" PICTURE_NAME, folder) &&
           spares(&scenario->picture.image, picture, error) &&
           spares(&scenario->check.expect, picture, error);
}

bool out_folder_prepare(const char *folder, struct error *error)
{
    static const char *const REPORTS[] = {JSON_NAME, JUNIT_NAME, PAGE_NAME, PICTURE_NAME};
    char path[PATH_SIZE];

    if (!folder_create(folder, error)) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(REPORTS); i++) {
        if (!path_format(path, error, "%s/%s", folder, REPORTS[i])) {
            return false;
        }
        unlink(path);
    }
    return true;
}
