/* What is written must come back: through our reader, and for FST through GTKWave's too. */
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "core/file.h"
#include "core/output.h"
#include "core/random.h"
#include "core/text.h"
#include "support/playback.h"
#include "wave/write/pin_tracks.h"

enum {
    MAX_FILE_SIZE = 64 << 20,
    /* Enough for several blocks of an FST. */
    MANY_SAMPLES = 400000,
    MANY_TRACKS = 200,
};

static struct error error;
static char path[] = "/tmp/panelsim-dump-XXXXXX";

static void make_file(void)
{
    close(mkstemp(path));
}

static void remove_file(void)
{
    unlink(path);
}

static const struct track TRACKS[] = {
    {"top", "a b.c", 1, 0, false},
    {"top.inner", "bus", 3, 4, false},
    {"top.inner2", "up", 2, 1, true},
    {"other", "$end", TRACK_TEXT, 0, false},
};

START_TEST(levels_names_and_times_come_back)
{
    struct dump *dump = dump_open(path, (enum dump_format)_i, TRACKS, COUNT_OF(TRACKS), &error);

    dump_time(dump, 7);
    dump_bits(dump, 0, 0, 1);
    dump_bits(dump, 1, 0xFD, 0);
    dump_bits(dump, 2, 1, 0);
    dump_text(dump, 3, "two words\n#9 $end");
    dump_time(dump, 99999999);
    dump_bits(dump, 0, 1, 1);
    dump_time(dump, 100000000);
    dump_bits(dump, 1, 3, 6);
    dump_time(dump, 123400000056);
    dump_bits(dump, 0, 1, 0);
    dump_time(dump, 123400000057);
    ck_assert(dump_commit(dump, &error));

    const struct playback *playback = play_file(path, NO_OPTIONS);
    ck_assert_str_eq(playback->error, "");
    ck_assert_str_eq(playback->warnings, "");
    ck_assert_contains(playback->signals,
                       "top.a_b_c top.inner.bus<6:4> top.inner2.up<0:1> other._end");
    ck_assert_str_eq(playback->samples, "7:x10101 99999999:z10101 100000000:zxz101 "
                                        "123400000056:1xz101 123400000057:1xz101");
}
END_TEST

START_TEST(wide_and_many_tracks_come_back)
{
    static char names[MANY_TRACKS][8];
    struct track tracks[MANY_TRACKS];
    struct wiring wiring = {7, {{0, 69, false}, {0, 33, false}, {MANY_TRACKS - 1, 0, false}}};

    for (int i = 0; i < MANY_TRACKS; i++) {
        text_format(names[i], sizeof names[i], "s%d", i);
        tracks[i] = (struct track){.scope = "top", .name = names[i], .width = i ? 1 : 70};
    }
    struct dump *dump = dump_open(path, (enum dump_format)_i, tracks, MANY_TRACKS, &error);
    dump_time(dump, 0);
    dump_words(dump, 0, (uint32_t[]){0, 0, 1 << 5});
    for (size_t i = 1; i < MANY_TRACKS; i++) {
        dump_bits(dump, i, i == MANY_TRACKS - 1, 0);
    }
    dump_time(dump, 5);
    dump_words(dump, 0, (uint32_t[]){0, 2, 0});
    ck_assert(dump_commit(dump, &error));
    ck_assert_str_eq(play_file(path, (struct playback_options){.wiring = &wiring})->samples,
                     "0:101 5:011");
}
END_TEST

struct noise {
    struct random random;
    struct sample sample;
    uint64_t pins;
    int64_t count;
};

static struct noise noise_on(const struct panel *panel)
{
    return (struct noise){.random = random_stream(1, "noise"), .pins = panel->all_pins};
}

/* Some pin changes in every sample. */
static struct sample next_noise(struct noise *noise)
{
    uint64_t dice = random_next(&noise->random);

    noise->count++;
    noise->sample.time_ps += 1 + (int64_t)(dice % 50000);
    noise->sample.level ^=
        (random_next(&noise->random) | BIT(lowest_bit(noise->pins))) & noise->pins;
    noise->sample.unknown = dice % 16 ? 0 : random_next(&noise->random) & noise->pins;
    return noise->sample;
}

