/* Chooses the simulator for a design, builds it, and says what that simulator could not show. */
#include <stdlib.h>

#include "core/text.h"
#include "run/dut/attempt.h"
#include "run/waves.h"

static bool wire(struct dut_attempt *attempt, struct pin_table *table, struct error *error)
{
    const struct scenario *scenario = attempt->run->scenario;
    struct signal_list signals = attempt->dut->signals;
    struct dut_wiring *wiring = calloc(1, sizeof *wiring + signals.count * sizeof(bool));

    attempt->wiring = wiring;
    if (!wiring) {
        return FAIL_MEMORY(error);
    }
    wiring->dut = &scenario->dut;
    wiring->given = &scenario->signals;
    wiring->signals = signals;
    wiring->design = attempt->dut;
    wiring->table = table;
    text_copy(table->scope, sizeof table->scope, attempt->dut->top);

    bool ok = dut_wiring_plan(wiring, attempt->panel, &scenario->set, error);
    if (!ok || wiring->is_only_surveyed) {
        error_locate(error, scenario->origin, NULL);
        attempt->run->thoughts.unwired = *error;
    }
    return ok;
}

/* What cannot be simulated may feed only the colours, and then the timing can still be judged. */
static bool inspect(struct dut_attempt *attempt, struct error *error)
{
    const struct compiler *compiler = attempt->simulator->compiler;
    const struct panel *panel = attempt->panel;
    uint64_t colours = panel->protocol->has_memory ? 0 : panel_data_pins(panel);
    struct build_request timing_only = attempt->request;
    struct error ignored;

    if (compiler->inspect(attempt->dut, &attempt->request, error)) {
        return true;
    }
    timing_only.judged_pins &= ~colours;
    if (colours && compiler->inspect(attempt->dut, &timing_only, &ignored)) {
        text_append(error->cause, sizeof error->cause,
                    "\nOnly the picture depends on that. To check the timing alone, add");
        for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
            if (pin->mask & colours) {
                text_append(error->cause, sizeof error->cause, " --map %s=none", pin->name);
            }
        }
    }
    return false;
}

static bool prepare(struct dut_attempt *attempt, struct pin_table *table, struct error *error)
{
    const struct run_state *run = attempt->run;
    const struct dut_options *options = &run->scenario->dut;
    const struct compiler *compiler = attempt->simulator->compiler;

    attempt->dut =
        compiler->elaborate(&options->recipe, waves_want_dut_signals(run->scenario), error);
    if (!attempt->dut || !wire(attempt, table, error)) {
        return false;
    }
    const struct dut_wiring *wiring = attempt->wiring;
    attempt->request = (struct build_request){
        .harness = &wiring->harness,
        .judged_pins = wiring->is_only_surveyed ? UINT64_MAX : wiring->connected,
        .proved_pins = options->runs_forever ? forever_pins(attempt->panel, wiring->connected) : 0,
        /* A design is handed over only if it has none to ignore. */
        .ignores_delays = options->ignores_delays && attempt->handed_over_for[0] == '\0',
        .announce = run->watcher->building,
        .context = run->watcher->context,
    };
    /* A proof must know which of the bench's clocks the generators were given. */
    return inspect(attempt, error) && clocking_plan(attempt, error) &&
           (!attempt->request.proved_pins || attempt->dut->generator_count == 0 ||
            inspect(attempt, error));
}

static bool compile(struct dut_attempt *attempt, struct error *error)
{
    return attempt->simulator->compiler->compile(attempt->dut, &attempt->request, error);
}

void dut_attempt_close(struct dut_attempt *attempt)
{
    if (attempt->wiring) {
        survey_free(attempt->wiring->survey);
        free(attempt->wiring);
    }
    if (attempt->dut) {
        attempt->simulator->compiler->close(attempt->dut);
    }
    free(attempt->clocks);
    attempt->clocks = NULL;
    attempt->wiring = NULL;
    attempt->dut = NULL;
}

