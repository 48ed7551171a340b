/* Quartus's memory initialization file: settings, and then addresses and their words. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "bench/memories/contents.h"
#include "core/text.h"

enum {
    BINARY = 2,
    OCTAL = 8,
    DECIMAL = 10,
    HEXADECIMAL = 16,
    SHOWN_LENGTH = 24,
    /* Ranges may overlap, so a short file could otherwise take hours. */
    MAX_FILLS = 8,
};

static const struct {
    const char *name;
    unsigned radix;
} RADIXES[] = {
    {"BIN", BINARY}, {"OCT", OCTAL}, {"DEC", DECIMAL}, {"UNS", DECIMAL}, {"HEX", HEXADECIMAL},
};

/* The token is a word, a number with its sign, ".." or one character; it is empty at the end. */
struct cursor {
    const char *token;
    size_t length;
    struct origin origin;
};

struct parser {
    struct cursor at;
    int64_t width;
    int64_t depth;
    unsigned address_radix;
    unsigned data_radix;
    int64_t words_left;
    struct contents *contents;
    struct error *error;
};

/* The length of the space or the comment at `text`, or 0. */
static size_t gap_length(const char *text)
{
    const char *comment_end = text[0] == '%' ? strchr(text + 1, '%') : NULL;

    if (text[0] == '-' && text[1] == '-') {
        return strcspn(text, "\r\n");
    }
    return comment_end ? (size_t)(comment_end + 1 - text) : strspn(text, " \t\r\n");
}

static size_t token_length(const char *text)
{
    size_t length = text[0] == '-';

    while (isalnum((unsigned char)text[length]) || text[length] == '_') {
        length++;
    }
    if (length > 0) {
        return length;
    }
    return text[0] == '.' && text[1] == '.' ? 2 : (text[0] ? text_character_size(text) : 0);
}

static void advance(struct cursor *at)
{
    at->token += at->length;
    for (size_t gap; (gap = gap_length(at->token)) > 0;) {
        for (; gap > 0; gap--) {
            at->origin.line += *at->token++ == '\n';
        }
    }
    at->length = token_length(at->token);
}

static bool is_at(const struct parser *parser, const char *word)
{
    return parser->at.length == strlen(word) &&
           strncasecmp(parser->at.token, word, parser->at.length) == 0;
}

static bool accept(struct parser *parser, const char *word)
{
    bool is_there = is_at(parser, word);

    if (is_there) {
        advance(&parser->at);
    }
    return is_there;
}

static struct shown token_show(const struct parser *parser)
{
    struct shown raw;
    struct shown shown;

    text_format(raw.text, sizeof raw.text, "'%.*s'",
                (int)smaller((int64_t)parser->at.length, SHOWN_LENGTH), parser->at.token);
    text_printable(shown.text, sizeof shown.text,
                   parser->at.length > 0 ? raw.text : "the end of the file");
    return shown;
}

static bool fail_for(const struct parser *parser, const char *wanted)
{
    return FAIL_AT(parser->error, parser->at.origin, "expected %s, not %s", wanted,
                   token_show(parser).text);
}

static bool expect(struct parser *parser, const char *word)
{
    struct shown quoted;

    text_format(quoted.text, sizeof quoted.text, "'%s'", word);
    return accept(parser, word) || fail_for(parser, quoted.text);
}

/* Checks the token's digits, from `first` on. */
static bool has_digits(const struct parser *parser, size_t first, unsigned radix, const char *what)
{
    size_t end = first;
    struct shown wanted;

    while (end < parser->at.length && digit_value(parser->at.token[end]) < radix) {
        end++;
    }
    if (end > first && end == parser->at.length) {
        return true;
    }
    text_format(wanted.text, sizeof wanted.text, "%s in base %u", what, radix);
    return fail_for(parser, wanted.text);
}

/* A number that is beyond every limit reads as one that is only just beyond. */
static bool read_count(const struct parser *parser, unsigned radix, const char *what,
                       int64_t *count)
{
    if (!has_digits(parser, 0, radix, what)) {
        return false;
    }
    *count = 0;
    for (size_t i = 0; i < parser->at.length; i++) {
        *count = smaller(*count * radix + digit_value(parser->at.token[i]), MAX_MEMORY_WORDS + 1);
    }
    return true;
}

static bool read_size(struct parser *parser, int64_t most, int64_t *size)
{
    if (!expect(parser, "=") || !read_count(parser, DECIMAL, "a number", size)) {
        return false;
    }
    if (*size < 1 || *size > most) {
        return FAIL_AT(parser->error, parser->at.origin, "%s is not from 1 to %" PRId64,
                       token_show(parser).text, most);
    }
    advance(&parser->at);
    return true;
}

static bool read_radix(struct parser *parser, unsigned *radix)
{
    if (!expect(parser, "=")) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(RADIXES); i++) {
        if (accept(parser, RADIXES[i].name)) {
            *radix = RADIXES[i].radix;
            return true;
        }
    }
    return fail_for(parser, "BIN, OCT, DEC, UNS or HEX");
}

static bool read_setting(struct parser *parser)
{
    if (accept(parser, "WIDTH")) {
        return read_size(parser, MAX_WORD_BITS, &parser->width);
    }
    if (accept(parser, "DEPTH")) {
        return read_size(parser, MAX_MEMORY_WORDS, &parser->depth);
    }
    if (accept(parser, "ADDRESS_RADIX")) {
        return read_radix(parser, &parser->address_radix);
    }
    if (accept(parser, "DATA_RADIX")) {
        return read_radix(parser, &parser->data_radix);
    }
    return fail_for(parser, "WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT");
}

