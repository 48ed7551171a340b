/* What each format gives dump.c. */
#ifndef WAVE_WRITE_FORMAT_H
#define WAVE_WRITE_FORMAT_H

#include "core/file.h"
#include "core/output.h"
#include "wave/write/dump.h"

#define DUMP_WRITER "panelsim"

struct dump {
    const struct dump_class *class;
    const struct track *tracks;
    size_t track_count;
    int64_t now_ps;
    int64_t zero_ps; /* neither format has negative times, so they count from here */
    uint64_t time;   /* the present one, so counted */
    bool owes_time;  /* the format writes it only once something changes, or at the end */
    int failure;     /* the errno of the first write that failed, or 0 */
    void *writer;    /* the format's own, zeroed at first */
    struct output output;
    bool is_borrowed;    /* the output is only the caller's stream */
    const char *comment; /* may be NULL */
};

struct dump_class {
    size_t writer_size;
    /* Runs at the first time, or at the end if there was none. */
    void (*begin)(struct dump *dump);
    /* For dump_walk. */
    void (*enter)(struct dump *dump, const char *scope);
    void (*leave)(struct dump *dump);
    void (*declare)(struct dump *dump, size_t track);
    /* No bit of either is set beyond the track's width. */
    void (*bits)(struct dump *dump, size_t track, uint64_t level, uint64_t unknown);
    /* One of "01xz" for each bit, the most significant first. */
    void (*digits)(struct dump *dump, size_t track, const char *digits);
    void (*text)(struct dump *dump, size_t track, const char *text);
    void (*end)(struct dump *dump);
    void (*destroy)(struct dump *dump); /* may be NULL */
};

extern const struct dump_class vcd_dump;
extern const struct dump_class fst_dump;

/* Declares all the tracks, within their scopes. */
void dump_walk(struct dump *dump);

void dump_write(struct dump *dump, const void *bytes, size_t size);

/* The digit for the lowest bit of each. */
static inline char dump_digit(uint64_t level, uint64_t unknown)
{
    return "01xz"[(level & 1) | (unknown & 1) << 1];
}

static inline void dump_spell(char *digits, uint32_t width, uint64_t level, uint64_t unknown)
{
    for (uint32_t bit = 0; bit < width; bit++) {
        digits[width - 1 - bit] = dump_digit(level >> bit, unknown >> bit);
    }
}

#endif
