/* The bus as the C API drives it. */
#include "chips/word_port.h"
#include "protocols/bus/protocol.h"

static struct sample rest(const struct panel *panel)
{
    enum bus_kind kind = bus_kind_of(panel);
    uint64_t asserted = BUS_BACKLIGHT | (kind == BUS_6800_CS ? BUS_ENABLE : BUS_SELECT) |
                        (kind == BUS_8080 ? 0 : BUS_DIRECTION);

    return (struct sample){0, ((asserted ^ panel->active_low_pins) | BUS_DATA) & panel->all_pins,
                           BUS_DATA & panel->all_pins};
}

static int64_t cycle_ps(const struct panel *panel, bool is_read)
{
    int64_t of_kind_ps = panel_minimum(panel, is_read ? BUS_CYCLE_READ : BUS_CYCLE_WRITE_WRITE);

    return larger(larger(panel_minimum(panel, BUS_CYCLE), of_kind_ps), PS_PER_NS);
}

static bool is_reading(const struct panel *panel, uint64_t asserted)
{
    return bus_is_strobe(bus_kind_of(panel), asserted) && bus_is_read(bus_kind_of(panel), asserted);
}

const struct word_port bus_words = {BUS_DATA, BUS_STROBES | BUS_RESET, rest, cycle_ps, is_reading};
