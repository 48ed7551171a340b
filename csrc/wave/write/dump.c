#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/sample.h"
#include "core/text.h"
#include "wave/write/format.h"

enum {
    WORD_BITS = 32,
    LONG_BITS = 64,
};

const char *const DUMP_FORMATS[] = {"vcd", "fst", NULL};
static const struct dump_class *const CLASSES[] = {[DUMP_VCD] = &vcd_dump, [DUMP_FST] = &fst_dump};

static void dump_free(struct dump *dump)
{
    if (dump->class->destroy) {
        dump->class->destroy(dump);
    }
    free(dump->writer);
    free(dump);
}

static struct dump *dump_new(enum dump_format format, const struct track *tracks, size_t count,
                             struct error *error)
{
    const struct dump_class *class = CLASSES[format];
    struct dump *dump = malloc(sizeof *dump);
    void *writer = calloc(1, class->writer_size);

    if (!dump || !writer) {
        free(dump);
        free(writer);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *dump = (struct dump){class, tracks, count, .now_ps = NEVER, .writer = writer};
    return dump;
}

struct dump *dump_open(const char *path, enum dump_format format, const struct track *tracks,
                       size_t count, struct error *error)
{
    struct dump *dump = dump_new(format, tracks, count, error);

    if (dump && !output_open(&dump->output, path, error)) {
        dump_free(dump);
        return NULL;
    }
    return dump;
}

struct dump *dump_open_stream(FILE *stream, const char *name, const char *comment,
                              enum dump_format format, const struct track *tracks, size_t count,
                              struct error *error)
{
    struct dump *dump = dump_new(format, tracks, count, error);

    if (dump) {
        dump->is_borrowed = true;
        dump->comment = comment;
        dump->output.stream = stream;
        text_copy(dump->output.path, sizeof dump->output.path, name);
    }
    return dump;
}

void dump_count_from(struct dump *dump, int64_t zero_ps)
{
    dump->zero_ps = zero_ps;
}

void dump_time(struct dump *dump, int64_t time_ps)
{
    if (RARELY(dump->now_ps == NEVER)) {
        dump->zero_ps = smaller(time_ps, dump->zero_ps);
        dump->class->begin(dump);
    }
    if (time_ps > dump->now_ps) {
        dump->now_ps = time_ps;
        dump->time = (uint64_t)time_ps - (uint64_t)dump->zero_ps;
        dump->owes_time = true;
    }
}

void dump_bits(struct dump *dump, size_t track, uint64_t level, uint64_t unknown)
{
    uint64_t mask = UINT64_MAX >> (LONG_BITS - dump->tracks[track].width);

    dump->class->bits(dump, track, level & mask, unknown & mask);
}

void dump_words(struct dump *dump, size_t track, const uint32_t *words)
{
    uint32_t width = dump->tracks[track].width;
    char digits[MAX_TRACK_BITS];

    for (uint32_t bit = 0; bit < width; bit++) {
        digits[width - 1 - bit] = dump_digit(words[bit / WORD_BITS] >> bit % WORD_BITS, 0);
    }
    dump->class->digits(dump, track, digits);
}

void dump_text(struct dump *dump, size_t track, const char *text)
{
    char printable[TRACK_NAME_SIZE];

    text_printable(printable, sizeof printable, text);
    dump->class->text(dump, track, printable);
}

void dump_write(struct dump *dump, const void *bytes, size_t size)
{
    if (!dump->failure && size > 0 && fwrite(bytes, 1, size, dump->output.stream) != size) {
        dump->failure = errno;
    }
}

bool dump_has_failed(const struct dump *dump)
{
    return dump->failure != 0;
}

bool dump_commit(struct dump *dump, struct error *error)
{
    if (dump->now_ps == NEVER) {
        dump_time(dump, 0);
    }
    dump->class->end(dump);
    if (dump->failure) {
        (void)FAIL_IN(error, dump->output.path, "cannot write: %s", strerror(dump->failure));
        dump_abandon(dump);
        return false;
    }
    bool ok = dump->is_borrowed || output_commit(&dump->output, error);
    dump_free(dump);
    return ok;
}

void dump_abandon(struct dump *dump)
{
    if (!dump->is_borrowed) {
        output_abandon(&dump->output);
    }
    dump_free(dump);
}

/* A space would end a name, a dot would start a scope, and a leading $ would be a keyword. */
static void make_one_word(char *name)
{
    for (char *at = name; *at; at++) {
        if (*at <= ' ' || *at > '~' || *at == '.' || (*at == '$' && at == name)) {
            *at = '_';
        }
    }
}

void track_label(const struct track *track, const char *before_range, char *text)
{
    int64_t span = (int64_t)track->width - 1;

    text_copy(text, TRACK_NAME_SIZE - LONG_BITS, track->name);
    make_one_word(text);
    if (track->width > 1) {
        text_append(text, TRACK_NAME_SIZE, "%s[%" PRId64 ":%" PRId32 "]", before_range,
                    track->right + (track->ascends ? -span : span), track->right);
    }
}

/* The length of the scopes at the start of both paths. */
static size_t shared_length(const char *a, const char *b)
{
    size_t shared = 0;

    for (size_t i = 0;; i++) {
        if ((a[i] == '.' || a[i] == '\0') && (b[i] == '.' || b[i] == '\0')) {
            shared = i;
        }
        if (a[i] != b[i] || a[i] == '\0') {
            return shared;
        }
    }
}

static void change_scope(struct dump *dump, const char *from, const char *to)
{
    size_t shared = shared_length(from, to);
    char name[TRACK_NAME_SIZE];

    for (from += shared; *from; from += 1 + strcspn(from + 1, ".")) {
        dump->class->leave(dump);
    }
    for (to += shared; *to; to += strcspn(to, ".")) {
        to += *to == '.';
        text_format(name, sizeof name, "%.*s", (int)strcspn(to, "."), to);
        make_one_word(name);
        dump->class->enter(dump, name);
    }
}

void dump_walk(struct dump *dump)
{
    const char *scope = "";

    for (size_t i = 0; i < dump->track_count; i++) {
        change_scope(dump, scope, dump->tracks[i].scope);
        scope = dump->tracks[i].scope;
        dump->class->declare(dump, i);
    }
    change_scope(dump, scope, "");
}
