/* The tracks that say where the panel is: frame, line, pixel and command. */
#ifndef REPORT_RECORDER_DECODED_H
#define REPORT_RECORDER_DECODED_H

#include "report/recorder/trace_writer.h"

/* The numbers come first, and then the texts. */
enum decoded_track {
    DECODED_FRAME,
    DECODED_LINE,
    DECODED_X,
    DECODED_Y,
    DECODED_NUMBERS,
    DECODED_COMMAND = DECODED_NUMBERS,
    DECODED_VIOLATION,
    DECODED_OMITTED,
    MAX_DECODED_TRACKS,
};

struct decoded {
    struct stride stride;
    int64_t width;
    struct position position;
    struct sample latest;
    bool has_written;
    bool has_gap;
    int64_t label_end_ps;
    char label[TRACK_NAME_SIZE];
    bool label_is_new;
    const char *written_command;
    int64_t written[DECODED_NUMBERS];
    size_t tracks[MAX_DECODED_TRACKS]; /* SIZE_MAX for one that the file lacks */
};

/* Appends up to MAX_DECODED_TRACKS to the `*count` that there are. */
void decoded_declare(struct decoded *decoded, const struct subject *subject, struct track *tracks,
                     size_t *count);

/* For one instant: its sample if it has one, then its positions and labels, then the writing. */
void decoded_follow(struct decoded *decoded, struct dump *dump, const struct sample *sample);
void decoded_move(struct decoded *decoded, const struct position *position, int64_t now_ps);
void decoded_label(struct decoded *decoded, const struct label *label);
void decoded_write(struct decoded *decoded, struct dump *dump);

#endif
