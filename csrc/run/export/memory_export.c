/* memh, mif and coe: the same words, as $readmemh, Quartus and Vivado want them. */
#include <inttypes.h>

#include "run/export/format.h"
#include "run/export/memory.h"

enum {
    LINE_SIZE = 64,
    DIGIT_BITS = 4,
};

struct listing {
    struct memory memory;
    FILE *stream;
    unsigned address_digits; /* 0 if the words have no addresses */
    char separator;          /* after each word but the last; 0 for none */
    char terminator;         /* after the last */
};

/* Writes exactly so many digits, and returns their end. */
static char *hex_put(char *text, uint64_t value, unsigned digits)
{
    for (unsigned i = digits; i-- > 0; value >>= DIGIT_BITS) {
        text[i] = "0123456789ABCDEF"[value & 0xF];
    }
    return text + digits;
}

static bool write_word(void *context, int64_t address, uint64_t word)
{
    const struct listing *listing = context;
    const char *mark =
        address + 1 < listing->memory.words ? &listing->separator : &listing->terminator;
    char line[LINE_SIZE];
    char *end = line;

    if (listing->address_digits > 0) {
        end = hex_put(end, (uint64_t)address, listing->address_digits);
        *end++ = ' ';
        *end++ = ':';
        *end++ = ' ';
    }
    end = hex_put(end, word, (listing->memory.bits + DIGIT_BITS - 1) / DIGIT_BITS);
    if (*mark) {
        *end++ = *mark;
    }
    *end++ = '\n';
    return fwrite_unlocked(line, (size_t)(end - line), 1, listing->stream) == 1;
}

static bool start(struct listing *listing, const struct export_job *job, const char *comment,
                  struct error *error)
{
    struct header header;

    listing->stream = job->stream;
    if (!memory_plan(&listing->memory, job->vectors, (unsigned)larger(job->run_bits, 0), error)) {
        return false;
    }
    header_start(&header, job->vectors);
    memory_describe(&listing->memory, &header);
    header_write(&header, comment, job->stream);
    return true;
}

static bool write_words(struct listing *listing, struct error *error)
{
    return memory_play(&listing->memory, (struct word_sink){write_word, listing}, error);
}

bool export_memh(const struct export_job *job, struct error *error)
{
    struct listing listing = {0};

    return start(&listing, job, "// ", error) && write_words(&listing, error);
}

bool export_mif(const struct export_job *job, struct error *error)
{
    struct listing listing = {.separator = ';', .terminator = ';'};

    if (!start(&listing, job, "-- ", error)) {
        return false;
    }
    for (int64_t rest = listing.memory.words; rest > 0; rest >>= DIGIT_BITS) {
        listing.address_digits++;
    }
    fprintf(job->stream,
            "DEPTH = %" PRId64 ";\nWIDTH = %u;\nADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\n"
            "CONTENT\nBEGIN\n",
            listing.memory.words, listing.memory.bits);

    bool ok = write_words(&listing, error);
    fputs("END;\n", job->stream);
    return ok;
}

bool export_coe(const struct export_job *job, struct error *error)
{
    struct listing listing = {.separator = ',', .terminator = ';'};

    if (!start(&listing, job, "; ", error)) {
        return false;
    }
    fputs("memory_initialization_radix=16;\nmemory_initialization_vector=\n", job->stream);
    return write_words(&listing, error);
}
