#include "support/stn_wave.h"

#include "protocols/stn/protocol.h"
#include "support/knobs.h"
#include "support/stn_dots.h"

enum knob {
    PERIOD,
    HIGH,
    DATA_LEAD,  /* from a change to the fall of CP */
    RESUME,     /* from the fall of LOAD to the first rise of CP */
    LOAD_SETUP, /* if given, it places the CP pulses instead */
    LOAD_WIDTH,
    FRM_SETUP,
    FRM_HOLD,
    FRM_LINES, /* how many latches the pulse spans */
    LINE,
    FRAME, /* if given, its lines share it out */
    LINES,
    BLANK_BYTES,
    ODD_TIME, /* added to line 7 of frame 0 */
    ODD_BYTES,
    FRAMES,
    FROM, /* the start and the end of the trace */
    TO,
    DISP_ON,
    DISP_OFF,
    STOP, /* pins that are low from `at` until `until` */
    BLUR, /* the same, unknown */
    FLIP, /* the same, inverted */
    AT,
    UNTIL,
    ABSENT,
    SAMPLE, /* a logic analyser's period */
    WANTED,
    SKIP,
    PICTURE,
    DITHER,
    FAULT,
    BEATING,
    KNOB_COUNT,
};

enum {
    LEAD_IN_LINES = 2,
    ODD_LINE = 7,
    MAX_CHANGES = 1024,
};

#define NS PS_PER_NS
#define FOREVER (100 * PS_PER_S)
#define TIME DIMENSION_TIME, .min = -FOREVER, .max = FOREVER
#define COUNT DIMENSION_NONE, .min = -1000, .max = 1000

static const char *const PIN_SETS[] = {"none", "cp",      "load", "frm",     "disp", "data",
                                       "d3",   "strobes", "all",  "but_frm", NULL};
static const uint64_t PINS[] = {0,        STN_CLOCK, STN_LOAD,    STN_FRAME, STN_DISPLAY,
                                STN_DATA, BIT(3),    STN_STROBES, STN_PINS,  STN_PINS & ~STN_FRAME};

static const struct field KNOBS[KNOB_COUNT + 1] = {
    [PERIOD] = {"period", TIME},
    [HIGH] = {"high", TIME},
    [DATA_LEAD] = {"data_lead", TIME},
    [RESUME] = {"resume", TIME},
    [LOAD_SETUP] = {"load_setup", TIME},
    [LOAD_WIDTH] = {"load_width", TIME},
    [FRM_SETUP] = {"frm_setup", TIME},
    [FRM_HOLD] = {"frm_hold", TIME},
    [FRM_LINES] = {"frm_lines", COUNT},
    [LINE] = {"line", TIME},
    [FRAME] = {"frame", TIME},
    [LINES] = {"lines", COUNT},
    [BLANK_BYTES] = {"blank_bytes", COUNT},
    [ODD_TIME] = {"odd_time", TIME},
    [ODD_BYTES] = {"odd_bytes", COUNT},
    [FRAMES] = {"frames", COUNT},
    [FROM] = {"from", TIME},
    [TO] = {"to", TIME},
    [DISP_ON] = {"disp_on", TIME},
    [DISP_OFF] = {"disp_off", TIME},
    [STOP] = {"stop", .choices = PIN_SETS},
    [BLUR] = {"blur", .choices = PIN_SETS},
    [FLIP] = {"flip", .choices = PIN_SETS},
    [AT] = {"at", TIME},
    [UNTIL] = {"until", TIME},
    [ABSENT] = {"absent", .choices = PIN_SETS},
    [SAMPLE] = {"sample", TIME},
    [WANTED] = {"wanted", COUNT},
    [SKIP] = {"skip", COUNT},
    [PICTURE] = {"picture", .choices = DOT_PICTURES},
    [DITHER] = {"dither", .choices = DOT_DITHERS},
    [FAULT] = {"fault", .choices = DOT_FAULTS},
    [BEATING] = {"beating", COUNT},
};

