/* crc: the signature of each frame and of each of its rows, to compare with a probe's. */
#include <inttypes.h>

#include "run/export/format.h"
#include "run/export/signature.h"

static void write_frame(FILE *stream, const struct vectors *vectors, int64_t frame)
{
    const struct range *lines = &vectors->lines;

    fprintf(stream, "frame %" PRId64 " %08" PRIX32 "\n", frame, signature_of_frame(vectors, frame));
    for (int64_t row = 0; row < vectors->raster.rows; row++) {
        int64_t line = vectors->raster.first_row_line + row;

        if (lines->count == 0 || (line >= lines->first && line < lines->first + lines->count)) {
            fprintf(stream, "row %" PRId64 " %08" PRIX32 "\n", row,
                    signature_of_row(vectors, frame, row));
        }
    }
}

bool export_crc(const struct export_job *job, struct error *error)
{
    const struct vectors *vectors = job->vectors;
    struct header header;

    (void)error;
    header_start(&header, vectors);
    signature_describe(vectors, &header);
    header_write(&header, "# ", job->stream);
    for (int64_t i = 0; i < vectors->frames.count && !ferror(job->stream); i++) {
        write_frame(job->stream, vectors, vectors->frames.first + i);
    }
    return true;
}
