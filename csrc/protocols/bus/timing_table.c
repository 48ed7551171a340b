/* A bus timing as a table. */
#include "core/text.h"
#include "protocols/bus/plan.h"

/* A chip with a PLL has a second set, for while it runs on its reference. */
static size_t phases_of(const struct panel *panel)
{
    return panel_row_for(panel, BUS_CYCLE_ON_REFERENCE) ? 2 * BUS_PHASES : BUS_PHASES;
}

void bus_name_timing(struct timing_table *table, const struct panel *panel,
                     const struct bus_timing *timing)
{
    static const char *const PHASES[BUS_PHASES] = {
        "clocks before a strobe, unless it follows one of its kind at once",
        "clocks of a write's strobe",
        "clocks after it",
        "clocks of a read's strobe",
        "clocks after it",
        "clocks with the data released, when the direction changes",
    };
    static const struct {
        enum chip_timing_field field;
        int quantity;
        const char *meaning;
    } WAITS[] = {
        {CHIP_RESET_WIDTH_PS, BUS_RESET_WIDTH, "of the reset pulse"},
        {CHIP_RESET_WAIT_PS, CHIP_RESET_RECOVERY, "from the end of the reset to the first strobe"},
        {CHIP_PLL_WAIT_PS, CHIP_PLL_WAIT, "from starting the PLL to selecting it"},
        {CHIP_COMMAND_WAIT_PS, CHIP_COMMAND_WAIT, "after a command that needs a wait"},
    };
    char name[NAME_SIZE];

    timing_table_start(table, panel, timing->field[BUS_HOST_MILLIHERTZ], "the host's clock");
    for (size_t i = 0; i < phases_of(panel); i++) {
        timing_table_add(table, BUS_TIMING[BUS_FAST_PHASES + i].name,
                         timing->field[BUS_FAST_PHASES + i],
                         i < BUS_PHASES ? PHASES[i] : "the same, until the PLL is selected");
    }
    for (size_t i = 0; i < COUNT_OF(WAITS); i++) {
        size_t field = BUS_CHIP_FIELDS + WAITS[i].field;

        if (panel_row_for(panel, WAITS[i].quantity)) {
            text_format(name, sizeof name, "%s_us", BUS_TIMING[field].name);
            timing_table_add(table, name, (timing->field[field] + PS_PER_US - 1) / PS_PER_US,
                             WAITS[i].meaning);
        }
    }
}

static bool solve(struct timing_table *table, const struct timing_request *request,
                  int64_t millihertz, struct error *error)
{
    struct panel *panel = panel_variant(request->panel, request->set, error);

    if (!panel) {
        return false;
    }
    struct bus_timing timing = bus_timing_typical(panel);
    size_t end = BUS_FAST_PHASES + phases_of(panel);

    timing.field[BUS_HOST_MILLIHERTZ] = millihertz ? millihertz : timing.field[BUS_HOST_MILLIHERTZ];
    bus_timing_solve(&timing, panel);
    bus_name_timing(table, panel, &timing);
    table->panel = request->panel;
    panel_free(panel);
    return timing_request_put_fields(request, timing.field, BUS_FAST_PHASES, end, error);
}

const struct timing_solver bus_solver = {.solve = solve, .model_solves_too = true};
