#include "support/rgb_wave.h"

#include "check/board/board.h"
#include "core/pixel.h"
#include "core/random.h"
#include "protocols/rgb/protocol.h"
#include "support/knobs.h"

enum knob {
    PERIOD,
    RATE,
    HIGH,
    HSYNC_LEAD, /* each lead is the time from a change to the falling edge that samples it */
    VSYNC_LEAD,
    DE_LEAD,
    DATA_LEAD,
    HTOTAL,
    NEW_HTOTAL, /* from frame 1 on */
    HSYNC,
    HSYNC_GATED, /* the pulse ends a picosecond before the edge that would sample it */
    HSTART,
    DE_WIDTH,
    VTOTAL,
    VSYNC,
    VSYNC_EXTRA, /* clocks added to the pulse */
    VSTART,
    VDELAY,
    ROWS,
    DE,
    FRAMES,
    FIRST, /* the trace's first cycle, counted from the start of frame 0 */
    LAST,
    LONG_LINE, /* this line of each frame gets one more clock, unless it is negative */
    RUNT,      /* the clock makes a second, short pulse in this cycle */
    STOP,      /* pins that stay idle from cycle `at` on */
    BLUR,      /* pins that are unknown from cycle `at` to cycle `until` */
    FLIP,      /* pins that are inverted over the same cycles */
    AT,
    UNTIL,
    ABSENT,
    STRAP, /* pins that are connected; `tie_high` gives those that are high */
    TIE_HIGH,
    BATCH,
    SAMPLED, /* an analyser's sample period */
    SKIP,
    UNEXPECTED, /* the checker is given no picture */
    INVERTED,   /* pins that are inverted throughout */
    SWAP_SYNCS,
    PAINT,
    DATA_LAG, /* clocks by which the colours trail the controls */
    SLIP,     /* pixels added to each frame's stream at pixel `slip_at`; negative loses them */
    SLIP_AT,
    STRIDE,
    CLOCK_DELAY, /* these two are the board's */
    CLOCK_JITTER,
    KNOB_COUNT,
};

enum de_style {
    DE_ON_ROWS,
    DE_LOW,
    DE_EVERY_LINE,
    DE_HIGH
};

enum paint {
    PAINT_RIGHT,
    PAINT_BGR,
    PAINT_BYTES_SWAPPED,
    PAINT_BITS_REVERSED,
    PAINT_MIRRORED,
};

#define WIDE .min = -100 * PS_PER_S, .max = 100 * PS_PER_S
#define UNSET INT64_MIN

static const char *const DE_STYLES[] = {"rows", "low", "every_line", "high", NULL};
static const char *const PAINTS[] = {"right",         "bgr",      "bytes_swapped",
                                     "bits_reversed", "mirrored", NULL};
static const char *const PIN_SETS[] = {
    "none", "clock",    "hsync",    "vsync",   "syncs",           "de", "data", "bit16",
    "mode", "mirror_x", "mirror_y", "six_bit", "clock_and_syncs", NULL};
static const uint64_t PINS[] = {
    0,       RGB_CLOCK,   RGB_HSYNC,    RGB_VSYNC,    RGB_SYNCS,   RGB_ENABLE,           RGB_DATA,
    BIT(16), RGB_DE_MODE, RGB_MIRROR_X, RGB_MIRROR_Y, RGB_SIX_BIT, RGB_CLOCK | RGB_SYNCS};

