#include "chips/traffic.h"

void traffic_wait(const struct traffic *traffic, struct script *script, enum bus_timing_field field)
{
    script_add(script, OP_WAIT, (traffic->timing.field[field] + PS_PER_US - 1) / PS_PER_US);
}

bool traffic_write(const struct traffic *traffic, struct script *script, struct error *error)
{
    bool starts_slow = traffic->timing.pll.is_used && traffic->mistake != MISTAKE_FAST_START;

    *script = (struct script){.format = traffic->format};
    /* This also leaves the pins idle for a clock, so that the reset pulse starts with an edge. */
    script_add(script, OP_SPEED, !starts_slow);
    script_add(script, OP_RESET, true);
    traffic_wait(traffic, script, BUS_RESET_WIDTH_PS);
    script_add(script, OP_RESET, false);
    traffic_wait(traffic, script, BUS_RESET_WAIT_PS);
    if (traffic->panel->interface[BUS_CHIP] == BUS_ST7579) {
        return st7579_traffic(traffic, script, error);
    }
    ssd1963_traffic(traffic, script);
    return true;
}
