/* Our own part in reading a devicetree, with no cpp or dtc to slow it. fuzz_mode runs those too. */
#include "fuzz/fuzz.h"
#include "protocols/rgb/notation/devicetree/blob.h"
#include "protocols/rgb/notation/devicetree/compile.h"
#include "protocols/rgb/notation/notation.h"

static void read_blob(const uint8_t *data, size_t size, const char *display)
{
    struct mode_source source = {
        .bytes = (const char *)data, .size = size, .text = "", .display = display};
    struct video_mode mode = video_mode_typical(fuzz_panel("afv800480"));
    struct mode_fields fields = {0};
    struct error error = {0};

    if (fuzz_explained(dts_notation.read(&source, &mode, &error), &error)) {
        mode.notation->spell(&mode, &fields);
    }
}

static void read_source(const uint8_t *data, size_t size)
{
    struct arena arena = {0};
    struct setting file = {"", fuzz_file(data, size), {0}};
    struct dts_compiled compiled = {.extract = {.arena = &arena, .path = file.value}};
    struct dts_text text = {.text = fuzz_text(data, size)};
    struct dts_cpp_run cpp = {"board.dts", file.value, {&file, 1}, "#undef A\n", "", {0}};
    struct error error = {0};

    fuzz_explained(dts_read_statements(&text, &compiled.extract, &compiled.missing, &error),
                   &error);
    fuzz_explained(dts_find_doubts(&cpp, &compiled.doubts, &arena, &error), &error);
    dts_compiled_free(&compiled);
    arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (dt_is_blob((const char *)data, size)) {
        read_blob(data, size, NULL);
        read_blob(data, size, "panel");
    } else {
        read_source(data, size);
    }
    return 0;
}
