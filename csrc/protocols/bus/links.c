#include "check/board/links.h"
#include "protocols/bus/protocol.h"

/* A strobe lasts while the select and one of the others are asserted. */
static const uint64_t GATES[] = {
    [BUS_8080] = BUS_STROBES,
    [BUS_6800_E] = BUS_SELECT | BUS_ENABLE,
    [BUS_6800_CS] = BUS_SELECT,
};

static void link_range(struct link *of, int first, int last, struct link link)
{
    for (int quantity = first; quantity <= last; quantity++) {
        of[quantity] = link;
    }
}

void bus_link(struct links *links, const struct panel *panel)
{
    struct link *of = links->of;
    bool is_8080 = bus_kind_of(panel) == BUS_8080;
    uint64_t address = BUS_ADDRESS | (is_8080 ? 0 : BUS_DIRECTION);
    struct link_end start = {END_LAST_ASSERTED, GATES[bus_kind_of(panel)]};
    struct link_end end = {END_FIRST_RELEASED, start.pins};
    struct link_end select = edge_of(BUS_SELECT);
    struct link width = link_between(start, end);
    struct link gap = link_between(end, start);
    struct link of_select = link_between(select, select);

    of[BUS_ADDRESS_SETUP] = link_between((struct link_end){END_LAST_CHANGE, address}, start);
    of[BUS_ADDRESS_HOLD] = link_hold(end, address);
    of[BUS_SELECT_SETUP] =
        link_between(select, (struct link_end){END_LAST_ASSERTED, BUS_WRITE | BUS_READ});
    of[BUS_SELECT_HOLD] = link_between(edge_of(BUS_READ), select);
    of[BUS_WRITE_WIDTH] = width;
    of[BUS_READ_WIDTH] = width;
    of[BUS_WRITE_GAP] = gap;
    of[BUS_READ_GAP] = gap;
    of[BUS_DATA_SETUP] = link_setup(BUS_DATA, end);
    of[BUS_DATA_HOLD] = link_hold(end, BUS_DATA);
    of[BUS_READ_ACCESS] = (struct link){LINK_ANSWER, start, edge_of(BUS_DATA), 0};
    of[BUS_READ_TURNAROUND] = link_between(end, (struct link_end){END_FIRST_CHANGE, BUS_DATA});
    link_range(of, BUS_CYCLE, BUS_CYCLE_ON_REFERENCE, link_between(start, start));
    link_range(of, BUS_PULSE_WRITE, BUS_PULSE_READ, is_8080 ? of_select : width);
    link_range(of, BUS_PAUSE_WRITE_WRITE, BUS_PAUSE_READ, is_8080 ? of_select : gap);
    of[BUS_RESET_WIDTH] = link_within(LINK_INTERVAL, BUS_RESET);
    of[CHIP_RESET_RECOVERY] = link_between(edge_of(BUS_RESET), start);
    of[CHIP_COMMAND_WAIT] = gap;
    of[CHIP_PLL_WAIT] = link_between(end, end);
    of[BUS_EDGE_RISE] = link_within(LINK_RISE, BUS_SIGNALS);
    of[BUS_EDGE_FALL] = link_within(LINK_FALL, BUS_SIGNALS);
}
