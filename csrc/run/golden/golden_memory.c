/* Reads back what memory_export.c writes: a header in comments, and then a word on each line. */
#include <ctype.h>
#include <inttypes.h>

#include "core/text.h"
#include "run/export/memory.h"
#include "run/golden/golden.h"
#include "wave/read/lines.h"

enum {
    HEX_DIGIT_BITS = 4,
    FIRST_LETTER_VALUE = 10,
    MAX_WORD_DIGITS = 16,
};

struct memory_file {
    struct golden *golden;
    struct byte_stream input;
    struct lines lines;
    /* From the header; each is -1 until it has been read. */
    int64_t format;
    int64_t run_bits;
    int64_t words;
    struct layout layout;
    struct beat_reader reader;
    int64_t words_read;
};

/* Leaves only the comment's text, if the line is one. */
static bool open_comment(struct slice *line)
{
    *line = slice_trim(*line);

    bool is_comment = slice_skip(line, "//") || slice_skip(line, "--") || slice_skip(line, ";") ||
                      slice_skip(line, "#") || slice_skip(line, "/*") || slice_skip(line, "*");
    *line = slice_trim(*line);
    return is_comment;
}

/* The pins are taken from their names, and must then be where an export would put them. */
static bool read_layout(struct memory_file *file, struct slice text, struct error *error)
{
    const struct panel *panel = file->golden->panel;
    char wanted[CAUSE_SIZE];
    char name[NAME_SIZE];
    uint64_t pins = 0;

    for (struct slice rest = text, word; !slice_is_empty(word = slice_take_word(&rest));) {
        text_format(name, sizeof name, "%.*s", (int)slice_size(word), word.start);
        name[strcspn(name, "=")] = '\0';

        const struct pin *pin = panel_find_pin(panel, name);
        pins |= pin ? pin->mask : 0;
    }
    file->layout = layout_of(panel, pins);
    layout_describe(&file->layout, wanted, sizeof wanted);
    if (!pins || !slice_is(slice_trim(text), wanted)) {
        return FAIL(error,
                    "these are not the pins of %s; if it was exported with --set, give the "
                    "same here",
                    panel->id);
    }
    file->reader = golden_start(file->golden, pins | panel->protocol->beats->clock);
    return true;
}

static bool read_number(struct slice text, int64_t max, int64_t *value, struct error *error)
{
    text = slice_trim(text);
    return (slice_take_integer(&text, value) && *value >= 0 && *value <= max) ||
           FAIL(error, "this should be a number from 0 to %" PRId64, max);
}

static bool read_header_line(struct memory_file *file, struct slice line, struct error *error)
{
    const char *id = file->golden->panel->id;

    if (slice_skip(&line, "format:")) {
        return read_number(line, INT32_MAX, &file->format, error) &&
               (file->format == VECTORS_FORMAT ||
                FAIL(error, "this is format %" PRId64 ", and this panelsim reads format %d",
                     file->format, VECTORS_FORMAT));
    }
    if (slice_skip(&line, "panel:") && !slice_is(slice_trim(line), id)) {
        return FAIL(error, "these vectors are for %s, not %s", slice_show(slice_trim(line)).text,
                    id);
    }
    if (slice_skip(&line, "lines:")) {
        return FAIL(error, "these vectors are only part of a frame; export them with no --lines");
    }
    if (slice_skip(&line, "layout:") && !slice_has(line, "operation=")) {
        return read_layout(file, line, error);
    }
    if (slice_skip(&line, "run bits:")) {
        return read_number(line, MAX_RUN_BITS, &file->run_bits, error);
    }
    return !slice_skip(&line, "words:") || read_number(line, INT64_MAX, &file->words, error);
}

static void play_word(struct memory_file *file, uint64_t word)
{
    uint64_t level = layout_unpack(&file->layout, word);
    uint64_t clock = file->reader.rules->clock;
    const struct sample cycle[] = {{0, level, 0}, {0, level | clock, 0}, {0, level, 0}};

    file->words_read++;
    if (!clock) {
        beat_reader_read(&file->reader, cycle, 1);
        return;
    }
    for (uint64_t i = 0; i <= word >> file->layout.bits && !file->golden->is_too_long; i++) {
        beat_reader_read(&file->reader, cycle, COUNT_OF(cycle));
    }
}

