/* Changes are made in copies, which keep the names and the line numbers of the user's files. */
#include <stdlib.h>
#include <string.h>

#include "bench/cache.h"
#include "bench/verilog/scan.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

struct edit *scan_edit(struct scan *scan, const struct token *token, const char *start,
                       const char *end, const char *text)
{
    struct edit **place = &token->file->edits;

    for (; *place && (*place)->start <= start; place = &(*place)->next) {
        /* A file that is included twice is read twice. */
        if ((*place)->start == start && (*place)->end == end && strcmp((*place)->text, text) == 0) {
            return *place;
        }
    }
    struct edit *edit = scan_alloc(scan, sizeof *edit);

    if (edit) {
        *edit = (struct edit){start, end, scan_keep(scan, text, strlen(text)), NULL, *place};
        *place = edit;
    }
    return edit;
}

void scan_insert(struct scan *scan, const struct token *before, const char *format, ...)
{
    char text[PATH_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    scan_edit(scan, before, before->text, before->text, text);
}

/* Token by token, so that directives among them stay whole. */
void scan_remove(struct scan *scan, const struct token *first, const struct token *last)
{
    const char *start = first->text;

    for (const struct token *token = first; token <= last; token++) {
        const char *end = token->text + token->length;
        bool goes_on = token < last && token[1].file == token->file && token[1].text >= end &&
                       !memchr(end, '`', (size_t)(token[1].text - end));

        if (!goes_on) {
            scan_edit(scan, token, start, end, " ");
            start = token < last ? token[1].text : start;
        }
    }
}

static bool has_edits(const struct verilog_file *file)
{
    for (const struct edit *edit = file->edits; edit; edit = edit->next) {
        if (!edit->included || has_edits(edit->included)) {
            return true;
        }
    }
    return false;
}

static void write_quoted(FILE *stream, const char *path)
{
    fputc('"', stream);
    for (; *path; path++) {
        fputc(strchr("\"\\\n\r", *path) ? '?' : *path, stream);
    }
    fputc('"', stream);
}

static bool write_edit(FILE *stream, const struct edit *edit, struct error *error)
{
    char path[PATH_SIZE];

    if (!edit->included) {
        fputs(edit->text, stream);
    } else if (!has_edits(edit->included)) {
        fwrite(edit->start, 1, (size_t)(edit->end - edit->start), stream);
    } else if (verilog_file_save(edit->included, path, error)) {
        write_quoted(stream, path);
    } else {
        return false;
    }
    for (const char *at = edit->start; at < edit->end; at++) {
        if (*at == '\n') {
            fputc('\n', stream);
        }
    }
    return true;
}

static void write_head(FILE *stream, const struct verilog_file *file)
{
    if (file->is_supplied) {
        /* The user's last file may have turned it off. */
        fputs("`default_nettype wire\n", stream);
        return;
    }
    fputs("`line 1 ", stream);
    write_quoted(stream, file->path);
    fputs(" 0\n", stream);
}

char *verilog_file_edited(const struct verilog_file *file, struct error *error)
{
    const char *at = file->text;
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    bool ok = true;

    if (!stream) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    write_head(stream, file);
    for (const struct edit *edit = file->edits; edit && ok; edit = edit->next) {
        /* An edit inside what another removes is dropped. */
        if (edit->start >= at) {
            fwrite(at, 1, (size_t)(edit->start - at), stream);
            ok = write_edit(stream, edit, error);
            at = edit->end;
        }
    }
    fprintf(stream, "%s\n", at);
    if (!(fclose(stream) == 0 || FAIL_MEMORY(error)) || !ok) {
        free(text);
        return NULL;
    }
    return text;
}

bool verilog_file_save(const struct verilog_file *file, char *path, struct error *error)
{
    struct digest digest = {0};
    char folder[PATH_SIZE];

    if (!has_edits(file)) {
        return path_format(path, error, "%s", file->path);
    }
    char *text = verilog_file_edited(file, error);
    if (!text) {
        return false;
    }
    digest_add_text(&digest, text);

    bool ok = cache_subfolder(folder, "copy", digest, error) &&
              path_format(path, error, "%s/%s", folder, path_base_name(file->path)) &&
              (path_exists(path) || file_write(path, text, strlen(text), error));
    free(text);
    return ok;
}
