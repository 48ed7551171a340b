#include "report/recorder/trace_writer.h"

#include <stdlib.h>
#include <string.h>

#include "core/text.h"
#include "report/recorder/decoded.h"
#include "report/recorder/queue.h"

enum {
    MAX_OWN_TRACKS = 2 * MAX_PINS + MAX_DECODED_TRACKS,
};

enum feed {
    FEED_POSITIONS,
    FEED_LABELS,
    FEED_MODEL,
    FEEDS,
};

struct trace_writer {
    struct subject subject;
    struct dump *dump;
    struct track *tracks;
    size_t track_count;
    size_t first_inside;
    struct pin_tracks pins;
    struct pin_tracks model_pins;
    struct sample model; /* the latest of its own */
    struct decoded decoded;
    struct queue queues[FEEDS];
    int64_t now_ps;
    int64_t first_pins_ps; /* 0 until there are any */
    char path[PATH_SIZE];
};

static const struct sample UNKNOWN_PINS = {0, 0, UINT64_MAX};

static bool start(struct trace_writer *writer, enum dump_format format, struct error *error)
{
    const struct subject *subject = &writer->subject;
    size_t inside_count = 0;
    const struct track *inside =
        subject->dut_signals ? dut_signals_tracks(subject->dut_signals, &inside_count) : NULL;
    struct track *tracks = calloc(MAX_OWN_TRACKS + inside_count, sizeof *tracks);
    size_t *count = &writer->track_count;

    writer->tracks = tracks;
    if (!tracks) {
        return FAIL_MEMORY(error);
    }
    pin_tracks_declare(&writer->pins, subject->panel, subject->connected, PANEL_SCOPE, tracks,
                       count);
    pin_tracks_declare(&writer->model_pins, subject->panel,
                       subject->annotations->model.pins & subject->connected, MODEL_SCOPE, tracks,
                       count);
    decoded_declare(&writer->decoded, subject, tracks, count);
    writer->first_inside = *count;
    for (size_t i = 0; i < inside_count; i++) {
        tracks[(*count)++] = inside[i];
    }
    writer->model = UNKNOWN_PINS;
    writer->now_ps = NEVER;
    writer->dump = dump_open(writer->path, format, tracks, *count, error);
    if (writer->dump) {
        dump_count_from(writer->dump, subject->zero_ps);
    }
    return writer->dump != NULL;
}

struct trace_writer *trace_writer_open(const char *path, enum dump_format format,
                                       struct subject subject, struct error *error)
{
    struct trace_writer *writer = calloc(1, sizeof *writer);

    if (!writer) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    writer->subject = subject;
    text_copy(writer->path, sizeof writer->path, path);
    if (!start(writer, format, error)) {
        trace_writer_free(writer);
        return NULL;
    }
    return writer;
}

void trace_writer_position(struct trace_writer *writer, const struct position *position)
{
    queue_put(&writer->queues[FEED_POSITIONS], position, sizeof *position);
}

void trace_writer_label(struct trace_writer *writer, const struct label *label)
{
    queue_put(&writer->queues[FEED_LABELS], label, sizeof *label);
}

void trace_writer_model(struct trace_writer *writer, const struct sample *samples, size_t count)
{
    queue_put(&writer->queues[FEED_MODEL], samples, count * sizeof *samples);
}

static void take_due(struct trace_writer *writer, int64_t time_ps)
{
    struct queue *positions = &writer->queues[FEED_POSITIONS];
    struct queue *labels = &writer->queues[FEED_LABELS];
    struct queue *model = &writer->queues[FEED_MODEL];

    while (queue_next_ps(positions) <= time_ps) {
        decoded_move(&writer->decoded, queue_take(positions, sizeof(struct position)), time_ps);
    }
    while (queue_next_ps(labels) <= time_ps) {
        decoded_label(&writer->decoded, queue_take(labels, sizeof(struct label)));
    }
    while (writer->subject.dut_signals &&
           dut_signals_next_ps(writer->subject.dut_signals) <= time_ps) {
        dut_signals_write(writer->subject.dut_signals, writer->dump, writer->first_inside);
    }
    while (queue_next_ps(model) <= time_ps) {
        writer->model = *(const struct sample *)queue_take(model, sizeof(struct sample));
    }
}

