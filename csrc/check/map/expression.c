#include "check/map/expression.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "check/map/lookup.h"
#include "core/text.h"

enum {
    MAX_NESTING = 8,
    NUMBER_SIZE = 96,
};

struct parser {
    const char *cursor;
    struct signal_list list;
    const char *scope;
    size_t number_bits;
    struct bundle *bundle; /* most significant first, until the parse ends */
    struct error *error;
};

struct slice {
    int64_t left;
    int64_t right;
};

static int base_of(char letter)
{
    switch (tolower((unsigned char)letter)) {
    case 'b':
        return 2;
    case 'o':
        return 8;
    case 'd':
        return 10;
    case 'h':
    case 'x':
        return 16;
    default:
        return 0;
    }
}

bool number_parse(const char *text, uint64_t *value, size_t *bits)
{
    const char *tick = strchr(text, '\'');
    char digits[NUMBER_SIZE] = "";
    int base = 10;
    char *end = NULL;

    *bits = tick ? strtoul(text, &end, 10) : 0;
    if (tick && (end != tick || *bits > SAMPLE_BITS || !base_of(tick[1]))) {
        return false;
    }
    if (tick || (text[0] == '0' && base_of(text[1]))) {
        text = tick ? tick : text;
        base = base_of(text[1]);
        text += 2;
    }
    for (; *text; text++) {
        text_append(digits, sizeof digits, "%.*s", *text != '_', text);
    }
    errno = 0;
    *value = strtoull(digits, &end, base);
    return isxdigit((unsigned char)digits[0]) && *end == '\0' && errno == 0 &&
           (*bits == 0 || *bits == SAMPLE_BITS || *value >> *bits == 0);
}

static bool add_wire(struct parser *parser, struct wire wire)
{
    if (parser->bundle->count == SAMPLE_BITS) {
        return FAIL(parser->error, "this is more than %d bits; take a slice", SAMPLE_BITS);
    }
    parser->bundle->wires[parser->bundle->count++] = wire;
    return true;
}

static bool add_number(struct parser *parser, uint64_t value, size_t bits)
{
    if (bits < SAMPLE_BITS && value >> bits != 0) {
        return FAIL(parser->error, "%" PRIu64 " does not fit in %s", value,
                    count_show((int64_t)bits, "bit").text);
    }
    while (bits-- > 0) {
        if (!add_wire(parser, (struct wire){WIRE_CONSTANT, 0, (value & BIT(bits)) != 0})) {
            return false;
        }
    }
    return true;
}

static bool holds_index(const struct signal *signal, int64_t index)
{
    return index >= smaller(signal->left, signal->right) &&
           index <= larger(signal->left, signal->right);
}

static bool add_bit(struct parser *parser, const struct signal *named, int64_t index)
{
    struct signal_list list = parser->list;

    for (const struct signal *part = named; part < list.signals + list.count; part++) {
        if (signal_same_name(part, named) && holds_index(part, index)) {
            uint32_t bit = (uint32_t)llabs(index - part->right);

            return add_wire(parser, (struct wire){part - list.signals, bit, false});
        }
    }
    return FAIL(parser->error, "%s has no bit %" PRId64, named->name, index);
}

/* The whole range of a signal, whose bits a file may list one by one. */
static struct slice whole_range(struct signal_list list, const struct signal *named)
{
    struct slice range = {named->left, named->right};

    for (const struct signal *part = named + 1; part < list.signals + list.count; part++) {
        if (signal_width(named) == 1 && signal_same_name(part, named)) {
            range.left = larger(range.left, part->left);
            range.right = smaller(range.right, part->right);
        }
    }
    return range;
}

static bool add_signal(struct parser *parser, int64_t index, const struct slice *wanted)
{
    const struct signal *named = &parser->list.signals[index];
    struct slice slice = wanted ? *wanted : whole_range(parser->list, named);
    int64_t step = slice.left > slice.right ? -1 : 1;

    if (named->kind != SIGNAL_LOGIC) {
        return FAIL(parser->error, "%s is not a logic signal", named->name);
    }
    for (int64_t bit = slice.left; bit != slice.right + step; bit += step) {
        if (!add_bit(parser, named, bit)) {
            return false;
        }
    }
    return true;
}

