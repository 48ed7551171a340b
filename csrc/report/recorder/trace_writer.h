/* Writes one waveform file of a check: the pins, and beside them what is known about them. */
#ifndef REPORT_RECORDER_TRACE_WRITER_H
#define REPORT_RECORDER_TRACE_WRITER_H

#include "check/annotations.h"
#include "report/recorder/save_file.h"
#include "wave/write/pin_tracks.h"

#define MODEL_SCOPE "model"
#define DECODED_SCOPE "decoded"

/* What a file holds. All that is pointed to must outlive the trace writer. */
struct subject {
    const struct panel *panel;
    uint64_t connected;
    const struct annotations *annotations; /* for its stride and its model */
    struct dut_signals *dut_signals;       /* may be NULL */
    int64_t zero_ps; /* for dump_count_from, so that a run's files share save files */
    bool has_gaps;
};

/* Shown on the track `violation` until its end, and at least until the next sample. */
struct label {
    int64_t time_ps;
    int64_t end_ps;
    char text[NAME_SIZE];
};

struct trace_writer;

struct trace_writer *trace_writer_open(const char *path, enum dump_format format,
                                       struct subject subject, struct error *error);

/* These wait, each kind in its order, for the samples. One that comes late is written at once. */
void trace_writer_position(struct trace_writer *writer, const struct position *position);
void trace_writer_label(struct trace_writer *writer, const struct label *label);
void trace_writer_model(struct trace_writer *writer, const struct sample *samples, size_t count);

void trace_writer_pins(struct trace_writer *writer, const struct sample *samples, size_t count);

/* The scope of the panel's pins if these are a trace writer's signals, or else NULL. */
const char *trace_writer_pin_scope(struct signal_list signals);

/* Completes the file, which freeing would abandon, and writes its save file beside it. */
bool trace_writer_commit(struct trace_writer *writer, struct outlook outlook, struct error *error);
void trace_writer_free(struct trace_writer *writer);

#endif
