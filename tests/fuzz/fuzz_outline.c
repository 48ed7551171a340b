/* Verilator's description of a design. */
#include "bench/verilator/build/outline.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct error error = {0};
    struct arena arena = {0};
    struct signal_list signals;
    struct netlist netlist = netlist_new();
    const char *path = fuzz_file(data, size);
    bool is_read = size > 0 && data[0] == '{' ? netlist_read_json(&netlist, path, path, &error)
                                              : netlist_read_xml(&netlist, path, &error);
    json_t *outline = is_read ? outline_new(&netlist, &error) : NULL;

    fuzz_explained(outline && outline_signals(outline, &arena, &signals, &error), &error);
    json_decref(outline);
    netlist_free(&netlist);
    arena_free(&arena);
    return 0;
}
