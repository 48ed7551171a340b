/* What a waveform may come wrapped in: encodings, pipes, gzip, FST and sigrok's zip. */
#include <stdlib.h>
#include <unistd.h>
#include <zip.h>

#include "core/text.h"
#include "support/playback.h"

#define VCD                                                                                  \
    "$timescale 1ps $end\n$scope module t $end\n$var wire 2 ! d [1:0] $end\n$upscope $end\n" \
    "$enddefinitions $end\n#0\nb0x !\n#5\nb10 !\n#9\nb11 !\n"
#define SAME .samples = "0:0x 5:10 9:11", .signals = "t.d<1:0>"
#define TO_FST(flags) "f=$(mktemp); vcd2fst " flags " -v - -f $f >/dev/null; cat $f; rm $f"
/* The pin is 1 at each odd picosecond. */
#define LONG_BODY "head -n 5 $1; seq 0 300000 | awk '{print \"#\" $1; print \"b\" $1 % 2 \" !\"}'"

/* Here the text is a command. */
static const struct wave_case PIPES[] = {
    {"cat $1", SAME},
    {"gzip <$1", SAME},
    {"head -n 7 $1 | gzip; tail -n +8 $1 | gzip; head -c 9 /dev/zero", SAME},
    {"printf '\\357\\273\\277'; cat $1", SAME},
    {"sed 's/$/\\r/' $1 | iconv -t UTF-16", SAME},
    {"iconv -t UTF-16BE $1 | gzip", SAME},
    {"cat $1 | (" TO_FST("") ")", SAME},
    {"cat $1 | (" TO_FST("-c") ")", SAME},
    {"cat $1 | (" TO_FST("") ") | gzip", SAME},
    {"gzip <$1 | head -c -8", .samples = "0:0x 5:10", .warning = "cut off"},
    {"gzip <$1 | head -c -8; printf 12345678", .error = "the gzip data is damaged at byte"},
    {"gzip <$1 | head -c 12", .error = "cut off"},
    {"cat $1 | (" TO_FST("") ") | head -c -5", .error = "the FST is cut off or damaged"},
    {"cat $1 | (" TO_FST("-c") ") | head -c -5", .error = "the FST is cut off at byte"},
    {"printf 'PK\\3\\4 and no more'", .error = "the zip archive is cut off or damaged"},
    {"printf 'BZh91AY'", .error = "bzip2 -dc"},
    {"printf 'GHDLwave\\n\\20\\0\\1\\1\\4\\0\\0STR'", .error = "GHW; run GHDL with --fst"},
    {"true", .error = "it is empty"},
    {"echo; echo ' '", .error = "it is empty"},
    {"head -c 5000 /dev/zero", .error = "1: this is not a VCD"},
    {"cat /dev/zero", .error = "1: the line is longer than 16 MB"},
};

START_TEST(pipes)
{
    expect_playback(play_piped(PIPES[_i].text, VCD), &PIPES[_i]);
}
END_TEST

static const char *const LONG_PIPES[] = {"cat", "gzip -1", "iconv -t UTF-16", TO_FST("")};

START_TEST(nothing_is_lost_between_reads)
{
    char command[PATH_SIZE];

    text_format(command, sizeof command, "(%s) | (%s)", LONG_BODY, LONG_PIPES[_i]);

    const struct playback *playback = play_piped(command, VCD);
    expect_playback(playback, &(struct wave_case){0});
    ck_assert_int_eq(playback->count, 300001);
    ck_assert_int_eq(playback->last.time_ps, 300000);
}
END_TEST

START_TEST(a_cut_gzip_is_played_up_to_the_cut)
{
    const struct playback *playback = play_piped("(" LONG_BODY ") | gzip -1 | head -c 99999", VCD);

    expect_playback(playback, &(struct wave_case){.warning = "cut off"});
    ck_assert_int_gt(playback->count, 1000);
    ck_assert_int_eq(playback->count, playback->last.time_ps + 1);
}
END_TEST

