#include "report/recorder/whole.h"

#include <string.h>

#include "core/file.h"
#include "core/text.h"

void whole_dump_name(char *name, const char *part, const char *ending)
{
    text_format(name, WINDOW_NAME_SIZE, WHOLE_DUMP_NAME "%s%s.%s", part ? "." : "",
                part ? part : "", ending);
}

static bool is_open(struct whole *whole)
{
    const struct recording *recording = whole->recording;
    char name[WINDOW_NAME_SIZE];
    char path[PATH_SIZE];

    if (recording->dumps_whole_run && !whole->writer && !whole->has_failed) {
        whole->subject.dut_signals = whole->subject.annotations->dut_signals;
        whole_dump_name(name, recording->part, DUMP_FORMATS[recording->format]);
        if (path_format(path, &whole->error, "%s/%s", recording->folder, name)) {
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
    if (whole->entries_told < annotations_oldest(annotations)) {
        whole->entries_told = annotations_oldest(annotations);
    }
    while (whole->entries_told < annotations->count) {
        trace_writer_position(whole->writer, annotations_at(annotations, whole->entries_told++));
    }
    trace_writer_pins(whole->writer, samples, count);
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
    if (!is_open(whole)) {
        *error = whole->error;
        return !whole->has_failed;
    }
    whole->outlook.dut_signals = whole->subject.dut_signals;
    return trace_writer_commit(whole->writer, whole->outlook, error);
}
