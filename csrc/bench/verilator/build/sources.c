/* The files that a design is made from, and whether they have changed. */
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/build_internal.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LIST_SIZE = 16 << 20,
    VARIABLE_SIZE = 256,
    UTF8_LEAD = 0xC0,
    UTF8_TAIL = 0x80,
    UTF8_TAIL_BITS = 6,
    UTF8_TAIL_MASK = 0x3F,
};

/* A list of files may name them through the environment. */
static void digest_variables(struct digest *digest, const char *path)
{
    const char *dot = strrchr(path, '.');
    char name[VARIABLE_SIZE];
    struct error ignored;

    if (dot && (strcmp(dot, ".v") == 0 || strcmp(dot, ".sv") == 0)) {
        return;
    }
    char *text = file_read(path, MAX_LIST_SIZE, NULL, &ignored);
    for (const char *at = text ? strchr(text, '$') : NULL; at; at = strchr(at + 1, '$')) {
        const char *start = at + 1 + strspn(at + 1, "{(");

        text_format(name, sizeof name, "%.*s", (int)strcspn(start, "})/ \t\r\n"), start);

        const char *value = getenv(name);
        digest_add_text(digest, value ? value : "");
    }
    free(text);
}

/* A new file earlier on the include path would hide the one that was read. */
static void digest_shadows(struct digest *digest, const struct recipe *recipe, const char *file)
{
    char path[2 * PATH_SIZE];

    for (size_t i = 0; i < recipe->includes.count; i++) {
        text_format(path, sizeof path, "%s/%s", recipe->includes.items[i].value,
                    path_base_name(file));
        digest_add_text(digest, path_exists(path) ? "there" : "not");
    }
}

/* Any bytes may be in a path, so the outline has a character of UTF-8 for each. */
static void path_of(const json_t *file, char *path)
{
    const char *text = json_is_string(file) ? json_string_value(file) : "";
    size_t length = 0;

    while (*text && length + 1 < PATH_SIZE) {
        unsigned byte = (unsigned char)*text++;

        if (byte >= UTF8_LEAD) {
            byte = byte << UTF8_TAIL_BITS | ((unsigned char)*text++ & UTF8_TAIL_MASK);
        }
        path[length++] = (char)byte;
    }
    path[length] = '\0';
}

static void append_byte(char *text, size_t size, unsigned byte)
{
    if (byte < UTF8_TAIL) {
        text_append(text, size, "%c", byte);
    } else {
        text_append(text, size, "%c%c", UTF8_LEAD | byte >> UTF8_TAIL_BITS,
                    UTF8_TAIL | (byte & UTF8_TAIL_MASK));
    }
}

/* Takes a word of a Makefile, which escapes a space or a '#' with '\\', and a '$' with another. */
static json_t *take_make_word(const char **cursor)
{
    char text[2 * PATH_SIZE] = "";
    const char *at = *cursor;

    for (; *at && !strchr(" \n", *at); at++) {
        at += (at[0] == '\\' && at[1] && strchr(" #", at[1])) || (at[0] == '$' && at[1] == '$');
        append_byte(text, sizeof text, (unsigned char)*at);
    }
    *cursor = at + strspn(at, " \n");
    return json_string(text);
}

/* A file that does not compile is reported when the design is built. */
bool build_add_headers(struct build *build, struct error *error)
{
    struct tool tool = {0};
    char rules_path[PATH_SIZE];
    bool succeeded;

    tool_add_all(&tool, "g++ -w -MM -MG");

    size_t words = tool.count;
    recipe_add_foreign_sources(build->recipe, &tool);

    bool has_sources = tool.count > words;
    bool ok = !has_sources || (path_format(rules_path, error, "%s/headers.d", build->folder) &&
                               tool_run(&tool, rules_path, &succeeded, error));
    tool_free(&tool);
    if (!ok || !has_sources) {
        return ok;
    }
    char *rules = file_read(rules_path, MAX_LIST_SIZE, NULL, error);
    for (const char *at = rules; at && *at;) {
        json_array_append_new(json_object_get(build->outline, "files"), take_make_word(&at));
    }
    free(rules);
    return rules != NULL;
}

struct digest build_digest_sources(const struct build *build)
{
    const struct value_list *named = &build->recipe->files;
    struct digest digest = build->arguments;
    const json_t *file;
    size_t i;

    json_array_foreach (json_object_get(build->outline, "files"), i, file) {
        char path[PATH_SIZE];

        path_of(file, path);
        digest_add_file(&digest, path);
        digest_variables(&digest, path);
        digest_shadows(&digest, build->recipe, path);
    }
    for (i = 0; i < named->count; i++) {
        digest_add_text(&digest, named->items[i].value);
        digest_add_file(&digest, named->items[i].value);
    }
    return digest;
}

bool build_is_current(const struct build *build)
{
    const char *known = json_string_value(json_object_get(build->outline, "digest"));
    char text[DIGEST_TEXT_SIZE];

    digest_format(build_digest_sources(build), text);
    return known && strcmp(known, text) == 0;
}