/* What is left of a line without a mif's address, and a mif's or a coe's punctuation. */
static struct slice word_of(struct slice line)
{
    struct slice word = {line.start, line.start};

    while (word.end < line.end && !strchr(",;/-", *word.end)) {
        word.start = *word.end == ':' ? word.end + 1 : word.start;
        word.end++;
    }
    return slice_trim(word);
}

static bool read_word_line(struct memory_file *file, struct slice line, struct error *error)
{
    struct slice digits = word_of(line);
    uint64_t word = 0;

    if (slice_has(line, "=") || slice_is(digits, "content") || slice_is(digits, "begin") ||
        slice_is(digits, "end")) {
        return true;
    }
    bool is_hex = !slice_is_empty(digits) && slice_size(digits) <= MAX_WORD_DIGITS;
    for (const char *at = digits.start; is_hex && at < digits.end; at++) {
        int digit = tolower((unsigned char)*at);

        is_hex = isxdigit(digit);
        word = word << HEX_DIGIT_BITS |
               (uint64_t)(is_digit(*at) ? digit - '0' : digit - 'a' + FIRST_LETTER_VALUE);
    }
    if (!is_hex || word >> file->layout.bits >> file->run_bits) {
        return FAIL(error, "'%s' is not a hexadecimal word of %" PRId64 " bits",
                    slice_show(line).text, file->layout.bits + file->run_bits);
    }
    play_word(file, word);
    return true;
}

static bool has_header(const struct memory_file *file)
{
    return file->format >= 0 && file->run_bits >= 0 && file->words >= 0 && file->layout.count > 0;
}

static bool read_line(struct memory_file *file, struct slice line, bool *is_memory,
                      struct error *error)
{
    if (open_comment(&line)) {
        return file->words_read > 0 || read_header_line(file, line, error);
    }
    if (slice_is_empty(line)) {
        return true;
    }
    /* Our CSV has the same header. */
    if (slice_starts(line, "Time [s]")) {
        *is_memory = false;
        return true;
    }
    return has_header(file) ? read_word_line(file, line, error)
                            : FAIL(error, "--golden takes memh, mif, coe or a waveform, with its "
                                          "whole header, and this export is none of them");
}

static bool find_title(struct lines *lines)
{
    struct error ignored;
    struct slice line;

    while (lines_take(lines, &line, &ignored) && line.start) {
        bool is_comment = open_comment(&line);

        if (!slice_is_empty(line) && (!is_comment || slice_is(line, VECTORS_TITLE))) {
            return is_comment;
        }
    }
    return false;
}

static bool read_file(struct memory_file *file, bool *is_memory, struct error *error)
{
    struct error ignored;
    struct slice line;

    *is_memory = lines_open(&file->lines, &file->input, &ignored) && find_title(&file->lines);
    while (*is_memory) {
        if (!lines_take(&file->lines, &line, error)) {
            return false;
        }
        if (!line.start) {
            return (has_header(file) && file->words_read == file->words) ||
                   FAIL(error, "it has %" PRId64 " words, which is not what its header says",
                        file->words_read);
        }
        if (!read_line(file, line, is_memory, error)) {
            return FAIL_ABOUT(error, lines_origin(&file->lines), NULL);
        }
    }
    return true;
}

bool golden_read_memory(struct golden *golden, const char *path, bool *is_memory,
                        struct error *error)
{
    const struct wave_options options = {.path = path};
    struct memory_file file = {.golden = golden, .format = -1, .run_bits = -1, .words = -1};
    bool ok = byte_stream_open(&file.input, &options, error) && read_file(&file, is_memory, error);

    lines_close(&file.lines);
    byte_stream_close(&file.input);
    return ok;
}
