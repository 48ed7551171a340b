/* One run of a user's design, as its parts share it. */
#ifndef RUN_DUT_ATTEMPT_H
#define RUN_DUT_ATTEMPT_H

#include "bench/clocks/tree.h"
#include "run/dut/pace.h"
#include "run/dut/pulls.h"
#include "run/dut/wiring.h"
#include "run/scenario.h"

struct dut_attempt {
    struct run_state *run;
    struct panel *panel; /* as --set makes it */

    const struct simulator *simulator;
    struct dut *dut;
    struct dut_wiring *wiring;
    struct clock_tree *clocks; /* NULL unless the design has a generator or a cell */
    struct build_request request;
    char handed_over_for[HAZARD_SIZE]; /* the hazard for which its simulator was chosen, or "" */
    struct pace pace;
    struct pulls pulls;
    struct proof_plan proof;
    struct dut_job job;
};

/* choice.c: builds the design for the simulator that its hazards call for. */
bool dut_attempt_build(struct dut_attempt *attempt, struct error *error);
void dut_attempt_close(struct dut_attempt *attempt);
void dut_attempt_report_hazards(const struct dut_attempt *attempt, struct result *result);

/* clocking.c: gives the bench the clocks that the design's generators make. */
bool clocking_plan(struct dut_attempt *attempt, struct error *error);

/* The way to the panel's clock pin, and to the pins that it samples. Each may be TAP_NONE. */
struct clock_route clocking_pin_route(const struct dut_attempt *attempt);
struct clock_route clocking_launch_route(const struct dut_attempt *attempt);

/* clock_rows.c: adds what was found of the generators themselves. */
void clock_rows_add(const struct dut_attempt *attempt, struct result *result);

/* clock_fixes.c: gives a wrong rate or phase the parameters that mend it. */
void clock_fixes_add(const struct dut_attempt *attempt, struct result *result);

/* forever.c. A proof is planned only if it can close. */
uint64_t forever_pins(const struct panel *panel, uint64_t connected);
bool forever_plan(struct dut_attempt *attempt, int64_t least_frames);
void forever_report(const struct dut_attempt *attempt, struct result *result);

#endif
