#include "run/golden/golden.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "check/map/match.h"
#include "core/bytes.h"
#include "report/recorder/trace_writer.h"
#include "wave/read/wave.h"

static void keep_beat(void *context, uint32_t beat, int64_t time_ps)
{
    struct golden *golden = context;
    struct beats *beats = &golden->beats;
    uint32_t *items = beats->count < MAX_GOLDEN_BEATS
                          ? array_make_room(beats->items, (size_t)beats->count, sizeof *items)
                          : NULL;

    (void)time_ps;
    golden->is_too_long |= !items;
    if (items) {
        beats->items = items;
        beats->items[beats->count++] = beat;
    }
}

struct beat_reader golden_start(struct golden *golden, uint64_t pins)
{
    golden->pins = pins;
    return beat_reader_start(golden->panel, pins, keep_beat, golden);
}

static bool read_samples(void *context, const struct sample *samples, size_t count)
{
    struct beat_reader *reader = context;

    beat_reader_read(reader, samples, count);
    return !((const struct golden *)reader->context)->is_too_long;
}

static bool play_wave(struct golden *golden, struct wave *wave, const struct settings *settings,
                      struct error *error)
{
    static const struct settings NO_MAP;
    struct pin_slots slots = pin_slots_of_panel(golden->panel, settings);
    const struct match_request request = {
        .slots = &slots,
        .signals = wave_header(wave)->signals,
        .side = MATCH_CAPTURE,
        .map = &NO_MAP,
        .flag = "--map",
        .scope.value = trace_writer_pin_scope(wave_header(wave)->signals),
    };
    struct match match;

    if (!match_pins(&request, &match, error)) {
        return FAIL(error, "its signals do not have the names of the pins of %s",
                    golden->panel->id);
    }
    struct beat_reader reader = golden_start(golden, match.wiring.connected);
    if (reader.strobes & ~golden->pins) {
        return FAIL(error, "it has no signal for %s",
                    panel_pin_name(golden->panel, reader.strobes & ~golden->pins));
    }
    if (!wave_play(wave, &match.wiring, (struct time_range){INT64_MIN, INT64_MAX},
                   (struct sink){read_samples, &reader}, error)) {
        return false;
    }
    return !wave_warning(wave, 0) || wave_header(wave)->resolution_ps > 0 ||
           FAIL(error, "%s", wave_warning(wave, 0));
}

static bool read_wave(struct golden *golden, const char *path, const struct settings *settings,
                      struct error *error)
{
    struct wave *wave = wave_open(&(struct wave_options){.path = path}, error);
    bool ok = wave && play_wave(golden, wave, settings, error);

    wave_close(wave);
    return ok;
}

static bool read_beats(struct golden *golden, const char *path, const struct settings *settings,
                       struct error *error)
{
    const struct beat_rules *rules = golden->panel->protocol->beats;
    bool is_memory = false;
    struct stat status;

    if (!rules) {
        return protocol_offers(golden->panel, false, "golden vectors", error);
    }
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        return FAIL(error, "it is read more than once, so it must be a plain file");
    }
    if (!golden_read_memory(golden, path, &is_memory, error) ||
        (!is_memory && !read_wave(golden, path, settings, error))) {
        return false;
    }
    if (golden->is_too_long && golden->beats.count < MAX_GOLDEN_BEATS) {
        return FAIL_MEMORY(error);
    }
    if (golden->is_too_long) {
        return FAIL(error, "it has more than %d %s; export fewer frames", MAX_GOLDEN_BEATS,
                    rules->noun);
    }
    /* A clocked panel's memory is whole frames already, even if it has no sync to show that. */
    if (golden->beats.count > 0 && !(is_memory && rules->clock) && rules->keep_frames &&
        !rules->keep_frames(&golden->beats, golden->panel)) {
        golden->beats.count = 0;
    }
    return golden->beats.count > 0 ||
           FAIL(error, "it does not show a whole frame; export one as memh, with no --lines");
}

bool golden_read(struct golden *golden, const char *path, const struct panel *panel,
                 const struct settings *settings, struct error *error)
{
    *golden = (struct golden){.panel = panel};
    return read_beats(golden, path, settings, error) ||
           FAIL_ABOUT(error, ((struct origin){path, 0}), NULL);
}

void golden_free(struct golden *golden)
{
    free(golden->beats.items);
}
