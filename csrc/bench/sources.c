#include "bench/sources.h"

#include <stdio.h>
#include <string.h>

#include "bench/folders.h"
#include "bench/verilog/supply.h"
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

        if (is_from_folder(file)) {
            continue;
        }
        if (!path_exists(file->value)) {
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

/* Those that were named themselves, or else those that came from folders. */
static bool add_all(struct sources *sources, enum word_kind kind, struct value_list values,
                    bool are_from_folders, struct error *error)
{
    for (size_t i = 0; i < values.count; i++) {
        struct source_word word = {kind, values.items[i].value, values.items[i].origin};

        if (is_from_folder(&values.items[i]) == are_from_folders &&
            !sources_add(sources, word, error)) {
            return false;
        }
    }
    return true;
}

static bool add_options(struct sources *sources, const struct recipe *recipe, struct error *error)
{
    sources->top = recipe->top.value;
    return recipe_check(recipe, error) &&
           add_all(sources, WORD_DEFINE, recipe->defines, false, error) &&
           add_all(sources, WORD_INCLUDE, recipe->includes, false, error) &&
           add_all(sources, WORD_OPTION, recipe->flags, false, error);
}

static bool add_file(struct sources *sources, const struct setting *file, struct error *error)
{
    struct source_word word = {WORD_VERILOG, file->value, file->origin};

    return add_folder_once(sources, file, error) &&
           (has_ending(file->value, LISTS) ? sources_add_list(sources, file->value, error)
                                           : sources_add_file(sources, word, error));
}

static bool add_files(struct sources *sources, const struct recipe *recipe, bool takes_folders,
                      struct error *error)
{
    for (size_t i = 0; i < recipe->files.count; i++) {
        const struct setting *file = &recipe->files.items[i];

        if ((takes_folders || !is_from_folder(file)) && !add_file(sources, file, error)) {
            return false;
        }
    }
    return true;
}

bool sources_read(struct sources *sources, const struct recipe *recipe, struct error *error)
{
    return add_options(sources, recipe, error) && add_files(sources, recipe, true, error) &&
           add_all(sources, WORD_INCLUDE, recipe->includes, true, error);
}

static bool add_selected(struct sources *sources, const struct sources *selected,
                         struct error *error)
{
    FOR_EACH_WORD(word, selected)
    {
        if (!add_file(sources, &(struct setting){.value = word->text}, error)) {
            return false;
        }
    }
    return true;
}

static bool read_with(struct sources *sources, const struct recipe *recipe,
                      const struct selected *selected, struct error *error)
{
    const char *top = selected->first.top;

    if (!add_options(sources, recipe, error)) {
        return false;
    }
    if (top) {
        sources->top = arena_text(&sources->arena, top, strlen(top));
    }
    return (!top || sources->top || FAIL_MEMORY(error)) &&
           add_selected(sources, &selected->first, error) &&
           add_files(sources, recipe, false, error) &&
           add_selected(sources, &selected->last, error) &&
           add_all(sources, WORD_INCLUDE, recipe->includes, true, error);
}

static bool has_folder(const struct recipe *recipe)
{
    for (size_t i = 0; i < recipe->files.count; i++) {
        if (is_from_folder(&recipe->files.items[i])) {
            return true;
        }
    }
    return false;
}

bool sources_read_verilog(struct sources *sources, const struct recipe *recipe, const char *macros,
                          struct error *error)
{
    struct selected selected = {0};
    struct sources named = {0};
    bool ok = !has_folder(recipe) || (read_with(&named, recipe, &selected, error) &&
                                      verilog_select(&named, recipe, macros, &selected, error));

    ok = ok && read_with(sources, recipe, &selected, error) &&
         verilog_supply(sources, recipe, macros, error);
    sources_free(&named);
    sources_free(&selected.first);
    sources_free(&selected.last);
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
