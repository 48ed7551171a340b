/* Value change dumps (IEEE 1364), as simulators and analysers really write them. */
#include "wave/read/vcd.h"

#include "wave/read/sample_period.h"

enum {
    /* An open comment that is longer than this has swallowed values; it was not merely cut. */
    MAX_COMMENT_LINES = 8,
};

static const char *const FIRST_KEYWORDS[] = {
    "$date",  "$version", "$comment",   "$timescale", "$timezero",
    "$scope", "$var",     "$attrbegin", NULL,
};

static bool recognise(struct slice text)
{
    while (!slice_is_empty(text)) {
        struct slice line = take_line(&text);

        if (slice_find(slice_take_word(&line), FIRST_KEYWORDS) >= 0) {
            return true;
        }
    }
    return false;
}

/* Looks only at what has been read, since the rest of the header's last line must stay in place. */
static void infer_period(struct wave *wave)
{
    struct slice window = lines_window(&wave->lines);
    struct time_stamps stamps = {0};

    while (!slice_is_empty(window) && stamps.count < MAX_TIME_STAMPS) {
        struct slice line = take_line(&window);
        struct decimal ticks;

        if (slice_skip(&line, "#") && decimal_take(&line, &ticks)) {
            time_stamps_add(&stamps, ticks, wave->timeline.tick_fs);
        }
    }
    wave_infer_period(wave, &stamps);
}

static bool open_vcd(struct wave *wave, struct error *error)
{
    if (!vcd_read_header(wave, error) || !timeline_open(wave, error)) {
        return false;
    }
    wave->header.format = wave->header.is_clocked ? "Vivado ILA VCD" : "VCD";
    if (timeline_lacks_period(wave)) {
        infer_period(wave);
    }
    return true;
}

/* A fault in a last line that has no line feed is a cut. */
static bool play_line(struct wave *wave, struct slice line, struct error *error)
{
    if (!wave->lines.is_unfinished) {
        return vcd_play_line(wave, line, error);
    }
    if (!vcd_play_line(wave, line, error)) {
        wave_cut(wave, false);
    }
    return true;
}

static bool play_body(struct wave *wave, struct error *error)
{
    const struct vcd *vcd = wave->reader;
    struct lines *lines = &wave->lines;
    struct slice last;

    if (!play_line(wave, vcd->rest, error)) {
        return false;
    }
    while (!wave->player.is_done) {
        if (!lines_fill(lines, 1, error)) {
            return false;
        }
        if (lines->is_unfinished || lines->cursor == lines->end) {
            return lines_take(lines, &last, error) && play_line(wave, last, error);
        }
        if (!vcd_play_lines(wave, error)) {
            return false;
        }
    }
    return true;
}

static bool play_vcd(struct wave *wave, struct error *error)
{
    struct vcd *vcd = wave->reader;
    struct player *player = &wave->player;

    if (!timeline_check(wave, error)) {
        return false;
    }
    vcd_ids_build(&vcd->ids, wave->header.signals, &player->routing);
    if (!play_body(wave, error)) {
        return false;
    }
    if (player->now_ps == NEVER && vcd->has_values) {
        player_move(player, wave->timeline.zero_ps);
    }
    timeline_warn_if_off(wave);
    if (vcd->block == BLOCK_SKIPPED && !player->is_done &&
        wave->lines.number - vcd->block_origin.line > MAX_COMMENT_LINES) {
        return FAIL_AT(error, vcd->block_origin, "this has no $end");
    }
    if (vcd->block != BLOCK_NONE || wave->input.is_cut) {
        wave_cut(wave, false);
    }
    return timeline_end_row(wave, error);
}

const struct wave_format vcd_format = {
    .is_text = true,
    .reader_size = sizeof(struct vcd),
    .recognise = recognise,
    .open = open_vcd,
    .play = play_vcd,
};
