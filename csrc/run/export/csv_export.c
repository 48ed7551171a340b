/* csv: a row for each instant at which a pin changes, and a column for each bit. */
#include "run/export/format.h"
#include "run/export/header.h"
#include "wave/read/format.h"

enum {
    /* Picoseconds, as a fraction of a second. */
    FRACTION_DIGITS = 12,
    TIME_SIZE = 24,
};

/* Writes backwards from `end`, and returns the start. */
static char *put_seconds(char *end, int64_t time_ps)
{
    for (int digits = 0; digits <= FRACTION_DIGITS || time_ps > 0; digits++, time_ps /= 10) {
        if (digits == FRACTION_DIGITS) {
            *--end = '.';
        }
        *--end = (char)('0' + time_ps % 10);
    }
    return end;
}

static bool write_rows(void *context, const struct sample *samples, size_t count)
{
    const struct export_job *job = context;
    const struct layout *layout = &job->vectors->layout;
    char row[TIME_SIZE + 2 * SAMPLE_BITS + 1];

    for (size_t i = 0; i < count; i++) {
        uint64_t word = layout_pack(layout, samples[i].level);
        const char *start = put_seconds(row + TIME_SIZE, samples[i].time_ps);
        char *end = row + TIME_SIZE;

        for (unsigned bit = layout->bits; bit-- > 0;) {
            *end++ = ',';
            *end++ = (char)('0' + (word >> bit & 1));
        }
        *end++ = '\n';
        fwrite_unlocked(start, 1, (size_t)(end - start), job->stream);
    }
    return !ferror(job->stream);
}

bool export_csv(const struct export_job *job, struct error *error)
{
    const struct vectors *vectors = job->vectors;
    struct header header;
    char name[2 * NAME_SIZE];

    header_start(&header, vectors);
    header_add_signals(&header, &vectors->layout);
    header_write(&header, "; ", job->stream);
    fputs("; " EXACT_TIMES_MARK "\nTime [s]", job->stream);
    for (unsigned bit = vectors->layout.bits; bit-- > 0;) {
        layout_name_bit(&vectors->layout, vectors->panel, bit, name, sizeof name);
        fprintf(job->stream, ",%s", name);
    }
    fputc('\n', job->stream);
    return vectors_play(vectors, vectors->traced, (struct sink){write_rows, (void *)job}, error);
}
