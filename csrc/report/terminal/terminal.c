#include "report/terminal/terminal.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "core/error.h"
#include "core/text.h"

#define SPACES " \t\n"

enum {
    /* A paragraph that starts further right than this goes on at this column. */
    MAX_INDENT = 60,
};

struct terminal terminal_on(FILE *stream)
{
    const char *no_colour = getenv("NO_COLOR");
    const char *kind = getenv("TERM");
    bool is_refused = (no_colour && no_colour[0]) || (kind && strcmp(kind, "dumb") == 0);

    return (struct terminal){stream, isatty(fileno(stream)) && !is_refused};
}

/* The program's own locale is left alone, as it decides how numbers are written. */
static int character_columns(const char *text, size_t size)
{
    locale_t utf8 = size > 1 ? newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0) : (locale_t)0;
    int columns = 1;
    wchar_t character;

    if (utf8) {
        locale_t before = uselocale(utf8);

        if (mbrtowc(&character, text, size, &(mbstate_t){0}) == size && wcwidth(character) >= 0) {
            columns = wcwidth(character);
        }
        uselocale(before);
        freelocale(utf8);
    }
    return columns;
}

/* How many of the first `size` bytes fit in `room` columns, and how many columns they take. */
static size_t fit(const char *text, size_t size, int room, int *columns)
{
    size_t used = 0;

    *columns = 0;
    while (used < size) {
        size_t length = (size_t)larger(1, (int64_t)text_character_size(text + used));
        int more = character_columns(text + used, length);

        if (*columns + more > room) {
            break;
        }
        *columns += more;
        used += length;
    }
    return used;
}

int terminal_columns(const char *text)
{
    int columns;

    fit(text, strlen(text), INT32_MAX / 2, &columns);
    return columns;
}

static void set_tone(struct terminal terminal, enum tone tone, bool is_on)
{
    static const char *const COLOURS[] = {
        [TONE_GOOD] = "32", [TONE_BAD] = "1;31", [TONE_CAUTION] = "33",
        [TONE_FAINT] = "2", [TONE_STRONG] = "1",
    };

    if (terminal.has_colour && tone != TONE_PLAIN) {
        fprintf(terminal.stream, "\033[%sm", is_on ? COLOURS[tone] : "0");
    }
}

void terminal_word(struct terminal terminal, enum tone tone, int width, const char *text)
{
    char printable[PATH_SIZE];

    text_printable(printable, sizeof printable, text);
    for (char *space = strpbrk(printable, "\t\n"); space; space = strpbrk(space, "\t\n")) {
        *space = ' ';
    }
    set_tone(terminal, tone, true);
    fputs(printable, terminal.stream);
    set_tone(terminal, tone, false);
    fprintf(terminal.stream, "%*s", (int)larger(0, width - terminal_columns(printable)), "");
}

void terminal_cell(struct terminal terminal, enum tone tone, int column, int width,
                   const char *text)
{
    terminal_word(terminal, tone, width, text);
    if (terminal_columns(text) >= width) {
        fprintf(terminal.stream, "\n%*s", column + width, "");
    }
}

void terminal_wrap_in(struct terminal terminal, enum tone tone, int indent, const char *text)
{
    char printable[4 * PATH_SIZE];
    int column = indent;
    bool is_fresh = true;

    indent = (int)smaller(indent, MAX_INDENT);
    text_printable(printable, sizeof printable, text);
    set_tone(terminal, tone, true);
    for (const char *word = printable + strspn(printable, SPACES); *word;) {
        size_t size = strcspn(word, SPACES);
        int columns;

        /* Only a word that no line could hold is cut. */
        size = fit(word, size, TERMINAL_COLUMNS - indent, &columns);
        if (column + !is_fresh + columns > TERMINAL_COLUMNS) {
            fprintf(terminal.stream, "\n%*s", indent, "");
            column = indent;
            is_fresh = true;
        }
        fprintf(terminal.stream, "%s%.*s", is_fresh ? "" : " ", (int)size, word);
        column += columns + !is_fresh;
        is_fresh = false;
        word += size + strspn(word + size, SPACES);
    }
    set_tone(terminal, tone, false);
    fputc('\n', terminal.stream);
}

void terminal_wrap(struct terminal terminal, int indent, const char *text)
{
    terminal_wrap_in(terminal, TONE_PLAIN, indent, text);
}

void terminal_paragraph(struct terminal terminal, int indent, const char *text)
{
    fprintf(terminal.stream, "%*s", indent, "");
    terminal_wrap(terminal, indent, text);
}
