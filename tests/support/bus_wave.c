#include "support/bus_wave.h"

#include <stdlib.h>

#include "chips/chip.h"
#include "core/file.h"
#include "core/text.h"
#include "protocols/bus/protocol.h"

enum {
    MAX_EVENTS = 64,
    OFF = -1,
};

enum knob {
    GAP,   /* from the end of one strobe to the start of the next */
    WIDTH, /* of a write */
    READ_WIDTH,
    SETUP,        /* of the address, before the start */
    HOLD,         /* the address flips this long after the end */
    DATA_SETUP,   /* before the end */
    DATA_HOLD,    /* the bus is released this long after the end */
    SELECT_SETUP, /* 8080 only; if it is off, CS is held low */
    SELECT_HOLD,
    DIRECTION_SETUP, /* 6800 only; if it is off, the address's */
    WAIT,
    RESOLUTION,
    TAIL, /* from the end of the last strobe to the end of the trace */
    KNOB_COUNT,
};

static const char *const KNOBS[] = {
    "gap",      "width",   "rwidth",   "setup", "hold",       "dsetup", "dhold",
    "cs_setup", "cs_hold", "rw_setup", "wait",  "resolution", "tail",   NULL,
};

struct event {
    int64_t time_ps;
    uint64_t pins;
    uint64_t level;
    uint64_t unknown;
};

struct wave {
    struct panel *panel;
    struct checker *checker;
    struct check_config config;
    struct settings settings;
    struct arena arena;
    struct image expected;
    int64_t knobs[KNOB_COUNT];
    struct event events[MAX_EVENTS]; /* in order of time */
    size_t event_count;
    struct sample now;
    int64_t end_ps;
    struct bus_outcome outcome;
};

static void schedule(struct wave *wave, struct event event)
{
    size_t place = wave->event_count++;

    ck_assert_uint_lt(place, MAX_EVENTS);
    ck_assert_int_ge(event.time_ps, wave->now.time_ps);
    for (; place > 0 && wave->events[place - 1].time_ps > event.time_ps; place--) {
        wave->events[place] = wave->events[place - 1];
    }
    wave->events[place] = event;
}

static void set_pins(struct wave *wave, int64_t time_ps, uint64_t pins, bool is_high)
{
    schedule(wave, (struct event){time_ps, pins, is_high ? pins : 0, 0});
}

static void play_before(struct wave *wave, int64_t time_ps)
{
    struct sink sink = checker_input(wave->checker);

    while (wave->event_count > 0 && wave->events[0].time_ps < time_ps) {
        struct event event = wave->events[0];

        memmove(wave->events, wave->events + 1, --wave->event_count * sizeof event);
        wave->now.time_ps = event.time_ps;
        wave->now.level = (wave->now.level & ~event.pins) | (event.level & event.pins);
        wave->now.unknown = (wave->now.unknown & ~event.pins) | (event.unknown & event.pins);
        if (wave->event_count == 0 || wave->events[0].time_ps > event.time_ps) {
            wave->outcome.was_stopped = !sink.read(sink.context, &wave->now, 1);
        }
    }
}

static void pulse(struct wave *wave, uint64_t pin, bool level, int64_t from_ps, int64_t to_ps)
{
    set_pins(wave, from_ps, pin, level);
    set_pins(wave, to_ps, pin, !level);
}

static void schedule_strobe(struct wave *wave, bool is_read, int64_t start_ps, int64_t end_ps)
{
    const int64_t *knobs = wave->knobs;
    enum bus_kind kind = bus_kind_of(wave->panel);

    if (kind != BUS_8080) {
        int64_t setup_ps = knobs[knobs[DIRECTION_SETUP] == OFF ? SETUP : DIRECTION_SETUP];

        set_pins(wave, start_ps - setup_ps, BUS_DIRECTION, is_read);
        pulse(wave, kind == BUS_6800_E ? BUS_ENABLE : BUS_SELECT, kind == BUS_6800_E, start_ps,
              end_ps);
        return;
    }
    pulse(wave, is_read ? BUS_READ : BUS_WRITE, false, start_ps, end_ps);
    if (knobs[SELECT_SETUP] != OFF) {
        pulse(wave, BUS_SELECT, false, start_ps - knobs[SELECT_SETUP], end_ps + knobs[SELECT_HOLD]);
    }
}