static const struct field KNOBS[KNOB_COUNT + 1] = {
    [PERIOD] = {"period", DIMENSION_TIME, WIDE},
    [RATE] = {"rate", DIMENSION_FREQUENCY, WIDE},
    [HIGH] = {"high", DIMENSION_TIME, WIDE},
    [HSYNC_LEAD] = {"hsync_lead", DIMENSION_TIME, WIDE},
    [VSYNC_LEAD] = {"vsync_lead", DIMENSION_TIME, WIDE},
    [DE_LEAD] = {"de_lead", DIMENSION_TIME, WIDE},
    [DATA_LEAD] = {"data_lead", DIMENSION_TIME, WIDE},
    [HTOTAL] = {"htotal", WIDE},
    [NEW_HTOTAL] = {"new_htotal", WIDE},
    [HSYNC] = {"hsync", WIDE},
    [HSYNC_GATED] = {"hsync_gated", WIDE},
    [HSTART] = {"hstart", WIDE},
    [DE_WIDTH] = {"de_width", WIDE},
    [VTOTAL] = {"vtotal", WIDE},
    [VSYNC] = {"vsync", WIDE},
    [VSYNC_EXTRA] = {"vsync_extra", WIDE},
    [VSTART] = {"vstart", WIDE},
    [VDELAY] = {"vdelay", WIDE},
    [ROWS] = {"rows", WIDE},
    [DE] = {"de", .choices = DE_STYLES},
    [FRAMES] = {"frames", WIDE},
    [FIRST] = {"first", WIDE},
    [LAST] = {"last", WIDE},
    [LONG_LINE] = {"long_line", WIDE},
    [RUNT] = {"runt", WIDE},
    [STOP] = {"stop", .choices = PIN_SETS},
    [BLUR] = {"blur", .choices = PIN_SETS},
    [FLIP] = {"flip", .choices = PIN_SETS},
    [AT] = {"at", WIDE},
    [UNTIL] = {"until", WIDE},
    [ABSENT] = {"absent", .choices = PIN_SETS},
    [STRAP] = {"strap", .choices = PIN_SETS},
    [TIE_HIGH] = {"tie_high", .choices = PIN_SETS},
    [SAMPLED] = {"sampled", DIMENSION_TIME, WIDE},
    [SKIP] = {"skip", WIDE},
    [UNEXPECTED] = {"unexpected", WIDE},
    [INVERTED] = {"inverted", .choices = PIN_SETS},
    [SWAP_SYNCS] = {"swap_syncs", WIDE},
    [PAINT] = {"paint", .choices = PAINTS},
    [DATA_LAG] = {"data_lag", WIDE},
    [SLIP] = {"slip", WIDE},
    [SLIP_AT] = {"slip_at", WIDE},
    [STRIDE] = {"stride", WIDE},
    [CLOCK_DELAY] = {"clock_delay", DIMENSION_TIME, WIDE},
    [CLOCK_JITTER] = {"clock_jitter", DIMENSION_TIME, WIDE},
    [BATCH] = {"batch", .min = 1, .max = BATCH_SAMPLES},
};

struct change {
    int64_t time_ps;
    uint64_t pins;
    uint64_t level;
    uint64_t unknown;
};

struct wave {
    int64_t knob[KNOB_COUNT];
    struct image picture;
    struct sink sink;
    struct sample now;
    struct sample batch[BATCH_SAMPLES];
    size_t filled;
};

static int64_t wrap(int64_t value, int64_t size)
{
    return (value % size + size) % size;
}

static int64_t frame_clocks(const int64_t *knob)
{
    return knob[HTOTAL] * knob[VTOTAL] + (knob[LONG_LINE] >= 0);
}

static bool is_retimed(const int64_t *knob, int64_t cycle)
{
    return knob[NEW_HTOTAL] > 0 && cycle >= frame_clocks(knob);
}

/* The position in the frame, as if every line had the same length. */
static int64_t position_of(const int64_t *knob, int64_t cycle)
{
    if (is_retimed(knob, cycle)) {
        return wrap(cycle - frame_clocks(knob), knob[NEW_HTOTAL] * knob[VTOTAL]);
    }
    int64_t position = wrap(cycle, frame_clocks(knob));
    bool is_late = knob[LONG_LINE] >= 0 && position >= (knob[LONG_LINE] + 1) * knob[HTOTAL];

    return position - is_late;
}

static uint32_t reverse_each_byte(uint32_t pixel)
{
    pixel = (pixel & 0xF0F0F0) >> 4 | (pixel & 0x0F0F0F) << 4;
    pixel = (pixel & 0xCCCCCC) >> 2 | (pixel & 0x333333) << 2;
    return (pixel & 0xAAAAAA) >> 1 | (pixel & 0x555555) << 1;
}

static uint32_t painted(uint32_t pixel, enum paint paint)
{
    switch (paint) {
    case PAINT_BGR:
        return __builtin_bswap32(pixel) >> 8;
    case PAINT_BYTES_SWAPPED:
        return pixel_unpack(__builtin_bswap16((uint16_t)pixel_pack(pixel, 16)), 16);
    case PAINT_BITS_REVERSED:
        return reverse_each_byte(pixel);
    default:
        return pixel;
    }
}

