#include "hierarchy.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sv_vpi_user.h>

#include "bench/icarus/link.h"

enum {
    WORD_BITS = 32,
    PATH_SIZE = 4096,
};

typedef void (*visitor)(vpiHandle object, const char *scope, void *context);

struct preset {
    bool is_random;
    const char *unwritten;
};

static void visit_all(int type, vpiHandle parent, const char *scope, visitor visit, void *context)
{
    vpiHandle objects = vpi_iterate(type, parent);

    for (vpiHandle object; objects && (object = vpi_scan(objects));) {
        visit(object, scope, context);
    }
}

/* Visits the objects of some types, which end with 0, in a scope and those below it. */
static void walk(vpiHandle scope, const char *outer, const int *types, visitor visit, void *context)
{
    int kind = vpi_get(vpiType, scope);
    char path[PATH_SIZE];

    if (kind == vpiFunction || kind == vpiTask) {
        return;
    }
    snprintf(path, sizeof path, "%s%s%s", outer, outer[0] ? "." : "", vpi_get_str(vpiName, scope));
    for (const int *type = types; *type; type++) {
        visit_all(*type, scope, path, visit, context);
    }
    vpiHandle inner = vpi_iterate(vpiInternalScope, scope);
    for (vpiHandle child; inner && (child = vpi_scan(inner));) {
        walk(child, path, types, visit, context);
    }
}

static int bound_of(vpiHandle signal, int side, int otherwise)
{
    vpiHandle bound = signal ? vpi_handle(side, signal) : NULL;
    s_vpi_value value = {.format = vpiIntVal};

    if (!bound) {
        return otherwise;
    }
    vpi_get_value(bound, &value);
    return value.value.integer;
}

/* The range is given as declared only if it has all the bits, as it does with one dimension. */
static void write_line(FILE *stream, const char *direction, vpiHandle signal, int bits,
                       const char *scope, const char *name)
{
    int left = bound_of(signal, vpiLeftRange, bits - 1);
    int right = bound_of(signal, vpiRightRange, 0);
    bool is_whole = abs(left - right) + 1 == bits;

    fprintf(stream, "%s\t%d\t%d\t%s\t%s\n", direction, is_whole ? left : bits - 1,
            is_whole ? right : 0, scope, name);
}

static void list_signal(vpiHandle signal, const char *scope, void *context)
{
    char name[PATH_SIZE];

    snprintf(name, sizeof name, "%s", vpi_get_str(vpiName, signal));
    write_line(context, "inside", signal, vpi_get(vpiSize, signal), scope, name);
}

static void list_ports(vpiHandle top, FILE *stream)
{
    vpiHandle ports = vpi_iterate(vpiPort, top);
    char name[PATH_SIZE];

    for (vpiHandle port; ports && (port = vpi_scan(ports));) {
        int direction = vpi_get(vpiDirection, port);
        const char *word = direction == vpiOutput ? "output" : "inout";

        snprintf(name, sizeof name, "%s", vpi_get_str(vpiName, port));
        write_line(stream, direction == vpiInput ? "input" : word, vpi_handle_by_name(name, top),
                   vpi_get(vpiSize, port), "", name);
    }
}

static void list_top(vpiHandle top, const char *scope, void *context)
{
    static const int SIGNALS[] = {vpiNet, vpiReg, 0};

    if (vpi_get(vpiType, top) == vpiModule) {
        fprintf(context, "top\t%s\n", vpi_get_str(vpiName, top));
        list_ports(top, context);
        walk(top, scope, SIGNALS, list_signal, context);
    }
}

void hierarchy_list(FILE *stream)
{
    visit_all(vpiModule, NULL, "", list_top, stream);
}

static void preset_value(vpiHandle variable, const char *scope, void *context)
{
    const struct preset *preset = context;
    int words = (vpi_get(vpiSize, variable) + WORD_BITS - 1) / WORD_BITS;
    s_vpi_value value = {.format = vpiVectorVal};
    s_vpi_vecval *known = calloc((size_t)words + 1, sizeof *known);

    (void)scope;
    vpi_get_value(variable, &value);
    for (int i = 0; known && i < words; i++) {
        s_vpi_vecval word = value.value.vector[i];

        known[i].aval =
            (word.aval & ~word.bval) | (preset->is_random ? (PLI_INT32)mrand48() & word.bval : 0);
    }
    if (known) {
        value.value.vector = known;
        vpi_put_value(variable, &value, NULL, vpiNoDelay);
    }
    free(known);
}

static void preset_word(vpiHandle word, const char *scope, void *context)
{
    s_vpi_value value = {.format = vpiObjTypeVal};

    vpi_get_value(word, &value);
    if (value.format != vpiRealVal && value.format != vpiStringVal) {
        preset_value(word, scope, context);
    }
}

static void preset_variable(vpiHandle variable, const char *scope, void *context)
{
    const struct preset *preset = context;
    int type = vpi_get(vpiType, variable);
    char line[2 * PATH_SIZE];

    snprintf(line, sizeof line, "\n%s.%s\n", scope, vpi_get_str(vpiName, variable));
    if (strstr(preset->unwritten, line)) {
        return;
    }
    if (type == vpiMemory) {
        visit_all(vpiMemoryWord, variable, scope, preset_word, context);
    } else if (type == vpiReg || type == vpiIntegerVar) {
        preset_value(variable, scope, context);
    }
}

void hierarchy_preset(uint64_t seed, const char *unwritten)
{
    static const int VARIABLES[] = {vpiReg, vpiIntegerVar, vpiMemory, 0};
    struct preset preset = {seed != 0, unwritten};

    srand48((long)(seed >> 1));
    walk(vpi_handle_by_name(ICARUS_HARNESS ".dut", NULL), ICARUS_HARNESS, VARIABLES,
         preset_variable, &preset);
}
