#include "check/board/links.h"
#include "protocols/rgb/protocol.h"

static void link_control(struct link *of, uint64_t pin, int setup, int hold, int phase)
{
    of[setup] = link_setup(pin, edge_of(RGB_CLOCK));
    of[hold] = link_hold(edge_of(RGB_CLOCK), pin);
    of[phase] = link_between(edge_of(pin), edge_of(RGB_CLOCK));
    of[setup].stand_in = phase;
    of[hold].stand_in = phase;
}

void rgb_link(struct links *links, const struct panel *panel)
{
    struct link *of = links->of;
    struct link_end clock = edge_of(RGB_CLOCK);

    links->clock = RGB_CLOCK;
    links->clocked_data = RGB_DATA;
    links->samples_on_rise = panel->interface[RGB_SAMPLES_ON_RISE];
    links->clock_period = RGB_CLOCK_PERIOD;
    of[RGB_CLOCK_PERIOD] = link_within(LINK_INTERVAL, RGB_CLOCK);
    of[RGB_CLOCK_DUTY] = link_within(LINK_DUTY, RGB_CLOCK);
    of[RGB_DATA_SETUP] = link_setup(RGB_DATA, clock);
    of[RGB_DATA_HOLD] = link_hold(clock, RGB_DATA);
    link_control(of, RGB_HSYNC, RGB_HSYNC_SETUP, RGB_HSYNC_HOLD, RGB_LINE_PHASE);
    link_control(of, RGB_ENABLE, RGB_ENABLE_SETUP, RGB_ENABLE_HOLD, RGB_ENABLE_PHASE);
    /* A VSYNC that is taken a clock late moves no pixel, unless frame.phase says so. */
    of[RGB_VSYNC_SETUP] = link_between(edge_of(RGB_VSYNC), clock);
    of[RGB_VSYNC_HOLD] = link_between(clock, edge_of(RGB_VSYNC));
    of[RGB_FRAME_PHASE] = link_within(LINK_CLOCKS, RGB_VSYNC);
    of[RGB_LINE_TIME] = link_within(LINK_INTERVAL, RGB_HSYNC | RGB_ENABLE);
    of[RGB_RESET_WIDTH] = link_within(LINK_INTERVAL, RGB_RESET);
    of[RGB_SUPPLY_RISE] = link_within(LINK_RISE, RGB_SUPPLY);
}
