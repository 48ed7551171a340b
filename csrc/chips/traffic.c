#include "chips/traffic.h"

#include "chips/chip.h"

void traffic_wait(const struct traffic *traffic, struct script *script,
                  enum chip_timing_field field)
{
    script_add(script, OP_WAIT, (traffic->timing[field] + PS_PER_US - 1) / PS_PER_US);
}

bool traffic_write(const struct traffic *traffic, struct script *script, struct error *error)
{
    bool starts_slow = traffic->pll.is_used && traffic->mistake != MISTAKE_FAST_START;

    *script = (struct script){.format = traffic->format};
    /* This also leaves the pins idle for a clock, so that the reset pulse starts with an edge. */
    script_add(script, OP_SPEED, !starts_slow);
    script_add(script, OP_RESET, true);
    traffic_wait(traffic, script, CHIP_RESET_WIDTH_PS);
    script_add(script, OP_RESET, false);
    traffic_wait(traffic, script, CHIP_RESET_WAIT_PS);
    return chip_class_of(traffic->panel)->write_traffic(traffic, script, error);
}

bool traffic_can_make(const struct traffic *traffic, enum mistake mistake)
{
    if ((mistake == MISTAKE_FAST_START && !traffic->pll.is_used) ||
        (mistake == MISTAKE_NO_DUMMY_READ && traffic->read_rows == 0)) {
        return false;
    }
    return mistake == MISTAKE_NONE || (chip_class_of(traffic->panel)->mistakes & BIT(mistake));
}
