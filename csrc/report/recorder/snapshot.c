#include "report/recorder/snapshot.h"

#include <stdlib.h>

#include "core/file.h"
#include "core/text.h"

enum {
    DETAIL_SAMPLES = 6,
};

/* The entry that holds at a time, or the oldest. */
static uint64_t entry_at(const struct annotations *annotations, int64_t time_ps)
{
    uint64_t index = annotations->count - 1;

    while (index > annotations_oldest(annotations) &&
           annotations_at(annotations, index)->time_ps > time_ps) {
        index--;
    }
    return index;
}

/* Pixels are counted from the start of their row, so a window in a row begins there. */
static int64_t lead_ps(const struct annotations *annotations, int64_t time_ps)
{
    const struct position *position = annotations_at(annotations, entry_at(annotations, time_ps));

    return position->steps >= 0 ? smaller(position->time_ps, time_ps) : time_ps;
}

bool snapshot_take(struct snapshot *snapshot, const struct recollection *past, struct span span)
{
    const struct annotations *annotations = past->annotations;
    int64_t start_ps = lead_ps(annotations, span.from_ps);

    snapshot_free(snapshot);
    if (!history_cut(past->pins, start_ps, span.from_ps, span.to_ps, &snapshot->pins)) {
        return false;
    }
    if (snapshot->pins.count == 0) {
        return true;
    }
    int64_t first_ps = snapshot->pins.samples[0].time_ps;
    int64_t last_ps = snapshot->pins.samples[snapshot->pins.count - 1].time_ps;

    for (uint64_t i = entry_at(annotations, first_ps);
         i < annotations->count && annotations_at(annotations, i)->time_ps <= last_ps; i++) {
        bytes_add(&snapshot->positions, annotations_at(annotations, i), sizeof(struct position));
    }
    return !snapshot->positions.is_broken &&
           (!past->model ||
            history_cut(past->model, first_ps, span.from_ps, span.to_ps, &snapshot->model));
}

void snapshot_free(struct snapshot *snapshot)
{
    free(snapshot->pins.samples);
    free(snapshot->model.samples);
    bytes_free(&snapshot->positions);
    *snapshot = (struct snapshot){0};
}

bool snapshot_covers(const struct snapshot *snapshot, int64_t time_ps)
{
    const struct cut *pins = &snapshot->pins;

    for (size_t i = 1; i < pins->count && pins->samples[0].time_ps <= time_ps; i++) {
        if (pins->samples[i].time_ps > time_ps) {
            return !(pins->samples[i - 1].unknown & SAMPLE_HAS_GAP);
        }
    }
    return false;
}

int64_t snapshot_detail_ps(const struct snapshot *snapshot, struct span span)
{
    const struct sample *samples = snapshot->pins.samples;
    int64_t last = (int64_t)snapshot->pins.count - 1;
    int64_t at = 0;

    while (at < last && samples[at].time_ps < span.to_ps) {
        at++;
    }
    int64_t before_ps = samples[at].time_ps - samples[larger(at - DETAIL_SAMPLES, 0)].time_ps;
    int64_t after_ps = samples[smaller(at + DETAIL_SAMPLES, last)].time_ps - samples[at].time_ps;

    /* On one side the pins may rest, or the trace end. */
    return 2 *
           (before_ps > 0 && after_ps > 0 ? smaller(before_ps, after_ps) : before_ps + after_ps);
}

static void play(const struct snapshot *snapshot, const struct window *window,
                 struct trace_writer *writer)
{
    const struct position *positions = (const void *)snapshot->positions.data;
    struct label label = {window->span.from_ps, window->span.to_ps, ""};

    text_copy(label.text, sizeof label.text,
              window->kind == WINDOW_FIRST ? window->id : "tightest margin");
    trace_writer_label(writer, &label);
    for (size_t i = 0; i < snapshot->positions.size / sizeof *positions; i++) {
        trace_writer_position(writer, &positions[i]);
    }
    trace_writer_model(writer, snapshot->model.samples, snapshot->model.count);
    if (snapshot->model.count > 0) {
        /* The design's samples may go on for longer. */
        int64_t end_ps = snapshot->model.samples[snapshot->model.count - 1].time_ps;

        trace_writer_model(writer, &(struct sample){end_ps + 1, 0, UINT64_MAX}, 1);
    }
    trace_writer_pins(writer, snapshot->pins.samples, snapshot->pins.count);
}

bool snapshot_write(const struct snapshot *snapshot, struct subject subject,
                    const struct window *window, const char *folder, struct error *error)
{
    /* The same save file shows this row in the whole run's dump, which has the design's signals. */
    struct outlook outlook = {
        .caption = window->caption,
        .span = window->span,
        .detail_ps = snapshot_detail_ps(snapshot, window->span),
        .dut_signals = subject.annotations->dut_signals,
    };
    char path[PATH_SIZE];

    subject.dut_signals = NULL;
    for (size_t i = 0; i < snapshot->pins.count; i++) {
        subject.has_gaps |= (snapshot->pins.samples[i].unknown & SAMPLE_HAS_GAP) != 0;
    }
    if (!path_format(path, error, "%s/%s", folder, WINDOW_FOLDERS[window->kind]) ||
        !folder_create(path, error) || !path_format(path, error, "%s/%s", folder, window->file)) {
        return false;
    }
    struct trace_writer *writer = trace_writer_open(path, DUMP_VCD, subject, error);
    if (!writer) {
        return false;
    }
    play(snapshot, window, writer);

    bool ok = trace_writer_commit(writer, outlook, error);
    trace_writer_free(writer);
    return ok;
}
