#include "chips/pll.h"

#include "chips/chip.h"
#include "panel/judge.h"

/* The frequency that a quantity has, or 0. */
static int64_t millihertz_of(const struct pll *pll, int quantity)
{
    switch (quantity) {
    case CHIP_REFERENCE_PERIOD:
        return pll->reference_millihertz;
    case CHIP_PLL_INPUT_PERIOD:
        return pll->is_used ? pll->reference_millihertz : 0;
    case CHIP_VCO_PERIOD:
        return pll->is_used ? pll->reference_millihertz * pll->multiplier : 0;
    case CHIP_SYSTEM_PERIOD:
        return pll_system_millihertz(pll);
    default:
        return 0;
    }
}

bool pll_breaks(const struct pll *pll, const struct row *row)
{
    struct reading period = {PS_MILLIHERTZ, millihertz_of(pll, row->quantity), 0};

    if (row->is_ruled_out || period.over == 0) {
        return false;
    }

    struct judgement judgement = row_judge(row, period, NULL);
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
    for (pll->divider = 1; pll->divider <= chip_class_of(panel)->max_divider; pll->divider++) {
        if (millihertz == NOT_CHOSEN ? keeps(pll, panel, CHIP_SYSTEM_PERIOD)
                                     : pll_system_millihertz(pll) <= millihertz) {
            return true;
        }
    }
    return false;
}

struct pll pll_choose(const struct panel *panel, struct chip_wiring wiring, int64_t millihertz)
{
    int most = chip_class_of(panel)->max_multiplier;
    int64_t reference = most > 0 ? wiring.reference_millihertz : 0;
    struct pll best = {false, reference, 1, 1};

    for (int64_t multiplier = 1; multiplier <= most; multiplier++) {
        struct pll pll = {true, reference, multiplier, 1};

        if (keeps(&pll, panel, CHIP_PLL_INPUT_PERIOD) && keeps(&pll, panel, CHIP_VCO_PERIOD) &&
            divide(&pll, panel, millihertz) &&
            (!best.is_used || pll_system_millihertz(&pll) > pll_system_millihertz(&best))) {
            best = pll;
        }
    }
    return best;
}
