#include "chips/blanks.h"

#include "core/text.h"

void blanks_add(struct blanks *blanks, const char *remedy, const char *why, ...)
{
    va_list arguments;

    if (blanks->count == MAX_BLANKS) {
        return;
    }
    struct blank *blank = &blanks->items[blanks->count++];

    text_copy(blank->remedy, sizeof blank->remedy, remedy);
    va_start(arguments, why);
    text_vformat(blank->why, sizeof blank->why, why, arguments);
    va_end(arguments);
}

void blanks_describe(const struct blanks *blanks, char *text, size_t size)
{
    const struct blank *first = &blanks->items[0];

    text[0] = '\0';
    if (blanks->count > 0) {
        text_format(text, size, "%s%s%s", first->why, first->remedy[0] ? "; " : "", first->remedy);
    }
}
