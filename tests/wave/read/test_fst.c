/* FSTs that are put together byte by byte: forms that no present tool writes, and damage. */
#include <lz4.h>
#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>
#include <zlib.h>

#include "core/bytes.h"
#include "core/output.h"
#include "core/text.h"
#include "support/playback.h"

struct text {
    const void *bytes;
    size_t size;
};

#define T(text)                \
    {                          \
        text, sizeof(text) - 1 \
    }

/* Wires a, b and d[1:0], and b again as c. In octal, 376 is a scope, 20 a wire and 377 the end. */
#define NAMES_WITH(last) T("\376\0t\0m\0\20\0a\0\1\0\20\0b\0\1\0\20\0d [1:0]\0\2\0" last "\377")
#define NAMES NAMES_WITH("\20\0c\0\1\2")
/* a is 0, 1 and then z. d is 10 at the second time and x1 at the third. */
#define CHAIN_A "\0\0\6\23"
#define CHAIN_D "\0\2\200\3x1"
#define USUAL "0:01001 5000:11101 9000:z1x11"
#define B_AS_A "0:00000 5000:11101 9000:zzx1z"

/* What is left 0 is as in the usual file, which has one block with the times 0, 5 and 9 ns. */
struct recipe {
    unsigned type;
    char packing;
    struct text chains;
    struct text index;
    struct text times;
    struct text first_values;
    struct text names;
    struct text blackouts;
    struct text tail;
    unsigned names_type;
    int exponent;
    int64_t zero;
    uint64_t first;
    uint64_t last;
    uint64_t time_count;
    bool is_foreign; /* in its byte order */
    bool is_unclosed;
    struct wave_case expected;
};

static struct text either(struct text given, struct text usual)
{
    return given.bytes ? given : usual;
}

static void add(struct bytes *bytes, struct text text)
{
    bytes_add(bytes, text.bytes, text.size);
}

static void add_block(struct bytes *file, unsigned type, struct bytes *body)
{
    bytes_add_byte(file, type);
    bytes_add_big_endian(file, body->size + 8);
    bytes_add(file, body->data, body->size);
    bytes_free(body);
}

static void add_double(struct bytes *bytes, double value, bool is_foreign)
{
    uint64_t bits;

    memcpy(&bits, &value, sizeof bits);
    bytes_add(bytes, &(uint64_t){is_foreign ? __builtin_bswap64(bits) : bits}, sizeof bits);
}

static void add_header(struct bytes *file, const struct recipe *recipe)
{
    static const char ZEROS[128 + 119 + 1];
    static const uint64_t COUNTS[] = {0, 1, 4, 3, 1};
    struct bytes body = {0};

    bytes_add(&body, ZEROS, 16);
    add_double(&body, M_E, recipe->is_foreign);
    for (size_t i = 0; i < COUNT_OF(COUNTS); i++) {
        bytes_add_big_endian(&body, COUNTS[i]);
    }
    bytes_add_byte(&body, (unsigned)(recipe->exponent ? recipe->exponent : -9));
    bytes_add(&body, ZEROS, sizeof ZEROS);
    bytes_add_big_endian(&body, (uint64_t)recipe->zero);
    add_block(file, 0, &body);
}

static void add_changes(struct bytes *file, const struct recipe *recipe)
{
    struct text values = either(recipe->first_values, (struct text)T("x100"));
    struct text index = either(recipe->index, (struct text)T("\3\2\11"));
    struct text times = either(recipe->times, (struct text)T("\0\5\4"));
    struct bytes body = {0};

    bytes_add_big_endian(&body, recipe->first);
    bytes_add_big_endian(&body, recipe->last ? recipe->last : 9);
    bytes_add_big_endian(&body, 0);
    bytes_add_varint(&body, values.size);
    bytes_add_varint(&body, values.size);
    bytes_add_varint(&body, 3);
    add(&body, values);
    bytes_add_varint(&body, 3);
    bytes_add_byte(&body, (unsigned)(recipe->packing ? recipe->packing : 'Z'));
    add(&body, either(recipe->chains, (struct text)T(CHAIN_A CHAIN_D)));
    add(&body, index);
    bytes_add_big_endian(&body, index.size);
    add(&body, times);
    bytes_add_big_endian(&body, times.size);
    bytes_add_big_endian(&body, times.size);
    bytes_add_big_endian(&body, recipe->time_count ? recipe->time_count : 3);
    add_block(file, recipe->type ? recipe->type : 1, &body);
}

static struct text pack_lz4(struct text text, char *room, int size)
{
    return (struct text){room,
                         (size_t)LZ4_compress_default(text.bytes, room, (int)text.size, size)};
}

