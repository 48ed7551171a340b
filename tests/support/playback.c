#include "support/playback.h"

#include <inttypes.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "core/text.h"

enum {
    NOTED_SAMPLES = 100,
};

static struct playback result;

const char *scratch_file(const void *bytes, size_t size)
{
    static char path[PATH_SIZE];
    static int descriptor = -1;

    close(descriptor);
    descriptor = memfd_create("scratch", 0);
    ck_assert_int_eq(write(descriptor, bytes, size), (ssize_t)size);
    text_format(path, sizeof path, "/dev/fd/%d", descriptor);
    return path;
}

static bool note_samples(void *context, const struct sample *samples, size_t count)
{
    const struct wiring *wiring = context;

    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        if (result.count > 0 && sample->time_ps <= result.last.time_ps) {
            ck_abort_msg("the time does not rise at %" PRId64, sample->time_ps);
        }
        result.last = *sample;
        if (++result.count > NOTED_SAMPLES) {
            continue;
        }
        text_append(result.samples, TRANSCRIPT_SIZE, "%s%" PRId64 ":", result.count > 1 ? " " : "",
                    sample->time_ps);
        for (uint64_t rest = wiring->connected; rest; rest &= rest - 1) {
            unsigned pin = lowest_bit(rest);
            const char *states = sample->unknown & BIT(pin) ? "xz" : "01";

            text_append(result.samples, TRANSCRIPT_SIZE, "%c", states[sample->level >> pin & 1]);
        }
    }
    return true;
}

static void note_signal(const struct signal *signal)
{
    static const char *const KINDS[] = {"", "(real)", "(other)"};

    text_append(result.signals, TRANSCRIPT_SIZE, "%s%s%s%s%s", result.signals[0] ? " " : "",
                signal->scope, signal->scope[0] ? "." : "", signal->name, KINDS[signal->kind]);
    if (signal->has_range) {
        text_append(result.signals, TRANSCRIPT_SIZE, "<%d:%d>", signal->left, signal->right);
    }
}

static void note_header(const struct wave_header *header, struct wiring *wiring)
{
    unsigned pin = 0;

    text_copy(result.format, sizeof result.format, header->format);
    result.is_capture = header->is_capture;
    result.resolution_ps = header->resolution_ps;
    for (size_t i = 0; i < header->signals.count && pin < SAMPLE_BITS; i++) {
        const struct signal *signal = &header->signals.signals[i];
        int64_t bit = signal->kind == SIGNAL_LOGIC ? signal_width(signal) : 0;

        note_signal(signal);
        for (; bit > 0 && pin < SAMPLE_BITS; pin++) {
            wiring->wires[pin] = (struct wire){(int64_t)i, (uint32_t)--bit, false};
            wiring->connected |= BIT(pin);
        }
    }
}

static bool play(struct wave *wave, struct playback_options options, struct error *error)
{
    struct wiring wiring = {0};
    struct time_range window = {options.from_ps ? options.from_ps : INT64_MIN,
                                options.to_ps ? options.to_ps : INT64_MAX};

    note_header(wave_header(wave), &wiring);
    wiring = options.wiring ? *options.wiring : wiring;

    bool is_played = wave_play(wave, &wiring, window, (struct sink){note_samples, &wiring}, error);
    for (size_t i = 0; wave_warning(wave, i); i++) {
        text_append(result.warnings, TRANSCRIPT_SIZE, "%s\n", wave_warning(wave, i));
    }
    return is_played;
}

const struct playback *play_file(const char *path, struct playback_options options)
{
    struct wave_options wave_options = {
        .path = path,
        .timescale = options.timescale,
        .resolution_ps = options.resolution_ps,
        .row_millihertz = options.clock_mhz * MILLIHERTZ_PER_MHZ,
    };
    struct error error;
    struct wave *wave = wave_open(&wave_options, &error);

    memset(&result, 0, sizeof result);
    if (!wave || !play(wave, options, &error)) {
        ck_assert_str_eq(error.file, strcmp(path, "-") == 0 ? "standard input" : path);
        text_format(result.error, TRANSCRIPT_SIZE, "%" PRId64 ": %s", error.line, error.cause);
    }
    wave_close(wave);
    return &result;
}

const struct playback *play_text(const char *text, struct playback_options options)
{
    return play_file(scratch_file(text, strlen(text)), options);
}

const struct playback *play_piped(const char *command, const char *text)
{
    char script[PATH_SIZE];

    text_format(script, sizeof script, "set -- %s; %s", scratch_file(text, strlen(text)), command);

    FILE *pipe = popen(script, "r");
    int input = dup(STDIN_FILENO);
    ck_assert_int_eq(dup2(fileno(pipe), STDIN_FILENO), STDIN_FILENO);
    play_file("-", NO_OPTIONS);
    dup2(input, STDIN_FILENO);
    close(input);
    pclose(pipe);
    return &result;
}

static void expect_part(const char *text, const char *part)
{
    if (part) {
        ck_assert_contains(text, part);
    } else {
        ck_assert_str_eq(text, "");
    }
}

void expect_playback(const struct playback *playback, const struct wave_case *expected)
{
    expect_part(playback->error, expected->error);
    if (expected->signals) {
        ck_assert_str_eq(playback->signals, expected->signals);
    }
    if (expected->error) {
        return;
    }
    expect_part(playback->warnings, expected->warning);
    if (expected->samples) {
        ck_assert_str_eq(playback->samples, expected->samples);
    }
    ck_assert_int_eq(playback->resolution_ps, expected->resolution_ps);
    ck_assert_int_eq(playback->is_capture, expected->resolution_ps != 0);
}

void run_wave_case(const struct wave_case *expected)
{
    expect_playback(play_text(expected->text, expected->options), expected);
}
