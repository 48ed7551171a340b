#include "protocols/rgb/notation/c_source/expression.h"

#include <math.h>
#include <stdlib.h>

#include "core/text.h"

enum {
    MAX_OPERANDS = 100000,
    EXACT_BITS = 53, /* a double holds every whole number of so many */
    DECIMAL = 10,
};

/* From the loosest to the tightest. */
static const char *const PRECEDENCE[] = {"||",    "&&",        "|",     "^",   "&",
                                         "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};

#define REAL_TYPES "float double"
#define WHOLE_TYPES                                                                         \
    "int unsigned signed long short const size_t u8 u16 u32 u64 uint8_t uint16_t uint32_t " \
    "uint64_t int16_t int32_t int64_t"

struct number {
    double value;
    bool is_real;
};

struct evaluation {
    struct c_span rest;
    const struct c_names *names;
    struct error *error;
    int depth;
    int operands;
};

static bool read_conditional(struct evaluation *evaluation, struct number *number);
static bool read_operand(struct evaluation *evaluation, struct number *number);

static bool fail_here(const struct evaluation *evaluation)
{
    const char *text = c_peek(evaluation->rest, 0);

    return *text ? FAIL(evaluation->error, "cannot work out the expression at '%s'", text)
                 : FAIL(evaluation->error, "the expression is not complete");
}

static bool read_whole_span(struct evaluation *evaluation, struct c_span span,
                            struct number *number)
{
    struct c_span outer = evaluation->rest;

    evaluation->rest = span;
    bool ok = read_conditional(evaluation, number) &&
              (evaluation->rest.first == span.end || fail_here(evaluation));
    evaluation->rest = outer;
    return ok;
}

static bool read_literal(struct evaluation *evaluation, struct number *number)
{
    const char *text = c_peek(evaluation->rest, 0);
    char digits[sizeof(struct shown)] = "";
    char *end;

    if (!strchr("0123456789.", *text) || !*text || strlen(text) >= sizeof digits) {
        return fail_here(evaluation);
    }
    for (char *digit = digits; *text; text++) {
        if (*text != '\'') {
            *digit++ = *text;
        }
    }
    number->is_real = strpbrk(digits, ".eE") && !strpbrk(digits, "xX");
    number->value = number->is_real ? strtod(digits, &end) : (double)strtoull(digits, &end, 0);
    if (end[strspn(end, number->is_real ? "fFlL" : "uUlL")] != '\0') {
        return fail_here(evaluation);
    }
    evaluation->rest.first++;
    return true;
}

static bool read_name(struct evaluation *evaluation, struct number *number)
{
    const struct c_names *names = evaluation->names;
    char path[C_PATH_SIZE] = "";
    struct c_span value;

    c_take_path(&evaluation->rest, path, sizeof path);
    if (!names) {
        return FAIL(evaluation->error, "%s is not known", path);
    }
    return names->find(names->context, path, &value, evaluation->error) &&
           read_whole_span(evaluation, value, number);
}

/* A cast that would change a whole number is more likely a mistake than a plan. */
static bool read_cast(struct evaluation *evaluation, struct number *number)
{
    const char *type = "";

    while (c_is_among(c_peek(evaluation->rest, 0), WHOLE_TYPES " " REAL_TYPES)) {
        type = evaluation->rest.first++->text;
    }
    if (!c_take(&evaluation->rest, ")")) {
        return fail_here(evaluation);
    }
    if (!read_operand(evaluation, number)) {
        return false;
    }
    long bits = strtol(type + strcspn(type, "123456789"), NULL, DECIMAL);

    number->is_real = c_is_among(type, REAL_TYPES);
    number->value = number->is_real ? number->value : trunc(number->value);
    return bits == 0 || fabs(number->value) < ldexp(1, (int)bits) ||
           FAIL(evaluation->error, "%.0f does not fit in %s", number->value, type);
}

static bool read_prefixed(struct evaluation *evaluation, struct number *number)
{
    char sign = *evaluation->rest.first++->text;

    if (!read_operand(evaluation, number)) {
        return false;
    }
    if (sign == '!') {
        *number = (struct number){number->value == 0, false};
    } else if (sign != '+') {
        number->value = -number->value - (sign == '~');
    }
    return true;
}

static bool read_any_operand(struct evaluation *evaluation, struct number *number)
{
    struct c_span *rest = &evaluation->rest;

    if (c_is_among(c_peek(*rest, 0), "+ - ! ~")) {
        return read_prefixed(evaluation, number);
    }
    if (!c_take(rest, "(")) {
        return (c_is_name(c_peek(*rest, 0)) ? read_name : read_literal)(evaluation, number);
    }
    if (c_is_among(c_peek(*rest, 0), WHOLE_TYPES " " REAL_TYPES)) {
        return read_cast(evaluation, number);
    }
    return read_conditional(evaluation, number) && (c_take(rest, ")") || fail_here(evaluation));
}

static bool is_in_range(const struct evaluation *evaluation, const struct number *number)
{
    return fabs(number->value) < ldexp(1, EXACT_BITS) ||
           FAIL(evaluation->error, "a number is too large, or is divided by zero");
}

static bool read_nested(struct evaluation *evaluation, struct number *number,
                        bool (*read)(struct evaluation *, struct number *))
{
    if (evaluation->depth == 2 * MAX_C_DEPTH || ++evaluation->operands > MAX_OPERANDS) {
        return FAIL(evaluation->error, "the expression is too deep, or depends on itself");
    }
    evaluation->depth++;
    bool ok = read(evaluation, number) && is_in_range(evaluation, number);
    evaluation->depth--;
    return ok;
}

static bool read_operand(struct evaluation *evaluation, struct number *number)
{
    return read_nested(evaluation, number, read_any_operand);
}

static double compare(const char *sign, double a, double b)
{
    if (*sign == '!') {
        return a != b;
    }
    if (a == b) {
        return sign[1] == '=';
    }
    return *sign == (a < b ? '<' : '>');
}

static double shift(const char *sign, double a, double b)
{
    if (b < 0 || b > EXACT_BITS) {
        return INFINITY;
    }
    return floor(ldexp(a, (int)(*sign == '<' ? b : -b)));
}

static struct number combine(const char *sign, struct number a, struct number b)
{
    bool is_real = a.is_real || b.is_real;
    int64_t x = (int64_t)a.value;
    int64_t y = (int64_t)b.value;

    switch (*sign) {
    case '+':
        return (struct number){a.value + b.value, is_real};
    case '-':
        return (struct number){a.value - b.value, is_real};
    case '*':
        return (struct number){a.value * b.value, is_real};
    case '/':
        return (struct number){is_real ? a.value / b.value : trunc(a.value / b.value), is_real};
    case '%':
        return (struct number){fmod(a.value, b.value), false};
    case '&':
        return (struct number){(double)(sign[1] ? x && y : x & y), false};
    case '|':
        return (struct number){(double)(sign[1] ? x || y : x | y), false};
    case '^':
        return (struct number){(double)(x ^ y), false};
    default:
        return (struct number){
            (c_is_among(sign, "<< >>") ? shift : compare)(sign, a.value, b.value), false};
    }
}

static bool read_binary(struct evaluation *evaluation, size_t level, struct number *number)
{
    if (level == COUNT_OF(PRECEDENCE)) {
        return read_operand(evaluation, number);
    }
    bool ok = read_binary(evaluation, level + 1, number);

    while (ok && c_is_among(c_peek(evaluation->rest, 0), PRECEDENCE[level])) {
        const char *sign = evaluation->rest.first++->text;
        struct number right = {0};

        ok = read_binary(evaluation, level + 1, &right);
        if (ok) {
            *number = combine(sign, *number, right);
            ok = is_in_range(evaluation, number);
        }
    }
    return ok;
}

static bool read_choice(struct evaluation *evaluation, struct number *number)
{
    struct number arms[2] = {{0}};

    if (!read_binary(evaluation, 0, number)) {
        return false;
    }
    if (!c_take(&evaluation->rest, "?")) {
        return true;
    }
    bool ok = read_conditional(evaluation, &arms[0]) &&
              (c_take(&evaluation->rest, ":") || fail_here(evaluation)) &&
              read_conditional(evaluation, &arms[1]);

    *number = arms[number->value == 0];
    return ok;
}

static bool read_conditional(struct evaluation *evaluation, struct number *number)
{
    return read_nested(evaluation, number, read_choice);
}

bool c_evaluate(struct c_span span, const struct c_names *names, int64_t *value,
                struct error *error)
{
    struct evaluation evaluation = {.names = names, .error = error};
    struct number number = {0};
    bool ok = read_whole_span(&evaluation, span, &number);

    *value = ok ? (int64_t)number.value : 0;
    return ok;
}
