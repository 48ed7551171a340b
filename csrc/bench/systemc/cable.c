#include "bench/systemc/cable.h"

static int64_t draw_delay(struct cable *cable, struct delay delay, struct random *random)
{
    cable->is_random |= delay.min_ps != delay.max_ps;
    return random_between(random, delay.min_ps, delay.max_ps);
}

static struct board_wire remainder_of(const struct board_wire *wire, int64_t drawn_ps)
{
    return (struct board_wire){
        .out = {wire->out.min_ps - drawn_ps, wire->out.max_ps - drawn_ps},
        .back = wire->back,
        .applied_ps = drawn_ps,
    };
}

struct cable cable_draw(const struct board *board, const struct panel *panel, struct random random)
{
    struct cable cable = {
        .is_random = board->jittery != 0,
        .jitter = random_stream(random_next(&random), "jitter"),
    };

    for (size_t i = 0; i < BOARD_WIRES; i++) {
        struct cable_wire *wire = &cable.wires[i];

        wire->out_ps = draw_delay(&cable, board->wires[i].out, &random);
        wire->back_ps = draw_delay(&cable, board->wires[i].back, &random);
        wire->jitter_ps = board->wires[i].jitter_ps;
        cable.lag_ps = larger(cable.lag_ps, wire->jitter_ps - wire->out_ps);
        cable.remainder.wires[i] = remainder_of(&board->wires[i], wire->out_ps);

        bool is_timed_both_ways =
            panel->protocol->two_way_pins && (wire->out_ps || board->wires[i].back.max_ps);
        if (is_timed_both_ways || board->wires[i].out.min_ps != board->wires[i].out.max_ps) {
            cable.remainder.delayed |= BIT(i);
        }
    }
    return cable;
}

/* Half of the edges lie on one bound or the other, so that even a short run meets the worst. */
static int64_t draw_jitter(struct random *random, int64_t bound_ps)
{
    return larger(-bound_ps,
                  smaller(bound_ps, random_between(random, -2 * bound_ps, 2 * bound_ps)));
}

int64_t cable_arrival(struct cable *cable, unsigned index, int64_t launch_ps)
{
    struct cable_wire *wire = &cable->wires[index];
    int64_t arrival_ps = launch_ps + cable->lag_ps + wire->out_ps;

    if (wire->jitter_ps > 0) {
        arrival_ps += draw_jitter(&cable->jitter, wire->jitter_ps);
        arrival_ps = larger(arrival_ps, wire->latest_arrival_ps + 1);
        wire->latest_arrival_ps = arrival_ps;
    }
    return arrival_ps;
}

int64_t cable_connect(struct cable *cable, unsigned index, int64_t launch_ps)
{
    cable->wires[index].latest_arrival_ps = launch_ps + cable->lag_ps;
    return cable->wires[index].latest_arrival_ps;
}