static void add_names(struct bytes *file, const struct recipe *recipe)
{
    struct text names = either(recipe->names, (struct text)NAMES);
    struct bytes body = {0};
    char once[256];
    char twice[256];

    bytes_add_big_endian(&body, names.size);
    names = pack_lz4(names, once, sizeof once);
    if (recipe->names_type == 7) {
        bytes_add_varint(&body, names.size);
        names = pack_lz4(names, twice, sizeof twice);
    }
    add(&body, names);
    add_block(file, recipe->names_type ? recipe->names_type : 6, &body);
}

/* It lasts until the next call. */
static struct bytes *build(const struct recipe *recipe)
{
    static struct bytes file;
    struct bytes blackouts = {0};

    file.size = 0;
    add_header(&file, recipe);
    add_changes(&file, recipe);
    if (recipe->blackouts.bytes) {
        add(&blackouts, recipe->blackouts);
        add_block(&file, 2, &blackouts);
    }
    if (!recipe->is_unclosed) {
        add_names(&file, recipe);
    }
    add(&file, recipe->tail);
    return &file;
}

static const struct playback *play_recipe(const struct recipe *recipe)
{
    const struct bytes *file = build(recipe);

    return play_file(scratch_file(file->data, file->size), recipe->expected.options);
}

#define GIVES(...) .expected = {.samples = __VA_ARGS__}
#define FAILS(text) .expected = {.error = (text)}
/* Only d has a chain. */
#define D_IS(chain) .index = T("\4\3"), .chains = T(chain)
/* From a change of two bytes, and a match that repeats it three times. */
#define D_REPEATS "0:x1101 9000:x1101"

static const struct recipe SOUND[] = {
    {GIVES(USUAL, .signals = "t.a t.b t.d<1:0> t.c")},
    {.type = 5, .index = T("\3\0\1\11"), GIVES(B_AS_A)},
    {.type = 8, .index = T("\3\177\11"), GIVES(B_AS_A)},
    {.type = 8, GIVES(USUAL)},
    {.packing = '!', .names_type = 7, GIVES(USUAL)},
    {.packing = '4', D_IS("\10\42\0\200\2\0"), GIVES(D_REPEATS)},
    {.packing = 'F', D_IS("\10\1\0\200\200\1"), GIVES(D_REPEATS)},
    /* The first values are earlier than the first time. */
    {.times = T("\2\3\4"), GIVES("0:x1001 2000:01001 5000:11101 9000:z1x11")},
    {.zero = -2, GIVES("-2000:01001 3000:11101 7000:z1x11")},
    {.exponent = -13, GIVES("0:01001 1:z1x11")},
    {.exponent = -18, GIVES(USUAL, .options.timescale = "1ns")},
    {GIVES("4000:01001 5000:11101 6000:11101", .options = {.from_ps = 4000, .to_ps = 6000})},
    {.blackouts = T("\2\0\5\1\4"), GIVES("0:01001 5000:01001", .warning = "--from '9 ns'")},
    {.blackouts = T("\1\0\11"),
     GIVES("0:01001 5000:11101 9000:11101", .warning = "$dumpoff ends the trace at 9 ns")},
    {.blackouts = T("\2\0\0\1\5"), GIVES("5000:11101 9000:z1x11")},
    {.blackouts = T("\2\0\5\1\0"), GIVES(USUAL)},
};

START_TEST(sound_files)
{
    expect_playback(play_recipe(&SOUND[_i]), &SOUND[_i].expected);
}
END_TEST