static bool write_noise(int format, const struct panel *panel)
{
    struct track tracks[MAX_PINS];
    struct pin_writer writer;
    struct sink sink = pin_writer_input(&writer);
    struct noise noise = noise_on(panel);
    size_t count = 0;

    pin_tracks_declare(&writer.pins, panel, UINT64_MAX, PANEL_SCOPE, tracks, &count);
    writer.dump = dump_open(path, (enum dump_format)format, tracks, count, &error);
    for (bool wants_more = true; wants_more && noise.count < MANY_SAMPLES;) {
        struct sample sample = next_noise(&noise);

        wants_more = sink.read(sink.context, &sample, 1);
    }
    return dump_commit(writer.dump, &error);
}

static bool expect_noise(void *context, const struct sample *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        struct sample expected = next_noise(context);

        if (memcmp(&expected, &samples[i], sizeof expected) != 0) {
            ck_abort_msg("the sample at %ld ps differs", (long)expected.time_ps);
        }
    }
    return true;
}

static void expect_noise_in(const char *file, const struct panel *panel)
{
    struct noise noise = noise_on(panel);
    struct wiring wiring = {.connected = panel->all_pins};

    for (size_t i = 0; i < panel->pin_count; i++) {
        for (uint32_t bit = 0; bit < panel->pins[i].bits; bit++) {
            wiring.wires[lowest_bit(panel->pins[i].mask) + bit] = (struct wire){(int64_t)i, bit, 0};
        }
    }
    struct wave *wave = wave_open(&(struct wave_options){.path = file}, &error);
    ck_assert(wave_play(wave, &wiring, (struct time_range){INT64_MIN, INT64_MAX},
                        (struct sink){expect_noise, &noise}, &error));
    ck_assert_int_eq(noise.count, MANY_SAMPLES);
    wave_close(wave);
}

static void expect_noise_through_gtkwave(const struct panel *panel)
{
    char text[PATH_SIZE];

    text_format(text, sizeof text, "fst2vcd %s", path);

    FILE *pipe = popen(text, "r");
    text_format(text, sizeof text, "/dev/fd/%d", fileno(pipe));
    expect_noise_in(text, panel);
    ck_assert_int_eq(pclose(pipe), 0);
}

START_TEST(a_long_dump_comes_back_and_is_the_same_each_time)
{
    struct panel *panel = must_open("tcg084");
    size_t sizes[2];
    char *bytes[2];

    for (size_t i = 0; i < 2; i++) {
        ck_assert(write_noise(_i, panel));
        bytes[i] = file_read(path, MAX_FILE_SIZE, &sizes[i], &error);
    }
    ck_assert(sizes[0] == sizes[1] && memcmp(bytes[0], bytes[1], sizes[0]) == 0);
    expect_noise_in(path, panel);
    if (_i == DUMP_FST) {
        expect_noise_through_gtkwave(panel);
    }
    free(bytes[0]);
    free(bytes[1]);
    panel_free(panel);
}
END_TEST

START_TEST(a_failed_write_leaves_the_old_file_and_no_other)
{
    struct panel *panel = must_open("tcg084");
    char pattern[PATH_SIZE];
    struct rlimit usual;
    glob_t found;
    size_t size;

    ck_assert(file_write(path, "old", 3, &error));
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100000, usual.rlim_max});
    bool is_written = write_noise(_i, panel);
    setrlimit(RLIMIT_FSIZE, &usual);
    ck_assert(!is_written);
    ck_assert_str_eq(error.cause, "cannot write: File too large");

    char *bytes = file_read(path, MAX_FILE_SIZE, &size, &error);
    ck_assert_str_eq(bytes, "old");
    snprintf(pattern, sizeof pattern, "%s.*", path);
    ck_assert_int_eq(glob(pattern, 0, NULL, &found), GLOB_NOMATCH);
    free(bytes);
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_unchecked_fixture(tests, make_file, remove_file);
    tcase_add_loop_test(tests, levels_names_and_times_come_back, DUMP_VCD, DUMP_FST + 1);
    tcase_add_loop_test(tests, wide_and_many_tracks_come_back, DUMP_VCD, DUMP_FST + 1);
    tcase_add_loop_test(tests, a_long_dump_comes_back_and_is_the_same_each_time, DUMP_VCD,
                        DUMP_FST + 1);
    tcase_add_loop_test(tests, a_failed_write_leaves_the_old_file_and_no_other, DUMP_VCD,
                        DUMP_FST + 1);
}