/* The blanking is black. */
static uint32_t colour_at(const struct wave *wave, int64_t x, int64_t y)
{
    const int64_t *knob = wave->knob;
    const struct image *picture = &wave->picture;
    int64_t index = y * knob[STRIDE] + (knob[PAINT] == PAINT_MIRRORED ? picture->width - 1 - x : x);

    index -= index >= knob[SLIP_AT] ? knob[SLIP] : 0;
    if (x < 0 || x >= picture->width || y >= picture->height || index < 0 ||
        index >= picture->width * picture->height) {
        return 0;
    }
    return painted(picture->pixels[index], (enum paint)knob[PAINT]);
}

static uint64_t levels_at(const struct wave *wave, int64_t cycle)
{
    const int64_t *knob = wave->knob;
    int64_t line = knob[is_retimed(knob, cycle) ? NEW_HTOTAL : HTOTAL];
    int64_t frame = line * knob[VTOTAL];
    int64_t position = position_of(knob, cycle);
    int64_t in_picture = wrap(position - knob[VSTART] * line - knob[HSTART], frame);
    int64_t x = in_picture % line;
    int64_t y = in_picture / line;
    bool de_line = knob[DE] == DE_EVERY_LINE || (knob[DE] == DE_ON_ROWS && y < knob[ROWS]);
    uint64_t levels = PINS[knob[TIE_HIGH]];

    levels |= position % line < knob[HSYNC] ? 0 : RGB_HSYNC;
    levels |= wrap(position - knob[VDELAY], frame) < knob[VSYNC] * line + knob[VSYNC_EXTRA]
                  ? 0
                  : RGB_VSYNC;
    levels |= (de_line && x < knob[DE_WIDTH]) || knob[DE] == DE_HIGH ? RGB_ENABLE : 0;
    levels |= colour_at(wave, x - knob[DATA_LAG], y);
    if (knob[SWAP_SYNCS] && !(levels & RGB_HSYNC) != !(levels & RGB_VSYNC)) {
        levels ^= RGB_SYNCS;
    }
    return levels ^ PINS[knob[INVERTED]];
}

static void emit(struct wave *wave, bool is_last)
{
    wave->batch[wave->filled++] = wave->now;
    if (is_last || wave->filled == (size_t)wave->knob[BATCH]) {
        wave->sink.read(wave->sink.context, wave->batch, wave->filled);
        wave->filled = 0;
    }
}

static void apply(struct wave *wave, struct change change)
{
    int64_t step_ps = larger(1, wave->knob[SAMPLED]);

    change.time_ps = (change.time_ps + step_ps - 1) / step_ps * step_ps;
    if (change.time_ps > wave->now.time_ps) {
        emit(wave, false);
        wave->now.time_ps = change.time_ps;
    }
    wave->now.unknown = (wave->now.unknown & ~change.pins) | (change.unknown & change.pins);
    wave->now.level = (wave->now.level & ~change.pins) | (change.level & change.pins);
    wave->now.level &= ~wave->now.unknown;
}

static void apply_in_order(struct wave *wave, struct change *changes, size_t count)
{
    while (count > 0) {
        size_t first = 0;

        for (size_t i = 1; i < count; i++) {
            first = changes[i].time_ps < changes[first].time_ps ? i : first;
        }
        apply(wave, changes[first]);
        changes[first] = changes[--count];
    }
}

static int64_t time_of_half(const int64_t *knob, int64_t half)
{
    if (knob[RATE] != UNSET) {
        return (int64_t)((wide_int)half * PS_MILLIHERTZ / knob[RATE] / 2);
    }
    return half / 2 * knob[PERIOD] + half % 2 * knob[HIGH];
}

