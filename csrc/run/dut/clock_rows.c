/* What a run found of a design's PLLs and oscillators themselves. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "bench/clocks/retune.h"
#include "check/diagnose/context.h"
#include "core/text.h"
#include "run/dut/attempt.h"

/* A rate is often stated to three digits. */
#define STATED_TOLERANCE 0.01
#define KEPT_RATE_TOLERANCE 0.005

static const struct {
    const char *id;
    const char *part;
} LOOP_ROWS[LOOP_PARTS] = {
    [LOOP_VCO] = {"VCO", "VCO"},
    [LOOP_PHASE_DETECTOR] = {"PFD", "phase detector"},
};

static double margin_of(const struct frequency_range *range)
{
    return fmin(range->mhz - range->least, range->most - range->mhz);
}

static enum status status_of(const struct frequency_range *range)
{
    return status_gravest(margin_of(range) < 0, false,
                          range->mhz < range->usual_least || range->mhz > range->usual_most);
}

/* The PLL that is worst off, or NULL. */
static const struct clock_node *find_tightest(const struct dut_attempt *attempt,
                                              enum loop_part part)
{
    const struct clock_node *tightest = NULL;

    for (size_t i = 0; i < attempt->dut->generator_count; i++) {
        const struct clock_node *node = &attempt->clocks->nodes[i];
        const struct frequency_range *range = &node->synthesis.loop[part];
        const struct frequency_range *other = tightest ? &tightest->synthesis.loop[part] : NULL;

        if (node->is_known && range->mhz > 0 &&
            (!other || status_is_graver(status_of(range), status_of(other), UNSEEN_BELOW_PASS) ||
             (status_of(range) == status_of(other) && margin_of(range) < margin_of(other)))) {
            tightest = node;
        }
    }
    return tightest;
}

static void explain_loop(const struct dut_attempt *attempt, const struct clock_node *node,
                         enum loop_part part, struct check *check)
{
    const struct cell *cell = node->synthesis.cell;
    struct result *result = attempt->run->result;
    unsigned outputs = attempt->dut->generators[node - attempt->clocks->nodes].live_outputs;
    struct retuning retuning =
        outputs ? retune_rate(node, outputs, outputs, 1) : (struct retuning){0};

    cause_add(result, "pll-range", check, "The %s of %s is out of its range", LOOP_ROWS[part].part,
              cell->module);
    cause_evidence(result, "In %s it runs at %.6g MHz, and must be from %g to %g MHz.", cell->path,
                   check->seen_min, check->min, check->max);
    if (retuning.changes[0] != '\0' && fabs(retuning.speed_up - 1) <= KEPT_RATE_TOLERANCE) {
        cause_fix(result, "Set %s on the %s at %s, which keeps its clocks at %s rates.",
                  retuning.changes, cell->module, cell->place,
                  retuning.speed_up == 1 ? "the same" : "nearly the same");
    }
}

static void add_loop_row(const struct dut_attempt *attempt, enum loop_part part,
                         struct result *result)
{
    const struct clock_node *node = find_tightest(attempt, part);

    if (!node) {
        return;
    }
    const struct frequency_range *range = &node->synthesis.loop[part];
    struct check *check = result_add_rule(result, LOOP_ROWS[part].id, 1, NULL, 0);

    text_copy(check->unit, sizeof check->unit, "MHz");
    text_format(check->measured, sizeof check->measured, "The %s of the %s %s",
                LOOP_ROWS[part].part, node->synthesis.cell->module, node->synthesis.cell->path);
    check->status = status_of(range);
    check->min = range->least;
    check->max = range->most;
    check->seen_min = range->mhz;
    check->seen_max = range->mhz;
    check->margin = margin_of(range);
    check->violations = check->status == STATUS_FAIL;
    check->warnings = check->status == STATUS_WARN;
    if (check->status == STATUS_WARN) {
        text_format(check->reason, sizeof check->reason,
                    "the usual speed grade allows only %g to %g MHz", range->usual_least,
                    range->usual_most);
    } else if (check->status == STATUS_FAIL) {
        explain_loop(attempt, node, part, check);
    }
}

