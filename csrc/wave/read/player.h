/*
 * Turns what a reader finds into samples. The reader moves to an instant and then changes `pins`;
 * an instant becomes a sample, if anything changed and it lies in the window, once time moves on.
 */
#ifndef WAVE_READ_PLAYER_H
#define WAVE_READ_PLAYER_H

#include "wave/read/routing.h"
#include "wave/read/wave.h"

struct player {
    struct pins pins;
    int64_t now_ps; /* NEVER before the first instant */
    bool is_done;   /* the window has ended, or the sink has had enough */

    struct pins sent;
    int64_t complete_ps; /* the instant before this one, or NEVER */
    /* Moving on as far as this needs no look at the window. */
    int64_t plain_until_ps;
    int64_t flushed_ps; /* the last sample that the sink has, or NEVER */
    bool has_started;
    bool is_paused;
    int64_t pause_ps;
    struct pins paused_pins;
    struct time_range window;
    struct sink sink;
    struct routing routing;
    size_t count;
    struct sample batch[BATCH_SAMPLES];
};

/* The routing must have been built. */
void player_start(struct player *player, struct time_range window, struct sink sink);

void player_flush(struct player *player);
void player_move_with_care(struct player *player, int64_t time_ps);

/* Stops recording at this instant, with the pins as they are. */
void player_pause(struct player *player);

/*
 * A trace cannot have a hole. If there is none yet it starts here; otherwise it ends where the
 * pause began, and this returns false.
 */
bool player_resume(struct player *player);

/* Forgets the present instant, which the file holds only part of, and ends before it. */
void player_cut(struct player *player);

/* Ends with the present instant. Fails if there was nothing to play. */
bool player_finish(struct player *player, struct error *error);

static inline void player_write(struct player *player, int64_t time_ps, bool is_forced)
{
    struct pins pins = player->pins;
    uint64_t changes = (pins.level ^ player->sent.level) | (pins.unknown ^ player->sent.unknown);
    uint64_t level = pins.level ^ (player->routing.inverted & ~pins.unknown);

    if (changes == 0 && !is_forced) {
        return;
    }
    player->batch[player->count++] = (struct sample){time_ps, level, pins.unknown};
    player->sent = pins;
    if (RARELY(player->count == BATCH_SAMPLES)) {
        player_flush(player);
    }
}

/* Returns false, and does nothing, if time would run backwards. */
static inline bool player_move(struct player *player, int64_t time_ps)
{
    if (RARELY(time_ps <= player->now_ps)) {
        return time_ps == player->now_ps;
    }
    if (RARELY(time_ps > player->plain_until_ps)) {
        player_move_with_care(player, time_ps);
        return true;
    }
    player_write(player, player->now_ps, false);
    player->complete_ps = player->now_ps;
    player->now_ps = time_ps;
    return true;
}

#endif
