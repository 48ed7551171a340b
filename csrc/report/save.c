#include "report/save.h"

#include <unistd.h>

#include "core/file.h"
#include "core/png_file.h"
#include "report/json_report.h"

bool reports_save(const struct page *page, const struct image *picture, struct error *error)
{
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/" PICTURE_NAME, page->folder) ||
        (picture && !png_file_write(path, picture, error))) {
        return false;
    }
    if (!picture) {
        /* An earlier run's must not pass for this one's. */
        unlink(path);
    }
    return page_save(page, error) && path_format(path, error, "%s/" JSON_NAME, page->folder) &&
           json_save(page->outcome ? json_of_outcome(page->outcome) : json_of_result(page->result),
                     path, error);
}