static void note_answer(struct wave *wave)
{
    struct sample answer = drive_at(checker_drive(wave->checker), wave->end_ps);
    uint64_t pins = wave->panel->all_pins & BUS_DATA;

    text_append(wave->outcome.answers, OUTCOME_TEXT_SIZE, answer.unknown & pins ? "xx " : "%02X ",
                (unsigned)(answer.level & pins));
}

static void play_access(struct wave *wave, char letter, uint64_t value)
{
    int64_t *knobs = wave->knobs;
    bool is_read = letter == 'r' || letter == 's';
    bool is_data = letter == 'r' || letter == 'd';
    int64_t start_ps = wave->end_ps + knobs[knobs[WAIT] == OFF ? GAP : WAIT];
    int64_t end_ps = start_ps + knobs[is_read ? READ_WIDTH : WIDTH];

    knobs[WAIT] = OFF;
    set_pins(wave, start_ps - knobs[SETUP], BUS_ADDRESS, is_data);
    schedule_strobe(wave, is_read, start_ps, end_ps);
    if (knobs[HOLD] != OFF) {
        set_pins(wave, end_ps + knobs[HOLD], BUS_ADDRESS, !is_data);
    }
    if (!is_read) {
        schedule(wave, (struct event){end_ps - knobs[DATA_SETUP], BUS_DATA, value, 0});
    }
    if (!is_read && knobs[DATA_HOLD] != OFF) {
        schedule(wave, (struct event){end_ps + knobs[DATA_HOLD], BUS_DATA, BUS_DATA, BUS_DATA});
    }
    wave->end_ps = end_ps;
    play_before(wave, end_ps);
    if (is_read) {
        note_answer(wave);
    }
}

static int64_t time_of(const char *text)
{
    struct error error = {0};
    int64_t time_ps = OFF;

    ck_assert_msg(strcmp(text, "off") == 0 || units_parse(text, DIMENSION_TIME, &time_ps, &error),
                  "%s", error.cause);
    return time_ps;
}

static void play_pin(struct wave *wave, const char *name, const char *value)
{
    const struct pin *pin = panel_find_pin(wave->panel, name);

    ck_assert_msg(pin, "bad word %s", name);

    uint64_t level =
        *value == 'z' ? UINT64_MAX : strtoull(value, NULL, 16) << lowest_bit(pin->mask);
    schedule(wave, (struct event){wave->end_ps + time_of(strchr(value, '@') + 1), pin->mask, level,
                                  strchr("xz", *value) ? UINT64_MAX : 0});
}

/* Reads "2A" or "00*9", and returns the count. */
static long read_repeated(const char *text, uint64_t *value)
{
    char *end;

    *value = strtoull(text, &end, 16);
    return *end == '*' ? strtol(end + 1, NULL, 10) : 1;
}

static void play_word(struct wave *wave, char *word)
{
    char *value = strchr(word, '=');
    uint64_t number;

    if (!value) {
        ck_assert_msg(strchr("cdrs", *word), "bad word %s", word);
        for (long left = read_repeated(word + 1, &number); left > 0; left--) {
            play_access(wave, *word, number);
        }
        return;
    }
    *value++ = '\0';
    if (strchr(value, '@')) {
        play_pin(wave, word, value);
    } else if (strcmp(word, "reset") == 0) {
        pulse(wave, BUS_RESET, false, wave->end_ps + PS_PER_US,
              wave->end_ps + PS_PER_US + time_of(value));
        wave->end_ps += PS_PER_US + time_of(value);
    } else if (text_find(KNOBS, word) >= 0) {
        wave->knobs[text_find(KNOBS, word)] = time_of(value);
    }
}

static bool is_monochrome(const struct panel *panel)
{
    return chip_class_of(panel)->is_monochrome;
}

static void read_expected(struct wave *wave, const char *list)
{
    const struct panel *panel = wave->config.panel;
    struct error error;
    int64_t index = 0;
    uint64_t value;

    image_free(&wave->expected);
    ck_assert(image_create(&wave->expected, panel->width, panel->height, &error));
    for (const char *item = list - 1; item; item = strchr(item + 1, ',')) {
        for (long left = read_repeated(item + 1, &value); left > 0; left--, index++) {
            wave->expected.pixels[index] = (uint32_t)value;
            for (int64_t y = 0; is_monochrome(panel) && y < panel->height; y++) {
                image_row(&wave->expected, y)[index] = value >> y & 1 ? WHITE : 0;
            }
        }
    }
    wave->config.expected = &wave->expected;
}