/* Cuts "[7:4]" or "[3]" off the end of a name. */
static bool take_slice(char *name, struct slice *slice)
{
    char *open = strrchr(name, '[');
    char *end;

    if (!open || open == name) {
        return false;
    }
    slice->left = (int32_t)strtol(open + 1, &end, 10);
    slice->right = slice->left;
    if (end != open + 1 && *end == ':') {
        slice->right = (int32_t)strtol(end + 1, &end, 10);
    }
    if (end == open + 1 || strcmp(end, "]") != 0) {
        return false;
    }
    while (open > name && open[-1] == ' ') {
        open--;
    }
    *open = '\0';
    return true;
}

/* "key[0]" is a bit of the port, even if a module further in has an array of that name. */
static bool has_nearer_vector(const struct parser *parser, const char *name, int64_t element)
{
    const struct signal *signals = parser->list.signals;
    char stem[PATH_SIZE];
    struct slice slice;
    struct error ignored;
    int64_t vector;

    text_copy(stem, sizeof stem, name);
    return take_slice(stem, &slice) &&
           signal_lookup(parser->list, parser->scope, stem, &vector, &ignored) &&
           vector != NO_SIGNAL && signals[vector].kind == SIGNAL_LOGIC &&
           strcmp(signals[vector].scope, parser->scope) == 0 &&
           strcmp(signals[element].scope, parser->scope) != 0;
}

/* Some analysers call their channels 0, 1, 2. Further in, that is an element of some array. */
static bool is_channel(const struct parser *parser, int64_t index)
{
    return scope_depth(parser->list.signals[index].scope) <= scope_depth(parser->scope);
}

static bool parse_word(struct parser *parser, int depth)
{
    int length = (int)(depth > 0 ? strcspn(parser->cursor, ",}") : strlen(parser->cursor));
    char name[PATH_SIZE];
    struct slice slice;
    uint64_t value;
    size_t bits;
    int64_t index;

    text_format(name, sizeof name, "%.*s", length, parser->cursor);
    parser->cursor += length;
    for (size_t end = strlen(name); end > 0 && name[end - 1] == ' '; end--) {
        name[end - 1] = '\0';
    }
    bool is_number = number_parse(name, &value, &bits);
    struct error ambiguity = {0};
    bool is_sure = signal_lookup(parser->list, parser->scope, name, &index, &ambiguity);

    if (is_number && (index == NO_SIGNAL || !is_channel(parser, index))) {
        size_t implied_bits = depth > 0 ? 1 : parser->number_bits;

        return add_number(parser, value, bits ? bits : implied_bits);
    }
    if (!is_sure) {
        *parser->error = ambiguity;
        return false;
    }
    if (index != NO_SIGNAL && !has_nearer_vector(parser, name, index)) {
        return add_signal(parser, index, NULL);
    }
    if (take_slice(name, &slice) &&
        !signal_lookup(parser->list, parser->scope, name, &index, parser->error)) {
        return false;
    }
    if (index == NO_SIGNAL) {
        return FAIL(parser->error, "there is no signal '%s'; --list-signals gives them all", name);
    }
    return add_signal(parser, index, &slice);
}

static bool accept(struct parser *parser, const char *symbols)
{
    parser->cursor += strspn(parser->cursor, " ");
    if (*parser->cursor == '\0' || !strchr(symbols, *parser->cursor)) {
        return false;
    }
    parser->cursor++;
    return true;
}

static bool parse_term(struct parser *parser, int depth)
{
    size_t first = parser->bundle->count;
    bool inverts = false;

    while (accept(parser, "~!")) {
        inverts = !inverts;
    }
    if (depth > MAX_NESTING) {
        return FAIL(parser->error, "braces are nested more than %d deep", MAX_NESTING);
    }
    if (accept(parser, "{")) {
        do {
            if (!parse_term(parser, depth + 1)) {
                return false;
            }
        } while (accept(parser, ","));
        if (!accept(parser, "}")) {
            return FAIL(parser->error, "a '}' is missing");
        }
    } else if (!parse_word(parser, depth)) {
        return false;
    }
    for (size_t i = first; i < parser->bundle->count; i++) {
        parser->bundle->wires[i].inverted ^= inverts;
    }
    return true;
}

bool expression_parse(const char *text, struct signal_list list, const char *scope,
                      size_t number_bits, struct bundle *bundle, struct error *error)
{
    struct bundle written = {0};
    struct parser parser = {text, list, scope, number_bits, &written, error};

    if (!parse_term(&parser, 0)) {
        return false;
    }
    if (parser.cursor[strspn(parser.cursor, " ")] != '\0') {
        return FAIL(error, "cannot read '%s'", parser.cursor);
    }
    bundle->count = written.count;
    for (size_t i = 0; i < written.count; i++) {
        bundle->wires[i] = written.wires[written.count - 1 - i];
    }
    return true;
}
