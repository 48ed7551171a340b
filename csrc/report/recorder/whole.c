#include "report/recorder/whole.h"

#include <string.h>

#include "core/file.h"
#include "core/text.h"

void whole_dump_name(char *name, const char *part, const char *ending)
{
    text_format(name, WINDOW_NAME_SIZE, WHOLE_DUMP_NAME "%s%s.%s", part ? "." : "",
                part ? part : "", ending);
}

static bool path_of(const struct whole *whole, const char *ending, char *path, struct error *error)
{
    char name[WINDOW_NAME_SIZE];

    whole_dump_name(name, whole->recording->part, ending);
    return path_format(path, error, "%s/%s", whole->recording->folder, name);
}

static bool is_open(struct whole *whole)
{
    const struct recording *recording = whole->recording;
    char path[PATH_SIZE];

    if (recording->dumps_whole_run && !whole->writer && !whole->has_failed) {
        whole->subject.dut_signals = whole->subject.annotations->dut_signals;
        if (path_of(whole, DUMP_FORMATS[recording->format], path, &whole->error)) {
            whole->writer =
                trace_writer_open(path, recording->format, whole->subject, &whole->error);
        }
        whole->has_failed = !whole->writer;
    }
    return whole->writer != NULL;
}

void whole_add_pins(struct whole *whole, const struct sample *samples, size_t count)
{
    const struct annotations *annotations = whole->subject.annotations;

    if (!is_open(whole)) {
        return;
    }
    if (whole->entries_told == 0) {
        whole->outlook.first_ps = samples[0].time_ps;
        whole->outlook.zero_ps = smaller(samples[0].time_ps, 0);
    }
    if (whole->entries_told < annotations_oldest(annotations)) {
        whole->entries_told = annotations_oldest(annotations);
    }
    while (whole->entries_told < annotations->count) {
        trace_writer_position(whole->writer, annotations_at(annotations, whole->entries_told++));
    }
    trace_writer_pins(whole->writer, samples, count);
    whole->outlook.last_ps = samples[count - 1].time_ps;
}

void whole_add_model(struct whole *whole, const struct sample *samples, size_t count)
{
    if (is_open(whole)) {
        trace_writer_model(whole->writer, samples, count);
    }
}

void whole_add_violation(void *whole, const struct check *check, struct span span)
{
    struct label label = {span.to_ps, span.to_ps, ""};

    if (span.to_ps != NEVER && is_open(whole)) {
        memcpy(label.text, check->id, sizeof label.text);
        trace_writer_label(((struct whole *)whole)->writer, &label);
    }
}

bool whole_save(struct whole *whole, struct error *error)
{
    char dump[PATH_SIZE];
    char path[PATH_SIZE];

    if (!is_open(whole)) {
        *error = whole->error;
        return !whole->has_failed;
    }
    whole->outlook.dut_signals = whole->subject.dut_signals;
    whole->outlook.panel = whole->subject.panel;
    whole->outlook.tracks = trace_writer_tracks(whole->writer, &whole->outlook.track_count);
    return trace_writer_commit(whole->writer, error) &&
           path_of(whole, DUMP_FORMATS[whole->recording->format], dump, error) &&
           path_of(whole, SAVE_FILE_ENDING, path, error) &&
           save_file_write(path, path_base_name(dump), &whole->outlook, error);
}
