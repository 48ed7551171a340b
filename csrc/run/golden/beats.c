#include "run/golden/beats.h"

#include <string.h>

struct beat_reader beat_reader_start(const struct panel *panel, uint64_t connected,
                                     void (*take)(void *context, uint32_t beat, int64_t time_ps),
                                     void *context)
{
    const struct beat_rules *rules = panel->protocol->beats;

    return (struct beat_reader){
        .rules = rules,
        .panel = panel,
        .connected = connected,
        .strobes = rules->strobes(panel),
        .take = take,
        .context = context,
        .strobe_ps = NEVER,
        .first_doubt_ps = NEVER,
    };
}

static void doubt(struct beat_reader *reader)
{
    if (reader->first_doubt_ps == NEVER) {
        reader->first_doubt_ps = reader->now_ps;
    }
}

void beat_reader_emit(struct beat_reader *reader, uint64_t on, uint64_t pins, uint32_t extra)
{
    uint32_t unknown = reader->unknown & pins ? BEAT_UNKNOWN : 0;

    /* A capture cannot tell which of two changes in one sample came first. */
    if (reader->resolution_ps > 0 && ((on ^ reader->before) & pins)) {
        doubt(reader);
    }
    reader->take(reader->context, (uint32_t)(reader->before & pins) | unknown | extra,
                 reader->now_ps);
}

/* Where a pulse lasts one sample, others may have fallen between two. */
static void watch_strobes(struct beat_reader *reader)
{
    if (reader->strobe_ps != NEVER && reader->now_ps - reader->strobe_ps <= reader->resolution_ps) {
        doubt(reader);
    }
    reader->strobe_ps = reader->now_ps;
}

void beat_reader_read(struct beat_reader *reader, const struct sample *samples, size_t count)
{
    uint64_t active_low = reader->panel->active_low_pins;
    uint64_t lowest_strobe = reader->strobes & -reader->strobes;

    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        uint64_t on = (sample->level ^ active_low) & ~sample->unknown & reader->connected;

        reader->now_ps = sample->time_ps;
        if (reader->has_begun && on != reader->before) {
            if (reader->resolution_ps > 0 && ((on ^ reader->before) & lowest_strobe)) {
                watch_strobes(reader);
            }
            reader->rules->step(reader, on);
        }
        reader->has_begun = true;
        reader->before = on;
        reader->unknown = sample->unknown & reader->connected;
    }
}

int64_t beats_find_mark(struct beats beats, int64_t from, struct mark mark)
{
    while (from < beats.count && !beats_have_mark(beats, from, mark)) {
        from++;
    }
    return smaller(from, beats.count);
}

void beats_keep_frames(struct beats *beats, int64_t start, int64_t frame_beats)
{
    beats->count = (beats->count - start) / frame_beats * frame_beats;
    memmove(beats->items, beats->items + start, (size_t)beats->count * sizeof *beats->items);
}
