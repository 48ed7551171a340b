/*
 * The hot loop of the VCD reader. Nearly every line is a whole time, or zeros and ones for a short
 * identifier. Those are played here; any other, and so every fault, is left to vcd_play_line.
 */
#include "wave/read/vcd.h"
#include "wave/read/vcd_scan.h"

enum {
    MAX_TIME_DIGITS = 18,
    /* A line on the long way costs as much as sifting this many. */
    SIFTING_WORTH = 16,
};

struct short_cut {
    struct player *player;
    struct pins pins; /* a copy of the player's, which can stay in registers */
    const struct vcd_ids *ids;
    struct tick_scale scale;
    /* The digits of a time before its last eight seldom change. */
    uint64_t high_digits;
    uint64_t high_ticks;
};

static struct short_cut plan_short_cut(struct wave *wave)
{
    const struct vcd *vcd = wave->reader;

    return (struct short_cut){
        .player = &wave->player,
        .ids = &vcd->ids,
        .scale = tick_scale_of(wave->timeline.tick_fs, wave->timeline.zero_ps),
    };
}

static inline bool parse_ticks(struct short_cut *cut, struct slice digits, uint64_t *ticks)
{
    if (slice_size(digits) - (WORD_BYTES + 1) >= WORD_BYTES) {
        return slice_size(digits) - 1 < MAX_TIME_DIGITS && parse_decimals(digits, ticks);
    }
    uint64_t high = take_odd_digits(&digits);
    uint64_t low = word_at(digits.start) ^ EACH_BYTE('0');

    if (RARELY(high != cut->high_digits) && are_decimals(high)) {
        cut->high_digits = high;
        cut->high_ticks = eight_decimals(high) * EIGHT_DECIMALS;
    }
    *ticks = cut->high_ticks + eight_decimals(low);
    return high == cut->high_digits && are_decimals(low);
}

static inline bool play_time(struct short_cut *cut, struct slice digits)
{
    uint64_t ticks;

    if (!parse_ticks(cut, digits, &ticks) || ticks > cut->scale.max_ticks) {
        return false;
    }
    cut->player->pins = cut->pins;
    return player_move(cut->player, tick_scale_apply(cut->scale, ticks));
}

/* The route of a narrow net with a short identifier, or NULL. */
static inline const struct route *find_route(const struct short_cut *cut, uint64_t net)
{
    unsigned slot = vcd_id_slot(cut->ids, net);

    if (slot < ID_FIRST_ROUTE) {
        return NULL;
    }
    const struct route *route = &cut->player->routing.routes[slot - ID_FIRST_ROUTE];
    return (uint64_t)route->net == net && route->is_narrow ? route : NULL;
}

static inline bool play_scalar(struct short_cut *cut, struct slice line)
{
    size_t id_size = slice_size(line) - 1;
    const struct route *route = cut->ids->of_letter[(unsigned char)line.start[1]];

    if (id_size != 1) {
        route = id_size <= SHORT_ID_SIZE ? find_route(cut, short_id_net(line.end, id_size)) : NULL;
    }
    if (!route) {
        return false;
    }
    route_value(route, (uint64_t)(*line.start - '0'), &cut->pins);
    return true;
}

static inline bool play_vector(struct short_cut *cut, struct slice line)
{
    const struct route *route = cut->ids->of_letter[(unsigned char)line.end[-1]];
    struct slice bits = {line.start + 1, line.end - 2};
    uint64_t value;

    if (*bits.end != ' ') {
        unsigned id_size = last_word_size(line.end);

        route = find_route(cut, short_id_net(line.end, id_size));
        bits.end = line.end - id_size - 1;
    }
    if (!route || bits.end <= bits.start || *bits.end != ' ' || !parse_bits(bits, &value)) {
        return false;
    }
    route_value(route, value, &cut->pins);
    return true;
}

static inline bool play_usual_line(struct short_cut *cut, struct slice line)
{
    char first = *line.start;

    if (first == 'b') {
        return play_vector(cut, line);
    }
    if (first == '#') {
        return play_time(cut, (struct slice){line.start + 1, line.end});
    }
    return (first == '0' || first == '1') && play_scalar(cut, line);
}

static bool allows_short_cut(const struct wave *wave)
{
    const struct vcd *vcd = wave->reader;

    return vcd->block == BLOCK_NONE && wave->player.now_ps != NEVER && !wave->header.is_clocked;
}

/* Plays the kept lines of 64, up to the first that is not usual. Returns those that are left. */
static __attribute__((noinline)) uint64_t play_usual_lines(struct short_cut *shared,
                                                           const struct vcd_scan *scan,
                                                           const char *base, size_t first,
                                                           uint64_t kept)
{
    struct short_cut cut = *shared;

    cut.pins = cut.player->pins;
    while (kept && play_usual_line(&cut, vcd_scan_line(scan, base, first + lowest_bit(kept)))) {
        kept &= kept - 1;
    }
    cut.player->pins = cut.pins;
    *shared = cut;
    return kept;
}

/* Counts in `usual` the lines that took the short cut. */
static bool play_scan(struct wave *wave, const struct vcd_scan *scan, size_t *usual,
                      struct error *error)
{
    struct short_cut cut = plan_short_cut(wave);
    struct lines *lines = &wave->lines;
    const char *base = lines->cursor;
    int64_t first_number = lines->number + 1;

    for (size_t first = 0; first < scan->line_count; first += WORD_BITS) {
        uint64_t kept = scan->kept[first / WORD_BITS];

        *usual += (size_t)__builtin_popcountll(kept);
        for (; kept; kept &= kept - 1) {
            kept = allows_short_cut(wave) ? play_usual_lines(&cut, scan, base, first, kept) : kept;
            if (!kept) {
                break;
            }
            size_t index = first + lowest_bit(kept);

            --*usual;
            lines->number = first_number + (int64_t)index;
            if (!vcd_play_line(wave, vcd_scan_line(scan, base, index), error)) {
                return false;
            }
        }
    }
    lines->cursor = base + scan->starts[scan->line_count];
    lines->number = first_number - 1 + (int64_t)scan->line_count;
    return true;
}

bool vcd_play_lines(struct wave *wave, struct error *error)
{
    const struct vcd *vcd = wave->reader;
    vcd_scanner *scanner = vcd_fastest_scanner();
    struct vcd_scan scan;
    bool should_sift = true;

    while (wave->lines.cursor < wave->lines.end && !wave->player.is_done) {
        size_t usual = 0;

        scanner(lines_window(&wave->lines), should_sift ? &vcd->ids : NULL, &scan);
        if (!play_scan(wave, &scan, &usual, error)) {
            return false;
        }
        /* Sifting pays only if enough lines would otherwise take the long way. */
        should_sift = (scan.line_count - usual) * SIFTING_WORTH > scan.line_count;
    }
    return true;
}