/* The block of changes starts at byte 330, and its chains at 372. */
static const struct recipe DAMAGED[] = {
    {.type = 9, FAILS("at byte 330: a block of type 9 does not belong")},
    {.type = 6, FAILS("a block of type 6 does not belong")},
    {.type = 255, FAILS("cut off or damaged at byte 330")},
    {.tail = T("more"), FAILS("is not a whole block")},
    {.packing = 'Q', FAILS("at byte 372: a block of changes is packed in an unknown way")},
    {.exponent = -18, FAILS("give one with --timescale")},
    {.first_values = T("x10"), FAILS("does not fit the list of names")},
    {.first_values = T("x?00"), FAILS("the list of first values has a value that is not one")},
    {.first = 1, FAILS("time runs backwards, from 1 ns to 0")},
    {.times = T("\0\12\377\377\377\377\377\377\377\377\377\1"), FAILS("time runs backwards")},
    {.times = T("\0\5\377\377\377\377\377\377\377\177"), FAILS("more than 26 days")},
    {.times = T("\0\5\377\377\377\377\377\377\377\377\377\377\1"),
     FAILS("number that is too long")},
    {.times = T("\0\5\5"), FAILS("does not end where its block does")},
    {.times = T("\0\5\4\0"), FAILS("does not end where its block does")},
    {.time_count = UINT64_MAX, FAILS("a list of times ends too soon")},
    {.index = T("\3\2"), FAILS("index ends too soon")},
    {.index = T("\3\2\11\2"), FAILS("index is too long")},
    {.index = T("\3\2\177"), FAILS("index points to nothing")},
    {.index = T("\3\6"), FAILS("index points to nothing")},
    {.index = T("\3\0\2\11"), FAILS("index points to nothing")},
    {.type = 8, .index = T("\3\1\11"), FAILS("index points to nothing")},
    {.index = T("\2\0\1\11"), FAILS("shares the changes of one that has none")},
    {D_IS("\0\3x"), FAILS("at byte 375: a signal's list of changes ends too soon")},
    {D_IS("\0\3x2"), FAILS("has a value that is not one for a pin")},
    {D_IS("\0\6\200"), FAILS("goes on after its block's last time")},
    {.chains = T("\0\0\6\37" CHAIN_D), FAILS("has a value that is not one for a pin")},
    {D_IS("\10not zlib"), FAILS("cannot be unpacked")},
    {.packing = '4', D_IS("\10\42\0\200\3\0"), FAILS("repeats bytes that it does not have")},
    {.packing = '4', D_IS("\10\42\0\200\0\0"), FAILS("repeats bytes that it does not have")},
    {.packing = '4', D_IS("\6\42\0\200\2\0"), FAILS("does not unpack to the size")},
    {.packing = '4', D_IS("\12\42\0\200\2\0"), FAILS("ends too soon")},
    {.packing = 'F', D_IS("\10\1\0\200\200\2"), FAILS("repeats bytes that it does not have")},
    {.packing = 'F', D_IS("\10\101\0\200\200\1"), FAILS("is not packed with FastLZ")},
    {.blackouts = T("\3\0\5\1\4"), FAILS("$dumpoff ends too soon")},
    {.blackouts = T("\1\0\5\1\4"), FAILS("$dumpoff is too long")},
    {.names = NAMES_WITH("\20\0c\0\1\4"), FAILS("a signal that it has not declared")},
    {.names = NAMES_WITH("\20\0c\0\1\0"), FAILS("it names 4 signals, where the header has 3")},
    {.names = NAMES_WITH("\20\0c\0\2\2"), FAILS("differ in their kind or width")},
    {.names = NAMES_WITH("\20\0c\0\377\377\377\377\17\2"), FAILS("more than 2^31 bits")},
    {.names = NAMES_WITH("\100"), FAILS("an entry of an unknown kind")},
    {.names = NAMES_WITH("\20\0c"), FAILS("the list of names ends too soon")},
};

START_TEST(damaged_files)
{
    expect_playback(play_recipe(&DAMAGED[_i]), &DAMAGED[_i].expected);
}
END_TEST

START_TEST(a_file_that_is_cut_anywhere_is_refused)
{
    const struct bytes *file = build(&SOUND[0]);

    for (size_t size = 9; size < file->size; size++) {
        ck_assert_contains(play_file(scratch_file(file->data, size), NO_OPTIONS)->error,
                           "the FST is cut off or damaged at byte");
    }
}
END_TEST

START_TEST(an_unclosed_file_is_played_with_the_names_beside_it)
{
    const struct recipe recipe = {.is_unclosed = true, .tail = T("\377\0\0\0\0\0\0\0\0half")};
    const struct bytes *file = build(&recipe);
    const struct text names = NAMES;
    char path[] = "/tmp/panelsim-fst-XXXXXX";
    char beside[PATH_SIZE];
    struct error error;

    close(mkstemp(path));
    text_format(beside, sizeof beside, "%s.hier", path);
    ck_assert(file_write(path, file->data, file->size, &error));
    ck_assert_contains(play_file(path, NO_OPTIONS)->error, "needs the .hier file");
    ck_assert(file_write(beside, names.bytes, names.size, &error));
    expect_playback(play_file(path, NO_OPTIONS),
                    &(struct wave_case){.samples = USUAL, .warning = "so the trace ends at 9 ns"});
    ck_assert_int_eq(truncate(path, 340), 0);
    ck_assert_contains(play_file(path, NO_OPTIONS)->error, "had not yet written any values");
    unlink(path);
    unlink(beside);
}
END_TEST

