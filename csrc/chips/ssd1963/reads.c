/* The SSD1963's answers to reads. It needs no dummy cycle. */
#include "chips/ssd1963/ssd1963.h"

static const struct word UNDEFINED = {0, UINT32_MAX};

static unsigned flag(bool is_set, unsigned bit)
{
    return (unsigned)is_set << bit;
}

static unsigned status_byte(const struct ssd1963 *ssd, int64_t time_ps)
{
    const struct ssd1963_modes *modes = &ssd->modes;

    switch (ssd->code) {
    case SSD_GET_POWER_MODE:
        return flag(modes->is_idle, 6) | flag(modes->is_partial, 5) | flag(modes->is_awake, 4) |
               flag(!modes->is_partial, 3) | flag(modes->is_on, 2);
    case SSD_GET_ADDRESS_MODE:
        return ssd->registers[SSD_ADDRESS_MODE][0] & ~(unsigned)(SSD_MIRROR_X | SSD_MIRROR_Y);
    case SSD_GET_DISPLAY_MODE:
        return flag(modes->is_scrolling, 7) | flag(modes->is_inverted, 5) |
               lowest_bit(ssd->registers[SSD_GAMMA][0] | BIT(3));
    case SSD_GET_TEAR_STATUS:
        return flag(modes->is_tearing, 7);
    case SSD_GET_SCANLINE:
        /* Both bytes tell of the moment of the command. */
        return (unsigned)ssd1963_scanline(ssd, ssd->chip.log.from_ps) >> (ssd->count ? 0 : 8) &
               0xFF;
    case SSD_GET_PLL_STATUS:
        return ssd1963_is_locked(ssd, time_ps) ? SSD_PLL_LOCKED : 0;
    default:
        return ssd->registers[ssd->code][ssd->count];
    }
}

static bool has_answer(const struct ssd1963 *ssd, bool is_data)
{
    const struct ssd1963_command *command = ssd1963_command(ssd);
    bool gets = command->kind == SSD_GETS || command->kind == SSD_GETS_BACK;

    return is_data && (command->kind == SSD_READS_MEMORY || (gets && ssd->count < command->count));
}

struct word ssd1963_answer(const struct chip *chip, bool is_data, int64_t time_ps)
{
    const struct ssd1963 *ssd = (const struct ssd1963 *)chip;
    struct ssd1963_stream stream = ssd->stream;

    if (!has_answer(ssd, is_data)) {
        return UNDEFINED;
    }
    switch (ssd1963_command(ssd)->kind) {
    case SSD_READS_MEMORY:
        return ssd1963_read_memory(ssd, &stream);
    case SSD_GETS_BACK:
        return (struct word){ssd->registers[ssd->code - 1][ssd->count], 0};
    default:
        return (struct word){status_byte(ssd, time_ps), 0};
    }
}

void ssd1963_read(struct chip *chip, const struct access *access)
{
    struct ssd1963 *ssd = (struct ssd1963 *)chip;
    const struct ssd1963_command *command = ssd1963_command(ssd);
    bool is_cut_off = ssd1963_began_mid_command(ssd);

    ssd1963_log_word(ssd, access);
    if (ssd->reads_to_wake > 0) {
        ssd->reads_to_wake--;
    } else if (!access->is_data) {
        chip_complain(chip, STATUS_WARN, access->span,
                      "a read with %s low returns nothing, as the chip has no status byte",
                      panel_pin_name(chip->panel, chip->wiring.address_pin));
    } else if (command->kind == SSD_READS_MEMORY) {
        ssd1963_read_memory(ssd, &ssd->stream);
    } else if (has_answer(ssd, true)) {
        if (ssd->count++ == 0) {
            ssd1963_explain_status(ssd);
        }
    } else if (!is_cut_off && chip->log.finding[0] == '\0') {
        chip_complain(
            chip, STATUS_WARN, access->span,
            "a read follows %s, which has nothing%s to return; no read needs a dummy cycle",
            command->name, ssd->count > 0 && command->kind != SSD_SETS ? " more" : "");
    }
}
