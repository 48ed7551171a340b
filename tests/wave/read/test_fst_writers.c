/* An FST from another tool must give what the VCD of the same changes gives. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "core/random.h"
#include "core/text.h"
#include "support/playback.h"

enum {
    /* Enough for a chain to fill several windows, and for FastLZ to use its second level. */
    TIMES = 12000,
    /* The values come round again, farther back than FastLZ's short distances reach. */
    PERIOD = 1100,
    WIDE_BITS = 300,
};

#define DUMPS SOURCE_DIR "/tests/wave/read/dumps"

static char folder[] = "/tmp/panelsim-fst-XXXXXX";

static void run(const char *command)
{
    char script[PATH_SIZE];

    text_format(script, sizeof script, "(%s) >/dev/null", command);
    ck_assert_msg(system(script) == 0, "'%s' failed", command);
}

static void write_vector(FILE *file, struct random *random, int width, const char *id)
{
    const char *states = random_next(random) % 16 ? "01" : "01xzuwlh-";

    fputc('b', file);
    for (int i = 0; i < width; i++) {
        fputc(states[random_next(random) % strlen(states)], file);
    }
    fprintf(file, " %s\n", id);
}

/* `twin` changes as `clk` does, so the two share a chain. */
static void write_busy_vcd(void)
{
    FILE *file = fopen("busy.vcd", "w");
    struct random random = {0};

    fputs("$timescale 100fs $end\n$timezero\n-70\n$end\n$scope module t $end\n"
          "$var wire 1 ! clk $end\n$var string 1 \" text $end\n$var wire 1 # nine $end\n"
          "$var real 64 $ volts $end\n$scope module in $end\n$var wire 1 % twin $end\n"
          "$var wire 1 ! again $end\n$var wire 1 & idle $end\n$upscope $end\n"
          "$var wire 9 ' odd [0:8] $end\n$var wire 64 ( word [63:0] $end\n"
          "$var wire 300 ) wide [299:0] $end\n$upscope $end\n$enddefinitions $end\n",
          file);
    for (int i = 0; i < TIMES; i++) {
        random = i % PERIOD ? random : random_stream(1, "busy");
        fprintf(file, "#%d\n%d!\n%d%%\nsat%d \"\n", 137 * i, i % 2, i % 2, i);
        fprintf(file, "%c#\nr%d.25 $\n", "01xzuwlh-"[random_next(&random) % 9], i);
        write_vector(file, &random, 9, "'");
        write_vector(file, &random, 64, "(");
        if (random_next(&random) % 4 == 0) {
            write_vector(file, &random, WIDE_BITS, ")");
        }
    }
    fclose(file);
}

static void enter_folder(void)
{
    ck_assert_int_eq(chdir(mkdtemp(folder)), 0);
    write_busy_vcd();
}

static void remove_folder(void)
{
    char command[PATH_SIZE];

    text_format(command, sizeof command, "rm -r %s", folder);
    run(command);
}

struct digest {
    int64_t count;
    uint64_t hash;
};

static void mix(struct digest *digest, uint64_t value)
{
    digest->hash = (digest->hash ^ digest->hash >> 29 ^ value) * UINT64_C(0x9E3779B97F4A7C15);
}

static bool digest_samples(void *context, const struct sample *samples, size_t count)
{
    struct digest *digest = context;

    for (size_t i = 0; i < count; i++, digest->count++) {
        mix(digest, (uint64_t)samples[i].time_ps);
        mix(digest, samples[i].level);
        mix(digest, samples[i].unknown);
    }
    return true;
}

static void digest_real(void *context, int64_t time_ps, double value)
{
    struct digest *digest = context;

    digest->count++;
    mix(digest, (uint64_t)time_ps);
    mix(digest, (uint64_t)llround(4 * value));
}

/* Up to eight bits of each signal, from end to end. */
static struct wiring wire_some_of_each(struct wave *wave, struct digest *reals)
{
    struct signal_list list = wave_header(wave)->signals;
    struct wiring wiring = {0};
    unsigned pin = 0;

    for (size_t i = 0; i < list.count; i++) {
        int64_t width = signal_width(&list.signals[i]);

        if (list.signals[i].kind == SIGNAL_REAL) {
            wave_watch_real(wave, (struct real_watch){list.signals[i].net, digest_real, reals});
        }
        for (int64_t k = 0; list.signals[i].kind == SIGNAL_LOGIC && k < smaller(width, 8); k++) {
            wiring.connected |= BIT(pin);
            wiring.wires[pin++] = (struct wire){(int64_t)i, (uint32_t)(k * (width - 1) / 7), false};
        }
    }
    return wiring;
}

