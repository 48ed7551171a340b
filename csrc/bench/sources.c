#include "bench/sources.h"

#include <stdio.h>
#include <string.h>

#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"

enum {
    HEAD_SIZE = 4,
};

static const char *const LISTS[] = {".f", ".vc", ".flist", ".lst", NULL};
static const char *const C_FILES[] = {".c", NULL};
static const char *const CXX_FILES[] = {".cpp", ".cc", ".cxx", NULL};
static const char *const WAVEFORMS[] = {".vcd", ".fst", ".sr", ".csv", NULL};
static const char *const VHDL_FILES[] = {".vhd", ".vhdl", NULL};

static bool has_ending(const char *path, const char *const *endings)
{
    const char *dot = strrchr(path_base_name(path), '.');

    return dot && text_find(endings, dot) >= 0;
}

static bool is_utf16(const char *path)
{
    FILE *stream = fopen(path, "rb");
    char head[HEAD_SIZE];
    size_t mark_size;

    if (!stream) {
        return false;
    }
    size_t size = fread(head, 1, sizeof head, stream);
    fclose(stream);
    return strncmp(encoding_detect(head, size, &mark_size), "UTF-16", strlen("UTF-16")) == 0;
}

bool recipe_check(const struct recipe *recipe, struct error *error)
{
    for (size_t i = 0; i < recipe->files.count; i++) {
        const struct setting *file = &recipe->files.items[i];

        if (!path_exists(file->value) || path_is_folder(file->value)) {
            return FAIL_AT(error, file->origin, "there is no file %s", file->value);
        }
        if (has_ending(file->value, WAVEFORMS)) {
            return FAIL_AT(error, file->origin, "%s is a waveform; give it to 'panelsim check'",
                           file->value);
        }
        if (!has_ending(file->value, LISTS) && is_utf16(file->value)) {
            return FAIL_AT(error, file->origin,
                           "%s is in UTF-16, which Verilator does not read; save it as UTF-8",
                           file->value);
        }
    }
    return true;
}

bool sources_add(struct sources *sources, struct source_word word, struct error *error)
{
    word.text = arena_text(&sources->arena, word.text, strlen(word.text));
    bytes_add(&sources->list, &word, sizeof word);
    sources->words = (const struct source_word *)sources->list.data;
    sources->count = sources->list.size / sizeof word;
    return (word.text && !sources->list.is_broken) || FAIL_MEMORY(error);
}

bool sources_add_file(struct sources *sources, struct source_word word, struct error *error)
{
    if (has_ending(word.text, C_FILES)) {
        word.kind = WORD_C;
    } else if (has_ending(word.text, CXX_FILES)) {
        word.kind = WORD_CXX;
    } else if (has_ending(word.text, VHDL_FILES)) {
        word.kind = WORD_VHDL;
    }
    return sources_add(sources, word, error);
}

static bool add_folder_once(struct sources *sources, const struct setting *file,
                            struct error *error)
{
    const char *path = file->value;
    char folder[PATH_SIZE];

    text_format(folder, sizeof folder, "%.*s.", (int)(path_base_name(path) - path), path);
    FOR_EACH_WORD(word, sources)
    {
        if (word->kind == WORD_INCLUDE && strcmp(word->text, folder) == 0) {
            return true;
        }
    }
    return sources_add(sources, (struct source_word){WORD_INCLUDE, folder, file->origin}, error);
}

static bool add_all(struct sources *sources, enum word_kind kind, struct value_list values,
                    struct error *error)
{
    for (size_t i = 0; i < values.count; i++) {
        struct source_word word = {kind, values.items[i].value, values.items[i].origin};

        if (!sources_add(sources, word, error)) {
            return false;
        }
    }
    return true;
}

bool sources_read(struct sources *sources, const struct recipe *recipe, struct error *error)
{
    bool ok = recipe_check(recipe, error) &&
              add_all(sources, WORD_DEFINE, recipe->defines, error) &&
              add_all(sources, WORD_INCLUDE, recipe->includes, error) &&
              add_all(sources, WORD_OPTION, recipe->flags, error);

    for (size_t i = 0; ok && i < recipe->files.count; i++) {
        const struct setting *file = &recipe->files.items[i];
        struct source_word word = {WORD_VERILOG, file->value, file->origin};

        ok = add_folder_once(sources, file, error) &&
             (has_ending(file->value, LISTS) ? sources_add_list(sources, file->value, error)
                                             : sources_add_file(sources, word, error));
    }
    return ok;
}

void sources_free(struct sources *sources)
{
    bytes_free(&sources->list);
    arena_free(&sources->arena);
    *sources = (struct sources){0};
}

bool sources_memory_folder(const struct recipe *recipe, const char *scenario_file, size_t attempt,
                           char *folder)
{
    struct error ignored;

    if (attempt < 2) {
        return path_beside(folder, attempt ? scenario_file : NULL, ".", &ignored);
    }
    attempt -= 2;
    if (attempt < recipe->files.count) {
        return path_beside(folder, recipe->files.items[attempt].value, ".", &ignored);
    }
    attempt -= recipe->files.count;
    return attempt < recipe->includes.count &&
           path_format(folder, &ignored, "%s", recipe->includes.items[attempt].value);
}

bool sources_fail_for_memory(const char *file, struct error *error)
{
    return FAIL(error,
                "the design's $readmem file '%s' is not in the working folder, beside the sources "
                "or in an --include folder",
                file);
}
