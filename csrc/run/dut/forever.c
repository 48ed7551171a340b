/* --forever: a run that goes on until the state behind the timing pins repeats. */
#include <inttypes.h>
#include <string.h>

#include "check/scoreboard.h"
#include "core/text.h"
#include "run/dut/attempt.h"

enum {
    /* Clocks in a plainer ratio than this come from one source. Any others drift. */
    MAX_RATIO_TERM = 16,
};

/* Two rounds of a 12-bit count of frames, at 640 by 480. */
#define MAX_CYCLES (INT64_C(1) << 32)

uint64_t forever_pins(const struct panel *panel, uint64_t connected)
{
    uint64_t pins = connected & ~panel_data_pins(panel);

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        pins &= strcmp(pin->role->name, "backlight") == 0 ? ~pin->mask : UINT64_MAX;
    }
    return pins;
}

static bool has_failed(void *context)
{
    const struct dut_attempt *attempt = context;
    const struct result *result = &checker_scoreboard(attempt->run->checker)->result;
    const struct settings *waivers = &attempt->run->scenario->check.policy.waivers;

    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].violations > 0 && !settings_find(waivers, result->checks[i].id)) {
            return true;
        }
    }
    return false;
}

/* The cycles of the first clock after which all their edges repeat, to the picosecond; or 0. */
static int64_t common_cycles(const struct dut_bench_plan *plan, unsigned clocks)
{
    int64_t first = plan->clocks[lowest_bit(clocks)].millihertz;
    int64_t common = first;

    if ((clocks & (clocks - 1)) == 0) {
        return 1;
    }
    for (unsigned left = clocks; left; left &= left - 1) {
        int64_t other = plan->clocks[lowest_bit(left)].millihertz;

        if (larger(first, other) / common_divisor(first, other) > MAX_RATIO_TERM) {
            return 0;
        }
        common = common_divisor(common, other);
    }
    return first / common_divisor(common, PS_MILLIHERTZ);
}

bool forever_plan(struct dut_attempt *attempt, int64_t least_frames)
{
    struct dut *dut = attempt->dut;
    const struct dut_bench_plan *plan = &attempt->job.plan;
    unsigned clocks = dut->proof_clocks ? dut->proof_clocks : 1;
    size_t first = lowest_bit(clocks);
    int64_t stride = plan->clock_count > 0 ? common_cycles(plan, clocks) : 0;

    if (dut->unprovable[0] == '\0' && stride == 0) {
        text_copy(dut->unprovable, sizeof dut->unprovable, "it runs on clocks that are unrelated");
    }
    if (dut->unprovable[0] != '\0') {
        return false;
    }
    int64_t cycles = smaller(MAX_CYCLES, clock_cycles_in(plan->clocks[first], MAX_RUN_PS));
    attempt->proof = (struct proof_plan){
        .clock = first,
        .stride = stride,
        .least_frames = least_frames,
        .limit_ps =
            plan->duration_ps ? plan->duration_ps : clock_time_of(plan->clocks[first], cycles),
        .may_go_quiet = attempt->panel->protocol->has_memory,
        .has_failed = has_failed,
        .context = attempt,
    };
    return true;
}

static void report_proof(const struct dut_attempt *attempt, struct check *check,
                         struct result *result)
{
    const struct panel *panel = attempt->panel;
    uint64_t proved = attempt->request.proved_pins;
    char pins[REASON_SIZE / 2];

    panel_list_bits(panel, proved, pins, sizeof pins);
    check->status = STATUS_PASS;
    check->count = 1;
    text_format(check->reason, sizeof check->reason,
                "the state behind %s repeats after %" PRId64
                " clocks, so what was measured on them is all that can ever happen",
                pins, attempt->job.period_cycles);
    result->has_closed = true;
    pins[0] = '\0';
    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        if (pin->mask & attempt->wiring->connected & ~proved) {
            text_list_add(pins, sizeof pins, pin->name);
        }
    }
    if (pins[0] != '\0') {
        result_leave_out(result, "%s (beyond this run)", pins);
    }
}

void forever_report(const struct dut_attempt *attempt, struct result *result)
{
    const char *unprovable = attempt->dut->unprovable;
    bool has_failure = has_failed((void *)attempt);
    struct check *check = result_add_check(result, "forever");

    if (attempt->job.period_cycles > 0) {
        report_proof(attempt, check, result);
        return;
    }
    check->status = has_failure ? STATUS_SKIPPED : STATUS_UNSEEN;
    text_format(check->reason, sizeof check->reason, "no proof: ");
    if (has_failure) {
        text_append(check->reason, sizeof check->reason, "a row failed");
    } else if (unprovable[0] != '\0') {
        text_append(check->reason, sizeof check->reason, "the timing logic need not repeat, as %s",
                    unprovable);
    } else {
        text_append(check->reason, sizeof check->reason,
                    "the timing logic's state had not yet repeated");
    }
    text_append(check->reason, sizeof check->reason, ". The run got to %s, at %s",
                count_show(result->frames, "frame").text,
                time_show(units_rough_time(attempt->job.end_ps)).text);
}
