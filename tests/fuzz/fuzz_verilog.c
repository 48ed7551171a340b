/* Verilog as the scan reads it, and the copy with its edits. */
#include <stdlib.h>
#include <string.h>

#include "bench/verilog/supply.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct sources sources = {0};
    const struct recipe recipe = {0};
    struct error error = {0};
    struct scan scan;

    scan_open(&scan, &sources, "VERILATOR");

    const struct verilog_file *file = scan_text(&scan, "fuzz.v", strndup((const char *)data, size));

    FOR_EACH_INSTANCE(instance, &scan)
    {
        free(stand_in_write(&scan, &recipe, instance->module, &error));
    }
    if (file) {
        free(verilog_file_edited(file, &error));
    }
    scan_close(&scan);
    return 0;
}
