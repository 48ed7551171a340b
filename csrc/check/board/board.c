#include "check/board/board.h"

#include "check/board/board_spec.h"

/* Each edge may take another path to the pad, so their spread is jitter. */
static struct board_wire add_up(const struct board_spec *spec, unsigned bit)
{
    struct delay routed = spec->values[PROPERTY_ROUTED][bit];
    struct delay delay = spec->values[PROPERTY_DELAY][bit];
    int64_t middle_ps = (routed.min_ps + routed.max_ps) / 2;
    bool has_return = spec->given[PROPERTY_RETURN] & BIT(bit);

    return (struct board_wire){
        .out = {delay.min_ps + middle_ps, delay.max_ps + middle_ps},
        .back = has_return ? spec->values[PROPERTY_RETURN][bit] : delay,
        .jitter_ps = spec->values[PROPERTY_JITTER][bit].max_ps + routed.max_ps - middle_ps,
        .rise_ps = spec->values[PROPERTY_RISE][bit].max_ps,
        .fall_ps = spec->values[PROPERTY_FALL][bit].max_ps,
    };
}

static void complete(struct board *board, const struct board_spec *spec)
{
    const uint64_t *given = spec->given;

    /* A pad's delay alone is only a small part of what the other pins have. */
    board->delayed = given[PROPERTY_ROUTED] |
                     (spec->has_sdf ? 0 : given[PROPERTY_DELAY] | given[PROPERTY_RETURN]);
    for (unsigned bit = 0; bit < BOARD_WIRES; bit++) {
        board->wires[bit] = add_up(spec, bit);
        board->jittery |= board->wires[bit].jitter_ps ? BIT(bit) : 0;
    }
}

bool board_is_document(const struct node *root)
{
    return (node_find(root, "pins") || node_find(root, "sdf") || node_find(root, "ports")) &&
           !node_find(root, "protocol") && !node_find(root, "panel") &&
           !node_find(root, "scenarios");
}

bool board_read(struct board *board, const struct board_settings *settings,
                const struct panel *panel, const struct settings *choices, struct error *error)
{
    struct board_spec spec;

    *board = (struct board){0};
    if (!settings->file.value && settings->delays.count == 0 && settings->jitters.count == 0) {
        return true;
    }
    bool ok = board_spec_read(&spec, settings, panel, choices, error);

    complete(board, &spec);
    board_spec_free(&spec);
    return ok;
}
