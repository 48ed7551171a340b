#include "report/recorder/decoded.h"

#include "core/text.h"
#include "report/recorder/history.h"

#define NO_TRACK SIZE_MAX

enum {
    FRAME_BITS = 32,
    PLACE_BITS = 16,
    THIRDS = 3,
};

static size_t declare(const char *name, uint32_t width, struct track *tracks, size_t *count)
{
    tracks[*count] = (struct track){.scope = DECODED_SCOPE, .name = name, .width = width};
    return (*count)++;
}

void decoded_declare(struct decoded *decoded, const struct subject *subject, struct track *tracks,
                     size_t *count)
{
    struct stride stride = subject->annotations->stride;
    /* A panel that has no clock takes commands, and has no lines. */
    bool has_commands = stride.clock == 0;
    size_t *own = decoded->tracks;

    *decoded = (struct decoded){
        .stride = stride,
        .width = stride.clock & ~subject->connected ? 0 : subject->panel->width,
        .position = {NEVER, -1, -1, -1, -1, NULL},
        .latest.unknown = stride.clock,
        .label_is_new = true,
    };
    own[DECODED_VIOLATION] = declare("violation", TRACK_TEXT, tracks, count);
    own[DECODED_COMMAND] = has_commands ? declare("command", TRACK_TEXT, tracks, count) : NO_TRACK;
    own[DECODED_FRAME] = declare("frame_number", FRAME_BITS, tracks, count);
    own[DECODED_LINE] = has_commands ? NO_TRACK : declare("line_number", PLACE_BITS, tracks, count);
    own[DECODED_X] = declare("pixel_x", PLACE_BITS, tracks, count);
    own[DECODED_Y] = declare("pixel_y", PLACE_BITS, tracks, count);
    own[DECODED_OMITTED] =
        subject->has_gaps ? declare("omitted", TRACK_TEXT, tracks, count) : NO_TRACK;
}

static void write_text(const struct decoded *decoded, struct dump *dump, enum decoded_track which,
                       const char *text)
{
    if (decoded->tracks[which] != NO_TRACK) {
        /* GTKWave does not read an empty text from a VCD. */
        dump_text(dump, decoded->tracks[which], text && text[0] ? text : " ");
    }
}

void decoded_follow(struct decoded *decoded, struct dump *dump, const struct sample *sample)
{
    uint64_t clock = decoded->stride.clock & ~sample->unknown & ~decoded->latest.unknown;
    bool has_gap =
        decoded->tracks[DECODED_OMITTED] != NO_TRACK && (sample->unknown & SAMPLE_HAS_GAP) != 0;

    if (has_gap) {
        decoded->position.steps = -1;
    }
    if (((sample->level ^ decoded->latest.level) & clock) &&
        (sample->level & clock) == decoded->stride.level && decoded->position.steps >= 0 &&
        decoded->position.steps <= decoded->width) {
        decoded->position.steps++;
    }
    if (RARELY(has_gap != decoded->has_gap || !decoded->has_written)) {
        write_text(decoded, dump, DECODED_OMITTED, has_gap ? "the fast pins were not kept" : "");
    }
    if (RARELY(decoded->label[0] != '\0' && sample->time_ps >= decoded->label_end_ps)) {
        decoded->label[0] = '\0';
        decoded->label_is_new = true;
    }
    decoded->has_gap = has_gap;
    decoded->latest = *sample;
}

void decoded_move(struct decoded *decoded, const struct position *position, int64_t now_ps)
{
    decoded->position = *position;
    if (decoded->has_gap || (decoded->stride.clock && position->time_ps < now_ps)) {
        /* The steps since then were not seen. */
        decoded->position.steps = -1;
    }
}

void decoded_label(struct decoded *decoded, const struct label *label)
{
    text_list_add(decoded->label, sizeof decoded->label, label->text);
    decoded->label_end_ps = label->end_ps;
    decoded->label_is_new = true;
}

void decoded_write(struct decoded *decoded, struct dump *dump)
{
    const struct position *position = &decoded->position;
    int64_t x = (int64_t)(position->steps - 1) * decoded->stride.pixel_thirds / THIRDS;
    bool is_in_row = position->steps > 0 && x < decoded->width;
    const int64_t numbers[DECODED_NUMBERS] = {position->frame, position->line, is_in_row ? x : -1,
                                              position->y};

    for (size_t i = 0; i < DECODED_NUMBERS; i++) {
        bool is_news = numbers[i] != decoded->written[i] || !decoded->has_written;

        if (is_news && decoded->tracks[i] != NO_TRACK) {
            /* All ones in both is undriven, which GTKWave draws as a quiet line. */
            uint64_t unknown = numbers[i] < 0 ? UINT64_MAX : 0;

            dump_bits(dump, decoded->tracks[i], (uint64_t)numbers[i] | unknown, unknown);
            decoded->written[i] = numbers[i];
        }
    }
    if (RARELY(position->command != decoded->written_command || !decoded->has_written)) {
        write_text(decoded, dump, DECODED_COMMAND, position->command);
        decoded->written_command = position->command;
    }
    if (RARELY(decoded->label_is_new)) {
        write_text(decoded, dump, DECODED_VIOLATION, decoded->label);
        decoded->label_is_new = false;
    }
    decoded->has_written = true;
}