/* What calls for four states and true delays, or NULL. Those cannot be had with delays ignored. */
static const char *pressing_hazard(const struct dut_attempt *attempt)
{
    const struct dut_hazards *hazards = &attempt->dut->hazards;

    if (hazards->delay[0] != '\0') {
        return attempt->request.ignores_delays ? NULL : hazards->delay;
    }
    if (hazards->contention[0] != '\0') {
        return hazards->contention;
    }
    return hazards->unknown[0] != '\0' ? hazards->unknown : NULL;
}

/* If the other simulator cannot build the design, `refusal` says why, and all stays as it was. */
static bool hand_over(struct dut_attempt *attempt, const char *hazard, struct error *refusal)
{
    struct run_state *run = attempt->run;
    struct dut_attempt other = {.run = run,
                                .panel = attempt->panel,

                                .simulator = simulator_for_hazards(&run->scenario->bench)};
    struct pin_table table = {0};

    if (!other.simulator) {
        return false;
    }
    text_copy(other.handed_over_for, sizeof other.handed_over_for, hazard);
    if (!prepare(&other, &table, refusal) || !compile(&other, refusal)) {
        dut_attempt_close(&other);
        return false;
    }
    other.wiring->table = run->pins;
    text_copy(other.dut->hazards.two_writers, HAZARD_SIZE, attempt->dut->hazards.two_writers);
    dut_attempt_close(attempt);
    *attempt = other;
    run->bench.simulator = other.simulator;
    if (run->watcher->handing_over) {
        run->watcher->handing_over(run->watcher->context, other.simulator->title,
                                   other.handed_over_for);
    }
    return true;
}

bool dut_attempt_build(struct dut_attempt *attempt, struct error *error)
{
    const struct run_state *run = attempt->run;
    struct error refusal = {0};

    if (!prepare(attempt, run->pins, error)) {
        return false;
    }
    if (run->watcher->matched && !attempt->wiring->is_only_surveyed) {
        run->watcher->matched(run->watcher->context, run->pins);
    }
    const char *hazard = pressing_hazard(attempt);
    if ((hazard && hand_over(attempt, hazard, &refusal)) || compile(attempt, error)) {
        return true;
    }
    if (refusal.cause[0] != '\0') {
        text_append(error->cause, sizeof error->cause, ".\nThe other simulator was tried first. %s",
                    refusal.cause);
    }
    return false;
}

/* Two states show a level where there may be none. */
static void doubt_levels(struct result *result, enum status status, const char *hazard)
{
    for (struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        if (check->quantity == QUANTITY_LEVELS && check->status == STATUS_PASS) {
            check->status = status;
            text_format(check->reason, sizeof check->reason,
                        "%s can reach a pin, and only --simulator icarus can follow it there",
                        hazard);
            result_depend_on(result, "%s (%s can reach a pin)", check->id, hazard);
        }
    }
}

void dut_attempt_report_hazards(const struct dut_attempt *attempt, struct result *result)
{
    const struct dut_hazards *hazards = &attempt->dut->hazards;
    const char *title = attempt->simulator->title;

    if (attempt->handed_over_for[0] != '\0') {
        result_note(result, "run on %s, because of %s", title, attempt->handed_over_for);
    } else if (attempt->simulator->has_four_states) {
        result_note(result, "run on %s", title);
    } else if (hazards->delay[0] != '\0' && attempt->request.ignores_delays) {
        result_note(result, "# delays were ignored, such as %s", hazards->delay);
        result_depend_on(result, "# delays (ignored)");
    } else if (hazards->delay[0] != '\0') {
        result_note(result, "run on %s with the design's delays, because of %s", title,
                    hazards->delay);
    }
    if (hazards->twinned[0] != '\0') {
        result_note(result, "run with each X as 0 and as 1, because of %s", hazards->twinned);
    }
    if (hazards->contention[0] != '\0') {
        doubt_levels(result, STATUS_UNSEEN, hazards->contention);
    } else if (hazards->unknown[0] != '\0') {
        doubt_levels(result, STATUS_SKIPPED, hazards->unknown);
    }
    if (attempt->dut->left_out[0] != '\0') {
        result_leave_out(result, "%s (missing, but no pin depends on it)", attempt->dut->left_out);
    }
    if (hazards->two_writers[0] != '\0') {
        result_depend_on(result, "%s (two always blocks write it, which synthesis refuses)",
                         hazards->two_writers);
    }
}
