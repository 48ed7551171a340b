#include "wave/read/wave.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"
#include "wave/read/format.h"

enum {
    /* For the signals and the longest line together. */
    MEMORY_BUDGET = (SIGNAL_TABLE_MEGABYTES + 2) * MEGABYTE,
};

static const struct wave_format *const FORMATS[] = {&fst_format, &sigrok_format, &vcd_format,
                                                    &csv_format};

#define GHW_MAGIC "GHDLwave"

static const struct {
    const char *magic;
    const char *tool;
} PACKERS[] = {
    {"BZh", "bzip2"},
    {"\xFD"
     "7zXZ",
     "xz"},
    {"\x28\xB5\x2F\xFD", "zstd"},
};

void wave_warn(struct wave *wave, const char *format, ...)
{
    va_list arguments;

    if (wave->warning_count < MAX_WARNINGS) {
        va_start(arguments, format);
        text_vformat(wave->warnings[wave->warning_count++], WARNING_SIZE, format, arguments);
        va_end(arguments);
    }
}

void wave_cut(struct wave *wave, bool is_instant_complete)
{
    struct player *player = &wave->player;
    int64_t end_ps = is_instant_complete ? player->now_ps : player->complete_ps;

    if (player->is_done || wave->is_cut) {
        return;
    }
    if (end_ps != NEVER) {
        wave_warn(wave, "the file is cut off at line %" PRId64 ", so the trace ends at %s",
                  wave->lines.number, time_show(end_ps).text);
    }
    if (!is_instant_complete) {
        player_cut(player);
    }
    wave->is_cut = true;
}

void wave_resume(struct wave *wave, const char *cause)
{
    struct player *player = &wave->player;

    if (!player->is_done && !player_resume(player)) {
        struct shown end = time_show(player->now_ps);

        wave_warn(wave,
                  "%s leaves a gap from %s to %s, so the trace ends where the gap starts; "
                  "to check what follows it, add --from '%s'",
                  cause, time_show(player->pause_ps).text, end.text, end.text);
    }
}

void wave_count_samples(struct wave *wave)
{
    if (wave->period.samples == 0 && wave->options.resolution_ps > 0) {
        wave->period = (struct period){wave->options.resolution_ps, 1};
    }
    wave->header.is_capture = true;
    wave->header.resolution_ps = period_ps(wave->period);
}

bool wave_check_sample_rate(const struct wave *wave, struct error *error)
{
    return wave->period.samples > 0 ||
           FAIL(error, "it has neither times nor a sample rate; give the time between its samples "
                       "with --resolution, such as 10ns");
}

bool wave_fail_backwards(const struct wave *wave, int64_t time_ps, struct error *error)
{
    return FAIL(error, "time runs backwards, from %s to %s", time_show(wave->player.now_ps).text,
                time_show(time_ps).text);
}

static const struct wave_format *find_format(bool is_text, struct slice start)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i]->is_text == is_text && FORMATS[i]->recognise(start)) {
            return FORMATS[i];
        }
    }
    return NULL;
}

static bool fail_foreign(const struct wave *wave, struct error *error)
{
    struct slice text = {wave->lines.cursor, wave->lines.filled};

    if (slice_is_empty(slice_trim(text))) {
        return FAIL(error, wave->input.is_cut ? "it is cut off at its start" : "it is empty");
    }
    if (slice_starts(text, GHW_MAGIC)) {
        return FAIL(error,
                    "it is GHDL's own format, GHW; run GHDL with --fst=FILE in place of --wave");
    }
    for (size_t i = 0; i < COUNT_OF(PACKERS); i++) {
        if (strncmp(wave->input.head, PACKERS[i].magic, strlen(PACKERS[i].magic)) == 0) {
            return FAIL(error, "it is packed with %s; pipe it in with '%s -dc'", PACKERS[i].tool,
                        PACKERS[i].tool);
        }
    }
    return FAIL_AT(error, ((struct origin){wave->input.name, 1}),
                   "this is not a VCD, an FST, a sigrok session or a logic analyser's CSV export, "
                   "which has a heading such as 'Time [s]'");
}

