/* Golden vectors: the memh, mif and coe that export writes, and their headers. */
#include "fuzz/fuzz.h"
#include "run/golden/golden.h"

static void read_for(const char *id, const char *path)
{
    const struct settings none = {0};
    struct error error = {0};
    struct golden golden;

    fuzz_explained(golden_read(&golden, path, fuzz_panel(id), &none, &error), &error);
    golden_free(&golden);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = fuzz_file(data, size);

    read_for("tm9616", path);
    read_for("tcg084", path);
    return 0;
}
