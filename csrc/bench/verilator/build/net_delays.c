#include "bench/verilator/build/net_delays.h"

#include <ctype.h>
#include <string.h>

#include "core/base.h"

#define SPACES " \t\r\n"

struct piece {
    const char *start;
    const char *end;
};

#define PIECE(piece) (int)((piece).end - (piece).start), (piece).start

static const char *const NETS_AND_GATES[] = {"wire",   "tri",    "and",    "nand",  "or",
                                             "nor",    "xor",    "xnor",   "not",   "buf",
                                             "bufif0", "bufif1", "notif0", "notif1"};

static bool is_name_letter(char letter)
{
    return isalnum((unsigned char)letter) || letter == '_' || letter == '$' || letter == '\'';
}

/* A string, an escaped name, a word or a number, or else one character. */
static const char *end_of_token(const char *at)
{
    bool is_number = isdigit((unsigned char)*at);

    if (*at == '"') {
        for (at++; *at && *at != '"'; at++) {
            at += at[0] == '\\' && at[1];
        }
        return at + (*at != '\0');
    }
    if (*at == '\\') {
        return at + strcspn(at, SPACES);
    }
    if (!is_name_letter(*at)) {
        return at + (*at != '\0');
    }
    while (is_name_letter(*at) || (is_number && *at == '.')) {
        at++;
    }
    return at;
}

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, SPACES);
}

/* The first of `marks` that is in no brackets, or the end of the text. */
static const char *find_mark(const char *at, const char *marks)
{
    for (int depth = 0; *at && (depth > 0 || !strchr(marks, *at)); at = end_of_token(at)) {
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    }
    return at;
}

static bool is_word(const char *at, const char *word)
{
    return strncmp(at, word, strlen(word)) == 0 && end_of_token(at) == at + strlen(word);
}

/* Reads "3" or "(3)" or "(3, 5)", and returns what follows. */
static const char *read_delay(const char *at, struct piece *rise, struct piece *fall)
{
    if (*at != '(') {
        *rise = (struct piece){at, end_of_token(at)};
        *fall = *rise;
        return rise->end;
    }
    const char *close = find_mark(at + 1, ")");

    *rise = (struct piece){at + 1, find_mark(at + 1, ",)")};
    *fall =
        *rise->end == ',' ? (struct piece){rise->end + 1, find_mark(rise->end + 1, ",)")} : *rise;
    return close + (*close != '\0');
}

static bool has_z(struct piece value)
{
    for (const char *at = value.start; at < value.end; at = end_of_token(at)) {
        size_t length = (size_t)(end_of_token(at) - at);

        if (memchr(at, '\'', length) && (memchr(at, 'z', length) || memchr(at, 'Z', length))) {
            return true;
        }
    }
    return false;
}

/* A change counts if no other follows within its delay, as IEEE 1364 has it. */
static void write_inertial(FILE *stream, struct piece target, struct piece value, struct piece rise,
                           struct piece fall)
{
    fprintf(stream, "if (1) begin wire [$bits(%.*s)-1:0] panelsim_now = %.*s; ", PIECE(target),
            PIECE(value));
    fprintf(stream, "reg [$bits(%.*s)-1:0] panelsim_due, panelsim_out = 0; ", PIECE(target));
    fputs("integer panelsim_sent = 0, panelsim_came = 0; realtime panelsim_when; "
          "always begin panelsim_sent = panelsim_sent + 1; panelsim_when = $realtime; ",
          stream);
    fprintf(stream,
            "if (|panelsim_now) {panelsim_came, panelsim_due} <= #(%.*s) {panelsim_sent, "
            "panelsim_now}; ",
            PIECE(rise));
    fprintf(stream, "else {panelsim_came, panelsim_due} <= #(%.*s) {panelsim_sent, panelsim_now}; ",
            PIECE(fall));
    fputs("@(panelsim_now); end always @(panelsim_came) if (panelsim_came == panelsim_sent || "
          "panelsim_came + 1 == panelsim_sent && panelsim_when == $realtime) panelsim_out <= "
          "panelsim_due; ",
          stream);
    fprintf(stream, "assign %.*s = panelsim_out; end ", PIECE(target));
}

/* From after the '#' to the end of the statement, which it returns. It stays one statement. */
static const char *rewrite_assignments(const char *at, FILE *stream, bool *is_whole)
{
    struct piece rise;
    struct piece fall;

    at = read_delay(skip_spaces(at), &rise, &fall);
    fputs("if (1) begin ", stream);
    for (bool has_more = true; has_more;) {
        struct piece target = {at, find_mark(at, "=")};
        const char *start = target.end + (*target.end != '\0');
        struct piece value = {start, find_mark(start, ",;")};

        write_inertial(stream, target, value, rise, fall);
        *is_whole = *is_whole && !has_z(value);
        has_more = *value.end == ',';
        at = value.end + (*value.end != '\0');
    }
    fputs("end else begin end", stream);
    return at;
}

/* Before the name of the net or the gate. */
static bool has_own_delay(const char *at)
{
    for (size_t i = 0; i < COUNT_OF(NETS_AND_GATES); i++) {
        if (is_word(at, NETS_AND_GATES[i])) {
            at = skip_spaces(end_of_token(at));
            at = is_word(at, "signed") ? skip_spaces(end_of_token(at)) : at;
            at = *at == '[' ? skip_spaces(end_of_token(find_mark(at + 1, "]"))) : at;
            return *at == '#';
        }
    }
    return false;
}

bool net_delays_rewrite(const char *text, FILE *stream)
{
    bool is_whole = true;

    for (const char *at = text; *at;) {
        const char *end = end_of_token(at);

        if (is_word(at, "assign") && *skip_spaces(end) == '#') {
            at = rewrite_assignments(skip_spaces(end) + 1, stream, &is_whole);
            continue;
        }
        is_whole = is_whole && !has_own_delay(at);
        fwrite(at, 1, (size_t)(end - at), stream);
        at = end;
    }
    return is_whole;
}
