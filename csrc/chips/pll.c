#include "chips/pll.h"

#include "core/sample.h"
#include "panel/judge.h"

/* What the command's fields can hold. */
enum {
    MAX_MULTIPLIER = 256,
    MAX_DIVIDER = 32,
};

/* The frequency that a quantity has, or 0. */
static int64_t millihertz_of(const struct pll *pll, int quantity)
{
    switch (quantity) {
    case BUS_REFERENCE_PERIOD:
        return pll->reference_millihertz;
    case BUS_PLL_INPUT_PERIOD:
        return pll->is_used ? pll->reference_millihertz : 0;
    case BUS_VCO_PERIOD:
        return pll->is_used ? pll->reference_millihertz * pll->multiplier : 0;
    case BUS_SYSTEM_PERIOD:
        return pll_system_millihertz(pll);
    default:
        return 0;
    }
}

bool pll_breaks(const struct pll *pll, const struct row *row)
{
    struct reading period = {PS_MILLIHERTZ, millihertz_of(pll, row->quantity), 0};
    int64_t unknown[BUS_QUANTITIES];

    if (row->is_ruled_out || period.over == 0) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        unknown[i] = NEVER;
    }
    struct judgement judgement = row_judge(row, period, unknown);
    return judgement.fails || judgement.warns;
}

static bool keeps(const struct pll *pll, const struct panel *panel, int quantity)
{
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (row->quantity == quantity && pll_breaks(pll, row)) {
            return false;
        }
    }
    return true;
}

/* Finds the least divider that brings the VCO down far enough. */
static bool divide(struct pll *pll, const struct panel *panel, int64_t millihertz)
{
    for (pll->divider = 1; pll->divider <= MAX_DIVIDER; pll->divider++) {
        if (millihertz == NOT_CHOSEN ? keeps(pll, panel, BUS_SYSTEM_PERIOD)
                                     : pll_system_millihertz(pll) <= millihertz) {
            return true;
        }
    }
    return false;
}

struct pll pll_choose(const struct panel *panel, int64_t millihertz)
{
    bool has_pll = panel->interface[BUS_CHIP] == BUS_SSD1963;
    int64_t reference = has_pll ? panel->choices[BUS_CHOICE_REFERENCE] : 0;
    struct pll best = {false, reference, 1, 1};

    for (int64_t multiplier = 1; has_pll && multiplier <= MAX_MULTIPLIER; multiplier++) {
        struct pll pll = {true, reference, multiplier, 1};

        if (keeps(&pll, panel, BUS_PLL_INPUT_PERIOD) && keeps(&pll, panel, BUS_VCO_PERIOD) &&
            divide(&pll, panel, millihertz) &&
            (!best.is_used || pll_system_millihertz(&pll) > pll_system_millihertz(&best))) {
            best = pll;
        }
    }
    return best;
}
