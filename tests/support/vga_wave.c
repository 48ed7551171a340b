#include "support/vga_wave.h"

#include "core/random.h"
#include "protocols/rgb/vga/protocol.h"
#include "support/knobs.h"

enum knob {
    CLOCK,
    LINE_RATE, /* each rate stands in for the clock, with `stretch` added to its period */
    FRAME_RATE,
    STRETCH,
    HTOTAL,
    HSYNC,
    HSYNC_TIME, /* each time stands in for a count */
    HSTART,
    VTOTAL,
    VSYNC,
    VSYNC_TIME,
    VDELAY,
    VSTART,
    LAG,      /* of the colours */
    BLANKING, /* the colour outside the picture */
    FRAMES,
    HIGH, /* syncs whose pulses are */
    SWAP_SYNCS,
    STOP, /* syncs that stay idle from line `at` on */
    AT,
    HELD,    /* both syncs are asserted from 1 us into the trace for so long, as in a reset */
    DAC,     /* BLANK_N is connected */
    SAMPLED, /* an analyser's sample period */
    UNEXPECTED,
    KNOB_COUNT,
};

enum blanking {
    BLACK,
    LIT,
    UNKNOWN,
    UNDRIVEN,
};

enum {
    /* Those before frame 0, and after the last. */
    SPARE_LINES = 2,
};

#define WIDE .min = -100 * PS_PER_S, .max = 100 * PS_PER_S

static const char *const BLANKINGS[] = {"black", "lit", "unknown", "undriven", NULL};
static const char *const PIN_SETS[] = {"none", "hsync", "vsync", "syncs", NULL};
static const uint64_t PINS[] = {0, RGB_HSYNC, RGB_VSYNC, RGB_SYNCS};

static const struct field KNOBS[KNOB_COUNT + 1] = {
    [CLOCK] = {"clock", DIMENSION_FREQUENCY, WIDE},
    [LINE_RATE] = {"line_rate", DIMENSION_FREQUENCY, WIDE},
    [FRAME_RATE] = {"frame_rate", DIMENSION_FREQUENCY, WIDE},
    [STRETCH] = {"stretch", DIMENSION_TIME, WIDE},
    [HTOTAL] = {"htotal", WIDE},
    [HSYNC] = {"hsync", WIDE},
    [HSYNC_TIME] = {"hsync_time", DIMENSION_TIME, WIDE},
    [HSTART] = {"hstart", WIDE},
    [VTOTAL] = {"vtotal", WIDE},
    [VSYNC] = {"vsync", WIDE},
    [VSYNC_TIME] = {"vsync_time", DIMENSION_TIME, WIDE},
    [VDELAY] = {"vdelay", WIDE},
    [VSTART] = {"vstart", WIDE},
    [LAG] = {"lag", DIMENSION_TIME, WIDE},
    [BLANKING] = {"blanking", .choices = BLANKINGS},
    [FRAMES] = {"frames", WIDE},
    [HIGH] = {"high", .choices = PIN_SETS},
    [SWAP_SYNCS] = {"swap_syncs", WIDE},
    [STOP] = {"stop", .choices = PIN_SETS},
    [AT] = {"at", WIDE},
    [HELD] = {"held", DIMENSION_TIME, WIDE},
    [DAC] = {"dac", WIDE},
    [SAMPLED] = {"sampled", DIMENSION_TIME, WIDE},
    [UNEXPECTED] = {"unexpected", WIDE},
};

/* Each pin's changes come in their own order, and are merged by time. */
enum track {
    TRACK_HSYNC,
    TRACK_VSYNC,
    TRACK_COLOUR,
    TRACKS,
};

struct wave {
    int64_t knob[KNOB_COUNT];
    int64_t frame_ps;
    int64_t start_ps; /* of frame 0 */
    struct image picture;
    struct sink sink;
    struct sample now;
};

static int64_t time_of_clock(const struct wave *wave, int64_t clock)
{
    const int64_t *knob = wave->knob;
    int64_t clocks = knob[HTOTAL] * knob[VTOTAL];

    /* From a frame earlier, so that the division rounds one way. */
    return wave->start_ps - wave->frame_ps +
           (int64_t)((wide_int)(clock + clocks) * wave->frame_ps / clocks);
}

/* The syncs' even changes start a pulse. */
static int64_t time_of_change(const struct wave *wave, enum track track, int64_t index)
{
    const int64_t *knob = wave->knob;
    int64_t first = -SPARE_LINES * knob[HTOTAL];

    if (track == TRACK_COLOUR) {
        return time_of_clock(wave, first + index) + knob[LAG];
    }
    bool is_line = track == TRACK_HSYNC;
    int64_t start = is_line ? first + index / 2 * knob[HTOTAL]
                            : index / 2 * knob[HTOTAL] * knob[VTOTAL] + knob[VDELAY];
    int64_t clocks = is_line ? knob[HSYNC] : knob[VSYNC] * knob[HTOTAL];
    int64_t time_ps = knob[is_line ? HSYNC_TIME : VSYNC_TIME];

    if (index % 2 == 0) {
        bool is_stopped = (PINS[knob[STOP]] & (is_line ? RGB_HSYNC : RGB_VSYNC)) &&
                          start >= knob[AT] * knob[HTOTAL];

        return is_stopped ? INT64_MAX : time_of_clock(wave, start);
    }
    return time_ps ? time_of_clock(wave, start) + time_ps : time_of_clock(wave, start + clocks);
}

