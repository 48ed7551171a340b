#include "wave/read/player.h"

#include "wave/read/timebase.h"

void player_start(struct player *player, struct time_range window, struct sink sink)
{
    player->pins = player->routing.start;
    player->now_ps = NEVER;
    player->complete_ps = NEVER;
    player->plain_until_ps = NEVER;
    player->flushed_ps = NEVER;
    player->window = window;
    player->sink = sink;
}

static void stop(struct player *player)
{
    player->is_done = true;
    player->plain_until_ps = NEVER;
}

void player_flush(struct player *player)
{
    if (player->count > 0 && !player->is_done) {
        player->flushed_ps = player->batch[player->count - 1].time_ps;
        if (!player->sink.read(player->sink.context, player->batch, player->count)) {
            stop(player);
        }
    }
    player->count = 0;
}

/* The last sample marks the end, even if it changes nothing. */
static void end_at(struct player *player, int64_t time_ps)
{
    int64_t last_ps = player->count ? player->batch[player->count - 1].time_ps : player->flushed_ps;

    if (time_ps > last_ps && time_ps >= player->window.from_ps) {
        player_write(player, time_ps, true);
        player->has_started = true;
    }
    player_flush(player);
    stop(player);
}

/* The pins have stood since the present instant, and do so until just before `time_ps`. */
static void hold_until(struct player *player, int64_t time_ps)
{
    int64_t start_ps = larger(player->now_ps, player->window.from_ps);

    if (start_ps < time_ps && start_ps <= player->window.to_ps) {
        player_write(player, start_ps, !player->has_started);
        player->has_started = true;
    }
}

void player_move_with_care(struct player *player, int64_t time_ps)
{
    if (player->is_done) {
        return;
    }
    if (player->now_ps != NEVER && !player->is_paused) {
        hold_until(player, time_ps);
        player->complete_ps = player->now_ps;
        if (player->has_started && time_ps > player->window.to_ps) {
            end_at(player, player->window.to_ps);
        } else if (player->has_started && !player->is_done) {
            player->plain_until_ps = player->window.to_ps;
        }
    }
    player->now_ps = time_ps;
    if (!player->has_started && time_ps > player->window.to_ps) {
        stop(player);
    }
}

void player_pause(struct player *player)
{
    if (!player->is_paused) {
        player->is_paused = true;
        player->pause_ps = player->now_ps;
        player->paused_pins = player->pins;
        player->plain_until_ps = NEVER;
    }
}

static void end_at_pause(struct player *player)
{
    player->pins = player->paused_pins;
    end_at(player, player->pause_ps);
}

bool player_resume(struct player *player)
{
    bool has_hole = player->is_paused && player->has_started && player->now_ps > player->pause_ps;

    player->is_paused = false;
    if (has_hole) {
        end_at_pause(player);
    }
    return !has_hole;
}

void player_cut(struct player *player)
{
    if (player->is_paused) {
        end_at_pause(player);
    } else if (player->has_started) {
        player->pins = player->sent;
        end_at(player, player->complete_ps);
    }
    stop(player);
}

bool player_finish(struct player *player, struct error *error)
{
    if (!player->is_done && player->is_paused) {
        end_at_pause(player);
    } else if (!player->is_done) {
        end_at(player, player->now_ps);
    }
    if (player->has_started) {
        return true;
    }
    if (player->now_ps != NEVER && player->now_ps > player->window.to_ps) {
        return FAIL(error, "it has nothing to check until %s, which is after --to",
                    time_show(player->now_ps).text);
    }
    if (player->now_ps != NEVER && player->window.from_ps != INT64_MIN) {
        int64_t end_ps = player->is_paused ? player->pause_ps : player->now_ps;

        return FAIL(error, "it ends at %s, so there is nothing to check after --from",
                    time_show(end_ps).text);
    }
    return FAIL(error, "it names its signals, but ends before their first values are complete");
}
