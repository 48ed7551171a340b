/* Video modes, in every notation. */
#include "fuzz/fuzz.h"
#include "protocols/rgb/notation/notation.h"

static void read_as(const char *name, struct mode_source source)
{
    struct video_mode mode = video_mode_typical(fuzz_panel("afv800480"));
    struct mode_fields fields = {0};
    struct error error = {0};

    source.notation = name;
    if (!fuzz_explained(notation_read(&source, &mode, &error), &error)) {
        return;
    }
    mode.notation->spell(&mode, &fields);
    for (const struct notation *const *notation = NOTATIONS; *notation; notation++) {
        (*notation)->write(fuzz_void(), &mode, "A mode");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct mode_source source = {0};
    struct arena arena = {0};
    struct error error = {0};

    if (fuzz_explained(mode_source_from_file(&source, fuzz_file(data, size), &arena, &error),
                       &error)) {
        read_as(NULL, source);
        read_as("modeline", source);
    }
    arena_free(&arena);
    return 0;
}
