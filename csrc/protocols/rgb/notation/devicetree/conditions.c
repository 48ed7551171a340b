#include "protocols/rgb/notation/devicetree/conditions.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"
#include "protocols/rgb/notation/devicetree/branches.h"
#include "protocols/rgb/notation/devicetree/property.h"
#include "protocols/rgb/notation/devicetree/scan.h"
#include "run/timing/mode_source.h"

struct search {
    const struct dts_cpp_run *cpp;
    struct dts_texts texts;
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

/* Whether the user has said that a macro is not defined. */
static bool is_settled(const struct dts_cpp_run *cpp, const char *name)
{
    for (size_t i = 0; i < cpp->undefines.count; i++) {
        if (dt_after(name, cpp->undefines.items[i].value) ==
            name + strspn(name, DTS_WORD_CHARACTERS)) {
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
static bool tests_undefined(const struct dts_cpp_run *cpp, struct dts_line line,
                            struct origin origin)
{
    bool is_found = is_warned_of(cpp, origin);
    char sign[PATH_SIZE];

    for (const char *word = line.operands; word < line.end && !is_found;) {
        size_t length = strspn(word, DTS_WORD_CHARACTERS);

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

static bool note_doubt(struct search *search, struct dts_doubt found, struct dts_line line,
                       char last)
{
    enum dts_reach reach = dts_reach_of_branches(search->texts, line, last);
    struct dts_doubts *doubts = search->doubts;
    struct dts_doubt *doubt = reach == DTS_REACHES_TIMING ? &doubts->timing : &doubts->status;
    const char *file = found.origin.file;
    size_t length = strcspn(line.text, "\r\n");

    if (reach == DTS_REACHES_NOTHING || doubt->follows_include) {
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

    for (struct dts_line line = dts_line_at(text); *line.text; line = dts_line_at(line.end)) {
        for (; counted < line.text; counted++) {
            found.origin.line += *counted == '\n';
        }
        found.follows_include = found.follows_include || line.directive == DTS_INCLUDE;
        if (line.directive <= DTS_ELIF && !dts_is_include_guard(line) &&
            tests_undefined(search->cpp, line, found.origin) &&
            !note_doubt(search, found, line, last)) {
            return false;
        }
        last = dts_last_of(line, last);
    }
    return true;
}

bool dts_find_doubts(const struct dts_cpp_run *cpp, struct dts_doubts *doubts, struct arena *arena,
                     struct error *error)
{
    size_t count = cpp->files.count;
    char **texts = arena_alloc(arena, (count + 1) * sizeof *texts);
    struct search search = {cpp, {texts, count}, doubts, arena};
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
