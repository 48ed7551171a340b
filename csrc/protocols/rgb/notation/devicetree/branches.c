#include "protocols/rgb/notation/devicetree/branches.h"

#include <ctype.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/devicetree/property.h"
#include "protocols/rgb/notation/devicetree/scan.h"

#define BLANKS " \t\r"

struct dts_line dts_line_at(const char *text)
{
    static const char *const NAMES[] = {"if",    "ifdef",  "ifndef", "elif",   "else",
                                        "endif", "define", "undef",  "include"};
    struct dts_line line = {text + strspn(text, BLANKS "\n"), NULL, DTS_NO_DIRECTIVE, ""};

    for (line.end = line.text; *line.end && *line.end != '\n'; line.end++) {
        line.end += dt_after(line.end, "\\\n") ? 1 : dt_after(line.end, "\\\r\n") ? 2 : 0;
    }
    if (*line.text != '#') {
        return line;
    }
    const char *name = line.text + 1 + strspn(line.text + 1, BLANKS);
    size_t length = strspn(name, DTS_WORD_CHARACTERS);

    for (enum dts_directive directive = 0; directive < DTS_NO_DIRECTIVE; directive++) {
        if (dt_after(name, NAMES[directive]) == name + length) {
            line.directive = directive;
            line.operands = name + length + strspn(name + length, BLANKS);
        }
    }
    return line;
}

bool dts_is_include_guard(struct dts_line line)
{
    struct dts_line next = dts_line_at(line.end);
    size_t length = strspn(line.operands, DTS_WORD_CHARACTERS);

    return line.directive == DTS_IFNDEF && next.directive == DTS_DEFINE &&
           strncmp(line.operands, next.operands, length) == 0 &&
           next.operands + length + strspn(next.operands + length, BLANKS) == next.end;
}

static bool line_has(struct dts_line line, const char *word)
{
    return memmem(line.text, (size_t)(line.end - line.text), word, strlen(word)) != NULL;
}

static enum dts_reach reach_of_line(struct dts_line line)
{
    for (enum dt_property property = 0; property < DT_STATUS; property++) {
        if (line_has(line, dt_property_name(property))) {
            return DTS_REACHES_TIMING;
        }
    }
    if (line_has(line, "/delete-") || line_has(line, "/include/")) {
        return DTS_REACHES_TIMING;
    }
    return line_has(line, dt_property_name(DT_STATUS)) ? DTS_REACHES_STATUS : DTS_REACHES_NOTHING;
}

static bool is_word_character(char character)
{
    return isalnum((unsigned char)character) || character == '_';
}

/* Whether a macro's name, at `use`, is only being defined, or is in a value that is not read. */
static bool is_idle_use(const char *text, const char *use, struct dts_line test)
{
    const char *start = use;
    char name[PATH_SIZE];

    while (start > text && start[-1] != '\n') {
        start--;
    }
    struct dts_line line = dts_line_at(start);

    if (line.directive != DTS_NO_DIRECTIVE) {
        return line.text == test.text || (line.directive > DTS_ENDIF && line.operands == use);
    }
    for (start = use; start > text && !strchr(";{}", start[-1]); start--) {
    }
    start += strspn(start, BLANKS "\n");

    size_t length = strcspn(start, BLANKS "\n=");
    const char *equals = start + length + strspn(start + length, BLANKS "\n");

    text_format(name, sizeof name, "%.*s", (int)length, start);
    return *equals == '=' && equals < use && dt_property_find(name) == DT_OTHER;
}

static bool is_idle_macro(struct dts_texts texts, struct dts_line definition, struct dts_line test)
{
    size_t length = strspn(definition.operands, DTS_WORD_CHARACTERS);
    char name[PATH_SIZE];

    text_format(name, sizeof name, "%.*s", (int)length, definition.operands);
    for (size_t i = 0; i < texts.count && length > 0; i++) {
        const char *text = texts.items[i] ? texts.items[i] : "";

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

char dts_last_of(struct dts_line line, char last)
{
    const char *end = line.end;

    while (end > line.text && isspace((unsigned char)end[-1])) {
        end--;
    }
    return (char)(end > line.text && line.directive == DTS_NO_DIRECTIVE ? end[-1] : last);
}

enum dts_reach dts_reach_of_branches(struct dts_texts texts, struct dts_line test, char last)
{
    enum dts_reach reach = DTS_REACHES_NOTHING;
    int64_t conditions = test.directive == DTS_ELIF;
    int64_t braces = 0;

    for (struct dts_line line = test; *line.text && reach != DTS_REACHES_TIMING;
         line = dts_line_at(line.end)) {
        if (line.directive == DTS_NO_DIRECTIVE) {
            reach = (enum dts_reach)larger(reach, reach_of_line(line));
            for (const char *at = line.text; at < line.end; at++) {
                reach = ends_statement(last) && isupper((unsigned char)*at) ? DTS_REACHES_TIMING
                                                                            : reach;
                braces += (*at == '{') - (*at == '}');
                last = (char)(isspace((unsigned char)*at) ? last : *at);
            }
            continue;
        }
        conditions += (line.directive < DTS_ELIF) - (line.directive == DTS_ENDIF);
        if (line.directive == DTS_INCLUDE || !ends_statement(last) || (conditions <= 1 && braces) ||
            (line.directive > DTS_ENDIF && !is_idle_macro(texts, line, test))) {
            return DTS_REACHES_TIMING;
        }
        if (conditions == 0) {
            break;
        }
    }
    return reach;
}
