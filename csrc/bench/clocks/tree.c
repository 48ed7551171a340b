#include "bench/clocks/tree.h"

#include <inttypes.h>

#include "core/text.h"

enum {
    DEGREES = 360,
    /* Longer terms are shown as a decimal number. */
    MAX_SHOWN_TERM = 9999,
};

static bool refuse(const struct cell *cell, const char *why, struct error *error)
{
    return FAIL(error, "the %s %s at %s: %s", cell->module, cell->path, cell->place, why);
}

static bool find_input(struct clock_tree *tree, size_t index, struct error *error)
{
    const struct generator *generator = &tree->generators[index];
    struct clock_node *node = &tree->nodes[index];
    char why[FAULT_SIZE];

    if (node->primitive->kind == PRIMITIVE_OSCILLATOR) {
        node->input = (struct clock_shape){fraction_of(PS_PER_US, 1), fraction_of(PS_PER_NS, 1),
                                           fraction_of(1, 2)};
        return true;
    }
    if (generator->source.kind == TAP_NONE) {
        text_format(why, sizeof why,
                    "its input is open, or logic makes it, so its rate is not known. Give each "
                    "clock that it makes, as in --clock %s.PORT=RATE",
                    generator->cell.module);
        return refuse(&generator->cell, why, error);
    }
    if (generator->source.kind == TAP_INPUT &&
        !tree->input_clock(tree->context, generator->source, &node->input)) {
        text_format(why, sizeof why, "its input %s has no clock; add --clock %s=RATE",
                    generator->source.input, generator->source.input);
        return refuse(&generator->cell, why, error);
    }
    return clock_tree_shape(tree, generator->source, &node->input, error);
}

static struct clock_shape shape_of(const struct made_clock *clock, struct clock_shape input)
{
    struct fraction late_ps = fraction_add(fraction_multiply(clock->lag, input.period_ps),
                                           fraction_of(clock->delay_ps, 1));

    return (struct clock_shape){fraction_divide(input.period_ps, clock->ratio),
                                fraction_add(input.rise_ps, late_ps), clock->duty};
}

static bool add_primitive(struct clock_tree *tree, size_t index, struct error *error)
{
    const struct cell *cell = &tree->generators[index].cell;
    struct clock_node *node = &tree->nodes[index];

    node->primitive = primitive_named(cell->module);
    if (!node->primitive || node->is_under_way) {
        return refuse(cell, "its clock comes from itself", error);
    }
    node->is_under_way = true;
    if (!find_input(tree, index, error)) {
        return false;
    }
    if (!primitive_work_out(node->primitive, cell, clock_shape_mhz(node->input),
                            &node->synthesis)) {
        return refuse(cell, node->synthesis.fault, error);
    }
    for (size_t i = 0; i < GENERATOR_OUTPUTS; i++) {
        if (node->synthesis.outputs[i].ratio.numerator > 0) {
            node->outputs[i] = shape_of(&node->synthesis.outputs[i], node->input);
        }
    }
    return true;
}

/* A core's clocks rise together. */
static void add_stand_in(struct clock_tree *tree, size_t index)
{
    struct clock_node *node = &tree->nodes[index];
    const struct core_clock *core;

    for (size_t i = 0;
         (core = recipe_core_clock(tree->recipe, tree->generators[index].cell.module, i)); i++) {
        text_copy(node->synthesis.outputs[i].port, PARAMETER_NAME_SIZE, core->port);
        node->outputs[i] = clock_shape_of(core->rate);
        node->outputs[i].rise_ps = node->outputs[0].rise_ps;
    }
}

bool clock_tree_add(struct clock_tree *tree, size_t generator, struct error *error)
{
    struct clock_node *node = &tree->nodes[generator];

    if (!node->is_known && tree->generators[generator].stands_in) {
        add_stand_in(tree, generator);
    } else if (!node->is_known && !add_primitive(tree, generator, error)) {
        return false;
    }
    node->is_known = true;
    return true;
}

static bool take_output(struct clock_tree *tree, struct clock_tap tap, struct clock_shape *shape,
                        struct error *error)
{
    const struct clock_node *node = &tree->nodes[tap.generator];
    const struct made_clock *clock = &node->synthesis.outputs[tap.bit];
    const struct cell *cell = &tree->generators[tap.generator].cell;
    char why[FAULT_SIZE];

