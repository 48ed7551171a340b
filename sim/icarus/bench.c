/* Inside vvp: the ports of the harness, and how the design's registers start. */
#include <stdlib.h>

#include "../remote/link.h"
#include "bench/design_abi.h"
#include "bench/icarus/link.h"
#include "hierarchy.h"

enum {
    WORD_BITS = 32,
    NAME_SIZE = 64,
    DECIMAL = 10,
};

static struct {
    vpiHandle clocks[HARNESS_CLOCKS];
    vpiHandle reset;
    vpiHandle control;
    vpiHandle stream;
    vpiHandle panel;
    vpiHandle pins;
    vpiHandle undriven;
    vpiHandle status;
    uint64_t values[2][2]; /* of `pins` and `undriven`: VPI's two words for four states */
} bench;

static void read_words(vpiHandle signal, uint64_t *words)
{
    s_vpi_value value = {.format = vpiVectorVal};

    vpi_get_value(signal, &value);

    const s_vpi_vecval *halves = value.value.vector;
    words[0] = (uint64_t)(uint32_t)halves[1].aval << WORD_BITS | (uint32_t)halves[0].aval;
    words[1] = (uint64_t)(uint32_t)halves[1].bval << WORD_BITS | (uint32_t)halves[0].bval;
}

/* VPI has X as 1 and 1, and Z as 0 and 1. A sample has them the other way round. */
static void note_pins(void)
{
    const uint64_t *pins = bench.values[0];
    const uint64_t *undriven = bench.values[1];
    uint64_t floats = undriven[0] & ~undriven[1];

    link_note_pins(((pins[0] ^ pins[1]) | floats) & ~undriven[1], pins[1] | floats | undriven[1]);
}

static PLI_INT32 on_change(p_cb_data data)
{
    read_words(data->obj, bench.values[data->obj == bench.undriven]);
    note_pins();
    return 0;
}

static void watch(vpiHandle signal, uint64_t *words)
{
    read_words(signal, words);
    link_watch(signal, on_change, NULL);
}

static bool put(vpiHandle signal, uint64_t before, uint64_t after)
{
    s_vpi_vecval halves[] = {{(PLI_INT32)(uint32_t)after, 0},
                             {(PLI_INT32)(uint32_t)(after >> WORD_BITS), 0}};
    s_vpi_value value = {.format = vpiVectorVal, .value.vector = halves};

    if (before != after) {
        vpi_put_value(signal, &value, NULL, vpiNoDelay);
    }
    return before != after;
}

void module_put_clocks(uint64_t before, uint64_t after)
{
    for (size_t i = 0; i < HARNESS_CLOCKS; i++) {
        put(bench.clocks[i], before >> i & 1, after >> i & 1);
    }
}

bool module_put_inputs(const struct remote_step *before, const struct remote_step *after)
{
    bool has_changed = put(bench.reset, before->reset, after->reset);

    has_changed |= put(bench.control, before->control, after->control);
    has_changed |= put(bench.stream, before->stream, after->stream);
    has_changed |= put(bench.panel, before->panel, after->panel);
    return has_changed;
}

uint64_t module_status(void)
{
    uint64_t status[2];

    read_words(bench.status, status);
    return status[0] & ~status[1];
}

static vpiHandle find_port(const char *name)
{
    return vpi_handle_by_name(name, vpi_handle_by_name(ICARUS_HARNESS, NULL));
}

static void find_ports(void)
{
    char name[NAME_SIZE];

    for (int i = 0; i < HARNESS_CLOCKS; i++) {
        snprintf(name, sizeof name, "clk%d_i", i);
        bench.clocks[i] = find_port(name);
    }
    bench.reset = find_port("reset_i");
    bench.control = find_port("control_i");
    bench.stream = find_port("stream_i");
    bench.panel = find_port("panel_i");
    bench.pins = find_port("pins_o");
    bench.undriven = find_port("undriven_o");
    bench.status = find_port("status_o");
}

/* This waits for time 0, as vvp loses what a value sets off before then. */
static PLI_INT32 preset_registers(p_cb_data data)
{
    const char *unwritten_path = link_argument(ICARUS_UNWRITTEN);
    FILE *stream = unwritten_path ? fopen(unwritten_path, "r") : NULL;
    char *unwritten = NULL;
    size_t room = 0;
    bool has_text = stream && getdelim(&unwritten, &room, '\0', stream) > 0;

    (void)data;
    hierarchy_preset(strtoull(link_argument(ICARUS_SEED), NULL, DECIMAL),
                     has_text ? unwritten : "");
    free(unwritten);
    if (stream) {
        fclose(stream);
    }
    return 0;
}

void module_start(void)
{
    find_ports();
    if (link_argument(ICARUS_SEED)) {
        link_call_back(cbAfterDelay, 0, preset_registers);
    }
    watch(bench.pins, bench.values[0]);
    watch(bench.undriven, bench.values[1]);
    note_pins();
}

void module_list_signals(FILE *stream)
{
    hierarchy_list(stream);
}