static void paint(struct wave *wave, int64_t index)
{
    const int64_t *knob = wave->knob;
    int64_t x = index % knob[HTOTAL] - knob[HSTART];
    int64_t y = (index / knob[HTOTAL] - SPARE_LINES + knob[VTOTAL]) % knob[VTOTAL] - knob[VSTART];
    bool is_inside = x >= 0 && x < wave->picture.width && y >= 0 && y < wave->picture.height;

    wave->now.level &= RGB_SYNCS;
    wave->now.unknown = !is_inside && knob[BLANKING] >= UNKNOWN ? RGB_DATA : 0;
    if (is_inside) {
        wave->now.level |= image_row(&wave->picture, y)[x] | VGA_BLANK;
    } else if (knob[BLANKING] == LIT || knob[BLANKING] == UNDRIVEN) {
        wave->now.level |= RGB_DATA;
    }
}

static void move_to(struct wave *wave, int64_t time_ps)
{
    int64_t step_ps = larger(1, wave->knob[SAMPLED]);
    int64_t seen_ps = (time_ps + step_ps - 1) / step_ps * step_ps;
    struct sample pins = wave->now;

    if (seen_ps == pins.time_ps) {
        return;
    }
    if (wave->knob[SWAP_SYNCS] && !(pins.level & RGB_HSYNC) != !(pins.level & RGB_VSYNC)) {
        pins.level ^= RGB_SYNCS;
    }
    pins.level ^= RGB_SYNCS & ~PINS[wave->knob[HIGH]];
    wave->sink.read(wave->sink.context, &pins, 1);
    wave->now.time_ps = seen_ps;
}

static void play(struct wave *wave)
{
    const int64_t *knob = wave->knob;
    int64_t end_ps =
        time_of_clock(wave, (knob[FRAMES] * knob[VTOTAL] + SPARE_LINES) * knob[HTOTAL]);
    int64_t next[TRACKS] = {0};
    int64_t next_ps[TRACKS];

    if (knob[HELD]) {
        move_to(wave, PS_PER_US);
        wave->now.level = RGB_SYNCS;
        move_to(wave, PS_PER_US + knob[HELD]);
        wave->now.level = 0;
    }
    for (enum track track = 0; track < TRACKS; track++) {
        next_ps[track] = time_of_change(wave, track, 0);
    }
    while (wave->now.time_ps < end_ps) {
        enum track track = next_ps[TRACK_HSYNC] <= next_ps[TRACK_VSYNC] ? TRACK_HSYNC : TRACK_VSYNC;

        track = next_ps[TRACK_COLOUR] < next_ps[track] ? TRACK_COLOUR : track;
        move_to(wave, next_ps[track]);
        if (track == TRACK_COLOUR) {
            paint(wave, next[track]);
        } else {
            wave->now.level ^= track == TRACK_HSYNC ? RGB_HSYNC : RGB_VSYNC;
        }
        next_ps[track] = time_of_change(wave, track, ++next[track]);
    }
}

static int64_t frame_time(const int64_t *knob)
{
    if (knob[FRAME_RATE]) {
        return PS_MILLIHERTZ / knob[FRAME_RATE] + knob[STRETCH];
    }
    if (knob[LINE_RATE]) {
        return (PS_MILLIHERTZ / knob[LINE_RATE] + knob[STRETCH]) * knob[VTOTAL];
    }
    return (int64_t)((wide_int)PS_MILLIHERTZ * knob[HTOTAL] * knob[VTOTAL] / knob[CLOCK]);
}

const struct result *check_vga_wave(const struct panel *panel, const char *knobs)
{
    static struct result result;
    struct wave wave = {.knob[FRAMES] = 1};
    struct knob_text text;
    struct random random = {1};
    struct error error = {0};

    knobs_read(&text, knobs, KNOBS, wave.knob);
    wave.frame_ps = frame_time(wave.knob);
    wave.start_ps = PS_PER_MS + wave.knob[HELD];
    ck_assert(image_create(&wave.picture, panel->width, panel->height, &error));
    for (size_t i = 0; i < image_pixel_count(&wave.picture); i++) {
        wave.picture.pixels[i] = ((uint32_t)random_next(&random) & WHITE) | 1;
    }
    struct check_config config = {
        .panel = panel,
        .connected = RGB_DATA | RGB_SYNCS | (wave.knob[DAC] ? VGA_BLANK : 0),
        .expected = wave.knob[UNEXPECTED] ? NULL : &wave.picture,
        .resolution_ps = wave.knob[SAMPLED],
    };
    struct checker *checker = checker_new(&config, &error);

    ck_assert_msg(checker, "%s", error.cause);
    wave.sink = checker_input(checker);
    play(&wave);
    result = *checker_finish(checker);
    checker_free(checker);
    image_free(&wave.picture);
    arena_free(&text.arena);
    return &result;
}
