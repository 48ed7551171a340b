#include "wave/read/vcd_ids.h"

#define GOLDEN_RATIO UINT64_C(0x9E3779B97F4A7C15)
#define LONG_ID BIT(62)

int64_t vcd_id_net(struct slice id)
{
    uint64_t net = 0;

    if (slice_size(id) > SHORT_ID_SIZE) {
        return (int64_t)(slice_hash(id) % LONG_ID | LONG_ID);
    }
    while (id.end > id.start) {
        net = net << 8 | (unsigned char)*--id.end;
    }
    return (int64_t)net;
}

static uint8_t *slot_of(struct vcd_ids *ids, int64_t net)
{
    return &ids->slots[vcd_id_index(ids->multiplier, (uint64_t)net)];
}

static bool place_routes(struct vcd_ids *ids, const struct routing *routing)
{
    memset(ids->slots, ID_UNDECLARED, sizeof ids->slots);
    for (unsigned i = 0; i < routing->count; i++) {
        uint8_t *slot = slot_of(ids, routing->routes[i].net);

        if (*slot != ID_UNDECLARED) {
            return false;
        }
        *slot = (uint8_t)(ID_FIRST_ROUTE + i);
    }
    return true;
}

static void claim(struct vcd_ids *ids, int64_t net, enum id_slot meaning)
{
    uint8_t *slot = slot_of(ids, net);

    if (*slot == ID_UNDECLARED) {
        *slot = (uint8_t)meaning;
    }
}

void vcd_ids_build(struct vcd_ids *ids, struct signal_list signals, const struct routing *routing)
{
    /* With 64 routes, 97 multipliers in 100 keep them apart. */
    ids->multiplier = GOLDEN_RATIO;
    while (!place_routes(ids, routing)) {
        ids->multiplier *= GOLDEN_RATIO;
    }
    claim(ids, vcd_id_net(slice_of("$end")), ID_RESERVED);
    claim(ids, vcd_id_net(slice_of("$END")), ID_RESERVED);
    for (size_t i = 0; i < signals.count; i++) {
        claim(ids, signals.signals[i].net, ID_IGNORED);
    }
    for (int letter = ' ' + 1; letter <= UINT8_MAX; letter++) {
        const struct route *route = routing_find(routing, letter);

        ids->of_letter[letter] = route && route->is_narrow ? route : NULL;
    }
}

bool vcd_id_is_whole(struct slice id, struct signal_list signals)
{
    uint64_t net = (uint64_t)vcd_id_net(id);
    bool is_declared = false;

    for (size_t i = 0; i < signals.count; i++) {
        uint64_t other = (uint64_t)signals.signals[i].net;
        /* Only a hash is kept of a long identifier, so it might start with anything. */
        bool may_be_longer =
            other >= LONG_ID || (net < LONG_ID && other % BIT(8 * slice_size(id)) == net);

        if (other != net && may_be_longer) {
            return false;
        }
        is_declared |= other == net;
    }
    return is_declared;
}
