/*
 * Writes a waveform file as a stream, in picoseconds. The same calls give the same bytes, and the
 * file takes its name only once it is whole.
 */
#ifndef WAVE_WRITE_DUMP_H
#define WAVE_WRITE_DUMP_H

#include <stdio.h>

#include "core/error.h"

enum dump_format {
    DUMP_VCD,
    DUMP_FST,
};

/* The formats' names, which are their files' endings too. Ends with NULL. */
extern const char *const DUMP_FORMATS[];

enum {
    /* The width of a track that holds text. */
    TRACK_TEXT = 0,
    MAX_TRACK_BITS = 4096,
    TRACK_NAME_SIZE = 512,
};

/* Tracks of one scope must stand together. */
struct track {
    const char *scope; /* names joined with '.'; not empty */
    const char *name;
    uint32_t width;
    int32_t right; /* the index of the least significant bit */
    bool ascends;  /* declared as [0:7] */
};

struct dump;

/* The tracks must outlive the dump. */
struct dump *dump_open(const char *path, enum dump_format format, const struct track *tracks,
                       size_t count, struct error *error);

/*
 * The same into a stream that stays the caller's; for FST it must be able to seek. `name` is for
 * errors. `comment` is lines of ASCII that end with line feeds, and must outlive the dump.
 */
struct dump *dump_open_stream(FILE *stream, const char *name, const char *comment,
                              enum dump_format format, const struct track *tracks, size_t count,
                              struct error *error);

/* Times are stored from here, or from the first if that is earlier. Not above 0; before any time.
 */
void dump_count_from(struct dump *dump, int64_t zero_ps);

/* Comes before the values of its instant. A time that is not later than the last changes nothing.
 */
void dump_time(struct dump *dump, int64_t time_ps);

/* For a track of up to 64 bits, with `level` and `unknown` as in a sample. */
void dump_bits(struct dump *dump, size_t track, uint64_t level, uint64_t unknown);

/* For a wider track, least significant word first. */
void dump_words(struct dump *dump, size_t track, const uint32_t *words);

void dump_text(struct dump *dump, size_t track, const char *text);

/* Whether a write has failed, so that more are of no use. dump_commit says why. */
bool dump_has_failed(const struct dump *dump);

/* Each frees the dump. */
bool dump_commit(struct dump *dump, struct error *error);
void dump_abandon(struct dump *dump);

/* A track's name as viewers list it, such as "R[7:0]"; the text holds TRACK_NAME_SIZE bytes. */
void track_label(const struct track *track, const char *before_range, char *text);

#endif