struct change {
    int64_t time_ps;
    uint64_t pins;
    uint64_t level;
};

struct wave {
    int64_t knob[KNOB_COUNT];
    struct dots dots;
    struct sink sink;
    bool is_wanted;
    uint64_t level;
    int64_t time_ps;
    struct sample pending;
    struct change changes[MAX_CHANGES];
    size_t count;
};

static void flush(struct wave *wave)
{
    if (wave->pending.time_ps != NEVER) {
        wave->is_wanted = wave->sink.read(wave->sink.context, &wave->pending, 1);
    }
}

static void emit(struct wave *wave, int64_t time_ps)
{
    const int64_t *knob = wave->knob;
    int64_t step = larger(1, knob[SAMPLE]);
    uint64_t level = wave->level;
    uint64_t unknown = 0;

    wave->time_ps = time_ps;
    if (time_ps > knob[TO]) {
        return;
    }
    level |= time_ps >= knob[DISP_ON] && time_ps < knob[DISP_OFF] ? STN_DISPLAY : 0;
    if (time_ps >= knob[AT] && time_ps < knob[UNTIL]) {
        unknown = PINS[knob[BLUR]];
        level = (level ^ PINS[knob[FLIP]]) & ~PINS[knob[STOP]] & ~unknown;
    }
    time_ps = (larger(time_ps, knob[FROM]) + step - 1) / step * step;
    if (time_ps != wave->pending.time_ps) {
        flush(wave);
    }
    wave->pending = (struct sample){time_ps, level, unknown};
}

/* Emits what the knobs switch before `time_ps`. */
static void advance(struct wave *wave, int64_t time_ps)
{
    static const enum knob SWITCHES[] = {DISP_ON, DISP_OFF, AT, UNTIL, TO};

    for (int64_t next_ps = 0; next_ps < time_ps;) {
        next_ps = time_ps;
        for (size_t i = 0; i < COUNT_OF(SWITCHES); i++) {
            int64_t switch_ps = wave->knob[SWITCHES[i]];

            next_ps = switch_ps > wave->time_ps ? smaller(next_ps, switch_ps) : next_ps;
        }
        if (next_ps < time_ps) {
            emit(wave, next_ps);
        }
    }
}

static void add(struct wave *wave, int64_t time_ps, uint64_t pins, uint64_t level)
{
    size_t slot = wave->count++;

    for (; slot > 0 && wave->changes[slot - 1].time_ps > time_ps; slot--) {
        wave->changes[slot] = wave->changes[slot - 1];
    }
    wave->changes[slot] = (struct change){time_ps, pins, level};
}

static void play_until(struct wave *wave, int64_t time_ps)
{
    size_t done = 0;

    for (; done < wave->count && wave->changes[done].time_ps < time_ps; done++) {
        const struct change *change = &wave->changes[done];

        advance(wave, change->time_ps);
        wave->level = (wave->level & ~change->pins) | change->level;
        emit(wave, change->time_ps);
    }
    wave->count -= done;
    memmove(wave->changes, wave->changes + done, wave->count * sizeof wave->changes[0]);
}

/* Line 0 is row 1 of frame 0. */
static int64_t latch_ps(const int64_t *knob, int64_t line)
{
    int64_t frame_ps = knob[FRAME] ? knob[FRAME] : knob[LINE] * knob[LINES];

    return (line + LEAD_IN_LINES + 1) * frame_ps / knob[LINES] +
           (line >= ODD_LINE ? knob[ODD_TIME] : 0);
}

