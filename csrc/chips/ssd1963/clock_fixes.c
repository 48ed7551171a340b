/* The parameters that bring the SSD1963's clocks within a panel's limits. */
#include "chips/pll.h"
#include "chips/ssd1963/ssd1963.h"

enum {
    FPR_STEPS = 1 << SSD_FPR_BITS,
};

static bool breaks(const struct ssd1963 *ssd, const struct pll *pll, int quantity)
{
    const struct panel *panel = ssd->chip.panel;

    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (row->quantity == quantity && pll_breaks(pll, row)) {
            return true;
        }
    }
    return false;
}

/* The host's own ratio if that is legal, and otherwise the nearest that is. */
static struct pll legal_pll(const struct ssd1963 *ssd)
{
    const struct chip *chip = &ssd->chip;
    struct pll own = {true, chip->wiring.reference_millihertz, ssd->pll.multiplier,
                      ssd->pll.divider};

    if (breaks(ssd, &own, CHIP_SYSTEM_PERIOD)) {
        return pll_choose(chip->panel, chip->wiring, NOT_CHOSEN);
    }
    if (breaks(ssd, &own, CHIP_VCO_PERIOD)) {
        return pll_choose(chip->panel, chip->wiring, pll_system_millihertz(&own));
    }
    return own;
}

int64_t ssd1963_suitable_clock(const struct panel *panel, int64_t millihertz)
{
    int64_t least = panel->interface[CHIP_MIN_PIXEL_MILLIHERTZ];
    int64_t most = panel->interface[CHIP_MAX_PIXEL_MILLIHERTZ];

    if (millihertz >= least && (most == 0 || millihertz <= most)) {
        return millihertz;
    }
    return most > 0 ? (least + most) / 2 : least + least / 2;
}

struct shown ssd1963_pixel_clock_bytes(const struct ssd1963 *ssd)
{
    int64_t source = ssd->chip.wiring.reference_millihertz;
    int64_t wanted = ssd1963_suitable_clock(ssd->chip.panel, ssd1963_pixel_clock(ssd));
    struct shown bytes = {""};

    if (ssd->registers[SSD_PLL][0] & SSD_PLL_ON) {
        struct pll pll = legal_pll(ssd);

        source = pll_system_millihertz(&pll);
    }
    int64_t steps = (int64_t)((wide_int)wanted * FPR_STEPS / larger(source, 1));
    if (steps >= 1 && steps <= FPR_STEPS) {
        unsigned fraction = (unsigned)steps - 1;

        text_format(bytes.text, sizeof bytes.text, "%02X %02X %02X", fraction >> 16,
                    fraction >> 8 & LOW_BYTE, fraction & LOW_BYTE);
    }
    return bytes;
}

static void tell_clock(struct result *result, struct check *check)
{
    if (check) {
        bool is_fast = check->tightest.value > check->max;

        cause_shown_by(result, check);
        cause_evidence(result, "%s is %s and must be at %s %s.", check->id,
                       phrase_amount(check, check->tightest.value).text, is_fast ? "most" : "least",
                       phrase_amount(check, is_fast ? check->max : check->min).text);
    }
}

void ssd1963_diagnose_pll(const struct chip *chip, const struct diagnosis_context *diagnosis)
{
    const struct ssd1963 *ssd = (const struct ssd1963 *)chip;
    struct result *result = diagnosis->result;
    struct check *system = diagnosis_failure(diagnosis, CHIP_SYSTEM_PERIOD);
    struct check *vco = diagnosis_failure(diagnosis, CHIP_VCO_PERIOD);

    if (!ssd->pll.knows_ratio || !(system || vco)) {
        return;
    }
    struct pll pll = legal_pll(ssd);
    struct pll bypass = {false, chip->wiring.reference_millihertz, 1, 1};
    /* No ratio mends a reference that is itself out of range. */
    if (!pll.is_used || breaks(ssd, &pll, CHIP_SYSTEM_PERIOD) ||
        breaks(ssd, &bypass, CHIP_SYSTEM_PERIOD)) {
        return;
    }
    struct shown pixel_clock = ssd1963_pixel_clock_bytes(ssd);

    cause_add(result, "pll-ratio", NULL, "The PLL's M and N give a clock that is out of range");
    tell_clock(result, system);
    tell_clock(result, vco);
    cause_fix(result,
              "Send set_pll_mn (E2) with %02X %02X %02X before the PLL is turned on: M %d and N %d "
              "give %.6g MHz.",
              (unsigned)pll.multiplier - 1, (unsigned)pll.divider - 1, (unsigned)SSD_PLL_MN_APPLY,
              (int)pll.multiplier - 1, (int)pll.divider - 1,
              (double)pll_system_millihertz(&pll) / (double)MILLIHERTZ_PER_MHZ);
    if (ssd->is_set[SSD_PIXEL_CLOCK] && pixel_clock.text[0] != '\0') {
        cause_fix(result, "The pixel clock then needs set_lshift_freq (E6) with %s.",
                  pixel_clock.text);
    }
}
