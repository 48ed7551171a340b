#include <stdlib.h>
#include <string.h>

#include "bench/icarus/icarus.h"
#include "bench/verilator/dut.h"
#include "core/text.h"

#define UNNAMED_BLOCK ".genblk"

/* The two simulators number unnamed generate blocks differently, or leave them out. */
static const char *skip_unnamed_blocks(const char *path)
{
    while (strncmp(path, UNNAMED_BLOCK, strlen(UNNAMED_BLOCK)) == 0) {
        path += strlen(UNNAMED_BLOCK);
        path += strspn(path, "0123456789");
    }
    return path;
}

/* If `scope` starts with the scope `start`, the length of that part; or else 0. */
static size_t match_scope(const char *scope, const char *start)
{
    const char *at = scope;

    for (; *start; at++, start++) {
        at = skip_unnamed_blocks(at);
        start = skip_unnamed_blocks(start);
        if (*at != *start || *start == '\0') {
            break;
        }
    }
    return *start == '\0' && (*at == '\0' || *at == '.') ? (size_t)(at - scope) : 0;
}

static bool rename_cell(struct icarus_dut *icarus, struct cell *cell, struct error *error)
{
    struct signal_list signals = icarus->dut.signals;
    size_t top_length = strlen(icarus->dut.top) + 1;
    char path[PATH_SIZE];

    text_format(path, sizeof path, "%s.%s", icarus->dut.top, cell->path);
    for (size_t i = 0; strstr(path, UNNAMED_BLOCK) && i < signals.count; i++) {
        size_t length = match_scope(signals.signals[i].scope, path);

        if (length > top_length) {
            cell->path = arena_text(&icarus->arena, signals.signals[i].scope + top_length,
                                    length - top_length);
            break;
        }
    }
    return cell->path || FAIL_MEMORY(error);
}

bool icarus_open_reader(struct icarus_dut *icarus, struct error *error)
{
    struct dut *dut = &icarus->dut;

    if (!icarus->sources.supplied) {
        return true;
    }
    icarus->reader = verilator_compiler.elaborate(icarus->recipe, false, error);
    if (!icarus->reader) {
        return FAIL_ABOUT(
            error, (struct origin){0},
            "a design with vendors' cells or missing modules is first read by Verilator");
    }
    dut->cells = icarus->reader->cells;
    dut->cell_count = icarus->reader->cell_count;
    dut->generator_count = icarus->reader->generator_count;
    for (size_t i = 0; i < dut->generator_count; i++) {
        dut->generators[i] = icarus->reader->generators[i];
        if (!rename_cell(icarus, &dut->generators[i].cell, error)) {
            return false;
        }
    }
    for (size_t i = 0; i < dut->cell_count; i++) {
        if (!rename_cell(icarus, &dut->cells[i], error)) {
            return false;
        }
    }
    return true;
}

void icarus_close_reader(struct icarus_dut *icarus)
{
    if (icarus->reader) {
        verilator_compiler.close(icarus->reader);
    }
}

static bool is_same_scope(const char *a, const char *b)
{
    return strcmp(a, b) == 0 || (a[0] != '\0' && match_scope(a, b) == strlen(a));
}

/* A signal that the reader does not have counts as a constant. */
static void translate_wire(const struct icarus_dut *icarus, struct wire *wire)
{
    struct signal_list theirs = icarus->reader->signals;
    const struct signal *ours =
        wire->signal == WIRE_CONSTANT ? NULL : &icarus->dut.signals.signals[wire->signal];

    wire->signal = WIRE_CONSTANT;
    for (size_t i = 0; ours && i < theirs.count && wire->signal == WIRE_CONSTANT; i++) {
        if (strcmp(theirs.signals[i].name, ours->name) == 0 &&
            is_same_scope(theirs.signals[i].scope, ours->scope)) {
            wire->signal = (int64_t)i;
        }
    }
}

/* For the caller to free. */
static struct harness_plan *translate_plan(const struct icarus_dut *icarus,
                                           const struct harness_plan *ours)
{
    struct harness_plan *plan = malloc(sizeof *plan);

    if (!plan) {
        return NULL;
    }
    *plan = *ours;
    for (unsigned bit = 0; bit < SAMPLE_BITS; bit++) {
        if (plan->pins.connected & BIT(bit)) {
            translate_wire(icarus, &plan->pins.wires[bit]);
        }
        if (plan->enables.connected & BIT(bit)) {
            translate_wire(icarus, &plan->enables.wires[bit]);
        }
    }
    plan->feed_count = 0;
    for (size_t i = 0; i < ours->feed_count; i++) {
        plan->feeds[plan->feed_count] = ours->feeds[i];
        translate_wire(icarus, &plan->feeds[plan->feed_count].port);
        plan->feed_count += plan->feeds[plan->feed_count].port.signal != WIRE_CONSTANT;
    }
    return plan;
}

bool icarus_inspect_cells(struct icarus_dut *icarus, const struct build_request *request,
                          struct error *error)
{
    struct dut *reader = icarus->reader;
    struct harness_plan *plan = reader ? translate_plan(icarus, request->harness) : NULL;

    if (!plan) {
        return !reader || FAIL_MEMORY(error);
    }
    bool ok = verilator_compiler.inspect(
        reader, &(struct build_request){plan, request->judged_pins, .ignores_delays = true}, error);

    free(plan);
    icarus->dut.idle_clocks = reader->idle_clocks;
    text_copy(icarus->dut.left_out, HAZARD_SIZE, reader->left_out);
    for (size_t i = 0; i < reader->generator_count; i++) {
        icarus->dut.generators[i].live_outputs = reader->generators[i].live_outputs;
        icarus->dut.generators[i].is_awaited = reader->generators[i].is_awaited;
    }
    return ok;
}

struct clock_route icarus_route(const struct dut *dut, const struct harness_plan *plan,
                                unsigned pin)
{
    const struct icarus_dut *icarus = (const struct icarus_dut *)dut;
    struct harness_plan *translated = icarus->reader ? translate_plan(icarus, plan) : NULL;
    struct clock_route route = {0};

    if (translated) {
        route = verilator_compiler.route(icarus->reader, translated, pin);
    }
    free(translated);
    return route;
}
