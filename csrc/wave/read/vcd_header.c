/* The declarations of a VCD. */
#include <stdlib.h>

#include "wave/read/vcd.h"

/* Text that is put together from words. What does not fit is left out. */
struct phrase {
    size_t size;
    bool is_too_long;
    char text[MAX_NAME_SIZE];
};

struct parser {
    struct wave *wave;
    struct vcd *vcd;
    struct error *error;
    struct phrase words; /* those of the present declaration */
    struct scope_path scope;
};

static void append(struct phrase *phrase, struct slice word)
{
    if (phrase->size + 1 + slice_size(word) > sizeof phrase->text) {
        phrase->is_too_long = true;
        return;
    }
    if (phrase->size > 0) {
        phrase->text[phrase->size++] = ' ';
    }
    memcpy(phrase->text + phrase->size, word.start, slice_size(word));
    phrase->size += slice_size(word);
}

static struct slice text_of(const struct phrase *phrase)
{
    return (struct slice){phrase->text, phrase->text + phrase->size};
}

static bool take_word(struct parser *parser, struct slice *word)
{
    struct slice *rest = &parser->vcd->rest;

    for (*word = slice_take_word(rest); slice_is_empty(*word); *word = slice_take_word(rest)) {
        if (!lines_take(&parser->wave->lines, rest, parser->error)) {
            return false;
        }
        if (!rest->start) {
            return FAIL(parser->error, "the file ends in its header, before any values");
        }
    }
    return true;
}

/* Reads up to $end. The word at `id_index` is an identifier, which may be spelt so too. */
static bool take_declaration(struct parser *parser, int id_index)
{
    struct slice word;

    parser->words.size = 0;
    parser->words.is_too_long = false;
    for (int64_t index = 0; take_word(parser, &word); index++) {
        if (index != id_index && slice_is(word, "$end")) {
            return true;
        }
        append(&parser->words, word);
    }
    return false;
}

static bool enter_scope(struct parser *parser, struct slice words)
{
    if (parser->words.is_too_long) {
        return fail_long_name(parser->error);
    }
    slice_take_word(&words);
    return scope_path_enter(&parser->scope, words, parser->error);
}

static bool leave_scope(struct parser *parser, struct slice words)
{
    (void)words;
    scope_path_leave(&parser->scope);
    return true;
}

static enum signal_kind kind_of(struct slice type)
{
    if (slice_has(type, "real")) {
        return SIGNAL_REAL;
    }
    bool is_other = slice_is(type, "string") || slice_is(type, "event") || slice_is(type, "port");
    return is_other ? SIGNAL_OTHER : SIGNAL_LOGIC;
}

static bool declare_signal(struct parser *parser, struct slice words)
{
    struct signal_table *table = &parser->wave->table;
    struct signal signal = {.kind = kind_of(slice_take_word(&words))};
    struct slice size = slice_take_word(&words);
    int64_t width;

    signal.net = vcd_id_net(slice_take_word(&words));
    words = slice_trim(words);
    if (parser->words.is_too_long) {
        return fail_long_name(parser->error);
    }
    if (!slice_take_integer(&size, &width) || !slice_is_empty(size) || width < 0 ||
        width > INT32_MAX || slice_is_empty(words) || slice_has(words, " $var ")) {
        return FAIL(parser->error,
                    "expected a type, a width, an identifier, a name and $end, not '$var %s'",
                    slice_show(text_of(&parser->words)).text);
    }
    signal.scope = scope_path_keep(&parser->scope, table, parser->error);
    return signal.scope &&
           signal_table_add(table, signal, words, (int32_t)larger(width, 1), parser->error);
}

static bool set_timescale(struct parser *parser, struct slice words)
{
    return time_unit_parse(words, &parser->wave->timeline.tick_fs) ||
           parser->wave->options.timescale ||
           FAIL(parser->error, "'%s' is not a time unit, such as 1ns; give one with --timescale",
                slice_show(words).text);
}

static bool set_timezero(struct parser *parser, struct slice words)
{
    struct slice rest = words;

    return (decimal_take(&rest, &parser->wave->timeline.zero_ticks) && slice_is_empty(rest)) ||
           FAIL(parser->error, "'%s' is not a time for $timezero", slice_show(words).text);
}

static bool read_version(struct parser *parser, struct slice words)
{
    timeline_read_version(parser->wave, words);
    return true;
}

static bool read_comment(struct parser *parser, struct slice words)
{
    timeline_read_comment(parser->wave, words);
    return true;
}

static const struct {
    const char *keyword;
    bool (*read)(struct parser *parser, struct slice words);
} DECLARATIONS[] = {
    {"$var", declare_signal},      {"$scope", enter_scope},     {"$upscope", leave_scope},
    {"$timescale", set_timescale}, {"$timezero", set_timezero}, {"$version", read_version},
    {"$comment", read_comment},
};

static bool read_declaration(struct parser *parser, struct slice keyword)
{
    size_t i = 0;

    while (i < COUNT_OF(DECLARATIONS) && !slice_is(keyword, DECLARATIONS[i].keyword)) {
        i++;
    }
    if (!take_declaration(parser, slice_is(keyword, "$var") ? 2 : -1)) {
        return false;
    }
    return i == COUNT_OF(DECLARATIONS) || DECLARATIONS[i].read(parser, text_of(&parser->words));
}

/* Tools that write to standard output leave their own messages before the header. */
static bool skip_preamble(struct parser *parser)
{
    struct slice *line = &parser->vcd->rest;

    do {
        if (!lines_take(&parser->wave->lines, line, parser->error)) {
            return false;
        }
        if (!line->start) {
            return FAIL(parser->error, "the file ends before its header");
        }
        *line = slice_trim(*line);
        if (slice_skip(line, "META samplerate:")) {
            period_parse_rate(*line, &parser->wave->period);
        }
    } while (!slice_starts(*line, "$"));
    return true;
}

static bool read_declarations(struct parser *parser)
{
    struct slice word;

    while (take_word(parser, &word)) {
        if (slice_is(word, "$enddefinitions")) {
            return true;
        }
        /* Some writers go straight on to the values. */
        if (*word.start == '#' || slice_starts(word, "$dump")) {
            parser->vcd->rest.start = word.start;
            return true;
        }
        if (*word.start != '$') {
            return FAIL(parser->error, "expected a declaration such as $var, not '%s'",
                        slice_show(word).text);
        }
        if (!slice_is(word, "$end") && !read_declaration(parser, word)) {
            return false;
        }
    }
    return false;
}

bool vcd_read_header(struct wave *wave, struct error *error)
{
    struct parser *parser = calloc(1, sizeof *parser);

    if (!parser) {
        return FAIL_MEMORY(error);
    }
    parser->wave = wave;
    parser->vcd = wave->reader;
    parser->error = error;

    bool is_read = skip_preamble(parser) && read_declarations(parser);
    free(parser);
    return is_read || FAIL_ABOUT(error, lines_origin(&wave->lines), NULL);
}