static const char *after(const char *word, const char *prefix)
{
    return strncmp(word, prefix, strlen(prefix)) == 0 ? word + strlen(prefix) : NULL;
}

static void configure(struct wave *wave, const char *word)
{
    struct check_config *config = &wave->config;
    struct error error;

    if (after(word, "set.")) {
        ck_assert(settings_put_pair(&wave->settings, &wave->arena, after(word, "set."),
                                    (struct origin){0}, &error));
    } else if (after(word, "expect=")) {
        read_expected(wave, after(word, "expect="));
    } else if (after(word, "without=")) {
        config->connected &= ~panel_find_pin(config->panel, after(word, "without="))->mask;
    } else if (after(word, "frames=")) {
        config->frames = strtol(after(word, "frames="), NULL, 10);
    } else if (after(word, "resolution=")) {
        config->resolution_ps = time_of(after(word, "resolution="));
    } else if (after(word, "source=")) {
        config->host_only = false;
    }
}

static void describe_picture(struct wave *wave)
{
    const struct image *image = checker_picture(wave->checker);
    bool by_columns = is_monochrome(wave->panel);
    int64_t count = !image ? 0 : smaller(image->width * (by_columns ? 1 : image->height), 100);

    for (int64_t i = 0; i < count; i++) {
        uint32_t value = by_columns ? 0 : image->pixels[i];

        for (int64_t y = 0; by_columns && y < image->height; y++) {
            value |= (uint32_t)(image_row(image, y)[i] == WHITE) << y;
        }
        text_append(wave->outcome.picture, OUTCOME_TEXT_SIZE, "%s%X", i ? "," : "", value);
    }
}

static void start(struct wave *wave, const char *script)
{
    struct error error = {0};
    char *words = arena_text(&wave->arena, script, strlen(script));

    for (char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
        configure(wave, word);
    }
    wave->checker = checker_new(&wave->config, &error);
    ck_assert_msg(wave->checker, "%s", error.cause);
    wave->panel = panel_variant(wave->config.panel, &wave->settings, &error);

    enum bus_kind kind = bus_kind_of(wave->panel);
    bool pulses_select = kind == BUS_6800_CS || strstr(script, "cs_setup=");
    set_pins(wave, 0, BUS_RESET | BUS_BACKLIGHT | BUS_WRITE, true);
    set_pins(wave, 0, BUS_READ, kind != BUS_6800_E);
    set_pins(wave, 0, BUS_SELECT, pulses_select);
    schedule(wave, (struct event){0, BUS_DATA, BUS_DATA, BUS_DATA});
}

const struct bus_outcome *run_bus_wave(const struct panel *panel, const char *script)
{
    static const int64_t SLOW_AND_LEGAL[KNOB_COUNT] = {
        [GAP] = 1000000,       [WIDTH] = 400000,        [READ_WIDTH] = 400000, [SETUP] = 200000,
        [HOLD] = OFF,          [DATA_SETUP] = 200000,   [DATA_HOLD] = 20000,   [SELECT_SETUP] = OFF,
        [SELECT_HOLD] = 10000, [DIRECTION_SETUP] = OFF, [WAIT] = OFF,          [TAIL] = PS_PER_MS,
    };
    static struct wave wave;

    wave = (struct wave){
        .config = {.panel = panel,
                   .connected = UINT64_MAX,
                   .settings = &wave.settings,
                   .host_only = true},
    };
    memcpy(wave.knobs, SLOW_AND_LEGAL, sizeof wave.knobs);
    start(&wave, script);

    char *words = arena_text(&wave.arena, script, strlen(script));
    for (char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
        play_word(&wave, word);
    }
    set_pins(&wave, wave.end_ps + wave.knobs[TAIL], 0, false);
    play_before(&wave, INT64_MAX);
    wave.outcome.result = *checker_finish(wave.checker);
    describe_picture(&wave);
    checker_free(wave.checker);
    panel_free(wave.panel);
    image_free(&wave.expected);
    arena_free(&wave.arena);
    return &wave.outcome;
}

const struct result *check_bus_wave(const struct panel *panel, const char *script)
{
    return &run_bus_wave(panel, script)->result;
}
