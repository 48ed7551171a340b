/* The files that a design is made from, and whether they have changed. */
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/build_internal.h"
#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LIST_SIZE = 16 << 20,
};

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

/* Takes a word of a Makefile, which escapes a space or a '#' with '\\', and a '$' with another. */
static void take_make_word(const char **cursor, char *word)
{
    size_t length = 0;
    const char *at = *cursor;

    for (; *at && !strchr(" \n", *at); at++) {
        at += (at[0] == '\\' && at[1] && strchr(" #", at[1])) || (at[0] == '$' && at[1] == '$');
        word[length] = *at;
        length += length + 1 < PATH_SIZE;
    }
    word[length] = '\0';
    *cursor = at + strspn(at, " \n");
}

/* Any bytes may be in a path, so the record has a character for each. */
static void record_file(struct build *build, const char *path)
{
    char text[2 * PATH_SIZE];

    encoding_from_bytes(path, text, sizeof text);
    json_array_append_new(json_object_get(build->record, "files"), json_string(text));
}

/* A file that does not compile is reported when the design is built. */
static bool record_headers(struct build *build, struct error *error)
{
    struct tool tool = {0};
    char rules_path[PATH_SIZE];
    bool succeeded;

    tool_add_all(&tool, "g++ -w -MM -MG");

    size_t words = tool.count;
    compiler_add_foreign_sources(&build->sources, &tool);

    bool has_sources = tool.count > words;
    bool ok = !has_sources || (path_format(rules_path, error, "%s/headers.d", build->folder) &&
                               tool_run(&tool, rules_path, &succeeded, error));
    tool_free(&tool);
    if (!ok || !has_sources) {
        return ok;
    }
    char *rules = file_read(rules_path, MAX_LIST_SIZE, NULL, error);
    for (const char *at = rules; at && *at;) {
        char path[PATH_SIZE];

        take_make_word(&at, path);
        record_file(build, path);
    }
    free(rules);
    return rules != NULL;
}

bool build_record_files(struct build *build, struct error *error)
{
    const struct ast *files = ast_find(&build->netlist.tree.root, "files");

    for (const struct ast *file = files ? files->first : NULL; file; file = file->next) {
        record_file(build, ast_text(file, AST_FILE_NAME));
    }
    return record_headers(build, error);
}

struct digest build_digest_sources(const struct build *build)
{

    struct digest digest = build->arguments;
    const json_t *file;
    size_t i;

    json_array_foreach (json_object_get(build->record, "files"), i, file) {
        char path[PATH_SIZE];

        encoding_to_bytes(json_is_string(file) ? json_string_value(file) : "", path, sizeof path);
        digest_add_file(&digest, path);

        digest_shadows(&digest, build->recipe, path);
    }
    FOR_EACH_WORD(word, &build->sources)
    {
        if (word->kind != WORD_INCLUDE && word->kind != WORD_DEFINE) {
            digest_add_file(&digest, word->text);
        }
    }
    return digest;
}

bool build_is_current(const struct build *build)
{

    char text[DIGEST_TEXT_SIZE];

    digest_format(build_digest_sources(build), text);
    return strcmp(build_recorded(build, "digest"), text) == 0;
}
