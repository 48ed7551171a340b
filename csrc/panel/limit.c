#include "panel/limit.h"

#include <ctype.h>
#include <string.h>

#include "core/sample.h"
#include "core/text.h"

#define BLANKS " \t"

struct parser {
    const char *cursor;
    struct limit *limit;
    const struct unit *unit;
    const struct symbol *symbols;
    struct error *error;
};

static char peek(struct parser *parser)
{
    parser->cursor += strspn(parser->cursor, BLANKS);
    return *parser->cursor;
}

static const struct symbol *find_symbol(const struct symbol *symbols, const char *name)
{
    const struct symbol *in_other_case = NULL;

    for (const struct symbol *symbol = symbols; symbol->name; symbol++) {
        if (strcmp(symbol->name, name) == 0) {
            return symbol;
        }
        if (text_same(symbol->name, name)) {
            in_other_case = symbol;
        }
    }
    return in_other_case;
}

static bool parse_symbol(struct parser *parser, int64_t millionths)
{
    struct limit *limit = parser->limit;
    int length = (int)strcspn(parser->cursor, BLANKS "+-*");
    char name[CAUSE_SIZE];

    text_format(name, sizeof name, "%.*s", length, parser->cursor);
    parser->cursor += length;

    const struct symbol *symbol = find_symbol(parser->symbols, name);
    if (!symbol) {
        return FAIL(parser->error, "'%s' is not a number, a row's id or one of the symbols", name);
    }
    if (symbol->quantity >= 0 && symbol->dimension != parser->unit->dimension) {
        return FAIL(parser->error, "'%s' is not %s", name,
                    dimension_example(parser->unit->dimension));
    }
    if (limit->term_count == MAX_TERMS) {
        return FAIL(parser->error, "a limit can use at most %d names", MAX_TERMS);
    }
    limit->terms[limit->term_count++] = (struct term){symbol->quantity, millionths};
    return true;
}

static bool add_constant(struct parser *parser, struct literal literal, int64_t sign)
{
    const struct unit *unit = literal.unit ? literal.unit : parser->unit;
    int64_t *sum = &parser->limit->constant;
    int64_t value;

    if (unit->dimension != parser->unit->dimension) {
        return FAIL(parser->error, "a number in %s does not fit a row in %s", unit->name,
                    parser->unit->name);
    }
    if (!literal_scale(literal, unit->scale, &value, parser->error)) {
        return false;
    }
    if (__builtin_add_overflow(*sum, sign * value, sum)) {
        return FAIL(parser->error, "the number is too large");
    }
    return true;
}

static bool parse_term(struct parser *parser, int64_t sign)
{
    char first = peek(parser);
    struct literal literal;
    int64_t factor;

    if (first == '\0') {
        return FAIL(parser->error, "'%s' ends where a number should follow", parser->limit->text);
    }
    if (!isdigit((unsigned char)first) && first != '.') {
        return parse_symbol(parser, sign * MILLION);
    }
    if (!literal_scan(&parser->cursor, &literal, parser->error)) {
        return false;
    }
    if (literal.unit || peek(parser) != '*') {
        return add_constant(parser, literal, sign);
    }
    parser->cursor++;
    peek(parser);
    return literal_scale(literal, MILLION, &factor, parser->error) &&
           parse_symbol(parser, sign * factor);
}

/* Reads a sign, or a dash that a datasheet prints for one. Returns 0 if there is none. */
static int64_t parse_sign(struct parser *parser)
{
    static const char *const SIGNS[] = {"+", "-", "–", "−"};

    peek(parser);
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (strncmp(parser->cursor, SIGNS[i], strlen(SIGNS[i])) == 0) {
            parser->cursor += strlen(SIGNS[i]);
            return i == 0 ? 1 : -1;
        }
    }
    return 0;
}

bool limit_parse(struct limit *limit, const char *text, const struct unit *unit,
                 const struct symbol *symbols, struct error *error)
{
    struct parser parser = {text, limit, unit, symbols, error};
    int64_t sign = parse_sign(&parser) < 0 ? -1 : 1;

    *limit = (struct limit){.text = text};
    while (parse_term(&parser, sign)) {
        if (peek(&parser) == '\0') {
            return true;
        }
        sign = parse_sign(&parser);
        if (sign == 0) {
            return FAIL(error, "cannot read '%s' in '%s'; expected a unit, + or -", parser.cursor,
                        text);
        }
    }
    return false;
}

bool limit_value(const struct limit *limit, const int64_t *latest, int64_t *value)
{
    wide_int sum = limit->constant;

    if (!limit->text) {
        return false;
    }
    for (size_t i = 0; i < limit->term_count; i++) {
        int64_t known = latest ? latest[limit->terms[i].quantity] : NEVER;

        if (known == NEVER) {
            return false;
        }
        sum += (wide_int)known * limit->terms[i].millionths / MILLION;
    }
    *value = (int64_t)sum;
    return true;
}
