/* The short cuts of the VCD reader change nothing, and large files stay within its memory. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "support/playback.h"
#include "wave/read/lines.h"
#include "wave/read/vcd_scan.h"

enum {
    NETS = 300,
    WIRED_NETS = 4,
    WIRED_WIDTH = 16,
    INSTANTS = 3000,
};

struct dump {
    char *text;
    size_t size;
    struct sample expected[INSTANTS];
    size_t played;
};

static const char *id_of(int net)
{
    static char id[16];
    int size = 0;

    /* Lengths from 2 to 9, and first characters that also start other things. */
    id[size++] = "#b01$r"[net % 6];
    id[size++] = (char)('!' + net / 6);
    while (size < 2 + net % 8) {
        id[size++] = '~';
    }
    id[size] = '\0';
    return id;
}

static void write_change(FILE *stream, int net, unsigned value, const char *end)
{
    if (value < 2 && rand() % 2) {
        fprintf(stream, "%u%s%s", value, id_of(net), end);
        return;
    }
    fputc('b', stream);
    for (int bit = WIRED_WIDTH - 1; bit >= 0; bit--) {
        if (value >> bit || bit == 0) {
            fputc('0' + (int)(value >> bit & 1), stream);
        }
    }
    fprintf(stream, " %s%s", id_of(net), end);
}

/* Now and then two changes share a line, which must hide neither. */
static void write_dump(struct dump *dump, const char *line_end)
{
    FILE *stream = open_memstream(&dump->text, &dump->size);
    uint64_t level = 0;
    int64_t time_ps = 0;

    fputs("$timescale 1ps $end\n", stream);
    for (int net = 0; net < NETS; net++) {
        fprintf(stream, "$var wire %d %s n%d $end\n", WIRED_WIDTH, id_of(net), net);
    }
    for (int instant = 0; instant < INSTANTS; instant++, time_ps += 1 + time_ps / 100) {
        fprintf(stream, "#%" PRId64 "%s", time_ps, line_end);
        for (int change = 0; change < 20; change++) {
            int net = instant == 0 || change == 0 ? change % WIRED_NETS : rand() % NETS;
            unsigned value = (unsigned)rand() % 0x10000 >> rand() % WIRED_WIDTH;

            value = net == 0 ? (unsigned)instant : value;
            write_change(stream, net, value, rand() % 3000 ? line_end : " ");
            if (net < WIRED_NETS) {
                level &= ~bit_range((unsigned)net * WIRED_WIDTH, WIRED_WIDTH);
                level |= (uint64_t)value << net * WIRED_WIDTH;
            }
        }
        dump->expected[instant] = (struct sample){time_ps, level, 0};
    }
    fprintf(stream, "%*s", LINES_MARGIN, "\n");
    fclose(stream);
}

static bool compare_samples(void *context, const struct sample *samples, size_t count)
{
    struct dump *dump = context;

    ck_assert_uint_le(dump->played + count, INSTANTS);
    ck_assert_mem_eq(samples, dump->expected + dump->played, count * sizeof *samples);
    dump->played += count;
    return true;
}

static const char *const LINE_ENDS[] = {"\n", "\r\n", " \n", "\n\n", "\t"};

START_TEST(random_dumps_play_as_they_were_made)
{
    static struct dump dump;
    struct wiring wiring = {.connected = UINT64_MAX};
    struct error error;

    for (unsigned pin = 0; pin < SAMPLE_BITS; pin++) {
        wiring.wires[pin] = (struct wire){pin / WIRED_WIDTH, pin % WIRED_WIDTH, false};
    }
    write_dump(&dump, LINE_ENDS[_i]);

    struct wave_options options = {.path = scratch_file(dump.text, dump.size)};
    struct wave *wave = wave_open(&options, &error);
    ck_assert_msg(wave && wave_play(wave, &wiring, (struct time_range){INT64_MIN, INT64_MAX},
                                    (struct sink){compare_samples, &dump}, &error),
                  "%s", error.cause);
    ck_assert_uint_eq(dump.played, INSTANTS);
    wave_close(wave);
    free(dump.text);
}
END_TEST

START_TEST(the_scanners_agree)
{
    static struct dump dump;
    static struct vcd_ids ids;
    static struct signal signals[NETS];
    struct routing routing = {.count = 1, .routes = {{.net = vcd_id_net(slice_of(id_of(0)))}}};
    struct vcd_scan fast;
    struct vcd_scan plain;
    size_t set_aside = 0;

    for (int net = 0; net < NETS; net++) {
        signals[net].net = vcd_id_net(slice_of(id_of(net)));
    }
    vcd_ids_build(&ids, (struct signal_list){signals, NETS}, &routing);
    write_dump(&dump, LINE_ENDS[_i]);

    struct slice window = {strchr(dump.text, '\n') + 1, dump.text + dump.size - LINES_MARGIN};
    do {
        vcd_fastest_scanner()(window, &ids, &fast);
        vcd_scan_portably(window, &ids, &plain);
        ck_assert_uint_eq(fast.line_count, plain.line_count);
        ck_assert_mem_eq(fast.starts, plain.starts, (fast.line_count + 1) * sizeof *fast.starts);
        set_aside += fast.line_count;
        for (size_t i = 0; i * WORD_BITS < fast.line_count; i++) {
            ck_assert_uint_eq(fast.kept[i], plain.kept[i]);
            set_aside -= (size_t)__builtin_popcountll(fast.kept[i]);
        }
        window.start += fast.starts[fast.line_count];
    } while (fast.line_count > 0);
    ck_assert_uint_gt(set_aside, INSTANTS);
    free(dump.text);
}
END_TEST

#define DECLARE(count)                                                                         \
    "echo '$timescale 1ps $end'; seq " #count " | awk '{print \"$var wire 1 i\" $1 \" net_\" " \
    "$1 \" $end\"}'; "
#define REPEAT(count, character) "head -c " #count " /dev/zero | tr '\\0' " #character "; "

static const struct wave_case LARGE[] = {
    {DECLARE(1000000) "echo '#0 1i1000000 #7'", .samples = NULL},
    {DECLARE(1500000), .error = "dump only the scope that has the panel's pins"},
    {DECLARE(1) "printf '#0\\nb'; " REPEAT(15000000, 0) "echo '1 i1'", .samples = "0:1"},
    {DECLARE(1) "printf '$var wire 1 ! '; " REPEAT(60000, n) "echo ' $end #0 1!'",
     .samples = "0:x1"},
    {DECLARE(1) "printf '$var wire 1 ! '; " REPEAT(70000, n) "echo ' $end'",
     .error = "3: a name is longer than 65536 bytes"},
    {DECLARE(1) "yes '$scope module m $end'", .error = "nested more than 1024 deep"},
};

START_TEST(large_files_fit_in_64_megabytes)
{
    expect_playback(play_piped(LARGE[_i].text, ""), &LARGE[_i]);
#ifndef __SANITIZE_ADDRESS__
    struct rusage usage;

    getrusage(RUSAGE_SELF, &usage);
    ck_assert_int_lt(usage.ru_maxrss, 64 * 1024);
#endif
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, random_dumps_play_as_they_were_made, LINE_ENDS);
    tcase_add_loop_test(tests, the_scanners_agree, 0, 4);
    ADD_LOOP(tests, large_files_fit_in_64_megabytes, LARGE);
}
