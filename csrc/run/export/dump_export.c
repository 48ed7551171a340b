/* vcd and fst: the pins under their own names, in picoseconds. */
#include <fcntl.h>

#include "run/export/format.h"
#include "run/export/header.h"
#include "wave/write/pin_tracks.h"

static bool write_dump(const struct export_job *job, enum dump_format format, struct error *error)
{
    const struct vectors *vectors = job->vectors;
    struct track tracks[MAX_PINS];
    struct header header;
    struct pin_writer writer;
    size_t count = 0;

    header_start(&header, vectors);
    header_add_signals(&header, &vectors->layout);
    pin_tracks_declare(&writer.pins, vectors->panel, vectors->pins, PANEL_SCOPE, tracks, &count);
    writer.dump =
        dump_open_stream(job->stream, job->path, header.text, format, tracks, count, error);
    if (!writer.dump) {
        return false;
    }
    if (!vectors_play(vectors, vectors->traced, pin_writer_input(&writer), error)) {
        dump_abandon(writer.dump);
        return false;
    }
    return dump_commit(writer.dump, error);
}

bool export_vcd(const struct export_job *job, struct error *error)
{
    return write_dump(job, DUMP_VCD, error);
}

bool export_fst(const struct export_job *job, struct error *error)
{
    if (ftell(job->stream) != 0 || (fcntl(fileno(job->stream), F_GETFL) & O_APPEND)) {
        return FAIL_IN(error, job->path, "the start of an FST is written last, so it needs a file");
    }
    return write_dump(job, DUMP_FST, error);
}
