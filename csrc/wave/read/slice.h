/* A piece of a line, looked at where it lies. */
#ifndef WAVE_READ_SLICE_H
#define WAVE_READ_SLICE_H

#include <string.h>

#include "core/text.h"

struct slice {
    const char *start;
    const char *end;
};

static inline struct slice slice_of(const char *text)
{
    return (struct slice){text, text + strlen(text)};
}

static inline size_t slice_size(struct slice slice)
{
    return (size_t)(slice.end - slice.start);
}

static inline bool slice_is_empty(struct slice slice)
{
    return slice.start == slice.end;
}

static inline bool is_blank(char character)
{
    return character == ' ' || (character >= '\t' && character <= '\r');
}

static inline bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline struct slice slice_trim(struct slice slice)
{
    while (slice.start < slice.end && is_blank(*slice.start)) {
        slice.start++;
    }
    while (slice.start < slice.end && is_blank(slice.end[-1])) {
        slice.end--;
    }
    return slice;
}

/* Takes the next word off `rest`; empty if there is none. */
static inline struct slice slice_take_word(struct slice *rest)
{
    const char *cursor = rest->start;

    while (cursor < rest->end && is_blank(*cursor)) {
        cursor++;
    }
    const char *start = cursor;
    while (cursor < rest->end && !is_blank(*cursor)) {
        cursor++;
    }
    rest->start = cursor;
    return (struct slice){start, cursor};
}

/* These ignore letter case. slice_skip moves past `prefix`, slice_seek past the first `part`. */
bool slice_is(struct slice slice, const char *text);
bool slice_starts(struct slice slice, const char *prefix);
bool slice_has(struct slice slice, const char *part);
bool slice_skip(struct slice *slice, const char *prefix);
bool slice_seek(struct slice *slice, const char *part);

/* The index of the slice in a NULL-terminated list, by slice_is, or -1. */
int slice_find(struct slice slice, const char *const *list);

/* Takes a whole number, which may be negative, off the start. */
bool slice_take_integer(struct slice *slice, int64_t *value);

uint64_t slice_hash(struct slice slice);

/* The start of a slice, made fit for a message. */
struct shown slice_show(struct slice slice);

#endif
