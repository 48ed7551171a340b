#include "check/board/paths.h"

#include <stdlib.h>
#include <string.h>

#include "core/text.h"

enum {
    MAX_PATH_ARCS = 5000,
};

#define CONSTANT_CELLS "$PACKER_"
#define PAD_CLOCK "OUTPUT_CLK"
#define PAD_SECOND_DATA "D_OUT_1"
#define PLL_OUTPUT "/PLLOUT_"
#define GLOBAL_OUTPUT "/GLOBAL_BUFFER_OUTPUT"
#define NO_PATH ((struct delay){INT64_MAX, INT64_MIN})

enum path_kind {
    PATH_CLOCK,   /* from a clock's source through no register */
    PATH_DIVIDED, /* its last register clocks others */
    PATH_REGISTERED,
    PATH_INPUT, /* from another input through no register */
    PATH_KINDS,
};

struct port {
    const char *name;
    struct arc *first_arc; /* into it */
    struct arc *last_arc;
    bool is_on_clock_path;
    bool is_reached;
    struct delay arrivals[PATH_KINDS];
};

struct paths {
    struct port *ports;
    size_t count;
    bool is_too_deep;
};

static int compare_ports(const void *a, const void *b)
{
    return strcmp(((const struct port *)a)->name, ((const struct port *)b)->name);
}

static struct port *find_port(const struct paths *paths, const char *name)
{
    const struct port key = {.name = name};

    return bsearch(&key, paths->ports, paths->count, sizeof key, compare_ports);
}

static struct port *find_pad_port(const struct paths *paths, const struct pad *pad,
                                  const char *port)
{
    char name[PATH_SIZE];

    text_format(name, sizeof name, "%s/%s", pad->instance, port);
    return find_port(paths, name);
}

static void index_ports(struct paths *paths, const struct sdf *sdf)
{
    struct port *ports = paths->ports;
    size_t named = 0;

    for (const struct arc *arc = sdf->arcs; arc; arc = arc->next) {
        ports[named++].name = arc->from;
        ports[named++].name = arc->to;
    }
    qsort(ports, named, sizeof *ports, compare_ports);
    for (size_t i = 0; i < named; i++) {
        if (i == 0 || compare_ports(&ports[i], &ports[paths->count - 1]) != 0) {
            ports[paths->count++].name = ports[i].name;
        }
    }
    for (struct arc *arc = sdf->arcs; arc; arc = arc->next) {
        struct port *port = find_port(paths, arc->to);

        *(port->last_arc ? &port->last_arc->sibling : &port->first_arc) = arc;
        port->last_arc = arc;
    }
}

static void mark_clock_path(struct paths *paths, struct port *port, int depth)
{
    paths->is_too_deep |= depth > MAX_PATH_ARCS;
    if (!port || port->is_on_clock_path || paths->is_too_deep) {
        return;
    }
    port->is_on_clock_path = true;
    for (const struct arc *arc = port->first_arc; arc; arc = arc->sibling) {
        mark_clock_path(paths, find_port(paths, arc->from), depth + 1);
    }
}

struct paths *paths_new(const struct sdf *sdf, struct arena *arena, struct error *error)
{
    struct paths *paths = arena_alloc(arena, sizeof *paths);
    struct port *ports = arena_alloc(arena, 2 * sdf->arc_count * sizeof *ports);

    if (!paths || !ports) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    paths->ports = ports;
    index_ports(paths, sdf);
    for (const struct arc *arc = sdf->arcs; arc; arc = arc->next) {
        mark_clock_path(paths, arc->is_register ? find_port(paths, arc->from) : NULL, 0);
    }
    for (const struct pad *pad = sdf->pads; pad; pad = pad->next) {
        mark_clock_path(paths, find_pad_port(paths, pad, PAD_CLOCK), 0);
    }
    return paths;
}

static bool is_path(struct delay range)
{
    return range.min_ps <= range.max_ps;
}

static void widen(struct delay *range, struct delay start, struct delay step)
{
    if (is_path(start)) {
        range->min_ps = smaller(range->min_ps, start.min_ps + step.min_ps);
        range->max_ps = larger(range->max_ps, start.max_ps + step.max_ps);
    }
}

/* A PLL's second phase may clock nothing in the chip, and be a clock all the same. */
static bool is_clock_source(const struct port *port)
{
    return port->is_on_clock_path || strstr(port->name, PLL_OUTPUT) ||
           strstr(port->name, GLOBAL_OUTPUT);
}

/* A loop is followed once. */
static void reach(struct paths *paths, struct port *port, int depth)
{
    if (port->is_reached) {
        return;
    }
    port->is_reached = true;
    paths->is_too_deep |= depth > MAX_PATH_ARCS;
    for (size_t kind = 0; kind < PATH_KINDS; kind++) {
        port->arrivals[kind] = NO_PATH;
    }
    if (!port->first_arc && strncmp(port->name, CONSTANT_CELLS, strlen(CONSTANT_CELLS)) != 0) {
        port->arrivals[is_clock_source(port) ? PATH_CLOCK : PATH_INPUT] = (struct delay){0, 0};
    }
    for (const struct arc *arc = port->first_arc; arc && !paths->is_too_deep; arc = arc->sibling) {
        struct port *from = find_port(paths, arc->from);
        size_t registered = port->is_on_clock_path ? PATH_DIVIDED : PATH_REGISTERED;

        reach(paths, from, depth + 1);
        for (size_t kind = 0; kind < PATH_KINDS; kind++) {
            widen(&port->arrivals[arc->is_register ? registered : kind], from->arrivals[kind],
                  arc->delay);
        }
    }
}

bool paths_pad_is_output(const struct paths *paths, const struct pad *pad)
{
    return find_pad_port(paths, pad, PAD_DATA) || find_pad_port(paths, pad, PAD_SECOND_DATA);
}

bool paths_to_pad(struct paths *paths, const struct pad *pad, bool is_clock, struct delay *delay,
                  struct error *error)
{
    const struct delay none = {0, 0};
    /* What has a register in the pad changes when that is clocked. */
    struct port *ends[] = {
        find_pad_port(paths, pad, pad->has_data_register ? PAD_CLOCK : PAD_DATA),
        find_pad_port(paths, pad, pad->has_enable_register ? PAD_CLOCK : PAD_ENABLE),
    };
    struct delay arrivals[PATH_KINDS] = {NO_PATH, NO_PATH, NO_PATH, NO_PATH};

    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        for (size_t kind = 0; ends[i] && kind < PATH_KINDS; kind++) {
            reach(paths, ends[i], 0);
            widen(&arrivals[kind], ends[i]->arrivals[kind], none);
        }
    }
    *delay = arrivals[PATH_CLOCK];
    for (size_t kind = PATH_DIVIDED; kind <= PATH_REGISTERED; kind++) {
        if (!is_clock || !is_path(*delay)) {
            widen(delay, arrivals[kind], none);
        }
    }
    if (!is_path(*delay)) {
        *delay = is_path(arrivals[PATH_INPUT]) ? arrivals[PATH_INPUT] : none;
    }
    return !paths->is_too_deep || FAIL(error, "a path has more than %d steps", MAX_PATH_ARCS);
}