START_TEST(files_that_cannot_be_read)
{
    ck_assert_contains(play_file("/no/such/file", NO_OPTIONS)->error, "cannot open it");
    ck_assert_contains(play_file("/", NO_OPTIONS)->error, "cannot read it");
}
END_TEST

struct entry {
    const char *name;
    const void *bytes;
    size_t size;
};

#define ENTRY(name, text)            \
    {                                \
        name, text, sizeof(text) - 1 \
    }
#define DEVICE "[global]\n\n[device 1]\ncapturefile=logic-1\n"
#define METADATA(rate) \
    ENTRY("metadata", DEVICE rate "probe1=A\nprobe18=B\nanalog25=V\nunitsize=3\n")
#define AT_24_MHZ METADATA("samplerate=24 MHz\n")

static const struct playback *play_session(const struct entry *entries,
                                           struct playback_options options)
{
    char folder[] = "/tmp/session-XXXXXX";
    char path[PATH_SIZE];

    text_format(path, sizeof path, "%s/capture", mkdtemp(folder));

    zip_t *archive = zip_open(path, ZIP_CREATE, NULL);
    for (; entries->name; entries++) {
        zip_source_t *input = zip_source_buffer(archive, entries->bytes, entries->size, 0);

        ck_assert_int_ge(zip_file_add(archive, entries->name, input, 0), 0);
    }
    ck_assert_int_eq(zip_close(archive), 0);

    const struct playback *playback = play_file(path, options);
    unlink(path);
    rmdir(folder);
    return playback;
}

static const struct {
    struct entry entries[4];
    struct wave_case expected;
} SESSIONS[] = {
    {{AT_24_MHZ, ENTRY("logic-1-2", "\0\2\1\0\2"), ENTRY("logic-1-1", "\0\0\0\0\7\0\1")},
     {.samples = "0:00 83333:11 125000:11", .signals = "A B V(real)", .resolution_ps = 41667}},
    {{METADATA(""), ENTRY("logic-1", "\1\0\0\0\0\2")},
     {.samples = "0:10 70:01", .options.resolution_ps = 70, .resolution_ps = 70}},
    {{METADATA(""), ENTRY("logic-1", "\1\0\0")}, {.error = "--resolution"}},
    {{AT_24_MHZ, ENTRY("logic-1-1", "\0\0\0"), ENTRY("logic-1-3", "\0\0\0")},
     {.error = "'logic-1-2' in the archive"}},
    {{AT_24_MHZ, ENTRY("logic-1-1", "\0\0\0\0")}, {.error = "ends in the middle of a sample"}},
    {{ENTRY("metadata", DEVICE "probe1=A\n")}, {.error = "unitsize"}},
    {{ENTRY("metadata", DEVICE "probe9=A\nunitsize=1\n")}, {.error = "have no bit for"}},
    {{ENTRY("notes.txt", "hello")}, {.error = "not a sigrok session"}},
};

START_TEST(sessions)
{
    const struct wave_case *expected = &SESSIONS[_i].expected;

    expect_playback(play_session(SESSIONS[_i].entries, expected->options), expected);
}
END_TEST

START_TEST(sample_times_do_not_drift)
{
    static char samples[2400001][3];
    const struct entry entries[] = {AT_24_MHZ, {"logic-1-1", samples, sizeof samples}, {0}};

    samples[1200000][0] = 1;
    ck_assert_str_eq(play_session(entries, NO_OPTIONS)->samples,
                     "0:00 50000000000:10 50000041667:00 100000000000:00");
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, pipes, PIPES);
    ADD_LOOP(tests, nothing_is_lost_between_reads, LONG_PIPES);
    tcase_add_test(tests, a_cut_gzip_is_played_up_to_the_cut);
    tcase_add_test(tests, files_that_cannot_be_read);
    ADD_LOOP(tests, sessions, SESSIONS);
    tcase_add_test(tests, sample_times_do_not_drift);
}
