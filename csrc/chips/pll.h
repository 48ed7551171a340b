/* A chip's PLL: the dividers that give a system clock within a panel's rows. */
#ifndef CHIPS_PLL_H
#define CHIPS_PLL_H

#include "chips/settings.h"

/* The system clock is the reference x multiplier / divider. Both are 1 if the PLL is not used. */
struct pll {
    bool is_used;
    int64_t reference_millihertz; /* 0 for a chip that has none */
    int64_t multiplier;
    int64_t divider;
};

/*
 * The fastest system clock that is no faster than `millihertz`, or with NOT_CHOSEN the fastest that
 * the rows allow. The PLL is left off if the rows forbid it this reference.
 */
struct pll pll_choose(const struct panel *panel, struct chip_wiring wiring, int64_t millihertz);

/* Whether these clocks break the row, which may be about something else. */
bool pll_breaks(const struct pll *pll, const struct row *row);

static inline int64_t pll_system_millihertz(const struct pll *pll)
{
    return pll->reference_millihertz * pll->multiplier / pll->divider;
}

#endif
