#include "protocols/rgb/notation/devicetree/conditions.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"
#include "protocols/rgb/notation/devicetree/property.h"
#include "protocols/rgb/notation/devicetree/scan.h"
#include "run/timing/mode_source.h"

#define BLANKS " \t\r"
#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

enum directive {
    IF,
    IFDEF,
    IFNDEF,
    ELIF,
    ELSE,
    ENDIF,
    DEFINE,
    UNDEF,
    INCLUDE,
    NO_DIRECTIVE,
};

enum reach {
    REACHES_NOTHING,
    REACHES_STATUS,
    REACHES_TIMING,
};

struct line {
    const char *text;
    const char *end; /* after the lines that continue it */
    enum directive directive;
    const char *operands;
};

struct search {
    const struct dts_cpp_run *cpp;
    char **texts; /* of its files, with no comments; NULL for one that is missing */
    struct dts_doubts *doubts;
    struct arena *arena;
};

/* Lines keep their numbers. */
static void blank_comments(char *text)
{
    while (*text) {
        size_t length = dts_comment_length(text);

        for (size_t i = 0; i < length; i++) {
            text[i] = text[i] == '\n' ? '\n' : ' ';
        }
        text += larger(1, (int64_t)(length + dts_string_length(text)));
    }
}

static struct line line_at(const char *text)
{
    static const char *const NAMES[] = {"if",    "ifdef",  "ifndef", "elif",   "else",
                                        "endif", "define", "undef",  "include"};
    struct line line = {text + strspn(text, BLANKS "\n"), NULL, NO_DIRECTIVE, ""};

    for (line.end = line.text; *line.end && *line.end != '\n'; line.end++) {
        line.end += dt_after(line.end, "\\\n") ? 1 : dt_after(line.end, "\\\r\n") ? 2 : 0;
    }
    if (*line.text != '#') {
        return line;
    }
    const char *name = line.text + 1 + strspn(line.text + 1, BLANKS);
    size_t length = strspn(name, WORD_CHARACTERS);

    for (enum directive directive = 0; directive < NO_DIRECTIVE; directive++) {
        if (dt_after(name, NAMES[directive]) == name + length) {
            line.directive = directive;
            line.operands = name + length + strspn(name + length, BLANKS);
        }
    }
    return line;
}

static bool is_include_guard(struct line line)
{
    struct line next = line_at(line.end);
    size_t length = strspn(line.operands, WORD_CHARACTERS);

    return line.directive == IFNDEF && next.directive == DEFINE &&
           strncmp(line.operands, next.operands, length) == 0 &&
           next.operands + length + strspn(next.operands + length, BLANKS) == next.end;
}

/* Whether the user has said that a macro is not defined. */
static bool is_settled(const struct dts_cpp_run *cpp, const char *name)
{
    for (size_t i = 0; i < cpp->undefines.count; i++) {
        if (dt_after(name, cpp->undefines.items[i].value) == name + strspn(name, WORD_CHARACTERS)) {
            return true;
        }
    }
    return false;
}

/* As in: board.dts:3:5: warning: "FAST" is not defined. Newer versions use other quotes. */
static bool is_warned_of(const struct dts_cpp_run *cpp, struct origin origin)
{
    char sign[PATH_SIZE];

    text_format(sign, sizeof sign, "%s:%" PRId64 ":", origin.file, origin.line);
    for (const char *at = cpp->log; (at = strstr(at, sign)); at++) {
        const char *quote = at + strlen(sign) + strcspn(at + strlen(sign), "\"'\n");

        if (*quote == '\0' || !is_settled(cpp, quote + 1)) {
            return true;
        }
    }
    return false;
}

/* cpp warns of a missing value, and lists each name that it finds not to be defined. */
static bool tests_undefined(const struct dts_cpp_run *cpp, struct line line, struct origin origin)
{
    bool is_found = is_warned_of(cpp, origin);
    char sign[PATH_SIZE];

    for (const char *word = line.operands; word < line.end && !is_found;) {
        size_t length = strspn(word, WORD_CHARACTERS);

        text_format(sign, sizeof sign, "#undef %.*s\n", (int)length, word);
        is_found = length > 0 && strstr(cpp->output, sign) && !is_settled(cpp, word);
        if (*word == '\n') {
            origin.line++;
            is_found = is_warned_of(cpp, origin);
        }
        word += length > 0 ? length : 1;
    }
    return is_found;
}

static bool line_has(struct line line, const char *word)
{
    return memmem(line.text, (size_t)(line.end - line.text), word, strlen(word)) != NULL;
}

static enum reach reach_of_line(struct line line)
{
    for (enum dt_property property = 0; property < DT_STATUS; property++) {
        if (line_has(line, dt_property_name(property))) {
            return REACHES_TIMING;
        }
    }
    if (line_has(line, "/delete-") || line_has(line, "/include/")) {
        return REACHES_TIMING;
    }
    return line_has(line, dt_property_name(DT_STATUS)) ? REACHES_STATUS : REACHES_NOTHING;
}

static bool is_word_character(char character)
{
    return isalnum((unsigned char)character) || character == '_';
}

