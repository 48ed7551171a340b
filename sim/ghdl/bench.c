/* Inside GHDL: forces the design's inputs, and watches the signals that are wired to pins. */
#include <stdlib.h>
#include <string.h>

#include "../remote/link.h"
#include "bench/design_abi.h"
#include "bench/ghdl/link.h"

enum {
    PATH_SIZE = 4096,
    WORDS = GHDL_STATUS + 1,
};

typedef void (*visitor)(vpiHandle signal, const char *scope, void *context);

/* The wires that read one signal, or those that drive it. */
struct net {
    vpiHandle signal;
    const struct ghdl_wire *wires;
    const struct ghdl_wire *end;
    size_t width;
    char *levels; /* that it is driven to, the leftmost first; NULL if it is read */
    bool has_clock;
};

static struct {
    struct ghdl_wire *wires;
    size_t wire_count;
    struct net *nets;
    size_t net_count;
    int64_t lines; /* of the list of signals, so far */
    struct remote_step inputs;
    int64_t cycles[HARNESS_CLOCKS];
    uint64_t enabled_pins; /* those that have an enable */
    uint64_t made_pins;
    uint32_t made_pins_clock;
    /* A word for each role, in the form of a sample. */
    uint64_t level[WORDS];
    uint64_t unknown[WORDS];
} bench;

static void *checked(void *memory)
{
    if (!memory) {
        abort();
    }
    return memory;
}

/* `path` is the scope's below the top, with a dot before each part. */
static void walk(vpiHandle scope, const char *path, visitor visit, void *context)
{
    vpiHandle signals = vpi_iterate(vpiNet, scope);
    char inner_path[PATH_SIZE];

    for (vpiHandle signal; signals && (signal = vpi_scan(signals));) {
        visit(signal, path, context);
    }
    vpiHandle scopes = vpi_iterate(vpiInternalScope, scope);

    for (vpiHandle inner; scopes && (inner = vpi_scan(scopes));) {
        snprintf(inner_path, sizeof inner_path, "%s.%s", path, vpi_get_str(vpiName, inner));
        walk(inner, inner_path, visit, context);
    }
}

static void walk_design(visitor visit, void *context)
{
    walk(vpi_scan(vpi_iterate(vpiModule, NULL)), "", visit, context);
}

static int bound_of(vpiHandle signal, int side)
{
    s_vpi_value value = {.format = vpiIntVal};

    vpi_get_value(vpi_handle(side, signal), &value);
    return value.value.integer;
}

/* A line has the left and right bounds, the scope and the name, with tabs between. */
static void list_signal(vpiHandle signal, const char *scope, void *context)
{
    bool is_vector = vpi_get(vpiVector, signal);
    int left = is_vector ? bound_of(signal, vpiLeftRange) : vpi_get(vpiSize, signal) - 1;
    int right = is_vector ? bound_of(signal, vpiRightRange) : 0;

    fprintf(context, "%d\t%d\t%s\t%s\n", left, right, scope, vpi_get_str(vpiName, signal));
}

void module_list_signals(FILE *stream)
{
    walk_design(list_signal, stream);
}

/* The weak levels are levels to a panel's input. */
static void take_level(const struct ghdl_wire *wire, char level)
{
    uint64_t mask = UINT64_C(1) << wire->index;
    bool is_high = level == '1' || level == 'H';
    bool is_known = is_high || level == '0' || level == 'L';
    bool is_set = is_known ? is_high != wire->inverted : level == 'Z';

    bench.level[wire->role] = (bench.level[wire->role] & ~mask) | (is_set ? mask : 0);
    bench.unknown[wire->role] = (bench.unknown[wire->role] & ~mask) | (is_known ? 0 : mask);
}

static void read_net(const struct net *net)
{
    s_vpi_value value = {.format = vpiBinStrVal};

    vpi_get_value(net->signal, &value);
    for (const struct ghdl_wire *wire = net->wires; wire < net->end; wire++) {
        take_level(wire, value.value.str[net->width - 1 - wire->bit]);
    }
}

static void note_pins(void)
{
    uint64_t doubted = bench.unknown[GHDL_ENABLE];
    uint64_t floats = bench.enabled_pins & ~bench.level[GHDL_ENABLE] & ~doubted;

    link_note_pins((bench.level[GHDL_PIN] | floats) & ~doubted,
                   bench.unknown[GHDL_PIN] | floats | doubted);
}

static PLI_INT32 on_change(p_cb_data data)
{
    read_net((const struct net *)(void *)data->user_data);
    note_pins();
    return 0;
}

uint64_t module_status(void)
{
    return bench.level[GHDL_STATUS] & ~bench.unknown[GHDL_STATUS];
}

static bool source_of(const struct ghdl_wire *wire)
{
    switch (wire->role) {
    case GHDL_RESET:
        return bench.inputs.reset;
    case GHDL_STREAM:
        return bench.inputs.stream >> wire->index & 1;
    case GHDL_PANEL:
        return bench.inputs.panel >> wire->index & 1;
    case GHDL_CLOCK:
        return bench.inputs.clocks >> wire->index & 1;
    case GHDL_LOCK:
        return bench.cycles[wire->index] >= wire->cycles;
    default:
        return false;
    }
}

