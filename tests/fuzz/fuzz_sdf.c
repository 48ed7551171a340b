/* SDF files, and the search for each pin's path in them. */
#include "check/board/board_spec.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct board_settings ideal = {0};
    const struct settings none = {0};
    struct board_spec spec;
    struct error error = {0};

    fuzz_explained(board_spec_read(&spec, &ideal, fuzz_panel("afv800480"), &none, &error) &&
                       routed_read(&spec, fuzz_file(data, size), &none, &error),
                   &error);
    board_spec_free(&spec);
    return 0;
}
