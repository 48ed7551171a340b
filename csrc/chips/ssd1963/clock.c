/* The SSD1963's PLL and the clocks that come from it. */
#include "chips/ssd1963/ssd1963.h"

static int64_t reference_of(const struct ssd1963 *ssd)
{
    return ssd->chip.wiring.reference_millihertz;
}

static bool pll_has(const struct ssd1963 *ssd, unsigned flag)
{
    return (ssd->registers[SSD_PLL][0] & flag) != 0;
}

/* Judges the reference times a ratio. That is exact, however coarse the capture. */
static void measure(struct ssd1963 *ssd, int quantity, int64_t multiplier, int64_t divider,
                    struct span span)
{
    struct meter *meter = &ssd->chip.meters[quantity];
    int64_t millihertz = reference_of(ssd) * multiplier;

    meter->slack = 0;
    meter->count++;
    meter->latest = PS_MILLIHERTZ * divider / millihertz;
    span.pins = 0;
    meter_judge_ratio(meter, PS_MILLIHERTZ * divider, millihertz, span);
}

static void measure_clocks(struct ssd1963 *ssd, struct span span)
{
    const struct ssd1963_pll *pll = &ssd->pll;

    if (!pll->is_known) {
        return;
    }
    ssd->chip.runs_on_reference = !pll_has(ssd, SSD_PLL_SELECTED);
    ssd->chip.meters[CHIP_SYSTEM_PERIOD].latest = NEVER;
    measure(ssd, CHIP_REFERENCE_PERIOD, 1, 1, span);
    if (pll_has(ssd, SSD_PLL_ON)) {
        measure(ssd, CHIP_PLL_INPUT_PERIOD, 1, 1, span);
    }
    if (ssd->chip.runs_on_reference) {
        measure(ssd, CHIP_SYSTEM_PERIOD, 1, 1, span);
    } else if (pll->knows_ratio) {
        measure(ssd, CHIP_SYSTEM_PERIOD, pll->multiplier, pll->divider, span);
    }
    if (pll_has(ssd, SSD_PLL_ON) && pll->knows_ratio) {
        measure(ssd, CHIP_VCO_PERIOD, pll->multiplier, 1, span);
    }
}

static void take_ratio(struct ssd1963 *ssd)
{
    ssd->pll.knows_ratio = true;
    ssd->pll.multiplier = ssd->registers[SSD_PLL_MN][0] + 1;
    ssd->pll.divider = (ssd->registers[SSD_PLL_MN][1] & SSD_PLL_N_MASK) + 1;
}

void ssd1963_clock_power_on(struct ssd1963 *ssd)
{
    ssd->pll.is_known = true;
    if (!ssd->pll.knows_ratio) {
        take_ratio(ssd);
    }
    measure_clocks(ssd, (struct span){ssd->chip.log.from_ps, ssd->chip.log.from_ps, 0});
}

void ssd1963_clock_reset(struct ssd1963 *ssd)
{
    ssd->pll = (struct ssd1963_pll){.on_ps = NEVER};
    ssd1963_clock_power_on(ssd);
}

void ssd1963_set_ratio(struct ssd1963 *ssd, struct span span)
{
    if (!(ssd->registers[SSD_PLL_MN][2] & SSD_PLL_MN_APPLY)) {
        chip_complain(&ssd->chip, STATUS_WARN, span,
                      "set_pll_mn (E2) has no effect unless bit 2 of its third parameter is set");
        return;
    }
    take_ratio(ssd);
    measure_clocks(ssd, span);
}

void ssd1963_set_pll(struct ssd1963 *ssd, uint8_t before, struct span span)
{
    struct ssd1963_pll *pll = &ssd->pll;
    bool is_selected = pll_has(ssd, SSD_PLL_SELECTED);
    /* With no history, a host that starts the PLL is taken to have found it off. */
    bool was_on = pll->is_known ? before & SSD_PLL_ON : is_selected;

    if (!pll_has(ssd, SSD_PLL_ON)) {
        pll->on_ps = NEVER;
    } else if (!was_on) {
        pll->on_ps = span.to_ps;
        pll->has_started = true;
    }
    if (is_selected && !pll_has(ssd, SSD_PLL_ON)) {
        chip_complain(&ssd->chip, chip_fault(&ssd->chip), span,
                      "set_pll (E0) selects the PLL and turns it off, so the chip has no clock");
    } else if (is_selected && !(before & SSD_PLL_SELECTED) && pll->on_ps != NEVER) {
        meter_time(&ssd->chip.meters[CHIP_PLL_WAIT], pll->on_ps, span.to_ps, span.pins);
    }
    pll->is_known = true;
    measure_clocks(ssd, span);
}

bool ssd1963_is_locked(const struct ssd1963 *ssd, int64_t time_ps)
{
    int64_t on_ps = ssd->pll.on_ps;

    return pll_has(ssd, SSD_PLL_ON) &&
           (on_ps == NEVER || !meter_would_fail(&ssd->chip.meters[CHIP_PLL_WAIT], time_ps - on_ps));
}

int64_t ssd1963_pixel_clock(const struct ssd1963 *ssd)
{
    const struct ssd1963_pll *pll = &ssd->pll;
    int64_t fraction =
        (ssd->registers[SSD_PIXEL_CLOCK][0] & 0x0F) << 16 | ssd1963_pair(ssd, SSD_PIXEL_CLOCK, 1);

    if (!pll_has(ssd, SSD_PLL_ON)) {
        return (int64_t)((wide_int)reference_of(ssd) * (fraction + 1) >> SSD_FPR_BITS);
    }
    if (!pll->knows_ratio) {
        return 0;
    }
    wide_int scaled = (wide_int)reference_of(ssd) * pll->multiplier * (fraction + 1);
    return (int64_t)(scaled / pll->divider >> SSD_FPR_BITS);
}

int64_t ssd1963_scanline(const struct ssd1963 *ssd, int64_t time_ps)
{
    wide_int clocks =
        (wide_int)(time_ps - ssd->modes.scan_from_ps) * ssd1963_pixel_clock(ssd) / PS_MILLIHERTZ;
    wide_int lines = clocks / (ssd1963_pair(ssd, SSD_HORIZONTAL, 0) + 1);

    return ssd->modes.is_on ? (int64_t)(lines % (ssd1963_pair(ssd, SSD_VERTICAL, 0) + 1)) : 0;
}
