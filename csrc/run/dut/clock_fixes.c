/* Turns a fix for the panel's clock into parameters for the primitive that makes it. */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "bench/clocks/retune.h"
#include "check/board/links.h"
#include "check/diagnose/context.h"
#include "core/text.h"
#include "run/dut/attempt.h"

/* Of the rate that a cause asks for, where the panel gives no range. */
#define RATE_TOLERANCE 0.03

struct routes {
    const struct clock_tree *tree;
    struct clock_route pin;    /* the panel's clock */
    struct clock_route launch; /* the clock of the pins that it samples */
};

static bool is_made(const struct routes *routes, struct clock_tap tap)
{
    return tap.kind == TAP_GENERATOR && routes->tree->nodes[tap.generator].is_known;
}

static bool share_generator(struct clock_tap a, struct clock_tap b)
{
    return a.kind == TAP_GENERATOR && b.kind == TAP_GENERATOR && a.generator == b.generator;
}

static bool is_legal_rate(const struct dut_attempt *attempt, const struct cause *cause,
                          double speed_up)
{
    const struct result *result = attempt->run->result;
    size_t number = (size_t)(cause - result->causes) + 1;

    if (fabs(speed_up / cause->speed_up - 1) <= RATE_TOLERANCE) {
        return true;
    }
    /* Further off, every row of that cause must be a rate, and then be within its limits. */
    for (const struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        double scale = strstr(check->unit, "Hz") ? speed_up : 1 / speed_up;

        if (check->cause == number &&
            (isnan(check->seen_min) || check->seen_min * scale < check->min ||
             check->seen_max * scale > check->max)) {
            return false;
        }
    }
    return true;
}

/* Returns false if nothing in that generator will do. */
static bool fix_generator(const struct dut_attempt *attempt, size_t index, unsigned outputs,
                          struct cause *cause)
{
    const struct generator *generator = &attempt->dut->generators[index];
    const struct clock_node *node = &attempt->clocks->nodes[index];
    const char *port = node->synthesis.outputs[lowest_bit(outputs)].port;
    double mhz = clock_shape_mhz(node->outputs[lowest_bit(outputs)]);

    if (generator->stands_in) {
        text_append(cause->fix, sizeof cause->fix, " Generate %s again, with %s at %.5g MHz.",
                    generator->cell.module, port, mhz * cause->speed_up);
        return true;
    }
    struct retuning retuning = retune_rate(node, outputs, generator->live_outputs, cause->speed_up);

    if (retuning.changes[0] == '\0' || !is_legal_rate(attempt, cause, retuning.speed_up)) {
        return false;
    }
    text_append(cause->fix, sizeof cause->fix,
                " Set %s on the %s at %s, which gives %.5g MHz on %s%s.", retuning.changes,
                generator->cell.module, generator->cell.place, mhz * retuning.speed_up, port,
                retuning.moves_others ? ", and changes its other clocks too" : "");
    return true;
}

/* The two clocks must keep up with one another. A divider that cannot do it leaves it to its
 * source. */
static void fix_rate(const struct dut_attempt *attempt, const struct routes *routes,
                     struct cause *cause)
{
    struct clock_tap tap = routes->launch.tap;
    struct clock_tap pin = routes->pin.tap.kind == TAP_NONE ? tap : routes->pin.tap;

    if (!is_made(routes, tap) || !share_generator(tap, pin)) {
        return;
    }
    for (unsigned outputs = 1U << tap.bit | 1U << pin.bit;
         !fix_generator(attempt, tap.generator, outputs, cause); outputs = 1U << tap.bit) {
        bool is_divider = routes->tree->nodes[tap.generator].primitive->kind == PRIMITIVE_DIVIDER;

        tap = attempt->dut->generators[tap.generator].source;
        if (!is_divider || !is_made(routes, tap)) {
            return;
        }
    }
}

enum side {
    SIDE_NEITHER,
    SIDE_SETUP,
    SIDE_HOLD
};

static enum side side_of(const struct links *links, const struct check *check)
{
    const struct link *link = check->quantity == NO_QUANTITY ? NULL : &links->of[check->quantity];
    bool is_interval = link && (link->kind == LINK_SETUP || link->kind == LINK_HOLD ||
                                link->kind == LINK_INTERVAL);

    if (!is_interval || isnan(check->margin) || strcmp(check->unit, "ns") != 0 ||
        link->from.pins == link->to.pins) {
        return SIDE_NEITHER;
    }
    if (link->to.pins == links->clock) {
        return SIDE_SETUP;
    }
    return link->from.pins == links->clock ? SIDE_HOLD : SIDE_NEITHER;
}

/* Gives the delays of the clock that meet every setup and hold row, and the first row that fails.
 */
static struct check *find_window(const struct links *links, struct result *result,
                                 struct phase_window *window)
{
    struct check *failing = NULL;

