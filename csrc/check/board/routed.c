/* Finds the panel's pins among the pads of a routed design, and takes their delays. */
#include <stdlib.h>
#include <string.h>

#include "check/board/board_spec.h"
#include "check/board/links.h"
#include "check/board/paths.h"
#include "check/map/match.h"

/* What nextpnr adds to a port's name to name its pad. A pad in the source keeps its own name. */
#define PAD_SUFFIX "$sb_io"

enum {
    MAX_PORT_BIT = 1 << 20,
};

struct routed_design {
    struct paths *paths;
    const struct pad **pads;
    struct signal *signals; /* one for each pad */
    size_t count;
};

static int compare_pads(const void *a, const void *b)
{
    return strverscmp((*(const struct pad *const *)a)->instance,
                      (*(const struct pad *const *)b)->instance);
}

static bool name_signal(struct signal *signal, const struct pad *pad, struct arena *arena)
{
    const char *suffix = strstr(pad->instance, PAD_SUFFIX);
    size_t length = suffix ? (size_t)(suffix - pad->instance) : strlen(pad->instance);
    char *name = arena_text(arena, pad->instance, length);
    char *bracket = name ? strrchr(name, '[') : NULL;
    char *end = NULL;
    long bit = bracket ? strtol(bracket + 1, &end, 10) : 0;

    *signal = (struct signal){.scope = "", .name = name};
    if (bracket && strcmp(end, "]") == 0 && labs(bit) < MAX_PORT_BIT) {
        *bracket = '\0';
        signal->has_range = true;
        signal->left = (int32_t)bit;
        signal->right = (int32_t)bit;
    }
    return name != NULL;
}

static bool list_pads(struct routed_design *design, const struct sdf *sdf, struct arena *arena,
                      struct error *error)
{
    design->pads = arena_alloc(arena, sdf->pad_count * sizeof(struct pad *));
    design->signals = arena_alloc(arena, sdf->pad_count * sizeof *design->signals);
    if (!design->pads || !design->signals) {
        return FAIL_MEMORY(error);
    }
    for (const struct pad *pad = sdf->pads; pad; pad = pad->next) {
        if (paths_pad_is_output(design->paths, pad)) {
            design->pads[design->count++] = pad;
        }
    }
    qsort((void *)design->pads, design->count, sizeof(struct pad *), compare_pads);
    for (size_t i = 0; i < design->count; i++) {
        if (!name_signal(&design->signals[i], design->pads[i], arena)) {
            return FAIL_MEMORY(error);
        }
        design->signals[i].direction = SIGNAL_OUTPUT;
        design->signals[i].net = (int64_t)i;
    }
    return true;
}

static bool take_delays(struct board_spec *spec, const struct routed_design *design,
                        const struct settings *choices, struct error *error)
{
    struct pin_slots slots = pin_slots_of_panel(spec->panel, choices);
    const struct match_request request = {
        .slots = &slots,
        .signals = {design->signals, design->count},
        .side = MATCH_OUTPUTS,
        .map = &spec->ports,
        .flag = "ports:",
    };
    struct links links;
    struct match match;

    if (!match_pins(&request, &match, error)) {
        return false;
    }
    links_find(&links, spec->panel);
    spec->given[PROPERTY_ROUTED] = match.wiring.connected & spec->panel->all_pins;
    for (uint64_t left = spec->given[PROPERTY_ROUTED]; left; left &= left - 1) {
        unsigned bit = lowest_bit(left);
        int64_t signal = match.wiring.wires[bit].signal;

        if (signal != WIRE_CONSTANT &&
            !paths_to_pad(design->paths, design->pads[signal], BIT(bit) == links.clock,
                          &spec->values[PROPERTY_ROUTED][bit], error)) {
            return false;
        }
    }
    return true;
}

bool routed_read(struct board_spec *spec, const char *path, const struct settings *choices,
                 struct error *error)
{
    struct arena arena = {0};
    struct routed_design design = {0};
    struct sdf sdf;
    bool ok = sdf_read(&sdf, &arena, path, error);

    design.paths = ok ? paths_new(&sdf, &arena, error) : NULL;
    ok = design.paths && list_pads(&design, &sdf, &arena, error) &&
         take_delays(spec, &design, choices, error);
    arena_free(&arena);
    return ok;
}
