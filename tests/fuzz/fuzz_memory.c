/* The .mif and .hex files that a memory starts with. Each text is tried as both. */
#include <stdlib.h>

#include "bench/memories/contents.h"
#include "core/encoding.h"
#include "fuzz/fuzz.h"

enum {
    WIDTH = 13,
    DEPTH = 64,
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct contents contents = {0};
    struct error error = {0};
    char *text = encoding_to_utf8((const char *)data, size, &error);

    if (fuzz_explained(text && contents_open(&contents, WIDTH, DEPTH, &error), &error)) {
        fuzz_explained(mif_parse(&contents, text, "fuzz.mif", &error), &error);
        fuzz_explained(hex_parse(&contents, text, "fuzz.hex", &error), &error);
        contents_write(&contents, WIDTH, fuzz_void());
    }
    contents_free(&contents);
    free(text);
    return 0;
}