static void play_cycle(struct wave *wave, int64_t cycle)
{
    const int64_t *knob = wave->knob;
    int64_t half = 2 * (cycle - knob[FIRST] + 1);
    int64_t rise_ps = time_of_half(knob, half);
    int64_t fall_ps = time_of_half(knob, half + 1);
    bool in_window = cycle >= knob[AT] && cycle <= knob[UNTIL];
    uint64_t stopped = cycle >= knob[AT] ? PINS[knob[STOP]] : 0;
    uint64_t unknown = in_window ? PINS[knob[BLUR]] : 0;
    uint64_t levels = levels_at(wave, cycle) ^ (in_window ? PINS[knob[FLIP]] : 0);

    levels = (levels & ~stopped) | (stopped & RGB_SYNCS);

    struct change changes[] = {
        {rise_ps, RGB_CLOCK, ~stopped, unknown}, {fall_ps, RGB_CLOCK, 0, unknown},
        {rise_ps, RGB_HSYNC, levels, unknown},   {rise_ps, RGB_VSYNC, levels, unknown},
        {rise_ps, RGB_ENABLE, levels, unknown},  {rise_ps, RGB_DATA | RGB_STRAPS, levels, unknown},
        {fall_ps - 1, RGB_HSYNC, RGB_HSYNC, 0},
    };
    for (int lead = HSYNC_LEAD; lead <= DATA_LEAD; lead++) {
        if (knob[lead] != UNSET) {
            changes[2 + lead - HSYNC_LEAD].time_ps = fall_ps - knob[lead];
        }
    }
    if (cycle == knob[FIRST]) {
        wave->now = (struct sample){0, levels & ~unknown, unknown};
    }
    apply_in_order(wave, changes, COUNT_OF(changes) - !knob[HSYNC_GATED]);
    if (cycle == knob[RUNT]) {
        apply(wave, (struct change){fall_ps + PS_PER_NS, RGB_CLOCK, RGB_CLOCK, 0});
        apply(wave, (struct change){fall_ps + 2 * PS_PER_NS, RGB_CLOCK, 0, 0});
    }
}

static void fill_defaults(int64_t *knob, const struct panel *panel)
{
    const int64_t defaults[KNOB_COUNT] = {
        [RATE] = UNSET,
        [HIGH] = knob[PERIOD] / 2,
        [HSYNC_LEAD] = UNSET,
        [VSYNC_LEAD] = UNSET,
        [DE_LEAD] = UNSET,
        [DATA_LEAD] = UNSET,
        [ROWS] = panel->height,
        [DE_WIDTH] = panel->width,
        [FRAMES] = 1,
        [FIRST] = -2 * knob[HTOTAL],
        [LAST] = UNSET,
        [LONG_LINE] = UNSET,
        [RUNT] = UNSET,
        [AT] = -PS_PER_S,
        [UNTIL] = PS_PER_S,
        [BATCH] = BATCH_SAMPLES,
        [STRIDE] = panel->width,
    };

    for (size_t i = 0; i < KNOB_COUNT; i++) {
        knob[i] = knob[i] == UNSET ? defaults[i] : knob[i];
    }
    /* On into the next frame's first row, so that DE alone also shows the period. */
    if (knob[LAST] == UNSET) {
        knob[LAST] = knob[FRAMES] * frame_clocks(knob) + (knob[VSTART] + 1) * knob[HTOTAL];
    }
}

const struct result *check_rgb_wave(const struct panel *panel, const char *knobs)
{
    static struct result result;
    struct wave wave = {0};
    struct knob_text text;
    struct random random = {1};
    struct error error = {0};

    for (size_t i = 0; i < KNOB_COUNT; i++) {
        wave.knob[i] = UNSET;
    }
    knobs_read(&text, knobs, KNOBS, wave.knob);
    fill_defaults(wave.knob, panel);
    ck_assert(image_create(&wave.picture, panel->width, panel->height, &error));
    for (size_t i = 0; i < image_pixel_count(&wave.picture); i++) {
        wave.picture.pixels[i] = (uint32_t)random_next(&random) & WHITE;
    }
    struct board board = {.delayed = RGB_CLOCK, .jittery = RGB_CLOCK};

    board.wires[RGB_BIT_CLOCK].jitter_ps = wave.knob[CLOCK_JITTER];
    board.wires[RGB_BIT_CLOCK].out = (struct delay){wave.knob[CLOCK_DELAY], wave.knob[CLOCK_DELAY]};

    struct check_config config = {
        .board = wave.knob[CLOCK_DELAY] || wave.knob[CLOCK_JITTER] ? &board : NULL,
        .panel = panel,
        .connected = (RGB_SIGNALS & ~PINS[wave.knob[ABSENT]]) | PINS[wave.knob[STRAP]],
        .settings = &text.set,
        .expected = wave.knob[UNEXPECTED] ? NULL : &wave.picture,
        .skipped_frames = wave.knob[SKIP],
        .resolution_ps = wave.knob[SAMPLED],
    };
    struct checker *checker = checker_new(&config, &error);
    ck_assert_msg(checker, "%s", error.cause);
    wave.sink = checker_input(checker);
    for (int64_t cycle = wave.knob[FIRST]; cycle <= wave.knob[LAST]; cycle++) {
        play_cycle(&wave, cycle);
    }
    emit(&wave, true);
    result = *checker_finish(checker);
    checker_free(checker);
    image_free(&wave.picture);
    arena_free(&text.arena);
    return &result;
}
