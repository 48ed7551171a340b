/* Works out every clock that a design's generators make, through any chain of them. */
#ifndef BENCH_CLOCKS_TREE_H
#define BENCH_CLOCKS_TREE_H

#include "bench/clocks/primitive.h"
#include "bench/dut.h"

struct clock_node {
    bool is_known; /* it was asked for, or feeds one that was */
    bool is_under_way;
    const struct primitive *primitive; /* NULL for a stand-in */
    struct clock_shape input;
    struct synthesis synthesis;
    struct clock_shape outputs[GENERATOR_OUTPUTS];
};

/* Its first four members are given, and the rest starts zeroed. */
struct clock_tree {
    const struct generator *generators;
    const struct recipe *recipe;
    /* The clock that an input of the top module is given; false if there is none. */
    bool (*input_clock)(const void *context, struct clock_tap tap, struct clock_shape *shape);
    const void *context;
    struct clock_node nodes[MAX_GENERATORS];
};

/* Works out a generator, and those that feed it. */
bool clock_tree_add(struct clock_tree *tree, size_t generator, struct error *error);

/* Gives the clock at a tap, and fails if it cannot be made. */
bool clock_tree_shape(struct clock_tree *tree, struct clock_tap tap, struct clock_shape *shape,
                      struct error *error);

/* Appends the way to a tap whose shape is known, as "27 MHz, rPLL x4/3, 36 MHz". */
void clock_tree_describe(const struct clock_tree *tree, struct clock_tap tap, char *text,
                         size_t size);

/* As "u_pll.CLKOUT". */
void clock_tree_name(const struct clock_tree *tree, struct clock_tap tap, char *text, size_t size);

static inline double clock_shape_mhz(struct clock_shape shape)
{
    return MILLION / fraction_value(shape.period_ps);
}

#endif