static void add_line(struct wave *wave, int64_t line)
{
    const int64_t *knob = wave->knob;
    const struct image *picture = &wave->dots.picture;
    int64_t y = (line + knob[LINES]) % knob[LINES];
    bool is_blank = y >= picture->height;
    int64_t bytes = is_blank ? knob[BLANK_BYTES] : picture->width * 3 / 8;
    int64_t end_ps = latch_ps(knob, line);
    int64_t fall_ps = latch_ps(knob, line - 1) + knob[RESUME] + knob[HIGH];

    bytes += line == ODD_LINE ? knob[ODD_BYTES] : 0;
    if (knob[LOAD_SETUP]) {
        fall_ps = end_ps - knob[LOAD_SETUP] - (bytes - 1) * knob[PERIOD];
    }
    for (int64_t i = 0; i < bytes; i++, fall_ps += knob[PERIOD]) {
        bool has_dots = line >= 0 && !is_blank && i < picture->width * 3 / 8;

        add(wave, fall_ps - knob[HIGH], STN_CLOCK, STN_CLOCK);
        add(wave, fall_ps - knob[DATA_LEAD], STN_DATA,
            has_dots ? dots_byte(&wave->dots, line / knob[LINES], i, y) : 0);
        add(wave, fall_ps, STN_CLOCK, 0);
    }
    add(wave, end_ps - knob[LOAD_WIDTH], STN_LOAD, STN_LOAD);
    add(wave, end_ps, STN_LOAD, 0);
    if (y == 0) {
        add(wave, end_ps - knob[FRM_SETUP], STN_FRAME, STN_FRAME);
    }
    if (y == knob[FRM_LINES] - 1) {
        add(wave, end_ps + knob[FRM_HOLD], STN_FRAME, 0);
    }
    play_until(wave, end_ps - PS_PER_US);
}

static void play(struct wave *wave)
{
    const int64_t *knob = wave->knob;

    emit(wave, 0);
    /* On into the next frame, so that the last one has a period. */
    for (int64_t line = -LEAD_IN_LINES; line <= knob[FRAMES] * knob[LINES] && wave->is_wanted;
         line++) {
        add_line(wave, line);
    }
    play_until(wave, FOREVER);
    if (knob[TO] < FOREVER) {
        advance(wave, knob[TO] + 1);
    }
    flush(wave);
}

static void start(struct wave *wave, const struct panel *panel)
{
    *wave = (struct wave){
        .knob = {[PERIOD] = 200 * NS,
                 [HIGH] = 100 * NS,
                 [DATA_LEAD] = 100 * NS,
                 [RESUME] = 300 * NS,
                 [LOAD_WIDTH] = 200 * NS,
                 [FRM_SETUP] = 900 * NS,
                 [FRM_HOLD] = 900 * NS,
                 [FRM_LINES] = 1,
                 [LINE] = 55000 * NS,
                 [LINES] = 240,
                 [BLANK_BYTES] = panel->width * 3 / 8,
                 [FRAMES] = 1,
                 [TO] = FOREVER,
                 [DISP_OFF] = FOREVER,
                 [UNTIL] = FOREVER},
        .is_wanted = true,
        .pending.time_ps = NEVER,
    };
}

const struct result *check_stn_wave(const struct panel *panel, const char *knobs)
{
    static struct result result;
    static struct wave wave;
    struct knob_text text;
    struct error error = {0};
    const int64_t *knob = wave.knob;

    start(&wave, panel);
    knobs_read(&text, knobs, KNOBS, wave.knob);
    wave.dots = (struct dots){
        (enum dot_dither)knob[DITHER], (enum dot_fault)knob[FAULT], knob[BEATING], {0}};
    dots_draw(&wave.dots, (enum dot_picture)knob[PICTURE], panel->width, panel->height);

    struct check_config config = {
        .panel = panel,
        .connected = STN_PINS & ~PINS[knob[ABSENT]],
        .settings = &text.set,
        .expected = knob[PICTURE] == PICTURE_NONE ? NULL : &wave.dots.picture,
        .frames = knob[WANTED],
        .skipped_frames = knob[SKIP],
        .resolution_ps = knob[SAMPLE],
    };
    struct checker *checker = checker_new(&config, &error);
    ck_assert_msg(checker, "%s", error.cause);
    wave.sink = checker_input(checker);
    play(&wave);
    result = *checker_finish(checker);
    checker_free(checker);
    image_free(&wave.dots.picture);
    arena_free(&text.arena);
    return &result;
}