static void digest_file(const char *path, char *text, size_t size)
{
    struct digest samples = {0};
    struct digest reals = {0};
    struct error error = {0};
    struct wave *wave = wave_open(&(struct wave_options){.path = path}, &error);

    ck_assert_msg(wave, "%s", error.cause);

    struct wiring wiring = wire_some_of_each(wave, &reals);
    wave_play(wave, &wiring, (struct time_range){INT64_MIN, INT64_MAX},
              (struct sink){digest_samples, &samples}, &error);
    ck_assert_str_eq(error.cause, "");
    ck_assert_int_eq(samples.count, TIMES);
    ck_assert_int_eq(reals.count, TIMES);
    text_format(text, size, "%" PRIx64 " %" PRIx64, samples.hash, reals.hash);
    wave_close(wave);
}

static const char *const PACKINGS[] = {
    "vcd2fst -4 busy.vcd dump.fst",
    "vcd2fst -F busy.vcd dump.fst",
    "vcd2fst -Z busy.vcd dump.fst",
    "vcd2fst -c busy.vcd wrapped.fst && gzip -1 <wrapped.fst >dump.fst",
};

START_TEST(each_packing_of_a_busy_dump)
{
    char from_vcd[64];
    char from_fst[64];

    run(PACKINGS[_i]);
    digest_file("busy.vcd", from_vcd, sizeof from_vcd);
    digest_file("dump.fst", from_fst, sizeof from_fst);
    ck_assert_str_eq(from_fst, from_vcd);
    ck_assert_str_eq(play_file("dump.fst", NO_OPTIONS)->signals,
                     "t.clk t.text(other) t.nine t.volts(real) t.in.twin t.in.again t.in.idle "
                     "t.odd<0:8> t.word<63:0>");
}
END_TEST

#define CONVERT(header, name)                                                                     \
    "printf '%s\\n' " header " '$timescale 1ns $end' '$scope module t $end' '$var wire 1 ! " name \
    " $end' '$upscope $end' '$enddefinitions $end' '#0' 0! '#40' 1! '#60' 0! '#160' 1! '#180' "   \
    ">dump.vcd && vcd2fst dump.vcd dump.fst"

/* Each writes dump.vcd and dump.fst. */
static const struct {
    const char *command;
    int64_t resolution_ps;
    const char *warning;
} PAIRS[] = {
    {.command = "iverilog " DUMPS "/gaps.v && vvp a.out -fst && mv dump.vcd dump.fst && vvp a.out",
     .warning = "$dumpoff leaves a gap from 40 ns to 50 ns"},
    /* GHDL's own VCD has a scope that its FST lacks. */
    {.command = "ghdl -a " DUMPS "/counter.vhd && ghdl --elab-run counter --fst=dump.fst && "
                "fst2vcd dump.fst >dump.vcd"},
    {CONVERT("'$version' 'libsigrok 0.5.2' '$end'", "a"), 20000, "its time stamps suggest 20 ns"},
    {CONVERT("'$comment' 'Acquisition with 1/8 channels at 100 MHz' '$end'", "a"), 10000, NULL},
    {CONVERT("'$version' 'Vivado v2020.1' '$end'", "_TRIGGER"), 40000, NULL},
};

START_TEST(simulators_and_analysers)
{
    static struct playback from_vcd;
    const struct playback_options options = {.clock_mhz = 25};

    run(PAIRS[_i].command);
    from_vcd = *play_file("dump.vcd", options);
    ck_assert_int_ge(from_vcd.count, 5);

    const struct playback *from_fst = play_file("dump.fst", options);
    ck_assert_str_eq(from_fst->format, "FST");
    expect_playback(from_fst, &(struct wave_case){.samples = from_vcd.samples,
                                                  .signals = from_vcd.signals,
                                                  .warning = PAIRS[_i].warning,
                                                  .resolution_ps = PAIRS[_i].resolution_ps});
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_unchecked_fixture(tests, enter_folder, remove_folder);
    ADD_LOOP(tests, each_packing_of_a_busy_dump, PACKINGS);
    ADD_LOOP(tests, simulators_and_analysers, PAIRS);
}
