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

/* cpp warns of a missing value, and lists each name that it finds not to be defined. */
static bool tests_undefined(const struct dts_cpp_run *cpp, struct line line, struct origin origin)
{
    char sign[PATH_SIZE];

    text_format(sign, sizeof sign, "%s:%" PRId64 ":", origin.file, origin.line);
    if (strstr(cpp->log, sign) || (strstr(cpp->log, "-Wundef") && strstr(cpp->log, origin.file) &&
                                   memchr(line.text, '\n', (size_t)(line.end - line.text)))) {
        return true;
    }
    for (const char *word = line.operands; word < line.end;) {
        size_t length = strspn(word, WORD_CHARACTERS);

        text_format(sign, sizeof sign, "#undef %.*s\n", (int)length, word);
        if (length > 0 && strstr(cpp->output, sign)) {
            return true;
        }
        word += length + 1;
    }
    return false;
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

static bool ends_statement(char last)
{
    return last == ';' || last == '{';
}

/*
 * Branches are harmless if they are whole statements that name no property of a timing, and use no
 * macro in place of one. `last` is the character before the first.
 */
static enum reach reach_of_branches(struct line line, char last)
{
    enum reach reach = REACHES_NOTHING;
    int64_t conditions = line.directive == ELIF;
    int64_t braces = 0;

    for (; *line.text && reach != REACHES_TIMING; line = line_at(line.end)) {
        if (line.directive != NO_DIRECTIVE) {
            conditions += (line.directive < ELIF) - (line.directive == ENDIF);
            if (line.directive > ENDIF || !ends_statement(last) || (conditions <= 1 && braces)) {
                return REACHES_TIMING;
            }
            if (conditions == 0) {
                break;
            }
            continue;
        }
        reach = (enum reach)larger(reach, reach_of_line(line));
        for (const char *at = line.text; at < line.end; at++) {
            reach = ends_statement(last) && isupper((unsigned char)*at) ? REACHES_TIMING : reach;
            braces += (*at == '{') - (*at == '}');
            last = isspace((unsigned char)*at) ? last : *at;
        }
    }
    return reach;
}

static void find_in_text(const struct dts_cpp_run *cpp, const char *file, const char *text,
                         struct dts_doubts *doubts)
{
    struct dts_doubt found = {{file, 1}, NULL, strcmp(file, cpp->copy) != 0};
    const char *counted = text;
    char last = ';';

    for (struct line line = line_at(text); *line.text; line = line_at(line.end)) {
        for (; counted < line.text; counted++) {
            found.origin.line += *counted == '\n';
        }
        found.follows_include = found.follows_include || line.directive == INCLUDE;
        if (line.directive <= ELIF && !is_include_guard(line) &&
            tests_undefined(cpp, line, found.origin)) {
            enum reach reach = reach_of_branches(line, last);
            struct dts_doubt *doubt = reach == REACHES_TIMING ? &doubts->timing : &doubts->status;

            found.directive = line.text;
            *doubt = reach == REACHES_NOTHING || doubt->follows_include ? *doubt : found;
        }
        for (const char *at = line.text; line.directive == NO_DIRECTIVE && at < line.end; at++) {
            last = isspace((unsigned char)*at) ? last : *at;
        }
    }
}

/* Makes a doubt outlast the text and the name that it was found with, if it was. */
static bool keep_doubt(const struct dts_cpp_run *cpp, const char *file, struct dts_doubt *doubt,
                       struct arena *arena)
{
    if (doubt->origin.file != file) {
        return true;
    }
    size_t length = strcspn(doubt->directive, "\r\n");

    while (isspace((unsigned char)doubt->directive[length - 1])) {
        length--;
    }
    doubt->directive = arena_text(arena, doubt->directive, length);
    doubt->origin.file =
        strcmp(file, cpp->copy) == 0 ? cpp->path : arena_text(arena, file, strlen(file));
    return doubt->directive != NULL;
}

bool dts_find_doubts(const struct dts_cpp_run *cpp, struct dts_doubts *doubts, struct arena *arena,
                     struct error *error)
{
    for (size_t i = 0; i < cpp->files.count; i++) {
        const char *file = cpp->files.items[i].value;

        if (!path_exists(file)) {
            continue;
        }
        char *text = file_read(file, MAX_MODE_SOURCE_SIZE, NULL, error);

        if (!text) {
            return false;
        }
        blank_comments(text);
        find_in_text(cpp, file, text, doubts);

        bool ok = keep_doubt(cpp, file, &doubts->timing, arena) &&
                  keep_doubt(cpp, file, &doubts->status, arena);
        free(text);
        if (!ok) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}