    window->least_ps = -window->period_ps;
    window->most_ps = window->period_ps;
    for (struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        enum side side = side_of(links, check);
        /* A later clock lengthens a setup, and shortens a hold. A limit that is NAN drops out. */
        double may_shrink_ps = (check->seen_min - check->min) * PS_PER_NS;
        double may_grow_ps = (check->max - check->seen_max) * PS_PER_NS;

        if (side != SIDE_NEITHER) {
            window->least_ps =
                fmax(window->least_ps, side == SIDE_SETUP ? -may_shrink_ps : -may_grow_ps);
            window->most_ps =
                fmin(window->most_ps, side == SIDE_SETUP ? may_grow_ps : may_shrink_ps);
        }
        failing =
            !failing && side != SIDE_NEITHER && check->status == STATUS_FAIL ? check : failing;
    }
    return window->least_ps <= window->most_ps &&
                   window->most_ps - window->least_ps < window->period_ps
               ? failing
               : NULL;
}

static bool describe_shift(const struct routes *routes, struct clock_tap moved,
                           struct clock_tap other, struct phase_window window, char *text)
{
    const struct clock_node *node = &routes->tree->nodes[moved.generator];
    bool is_shared = share_generator(moved, other);

    if (!is_made(routes, moved) || !node->primitive || (is_shared && moved.bit == other.bit)) {
        return false;
    }
    /* What feeds the other clock would take it along. */
    for (struct clock_tap tap = other; !is_shared && tap.kind == TAP_GENERATOR;
         tap = routes->tree->generators[tap.generator].source) {
        if (share_generator(tap, moved)) {
            return false;
        }
    }
    struct retuning retuning =
        retune_phase(node, moved.bit, is_shared ? (int)other.bit : NO_CLOCK, window);

    text_format(text, ADVICE_SIZE, "Set %s on the %s at %s.", retuning.changes,
                node->synthesis.cell->module, node->synthesis.cell->place);
    return retuning.changes[0] != '\0';
}

static bool describe_phase_fix(const struct routes *routes, struct phase_window window, char *text)
{
    const struct cell *cell = routes->pin.last_cell;
    struct phase_window opposite = {-window.most_ps, -window.least_ps, window.period_ps};

    if (describe_shift(routes, routes->pin.tap, routes->launch.tap, window, text) ||
        describe_shift(routes, routes->launch.tap, routes->pin.tap, opposite, text)) {
        return true;
    }
    if (!cell || !(strcasestr(cell->module, "ddr") || strcasestr(cell->module, "io")) ||
        phase_window_distance(window, window.period_ps / 2) > 1) {
        return false;
    }
    text_format(text, ADVICE_SIZE, "Swap the two data inputs of the %s at %s.", cell->module,
                cell->place);
    return true;
}

static void fix_phase(const struct dut_attempt *attempt, const struct routes *routes,
                      struct result *result)
{
    struct phase_window window;
    struct clock_shape shape;
    struct links links;
    struct error ignored;
    char fix[ADVICE_SIZE];

    links_find(&links, attempt->panel);
    if (routes->pin.tap.kind == TAP_NONE || routes->launch.tap.kind == TAP_NONE ||
        routes->pin.has_logic || attempt->wiring->stand_ins ||
        !clock_tree_shape(attempt->clocks, routes->pin.tap, &shape, &ignored)) {
        return;
    }
    window.period_ps = fraction_value(shape.period_ps);

    struct check *failing = find_window(&links, result, &window);

    if (!failing || !describe_phase_fix(routes, window, fix)) {
        return;
    }
    if (failing->cause > 0) {
        text_append(result->causes[failing->cause - 1].fix, ADVICE_SIZE, " Or %c%s",
                    tolower(fix[0]), fix + 1);
        return;
    }
    cause_add(result, "clock-phase", failing, "%s has the wrong phase",
              panel_pin_name(attempt->panel, links.clock));
    cause_evidence(result,
                   "Every setup and hold row is met if it comes from %.4g to %.4g ns later.",
                   window.least_ps / PS_PER_NS, window.most_ps / PS_PER_NS);
    cause_fix(result, "%s", fix);
    for (struct check *check = failing + 1; check < result->checks + result->check_count; check++) {
        if (side_of(&links, check) != SIDE_NEITHER && check->status == STATUS_FAIL &&
            check->cause == 0) {
            cause_shown_by(result, check);
        }
    }
}

void clock_fixes_add(const struct dut_attempt *attempt, struct result *result)
{
    const struct routes routes = {attempt->clocks, clocking_pin_route(attempt),
                                  clocking_launch_route(attempt)};
    bool is_rate_wrong = false;

    for (struct cause *cause = result->causes; cause < result->causes + result->cause_count;
         cause++) {
        if (cause->speed_up > 0) {
            fix_rate(attempt, &routes, cause);
            is_rate_wrong = true;
        }
    }
    /* A phase is found for one period. */
    if (!is_rate_wrong) {
        fix_phase(attempt, &routes, result);
    }
}
