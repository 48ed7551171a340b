#include "run/timing/mode_source.h"

#include <stdlib.h>
#include <string.h>

#include "core/encoding.h"
#include "core/file.h"

/* The one notation that is not text is a compiled devicetree. */
#define DEVICETREE_MAGIC "\xd0\x0d\xfe\xed"

bool mode_source_from_file(struct mode_source *source, const char *path, struct arena *arena,
                           struct error *error)
{
    char *bytes = file_read(path, MAX_MODE_SOURCE_SIZE, &source->size, error);
    bool is_binary = bytes && strncmp(bytes, DEVICETREE_MAGIC, strlen(DEVICETREE_MAGIC)) == 0;
    char *text = bytes ? encoding_to_utf8(bytes, is_binary ? 0 : source->size, error) : NULL;
    bool ok = text != NULL;

    if (ok) {
        source->path = path;
        source->bytes = arena_text(arena, bytes, source->size);
        source->text = arena_text(arena, text, strlen(text));
        ok = (source->bytes && source->text) || FAIL_MEMORY(error);
    }
    free(bytes);
    free(text);
    return ok || FAIL_ABOUT(error, ((struct origin){path, 0}), NULL);
}

void mode_source_from_text(struct mode_source *source, const char *text)
{
    source->path = NULL;
    source->bytes = text;
    source->size = strlen(text);
    source->text = text;
}

bool mode_source_from_either(struct mode_source *source, const char *word, struct arena *arena,
                             struct error *error)
{
    /* No mode is one word, so that is the name of a file that is missing. */
    if (path_exists(word) || !strpbrk(word, " \t\n=")) {
        return mode_source_from_file(source, word, arena, error);
    }
    mode_source_from_text(source, word);
    return true;
}