static bool floats(const struct ghdl_wire *wire)
{
    uint64_t control = bench.inputs.control;

    if (wire->role == GHDL_PANEL) {
        return !(control >> wire->index & 1);
    }
    return wire->role == GHDL_STREAM && wire->index < CONTROL_STREAM_FLOATS &&
           control >> (CONTROL_STREAM_FLOATS + wire->index) & 1;
}

static bool drive_net(const struct net *net)
{
    bool has_changed = false;

    for (const struct ghdl_wire *wire = net->wires; wire < net->end; wire++) {
        char *level = &net->levels[net->width - 1 - wire->bit];
        char before = *level;

        *level = "01Z"[wire->drives_inout && floats(wire) ? 2 : source_of(wire) != wire->inverted];
        has_changed |= *level != before;
    }
    if (has_changed) {
        s_vpi_value value = {.format = vpiBinStrVal, .value.str = net->levels};

        vpi_put_value(net->signal, &value, NULL, vpiNoDelay);
    }
    return has_changed;
}

bool module_put_inputs(const struct remote_step *before, const struct remote_step *after)
{
    bool has_changed = false;

    if (after->time_ps > 0 && before->reset == after->reset && before->control == after->control &&
        before->stream == after->stream && before->panel == after->panel) {
        return false;
    }
    bench.inputs = *after;
    bench.inputs.clocks = before->clocks;
    for (const struct net *net = bench.nets; net < bench.nets + bench.net_count; net++) {
        has_changed |= net->levels && drive_net(net);
    }
    return has_changed;
}

/* A cycle ends at a fall, so that a lock does not rise with the clock. */
void module_put_clocks(uint64_t before, uint64_t after)
{
    for (uint64_t fallen = before & ~after; fallen; fallen &= fallen - 1) {
        bench.cycles[__builtin_ctzll(fallen)]++;
    }
    bench.inputs.clocks = after;
    if (bench.made_pins && (before ^ after) >> bench.made_pins_clock & 1) {
        bench.level[GHDL_PIN] ^= bench.made_pins;
        note_pins();
    }
    for (const struct net *net = bench.nets; net < bench.nets + bench.net_count; net++) {
        if (net->has_clock) {
            drive_net(net);
        }
    }
}

static int64_t net_of(const struct ghdl_wire *wire)
{
    return 2 * wire->signal + (wire->role > GHDL_STATUS);
}

static int compare_wires(const void *a, const void *b)
{
    return (net_of(a) > net_of(b)) - (net_of(a) < net_of(b));
}

static void read_wires(void)
{
    FILE *stream = checked(fopen(link_argument(GHDL_WIRES), "rb"));

    fseek(stream, 0, SEEK_END);
    size_t count = (size_t)ftell(stream) / sizeof *bench.wires;

    rewind(stream);
    bench.wires = checked(calloc(count + 1, sizeof *bench.wires));
    bench.nets = checked(calloc(count + 1, sizeof *bench.nets));
    bench.wire_count = fread(bench.wires, sizeof *bench.wires, count, stream);
    fclose(stream);
    qsort(bench.wires, bench.wire_count, sizeof *bench.wires, compare_wires);
}

static void start_net(struct net *net, vpiHandle signal)
{
    s_vpi_value value = {.format = vpiBinStrVal};

    vpi_get_value(signal, &value);
    net->signal = signal;
    net->width = strlen(value.value.str);
    if (net->wires->role > GHDL_STATUS) {
        net->levels = checked(strdup(value.value.str));
    } else {
        read_net(net);
        link_watch(signal, on_change, net);
    }
}

static void find_nets(vpiHandle signal, const char *scope, void *context)
{
    (void)scope;
    (void)context;
    for (struct net *net = bench.nets; net < bench.nets + bench.net_count; net++) {
        if (net->wires->signal == bench.lines) {
            start_net(net, signal);
        }
    }
    bench.lines++;
}

/* Only now have the signals their initial values. */
static PLI_INT32 start_nets(p_cb_data data)
{
    (void)data;
    walk_design(find_nets, NULL);
    note_pins();
    return 0;
}

void module_start(void)
{
    struct net *net = NULL;

    read_wires();
    for (const struct ghdl_wire *wire = bench.wires; wire < bench.wires + bench.wire_count;
         wire++) {
        bench.enabled_pins |= wire->role == GHDL_ENABLE ? UINT64_C(1) << wire->index : 0;
        if (wire->role == GHDL_MADE_PIN) {
            bench.made_pins |= UINT64_C(1) << wire->bit;
            bench.made_pins_clock = wire->index;
            continue;
        }
        if (wire->signal < 0) {
            take_level(wire, '0');
            continue;
        }
        if (!net || net_of(net->wires) != net_of(wire)) {
            net = &bench.nets[bench.net_count++];
            net->wires = wire;
        }
        net->end = wire + 1;
        net->has_clock |= wire->role == GHDL_CLOCK || wire->role == GHDL_LOCK;
    }
    link_call_back(cbAfterDelay, 0, start_nets);
}