static void write_model(struct trace_writer *writer, int64_t time_ps)
{
    const struct model_trace *model = &writer->subject.annotations->model;
    const struct sample *pins =
        time_ps < model->agrees_to_ps ? &writer->pins.latest : &writer->model;

    pin_tracks_write(&writer->model_pins, writer->dump,
                     time_ps < model->agrees_from_ps ? &UNKNOWN_PINS : pins);
}

/* `sample` is NULL at an instant when the pins stay as they are. */
static void write_instant(struct trace_writer *writer, int64_t time_ps, const struct sample *sample)
{
    writer->now_ps = time_ps;
    dump_time(writer->dump, time_ps);
    if (sample) {
        pin_tracks_write(&writer->pins, writer->dump, sample);
        decoded_follow(&writer->decoded, writer->dump, sample);
    }
    take_due(writer, time_ps);
    decoded_write(&writer->decoded, writer->dump);
    if (writer->model_pins.pins) {
        write_model(writer, time_ps);
    }
}

static int64_t next_due_ps(const struct trace_writer *writer)
{
    int64_t time_ps =
        writer->subject.dut_signals ? dut_signals_next_ps(writer->subject.dut_signals) : INT64_MAX;

    for (size_t i = 0; i < FEEDS; i++) {
        time_ps = smaller(time_ps, queue_next_ps(&writer->queues[i]));
    }
    return larger(time_ps, writer->now_ps + 1);
}

void trace_writer_pins(struct trace_writer *writer, const struct sample *samples, size_t count)
{
    struct dut_signals *dut_signals = writer->subject.dut_signals;

    if (writer->now_ps == NEVER && count > 0) {
        writer->first_pins_ps = samples[0].time_ps;
        /* The signals start earlier than the pins, with the design's reset. */
        if (dut_signals && dut_signals_next_ps(dut_signals) < samples[0].time_ps) {
            write_instant(writer, dut_signals_next_ps(dut_signals), NULL);
        }
    }
    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        while (writer->now_ps != NEVER && next_due_ps(writer) < sample->time_ps) {
            write_instant(writer, next_due_ps(writer), NULL);
        }
        write_instant(writer, sample->time_ps, sample);
    }
    for (size_t i = 0; i < FEEDS; i++) {
        queue_tidy(&writer->queues[i]);
    }
}

bool trace_writer_commit(struct trace_writer *writer, struct outlook outlook, struct error *error)
{
    struct dump *dump = writer->dump;

    for (size_t i = 0; i < FEEDS; i++) {
        if (writer->queues[i].bytes.is_broken) {
            return FAIL_MEMORY(error);
        }
    }
    if (writer->subject.dut_signals && !dut_signals_check(writer->subject.dut_signals, error)) {
        return false;
    }
    /* Some violations are found only when the trace has ended. */
    if (writer->now_ps != NEVER && queue_next_ps(&writer->queues[FEED_LABELS]) <= writer->now_ps) {
        write_instant(writer, writer->now_ps, NULL);
    }
    outlook.panel = writer->subject.panel;
    outlook.tracks = writer->tracks;
    outlook.track_count = writer->track_count;
    outlook.first_ps = writer->first_pins_ps;
    outlook.last_ps = writer->pins.latest.time_ps;
    outlook.zero_ps = smaller(writer->subject.zero_ps, outlook.first_ps);
    writer->dump = NULL;
    return dump_commit(dump, error) && save_file_write(writer->path, &outlook, error);
}

void trace_writer_free(struct trace_writer *writer)
{
    if (!writer) {
        return;
    }
    if (writer->dump) {
        dump_abandon(writer->dump);
    }
    for (size_t i = 0; i < FEEDS; i++) {
        bytes_free(&writer->queues[i].bytes);
    }
    free(writer->tracks);
    free(writer);
}

/* The model and the design have the pins' names too. */
const char *trace_writer_pin_scope(struct signal_list signals)
{
    if (signals.count == 0 || strcmp(signals.signals[0].scope, PANEL_SCOPE) != 0) {
        return NULL;
    }
    for (size_t i = 0; i < signals.count; i++) {
        if (strcmp(signals.signals[i].scope, DECODED_SCOPE) == 0) {
            return PANEL_SCOPE;
        }
    }
    return NULL;
}
