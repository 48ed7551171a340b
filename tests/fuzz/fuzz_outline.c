/* Verilator's description of a design. */
#include "bench/verilator/netlist/cone.h"
#include "bench/verilator/netlist/outline.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct error error = {0};
    struct netlist netlist = {0};
    struct outline outline = {0};
    struct cone cone = {0};
    const char *path = fuzz_file(data, size);
    bool is_read = size > 0 && data[0] == '{' ? ast_read_json(&netlist.tree, path, &error)
                                              : ast_read_xml(&netlist.tree, path, &error);
    bool ok = is_read && netlist_elaborate(&netlist, &error) &&
              outline_fill(&outline, &netlist, &error) && cone_open(&cone, &netlist, &error);

    for (const struct variable *variable = netlist.variables; ok && variable;
         variable = variable->next) {
        cone_add(&cone, variable, (struct bit_span){0, variable->width});
    }
    fuzz_explained(ok && cone_grow(&cone, &error), &error);
    cone_close(&cone);
    outline_free(&outline);
    netlist_free(&netlist);
    return 0;
}