static bool read_head(struct parser *parser)
{
    while (!is_at(parser, "CONTENT")) {
        if (!read_setting(parser) || !expect(parser, ";")) {
            return false;
        }
    }
    if (parser->width == 0 || parser->depth == 0) {
        return fail_for(parser, parser->width == 0 ? "WIDTH" : "DEPTH");
    }
    parser->words_left = MAX_FILLS * parser->depth;
    return expect(parser, "CONTENT") && expect(parser, "BEGIN");
}

static bool fail_for_depth(const struct parser *parser)
{
    return FAIL_AT(parser->error, parser->at.origin, "%s lies beyond the DEPTH of %" PRId64,
                   token_show(parser).text, parser->depth);
}

static bool read_address(struct parser *parser, int64_t *address)
{
    if (!read_count(parser, parser->address_radix, "an address", address)) {
        return false;
    }
    if (*address >= parser->depth) {
        return fail_for_depth(parser);
    }
    advance(&parser->at);
    return true;
}

/* Multiplies and adds within `width` bits, and is false if the result did not fit. */
static bool scale(struct memory_word *word, int64_t width, unsigned factor, unsigned carry)
{
    for (int64_t low = 0; low < width; low += BYTE_BITS) {
        unsigned bits = (unsigned)smaller(width - low, BYTE_BITS);
        unsigned sum = word->bytes[low / BYTE_BITS] * factor + carry;

        word->bytes[low / BYTE_BITS] = (unsigned char)(sum & bit_range(0, bits));
        carry = sum >> bits;
    }
    return carry == 0;
}

static void negate(struct memory_word *word, int64_t width)
{
    for (int64_t low = 0; low < width; low += BYTE_BITS) {
        word->bytes[low / BYTE_BITS] ^= UINT8_MAX;
    }
    scale(word, width, 1, 1);
}

static bool read_word(struct parser *parser, struct memory_word *word)
{
    bool is_negative = parser->data_radix == DECIMAL && parser->at.token[0] == '-';

    if (!has_digits(parser, is_negative, parser->data_radix, "a word")) {
        return false;
    }
    *word = (struct memory_word){0};
    for (size_t i = is_negative; i < parser->at.length; i++) {
        if (!scale(word, parser->width, parser->data_radix, digit_value(parser->at.token[i]))) {
            return FAIL_AT(parser->error, parser->at.origin,
                           "%s does not fit the WIDTH of %" PRId64, token_show(parser).text,
                           parser->width);
        }
    }
    if (is_negative) {
        negate(word, parser->width);
    }
    advance(&parser->at);
    return true;
}

static bool store_word(struct parser *parser, int64_t address)
{
    struct memory_word word;

    if (address >= parser->depth) {
        return fail_for_depth(parser);
    }
    if (!read_word(parser, &word)) {
        return false;
    }
    contents_set(parser->contents, address, &word);
    return true;
}

static bool count_words(struct parser *parser, int64_t count)
{
    parser->words_left -= count;
    return parser->words_left >= 0 ||
           FAIL_AT(parser->error, parser->at.origin,
                   "the ranges fill the memory more than %d times", MAX_FILLS);
}

/* Reads "A..B] : words". The words repeat until the range is full. */
static bool read_range(struct parser *parser)
{
    struct memory_word word;
    int64_t first = 0;
    int64_t last = 0;
    int64_t period = 0;

    if (!read_address(parser, &first) || !expect(parser, "..") || !read_address(parser, &last) ||
        !expect(parser, "]") || !expect(parser, ":")) {
        return false;
    }
    if (last < first) {
        return FAIL_AT(parser->error, parser->at.origin, "this range ends before it starts");
    }
    for (struct cursor ahead = parser->at; ahead.length > 0 && ahead.token[0] != ';'; period++) {
        advance(&ahead);
    }
    for (int64_t i = 0; i < larger(period, 1); i++) {
        if (!count_words(parser, (last - first) / larger(period, 1)) || !read_word(parser, &word)) {
            return false;
        }
        for (int64_t address = first + i; address <= last; address += period) {
            contents_set(parser->contents, address, &word);
        }
    }
    return true;
}

/* Reads "A : words", which go to the addresses from A up. */
static bool read_run(struct parser *parser)
{
    int64_t address = 0;
    bool ok = read_address(parser, &address) && expect(parser, ":");

    do {
        ok = ok && store_word(parser, address++);
    } while (ok && !is_at(parser, ";"));
    return ok;
}

bool mif_parse(struct contents *contents, const char *text, const char *path, struct error *error)
{
    struct parser parser = {
        .at = {text, 0, {path, 1}},
        .address_radix = HEXADECIMAL,
        .data_radix = HEXADECIMAL,
        .contents = contents,
        .error = error,
    };

    advance(&parser.at);
    bool ok = read_head(&parser);
    while (ok && !is_at(&parser, "END")) {
        if (parser.at.length == 0) {
            return fail_for(&parser, "END");
        }
        ok = (accept(&parser, "[") ? read_range(&parser) : read_run(&parser)) &&
             expect(&parser, ";");
    }
    return ok;
}