static bool recognise(struct wave *wave, struct error *error)
{
    wave->format = find_format(false, byte_stream_head(&wave->input));
    if (wave->format) {
        return true;
    }
    if (!lines_open(&wave->lines, &wave->input, error) ||
        !lines_fill(&wave->lines, LOOK_AHEAD_SIZE, error)) {
        return false;
    }
    wave->format = find_format(true, lines_window(&wave->lines));
    return wave->format || fail_foreign(wave, error);
}

static bool read_header(struct wave *wave, struct error *error)
{
    if (!byte_stream_open(&wave->input, &wave->options, error) || !recognise(wave, error)) {
        return false;
    }
    const char *timescale = wave->options.timescale;
    if (timescale && !time_unit_parse(slice_of(timescale), &wave->given_tick_fs)) {
        return FAIL(error, "--timescale: '%s' is not a time unit, such as 1ns", timescale);
    }
    wave->reader = calloc(1, wave->format->reader_size);
    if (!wave->reader) {
        return FAIL_MEMORY(error);
    }
    if (!wave->format->open(wave, error)) {
        return false;
    }
    wave->header.signals = (struct signal_list){wave->table.signals, wave->table.count};
    wave->lines.max_line_size =
        (size_t)smaller(MAX_LINE_SIZE, MEMORY_BUDGET - (int64_t)wave->table.bytes_used);
    if (wave->has_exact_times) {
        wave->header.resolution_ps = 0;
    }
    if (wave->options.resolution_ps > 0 && !wave->header.is_clocked) {
        wave->header.is_capture = true;
        wave->header.resolution_ps = wave->options.resolution_ps;
    }
    return wave->table.count > 0 || FAIL(error, "it has no signals");
}

struct wave *wave_open(const struct wave_options *options, struct error *error)
{
    struct wave *wave = calloc(1, sizeof *wave);

    if (!wave) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    wave->options = *options;
    if (!read_header(wave, error)) {
        error_locate(error, (struct origin){wave->input.name, 0}, NULL);
        wave_close(wave);
        return NULL;
    }
    return wave;
}

void wave_close(struct wave *wave)
{
    if (!wave) {
        return;
    }
    if (wave->reader && wave->format->close) {
        wave->format->close(wave);
    }
    free(wave->reader);
    signal_table_free(&wave->table);
    lines_close(&wave->lines);
    byte_stream_close(&wave->input);
    free(wave);
}

const struct wave_header *wave_header(const struct wave *wave)
{
    return &wave->header;
}

void wave_watch_real(struct wave *wave, struct real_watch watch)
{
    wave->real = watch;
}

int64_t wave_end_ps(const struct wave *wave)
{
    return smaller(wave->player.now_ps, wave->player.window.to_ps);
}

bool wave_play(struct wave *wave, const struct wiring *wiring, struct time_range window,
               struct sink sink, struct error *error)
{
    struct origin file = {wave->input.name, 0};

    if (wave->has_played) {
        return FAIL_AT(error, file, "it has been played already");
    }
    if (window.from_ps > window.to_ps) {
        return FAIL(error, "--from is after --to");
    }
    wave->has_played = true;
    if (!routing_build(&wave->player.routing, wiring, wave->header.signals, error)) {
        return FAIL_ABOUT(error, file, NULL);
    }
    if (wave->real.read) {
        routing_add_bare(&wave->player.routing, wave->real.net);
    }
    player_start(&wave->player, window, sink);
    byte_stream_read_ahead(&wave->input);
    return (wave->format->play(wave, error) && player_finish(&wave->player, error)) ||
           FAIL_ABOUT(error, file, NULL);
}

const char *wave_warning(const struct wave *wave, size_t index)
{
    return index < wave->warning_count ? wave->warnings[index] : NULL;
}
