#include "check/board/links.h"
#include "protocols/stn/protocol.h"

void stn_link(struct links *links, const struct panel *panel)
{
    struct link *of = links->of;
    struct link_end clock = edge_of(STN_CLOCK);
    struct link_end load = edge_of(STN_LOAD);
    uint64_t inputs = panel->all_pins & ~STN_CLOCK;

    of[STN_CLOCK_PERIOD] = link_between(clock, clock);
    of[STN_CLOCK_HIGH] = link_between(clock, clock);
    of[STN_CLOCK_LOW] = link_between(clock, clock);
    of[STN_DATA_SETUP] = link_setup(STN_DATA, clock);
    of[STN_DATA_HOLD] = link_hold(clock, STN_DATA);
    of[STN_LOAD_HIGH] = link_between(load, load);
    of[STN_LOAD_LOW] = link_between(load, load);
    of[STN_LOAD_PERIOD] = link_between(load, load);
    of[STN_LOAD_SPREAD] = link_within(LINK_SPREAD, STN_LOAD);
    of[STN_CLOCK_TO_LOAD] = link_setup(STN_CLOCK, load);
    of[STN_LOAD_TO_CLOCK] = link_between(load, clock);
    of[STN_FRAME_SETUP] = link_setup(STN_FRAME, load);
    of[STN_FRAME_HOLD] = link_hold(load, STN_FRAME);
    of[STN_FRAME_PERIOD] = link_between(load, load);
    of[STN_M_DELAY] = link_between(load, edge_of(STN_M));
    of[STN_CLOCK_RISE] = link_within(LINK_RISE, STN_CLOCK);
    of[STN_CLOCK_FALL] = link_within(LINK_FALL, STN_CLOCK);
    of[STN_INPUT_RISE] = link_within(LINK_RISE, inputs);
    of[STN_INPUT_FALL] = link_within(LINK_FALL, inputs);
}