    if (!clock_tree_add(tree, tap.generator, error)) {
        return false;
    }
    *shape = node->outputs[tap.bit];
    if (clock->unmodelled) {
        text_format(why, sizeof why, "%s is %s, which is not modelled", clock->port,
                    clock->unmodelled);
        return refuse(cell, why, error);
    }
    double millihertz = clock_shape_mhz(*shape) * (double)MILLIHERTZ_PER_MHZ;

    text_format(why, sizeof why, "%s would run at %g MHz", clock->port, clock_shape_mhz(*shape));
    return (millihertz >= CLOCK_MIN_MILLIHERTZ && millihertz <= (double)CLOCK_MAX_MILLIHERTZ) ||
           refuse(cell, why, error);
}

bool clock_tree_shape(struct clock_tree *tree, struct clock_tap tap, struct clock_shape *shape,
                      struct error *error)
{
    bool ok = tap.kind == TAP_GENERATOR ? take_output(tree, tap, shape, error)
                                        : tree->input_clock(tree->context, tap, shape) ||
                                              FAIL(error, "%s has no clock", tap.input);

    if (ok && tap.inverted) {
        *shape = clock_shape_inverted(*shape);
    }
    return ok;
}

static void append_rate(char *text, size_t size, struct clock_shape shape)
{
    double mhz = clock_shape_mhz(shape);

    text_append(text, size, mhz < 1 ? "%.6g kHz" : "%.6g MHz", mhz < 1 ? mhz * THOUSAND : mhz);
}

static void append_ratio(char *text, size_t size, struct fraction ratio)
{
    if (larger(ratio.numerator, ratio.denominator) > MAX_SHOWN_TERM) {
        text_append(text, size, " x%.6g", fraction_value(ratio));
        return;
    }
    text_append(text, size, " x%" PRId64, ratio.numerator);
    if (ratio.denominator > 1) {
        text_append(text, size, "/%" PRId64, ratio.denominator);
    }
}

static void append_shape(char *text, size_t size, const struct clock_node *node, uint32_t output)
{
    struct clock_shape shape = node->outputs[output];
    struct fraction turns =
        fraction_divide(fraction_subtract(shape.rise_ps, node->input.rise_ps), shape.period_ps);
    double degrees = DEGREES * (fraction_value(turns) - (double)fraction_floor(turns, 1));

    if (turns.denominator > 1) {
        text_append(text, size, " at %.4g degrees", degrees);
    }
    if (shape.duty.denominator != 2) {
        text_append(text, size, " with a duty of %.4g%%", 100 * fraction_value(shape.duty));
    }
}

void clock_tree_describe(const struct clock_tree *tree, struct clock_tap tap, char *text,
                         size_t size)
{
    const struct generator *generator = &tree->generators[tap.generator];
    const struct clock_node *node = &tree->nodes[tap.generator];
    struct clock_shape shape;

    if (tap.kind == TAP_INPUT) {
        if (tree->input_clock(tree->context, tap, &shape)) {
            append_rate(text, size, shape);
        }
        return;
    }
    if (!node->primitive || node->primitive->kind == PRIMITIVE_OSCILLATOR) {
        text_append(text, size, "%s%s, ", generator->cell.module,
                    node->primitive ? "" : " (a stand-in)");
    } else {
        clock_tree_describe(tree, generator->source, text, size);
        text_append(text, size, "%s, %s", generator->source.inverted ? ", inverted" : "",
                    generator->cell.module);
        append_ratio(text, size, node->synthesis.outputs[tap.bit].ratio);
        append_shape(text, size, node, tap.bit);
        text_append(text, size, ", ");
    }
    append_rate(text, size, node->outputs[tap.bit]);
}

void clock_tree_name(const struct clock_tree *tree, struct clock_tap tap, char *text, size_t size)
{
    text_format(text, size, "%s.%s", tree->generators[tap.generator].cell.path,
                tree->nodes[tap.generator].synthesis.outputs[tap.bit].port);
}
