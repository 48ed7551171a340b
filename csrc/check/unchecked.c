#include "check/unchecked.h"

#include <string.h>

#include "core/text.h"

static bool lacks_pins(const struct check *check)
{
    return check->status == STATUS_SKIPPED && check->lacks[0] != '\0';
}

static bool is_first_to_lack(const struct result *result, const struct check *check)
{
    for (const struct check *earlier = result->checks; earlier < check; earlier++) {
        if (lacks_pins(earlier) && strcmp(earlier->lacks, check->lacks) == 0) {
            return false;
        }
    }
    return lacks_pins(check);
}

void unchecked_list_skipped(struct result *result, bool expects_picture)
{
    char pins[UNCHECKED_SIZE] = "";

    for (size_t i = 0; i < result->check_count; i++) {
        if (is_first_to_lack(result, &result->checks[i])) {
            text_list_add(pins, sizeof pins, result->checks[i].lacks);
        }
    }
    if (pins[0] != '\0') {
        result_leave_out(result, "%s (not connected)", pins);
    }
    if (!expects_picture) {
        result_leave_out(result, "picture (none expected)");
    }
}
