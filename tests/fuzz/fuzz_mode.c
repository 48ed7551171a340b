/* Modelines and devicetree sources. */
#include "fuzz/fuzz.h"
#include "protocols/rgb/notation/video_mode.h"

static void read_with(bool (*read)(const char *, struct video_mode *, struct error *),
                      const char *source)
{
    struct video_mode mode = video_mode_typical(fuzz_panel("afv800480"));
    struct error error = {0};

    if (fuzz_explained(read(source, &mode, &error) && video_mode_validate(&mode, &error), &error)) {
        modeline_write(fuzz_void(), &mode);
        devicetree_write(fuzz_void(), &mode);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_with(modeline_parse, fuzz_text(data, size));
    read_with(devicetree_read, fuzz_file(data, size));
    return 0;
}