/* Whether a macro's name, at `use`, is only being defined, or is in a value that is not read. */
static bool is_idle_use(const char *text, const char *use, struct line test)
{
    const char *start = use;
    char name[PATH_SIZE];

    while (start > text && start[-1] != '\n') {
        start--;
    }
    struct line line = line_at(start);

    if (line.directive != NO_DIRECTIVE) {
        return line.text == test.text || (line.directive > ENDIF && line.operands == use);
    }
    for (start = use; start > text && !strchr(";{}", start[-1]); start--) {
    }
    start += strspn(start, BLANKS "\n");

    size_t length = strcspn(start, BLANKS "\n=");
    const char *equals = start + length + strspn(start + length, BLANKS "\n");

    text_format(name, sizeof name, "%.*s", (int)length, start);
    return *equals == '=' && equals < use && dt_property_find(name) == DT_OTHER;
}

static bool is_idle_macro(const struct search *search, struct line definition, struct line test)
{
    size_t length = strspn(definition.operands, WORD_CHARACTERS);
    char name[PATH_SIZE];

    text_format(name, sizeof name, "%.*s", (int)length, definition.operands);
    for (size_t i = 0; i < search->cpp->files.count && length > 0; i++) {
        const char *text = search->texts[i] ? search->texts[i] : "";

        for (const char *use = text; (use = strstr(use, name)); use++) {
            bool is_word = (use == text || !is_word_character(use[-1])) &&
                           !is_word_character(use[strlen(name)]);

            if (is_word && !is_idle_use(text, use, test)) {
                return false;
            }
        }
    }
    return true;
}

static bool ends_statement(char last)
{
    return last == ';' || last == '{';
}

/* The last character that is not blank, or else the one before the line. */
static char last_of(struct line line, char last)
{
    const char *end = line.end;

    while (end > line.text && isspace((unsigned char)end[-1])) {
        end--;
    }
    return (char)(end > line.text ? end[-1] : last);
}

/*
 * Branches are harmless if they are whole statements that name no property of a timing, use no
 * macro in place of one, and define only idle macros. `last` is the character before the test.
 */
static enum reach reach_of_branches(const struct search *search, struct line test, char last)
{
    enum reach reach = REACHES_NOTHING;
    int64_t conditions = test.directive == ELIF;
    int64_t braces = 0;

    for (struct line line = test; *line.text && reach != REACHES_TIMING; line = line_at(line.end)) {
        if (line.directive == NO_DIRECTIVE) {
            reach = (enum reach)larger(reach, reach_of_line(line));
            for (const char *at = line.text; at < line.end; at++) {
                reach =
                    ends_statement(last) && isupper((unsigned char)*at) ? REACHES_TIMING : reach;
                braces += (*at == '{') - (*at == '}');
                last = (char)(isspace((unsigned char)*at) ? last : *at);
            }
            continue;
        }
        conditions += (line.directive < ELIF) - (line.directive == ENDIF);
        if (line.directive == INCLUDE || !ends_statement(last) || (conditions <= 1 && braces) ||
            (line.directive > ENDIF && !is_idle_macro(search, line, test))) {
            return REACHES_TIMING;
        }
        if (conditions == 0) {
            break;
        }
    }
    return reach;
}

static bool note_doubt(struct search *search, struct dts_doubt found, struct line line, char last)
{
    enum reach reach = reach_of_branches(search, line, last);
    struct dts_doubts *doubts = search->doubts;
    struct dts_doubt *doubt = reach == REACHES_TIMING ? &doubts->timing : &doubts->status;
    const char *file = found.origin.file;
    size_t length = strcspn(line.text, "\r\n");

    if (reach == REACHES_NOTHING || doubt->follows_include) {
        return true;
    }
    while (isspace((unsigned char)line.text[length - 1])) {
        length--;
    }
    *doubt = found;
    doubt->directive = arena_text(search->arena, line.text, length);
    doubt->origin.file = strcmp(file, search->cpp->copy) == 0
                             ? search->cpp->path
                             : arena_text(search->arena, file, strlen(file));
    return doubt->directive != NULL;
}

/* False if memory runs out. */
static bool find_in_text(struct search *search, const char *file, const char *text)
{
    struct dts_doubt found = {{file, 1}, NULL, strcmp(file, search->cpp->copy) != 0};
    const char *counted = text;
    char last = ';';

    for (struct line line = line_at(text); *line.text; line = line_at(line.end)) {
        for (; counted < line.text; counted++) {
            found.origin.line += *counted == '\n';
        }
        found.follows_include = found.follows_include || line.directive == INCLUDE;
        if (line.directive <= ELIF && !is_include_guard(line) &&
            tests_undefined(search->cpp, line, found.origin) &&
            !note_doubt(search, found, line, last)) {
            return false;
        }
        last = line.directive == NO_DIRECTIVE ? last_of(line, last) : last;
    }
    return true;
}

bool dts_find_doubts(const struct dts_cpp_run *cpp, struct dts_doubts *doubts, struct arena *arena,
                     struct error *error)
{
    size_t count = cpp->files.count;
    char **texts = arena_alloc(arena, (count + 1) * sizeof *texts);
    struct search search = {cpp, texts, doubts, arena};
    bool ok = true;

    if (!texts) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; ok && i < count; i++) {
        const char *file = cpp->files.items[i].value;

        if (path_exists(file)) {
            texts[i] = file_read(file, MAX_MODE_SOURCE_SIZE, NULL, error);
            ok = texts[i] != NULL;
        }
        if (texts[i]) {
            blank_comments(texts[i]);
        }
    }
    for (size_t i = 0; ok && i < count; i++) {
        ok = !texts[i] || find_in_text(&search, cpp->files.items[i].value, texts[i]) ||
             FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < count; i++) {
        free(texts[i]);
    }
    return ok;
}
