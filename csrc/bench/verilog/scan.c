#include "bench/verilog/scan.h"

#include <stdlib.h>
#include <string.h>

#include "core/encoding.h"
#include "core/file.h"

enum {
    MAX_FILE_SIZE = 64 << 20,
};

void *scan_alloc(struct scan *scan, size_t size)
{
    void *memory = arena_alloc(&scan->arena, size);

    scan->lacks_memory |= !memory;
    return memory;
}

const char *scan_keep(struct scan *scan, const char *text, size_t length)
{
    const char *copy = arena_text(&scan->arena, text, length);

    scan->lacks_memory |= !copy;
    return copy ? copy : "";
}

static void define(struct scan *scan, const char *name, size_t length)
{
    json_object_set_new_nocheck(scan->macros, scan_keep(scan, name, length), json_true());
}

void scan_open(struct scan *scan, const struct sources *sources, const char *macros)
{
    *scan = (struct scan){.sources = sources, .macros = json_object(), .by_name = json_object()};
    while (*macros) {
        size_t length = strcspn(macros, " ");

        define(scan, macros, length);
        macros += length + strspn(macros + length, " ");
    }
    FOR_EACH_WORD(word, sources)
    {
        if (word->kind == WORD_DEFINE) {
            define(scan, word->text, strcspn(word->text, "="));
        }
    }
}

void scan_close(struct scan *scan)
{
    for (struct verilog_file *file = scan->files; file; file = file->next) {
        free(file->text);
        bytes_free(&file->tokens);
    }
    json_decref(scan->macros);
    json_decref(scan->by_name);
    arena_free(&scan->arena);
    *scan = (struct scan){0};
}

static struct verilog_file *add_file(struct scan *scan, const char *path, char *text)
{
    struct verilog_file *file = text ? scan_alloc(scan, sizeof *file) : NULL;
    size_t mark_size = 0;

    if (!file) {
        free(text);
        return NULL;
    }
    *file = (struct verilog_file){scan_keep(scan, path, strlen(path)), text, strlen(text),
                                  .next = scan->files};
    scan->files = file;
    /* Icarus stumbles over a byte-order mark. */
    encoding_detect(text, file->size, &mark_size);
    if (mark_size > 0) {
        scan_edit(scan, &(struct token){.file = file}, text, text + mark_size, "");
    }
    return file;
}

struct verilog_file *scan_load(struct scan *scan, const char *path)
{
    struct error ignored;
    size_t size = 0;

    for (struct verilog_file *file = scan->files; file; file = file->next) {
        if (!file->is_supplied && strcmp(path_base_name(file->path), path_base_name(path)) == 0 &&
            path_is_same_file(file->path, path)) {
            return file;
        }
    }
    char *text = file_read(path, MAX_FILE_SIZE, &size, &ignored);

    if (text && strlen(text) != size) {
        free(text);
        return NULL;
    }
    return add_file(scan, path, text);
}

bool scan_would_repeat(const struct scan *scan, const struct verilog_file *file)
{
    return scan->reads_once && file->defines_modules && !file->has_conditions;
}

static struct verilog_file *read_definitions(struct scan *scan, struct verilog_file *file)
{
    if (file && file->tokens.size == 0 && scan_would_repeat(scan, file)) {
        file->is_redundant = true;
    } else if (file && file->tokens.size == 0) {
        scan_tokens(scan, file);
        scan_definitions(scan, file);
    }
    return file;
}

struct verilog_file *scan_file(struct scan *scan, const char *path)
{
    return read_definitions(scan, scan_load(scan, path));
}

struct verilog_file *scan_text(struct scan *scan, const char *path, char *text)
{
    return read_definitions(scan, add_file(scan, path, text));
}