START_TEST(a_checksum_is_read_even_if_the_trace_ends_before_it)
{
    /* d changes at each of many times, and --to is at the second. */
    enum {
        TIMES = 50000
    };
    static unsigned char times[TIMES];
    static unsigned char changes[2 * TIMES];
    static unsigned char packed[TIMES];
    uLongf size = sizeof packed;
    struct bytes chain = {0};

    memset(times, 1, sizeof times);
    memset(changes + 1, 2, sizeof changes - 1);
    ck_assert_int_eq(compress(packed, &size, changes, sizeof changes), Z_OK);
    bytes_add_varint(&chain, sizeof changes);
    bytes_add(&chain, packed, size);

    const struct recipe recipe = {
        .index = T("\4\3"),
        .chains = {chain.data, chain.size},
        .times = {times, TIMES},
        .time_count = TIMES,
        .last = TIMES,
        .expected.options.to_ps = 2000,
    };
    ck_assert_str_eq(play_recipe(&recipe)->error, "");
    chain.data[chain.size - 1] ^= 1;
    ck_assert_contains(play_recipe(&recipe)->error, "incorrect data check");
    bytes_free(&chain);
}
END_TEST

static void note_real(void *context, int64_t time_ps, double value)
{
    text_append(context, TRANSCRIPT_SIZE, "%d:%g ", (int)time_ps, value);
}

static bool ignore(void *context, const struct sample *samples, size_t count)
{
    (void)context;
    return samples && count > 0;
}

START_TEST(reals_are_read_in_either_byte_order)
{
    struct bytes values = {0};
    struct bytes chain = {0};
    char seen[TRANSCRIPT_SIZE] = "";
    struct error error;

    bytes_add(&values, "00", 2);
    add_double(&values, 0.5, _i);
    bytes_add(&chain, "\0\3", 2);
    add_double(&chain, 3.3, _i);
    /* Eight bytes that are all '0' are packed as if they were bits. */
    bytes_add(&chain, "\2\0", 2);

    const struct bytes *file = build(&(struct recipe){
        .names = T("\20\0a\0\1\0\20\0b\0\1\0\3\0volts\0\10\0"),
        .first_values = {values.data, values.size},
        .index = T("\4\3"),
        .chains = {chain.data, chain.size},
        .is_foreign = _i,
    });
    struct wave *wave =
        wave_open(&(struct wave_options){.path = scratch_file(file->data, file->size)}, &error);
    wave_watch_real(
        wave, (struct real_watch){wave_header(wave)->signals.signals[2].net, note_real, seen});
    ck_assert(wave_play(wave, &(struct wiring){.connected = 1},
                        (struct time_range){INT64_MIN, INT64_MAX}, (struct sink){ignore, NULL},
                        &error));
    ck_assert_str_eq(seen, "0:0.5 5000:3.3 9000:1.39804e-76 ");
    wave_close(wave);
    bytes_free(&values);
    bytes_free(&chain);
}
END_TEST

static long peak_kilobytes(void)
{
    struct rusage usage;

    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

START_TEST(memory_does_not_grow_with_a_block)
{
    /* In LZ4, a's first change and then a match of 4 + 15 + 255 x LONG bytes that repeats it. */
    enum {
        LONG = 100000,
        UNPACKED = 1 + 4 + 15 + 255 * LONG
    };
    struct bytes chain = {0};

    bytes_add_varint(&chain, UNPACKED);
    bytes_add(&chain, "\37\2\1\0", 4);
    for (int i = 0; i < LONG; i++) {
        bytes_add_byte(&chain, 255);
    }
    bytes_add_byte(&chain, 0);

    const struct recipe recipe = {
        .packing = '4', .index = T("\3\4"), .chains = {chain.data, chain.size}};
    long before = peak_kilobytes();
    ck_assert_str_eq(play_recipe(&recipe)->samples, "0:11001 9000:11001");
    ck_assert_int_lt(peak_kilobytes() - before, UNPACKED / 1024 / 2);
    bytes_free(&chain);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, sound_files, SOUND);
    ADD_LOOP(tests, damaged_files, DAMAGED);
    tcase_add_test(tests, a_file_that_is_cut_anywhere_is_refused);
    tcase_add_test(tests, an_unclosed_file_is_played_with_the_names_beside_it);
    tcase_add_test(tests, a_checksum_is_read_even_if_the_trace_ends_before_it);
    tcase_add_loop_test(tests, reals_are_read_in_either_byte_order, 0, 2);
    tcase_add_test(tests, memory_does_not_grow_with_a_block);
}
