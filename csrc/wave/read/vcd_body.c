/* The body of a VCD, word by word. */
#include <stdlib.h>

#include "wave/read/vcd.h"

/* Whether the file may have been cut in the middle of this word. */
static bool may_be_cut(const struct wave *wave, struct slice word)
{
    return wave->lines.is_unfinished && word.end + 1 == wave->lines.end;
}

static bool play_rows(struct wave *wave, struct slice word, struct error *error)
{
    struct slice rest = {word.start + 1, word.end};
    int64_t row;

    if (!slice_take_integer(&rest, &row) || !slice_is_empty(rest) || row < 0) {
        return FAIL(error, "'%s' is not the number of an ILA's sample", slice_show(word).text);
    }
    return timeline_move_to_row(wave, (uint64_t)row, error);
}

static bool play_time(struct wave *wave, struct slice word, struct error *error)
{
    struct vcd *vcd = wave->reader;
    struct player *player = &wave->player;
    struct slice rest = {word.start + 1, word.end};
    struct decimal ticks;
    int64_t time_ps = 0;
    bool is_number = decimal_take(&rest, &ticks) && slice_is_empty(rest);
    bool fits = is_number && decimal_scale(ticks, wave->timeline.tick_fs, FS_TO_PS_SHIFT, &time_ps);

    time_ps += fits ? wave->timeline.zero_ps : 0;
    /* The start of a time is less than the whole, so the pins stand at least until then. */
    if (may_be_cut(wave, word) && (!fits || time_ps < player->now_ps)) {
        wave_cut(wave, true);
        return true;
    }
    if (!fits) {
        return FAIL(error, is_number ? "the time '%s' is more than 26 days" : "'%s' is not a time",
                    slice_show(word).text);
    }
    /* Values that come before the first time are those of time 0. */
    if (player->now_ps == NEVER && vcd->has_values) {
        player_move(player, smaller(wave->timeline.zero_ps, time_ps));
    }
    return player_move(player, time_ps) || wave_fail_backwards(wave, time_ps, error);
}

/* Finds the route of an identifier, which is NULL if it drives no pin. */
static bool find_route(struct wave *wave, struct slice id, const struct route **route,
                       struct error *error)
{
    struct vcd *vcd = wave->reader;
    int64_t net = vcd_id_net(id);
    unsigned slot = vcd_id_slot(&vcd->ids, (uint64_t)net);
    const struct route *routes = wave->player.routing.routes;

    if (slice_is_empty(id)) {
        return FAIL(error, "a value has no identifier after it");
    }
    if (slot == ID_UNDECLARED ||
        (may_be_cut(wave, id) && !vcd_id_is_whole(id, wave->header.signals))) {
        return FAIL(error, "no signal has the identifier '%s'", slice_show(id).text);
    }
    bool is_wired = slot >= ID_FIRST_ROUTE && routes[slot - ID_FIRST_ROUTE].net == net;
    *route = is_wired ? &routes[slot - ID_FIRST_ROUTE] : NULL;
    return true;
}

/* Any other kind of value, such as the x of a $dumpoff, says nothing of a real. */
static bool play_real(struct wave *wave, struct slice word, struct error *error)
{
    int64_t now_ps = wave->player.now_ps;
    char *end;

    if (!slice_starts(word, "r") || wave->player.is_paused) {
        return true;
    }
    double value = strtod(word.start + 1, &end);
    if (end != word.end || slice_size(word) == 1) {
        return FAIL(error, "'%s' is not a real number", slice_show(word).text);
    }
    wave->real.read(wave->real.context, now_ps == NEVER ? wave->timeline.zero_ps : now_ps, value);
    return true;
}

static bool play_change(struct wave *wave, struct slice word, struct slice *rest,
                        struct error *error)
{
    struct vcd *vcd = wave->reader;
    bool is_scalar = is_logic_state(*word.start);
    bool is_vector = *word.start == 'b' || *word.start == 'B';
    struct slice tail = {word.start + 1, word.end};
    struct slice states = is_scalar ? (struct slice){word.start, tail.start} : tail;
    const struct route *route;

    if (*word.start == 'p') {
        /* A port of extended VCD has two strengths before its identifier. */
        slice_take_word(rest);
        slice_take_word(rest);
    } else if (!is_scalar && !is_vector && !slice_starts(word, "r") && !slice_starts(word, "s")) {
        return FAIL(error, "expected a time or a value, not '%s'", slice_show(word).text);
    }
    struct slice id = is_scalar && !slice_is_empty(tail) ? tail : slice_take_word(rest);
    if (!find_route(wave, id, &route, error)) {
        return false;
    }
    if (!route) {
        return true;
    }
    if (!route->pins) {
        return play_real(wave, word, error);
    }
    vcd->has_values = true;
    /* PyMTL writes a vector as Python does. */
    slice_skip(&states, "0b");
    return ((is_scalar || is_vector) &&
            route_states(&wave->player.routing, route, states, &wave->player.pins)) ||
           FAIL(error, "'%s' is not a value for a pin", slice_show(word).text);
}

static void play_keyword(struct wave *wave, struct slice word)
{
    struct vcd *vcd = wave->reader;

    if (slice_is(word, "$end")) {
        vcd->block = BLOCK_NONE;
        return;
    }
    vcd->block = slice_starts(word, "$dump") ? BLOCK_VALUES : BLOCK_SKIPPED;
    vcd->block_origin = lines_origin(&wave->lines);
    if (slice_is(word, "$dumpoff")) {
        player_pause(&wave->player);
    } else if (slice_is(word, "$dumpon")) {
        wave_resume(wave, "$dumpoff");
    }
}

static bool play_word(struct wave *wave, struct slice word, struct slice *rest, struct error *error)
{
    struct vcd *vcd = wave->reader;

    if (vcd->block == BLOCK_SKIPPED) {
        vcd->block = slice_is(word, "$end") ? BLOCK_NONE : BLOCK_SKIPPED;
        return true;
    }
    if (*word.start == '#') {
        vcd->block = BLOCK_NONE;
        return wave->header.is_clocked ? play_rows(wave, word, error)
                                       : play_time(wave, word, error);
    }
    if (*word.start != '$') {
        return play_change(wave, word, rest, error);
    }
    if (slice_is(word, "$var") || slice_is(word, "$timescale")) {
        return FAIL(error, "%s comes after the values have begun; are these two dumps in one file?",
                    slice_show(word).text);
    }
    play_keyword(wave, word);
    return true;
}

bool vcd_play_line(struct wave *wave, struct slice line, struct error *error)
{
    for (struct slice word = slice_take_word(&line); !slice_is_empty(word) && !wave->player.is_done;
         word = slice_take_word(&line)) {
        if (!play_word(wave, word, &line, error)) {
            return FAIL_ABOUT(error, lines_origin(&wave->lines), NULL);
        }
    }
    return true;
}
