#include "wave/read/slice.h"

#include <strings.h>

#define FNV_BASIS UINT64_C(0xCBF29CE484222325)
#define FNV_PRIME UINT64_C(0x100000001B3)

enum {
    SHOWN_BYTES = 40,
    MAX_INTEGER_DIGITS = 18,
};

bool slice_starts(struct slice slice, const char *prefix)
{
    size_t size = strlen(prefix);

    return slice_size(slice) >= size && strncasecmp(slice.start, prefix, size) == 0;
}

bool slice_is(struct slice slice, const char *text)
{
    return slice_size(slice) == strlen(text) && slice_starts(slice, text);
}

int slice_find(struct slice slice, const char *const *list)
{
    for (int i = 0; list[i]; i++) {
        if (slice_is(slice, list[i])) {
            return i;
        }
    }
    return -1;
}

bool slice_skip(struct slice *slice, const char *prefix)
{
    if (!slice_starts(*slice, prefix)) {
        return false;
    }
    slice->start += strlen(prefix);
    return true;
}

bool slice_seek(struct slice *slice, const char *part)
{
    for (struct slice rest = *slice; !slice_is_empty(rest); rest.start++) {
        if (slice_skip(&rest, part)) {
            *slice = rest;
            return true;
        }
    }
    return false;
}

bool slice_has(struct slice slice, const char *part)
{
    return slice_seek(&slice, part);
}

bool slice_take_integer(struct slice *slice, int64_t *value)
{
    struct slice rest = *slice;
    bool is_negative = slice_skip(&rest, "-");
    int digits = 0;

    for (*value = 0; rest.start < rest.end && is_digit(*rest.start); rest.start++) {
        if (++digits > MAX_INTEGER_DIGITS) {
            return false;
        }
        *value = *value * 10 + (*rest.start - '0');
    }
    if (digits == 0) {
        return false;
    }
    *value = is_negative ? -*value : *value;
    *slice = rest;
    return true;
}

uint64_t slice_hash(struct slice slice)
{
    uint64_t hash = FNV_BASIS;

    for (const char *cursor = slice.start; cursor < slice.end; cursor++) {
        hash = (hash ^ (unsigned char)*cursor) * FNV_PRIME;
    }
    return hash;
}

struct shown slice_show(struct slice slice)
{
    char start[SHOWN_BYTES + sizeof "..."];
    bool is_long = slice_size(slice) > SHOWN_BYTES;
    size_t size = is_long ? SHOWN_BYTES : slice_size(slice);
    struct shown shown;

    for (size_t i = 0; i < size; i++) {
        start[i] = (char)(slice.start[i] ? slice.start[i] : '?');
    }
    text_copy(start + size, sizeof start - size, is_long ? "..." : "");
    text_printable(shown.text, sizeof shown.text, start);
    return shown;
}
