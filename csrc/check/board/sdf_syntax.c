#include "check/board/sdf_syntax.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/encoding.h"
#include "core/file.h"

enum {
    MAX_FILE_SIZE = 256 << 20,
    MAX_DEPTH = 32,
};

#define BLANKS " \t\r\n\f\v"

struct scanner {
    const char *cursor;
    struct origin origin;
    struct arena *arena;
    struct error *error;
};

static void move_to(struct scanner *scanner, const char *end)
{
    for (; scanner->cursor < end; scanner->cursor++) {
        const char *here = scanner->cursor;

        scanner->origin.line += here[0] == '\n' || (here[0] == '\r' && here[1] != '\n');
    }
}

static void skip_blanks(struct scanner *scanner)
{
    const char *before = NULL;

    while (before != scanner->cursor) {
        before = scanner->cursor;
        if (strncmp(before, "//", 2) == 0) {
            move_to(scanner, before + strcspn(before, "\r\n"));
        } else if (strncmp(before, "/*", 2) == 0) {
            const char *end = strstr(before + 2, "*/");

            move_to(scanner, end ? end + 2 : before + strlen(before));
        } else {
            move_to(scanner, before + strspn(before, BLANKS));
        }
    }
}

static bool scan_word(struct scanner *scanner, struct sdf_item *item)
{
    bool is_quoted = *scanner->cursor == '"';
    const char *start = scanner->cursor + is_quoted;
    const char *end = start;

    while (*end && !strchr(is_quoted ? "\"" : "()" BLANKS, *end)) {
        end += end[0] == '\\' && end[1] ? 2 : 1;
    }
    item->word = arena_text(scanner->arena, start, (size_t)(end - start));
    move_to(scanner, end + (is_quoted && *end));
    return item->word || FAIL_MEMORY(scanner->error);
}

/* The cursor is on its opening bracket. */
static bool scan_list(struct scanner *scanner, struct sdf_item *list, int depth)
{
    const struct sdf_item **tail = &list->first;

    if (depth == MAX_DEPTH) {
        return FAIL_AT(scanner->error, scanner->origin, "brackets are nested more than %d deep",
                       MAX_DEPTH);
    }
    scanner->cursor++;
    for (skip_blanks(scanner); *scanner->cursor != ')'; skip_blanks(scanner)) {
        if (*scanner->cursor == '\0') {
            return FAIL_AT(scanner->error, ((struct origin){scanner->origin.file, list->line}),
                           "the file ends before this bracket does; is it cut off?");
        }
        struct sdf_item *item = arena_alloc(scanner->arena, sizeof *item);
        if (!item) {
            return FAIL_MEMORY(scanner->error);
        }
        item->line = scanner->origin.line;
        if (*scanner->cursor == '(' ? !scan_list(scanner, item, depth + 1)
                                    : !scan_word(scanner, item)) {
            return false;
        }
        *tail = item;
        tail = &item->next;
    }
    scanner->cursor++;
    return true;
}

static bool scan_file(struct scanner *scanner, struct sdf_item *root)
{
    skip_blanks(scanner);
    root->line = scanner->origin.line;
    if (*scanner->cursor == '(' && !scan_list(scanner, root, 0)) {
        return false;
    }
    if (!sdf_is(root, "DELAYFILE")) {
        return FAIL_AT(scanner->error, ((struct origin){scanner->origin.file, root->line}),
                       "this is not an SDF file, which starts with (DELAYFILE");
    }
    skip_blanks(scanner);
    return *scanner->cursor == '\0' ||
           FAIL_AT(scanner->error, scanner->origin, "there is more after the end of DELAYFILE");
}

const struct sdf_item *sdf_load(struct arena *arena, const char *path, struct error *error)
{
    size_t size;
    char *bytes = file_read(path, MAX_FILE_SIZE, &size, error);
    char *text = bytes ? encoding_to_utf8(bytes, size, error) : NULL;
    struct sdf_item *root = arena_alloc(arena, sizeof *root);
    struct scanner scanner = {text, {path, 1}, arena, error};
    bool ok = text && (root ? scan_file(&scanner, root) : FAIL_MEMORY(error));

    if (bytes && !text) {
        error_locate(error, (struct origin){path, 0}, NULL);
    }
    free(bytes);
    free(text);
    return ok ? root : NULL;
}

bool sdf_is(const struct sdf_item *item, const char *keyword)
{
    return item->first && item->first->word && strcasecmp(item->first->word, keyword) == 0;
}

const struct sdf_item *sdf_find(const struct sdf_item *list, const char *keyword)
{
    for (const struct sdf_item *item = list->first; item; item = item->next) {
        if (sdf_is(item, keyword)) {
            return item->first->next;
        }
    }
    return NULL;
}