/* The first of a chain that does not run, or NULL. */
static const struct generator *find_held(const struct dut_attempt *attempt)
{
    uint64_t status = attempt->job.status;

    for (size_t i = 0; i < attempt->dut->generator_count; i++) {
        const struct generator *generator = &attempt->dut->generators[i];
        bool is_fed = generator->source.kind != TAP_GENERATOR ||
                      (status & STATUS_RUNS(generator->source.generator));

        if (attempt->clocks->nodes[i].is_known && is_fed && !(status & STATUS_RUNS(i))) {
            return generator;
        }
    }
    return NULL;
}

/* The wires tell which input holds it, and at which level. Failing that, a name may. */
static void suggest_reset(const struct dut_wiring *wiring, struct clock_tap hold,
                          struct result *result)
{
    for (size_t i = 0; hold.kind == TAP_INPUT && i < wiring->signals.count; i++) {
        const struct signal *port = &wiring->signals.signals[i];
        int64_t offset = port->left >= port->right ? hold.bit : -(int64_t)hold.bit;
        char name[PATH_SIZE];

        if (port->direction == SIGNAL_INPUT && strcmp(port->name, hold.input) == 0) {
            text_copy(name, sizeof name, port->name);
            if (signal_width(port) > 1) {
                text_append(name, sizeof name, "[%" PRId64 "]", port->right + offset);
            }
            cause_fix(result, "The input %s holds it; if that is a reset, give --reset %s=%d.",
                      name, name, !hold.inverted);
            return;
        }
    }
    if (wiring->idle_reset[0] != '\0') {
        cause_fix(result, "The input %s.", wiring->idle_reset);
    }
}

/* No row has seen anything then, so this is the one cause. */
static void add_held_row(const struct dut_attempt *attempt, struct result *result)
{
    const struct generator *held = attempt->job.has_started ? NULL : find_held(attempt);

    if (!held) {
        return;
    }
    while (result->cause_count > 0) {
        cause_remove(result, result->cause_count);
    }
    /* Its reset may yet end, or be an input that was not given, so this is no failure. */
    struct check *check = result_add_rule(result, "lock", 0, NULL, 0);

    text_format(check->reason, sizeof check->reason, "the %s %s made no clock in %s",
                held->cell.module, held->cell.path,
                time_show(units_rough_time(attempt->job.end_ps)).text);
    cause_add(result, "pll-held", check, "The %s is held in reset, or is not enabled",
              held->cell.module);
    cause_evidence(result, "Nothing is judged until %s runs, and it never did.", held->cell.path);
    cause_fix(result, "Check the reset and enable inputs of the %s at %s. An open one is low.",
              held->cell.module, held->cell.place);
    suggest_reset(attempt->wiring, held->hold, result);
    fold_unseen(result);
}

static void note_assumptions(const struct generator *generator, const struct clock_node *node,
                             struct result *result)
{
    const struct synthesis *synthesis = &node->synthesis;
    const char *module = generator->cell.module;

    if (generator->stands_in) {
        result_leave_out(result, "%s (stood in for)", module);
    } else if (node->primitive->kind == PRIMITIVE_OSCILLATOR) {
        result_leave_out(result, "the tolerance of %s (%s)", module,
                         synthesis->tolerance ? synthesis->tolerance : "see its data sheet");
    } else if (synthesis->stated_input_mhz > 0 &&
               fabs(synthesis->input_mhz / synthesis->stated_input_mhz - 1) > STATED_TOLERANCE) {
        result_note(
            result,
            "the %s at %s is set up for an input of %.6g MHz, and gets %.6g MHz; check --clock",
            module, generator->cell.place, synthesis->stated_input_mhz, synthesis->input_mhz);
        result_depend_on(result, "the input of %s (%.6g MHz, where it expects %.6g)", module,
                         synthesis->input_mhz, synthesis->stated_input_mhz);
    }
}

void clock_rows_add(const struct dut_attempt *attempt, struct result *result)
{
    add_held_row(attempt, result);
    for (enum loop_part part = 0; part < LOOP_PARTS; part++) {
        add_loop_row(attempt, part, result);
    }
    for (size_t i = 0; i < attempt->dut->generator_count; i++) {
        if (attempt->clocks->nodes[i].is_known) {
            note_assumptions(&attempt->dut->generators[i], &attempt->clocks->nodes[i], result);
        }
    }
}
