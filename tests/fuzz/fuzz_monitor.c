/*
 * The monitors and the chips' command decoders, on pins that follow no protocol. The first byte
 * chooses the panel and a sample period. Each pair after it changes pins, or is a word on the bus.
 */
#include "check/checker.h"
#include "fuzz/fuzz.h"
#include "protocols/bus/protocol.h"
#include "protocols/rgb/vga/protocol.h"

enum {
    WORD = 0x80,
    WORD_IS_DATA = 0x40,
    WORD_IS_READ = 0x20,
    WORD_REPEATS = 0x07,
    PIN_FLOATS = 0x40,
    PIN_NUMBER = 0x3F,
    WORD_PS = 400000,
    SMALL_WIDTH = 16,
    SMALL_HEIGHT = 4,
};

static const char *const PANELS[] = {"tcg084", "afv800480", "kcg062",
                                     "tm9616", "wf35",      "vga640x480"};

static void send_word(struct checker *checker, struct sample *now, uint8_t kind, uint8_t word)
{
    for (int i = 0; i <= (kind & WORD_REPEATS); i++) {
        struct transfer transfer = {now->time_ps, now->time_ps + WORD_PS, kind & WORD_IS_READ,
                                    kind & WORD_IS_DATA, word};

        checker_transfer(checker, &transfer);
        now->time_ps += WORD_PS;
    }
}

static void change_pin(struct checker *checker, struct sample *now, uint8_t kind, uint8_t wait)
{
    struct sink sink = checker_input(checker);

    *(kind & PIN_FLOATS ? &now->unknown : &now->level) ^= BIT(kind & PIN_NUMBER);
    if (wait > 0) {
        now->time_ps++;
        sink.read(sink.context, now, 1);
        now->time_ps += (int64_t)(wait % 8) << (wait / 8);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) {
        return 0;
    }
    struct panel panel = *fuzz_panel(PANELS[data[0] % COUNT_OF(PANELS)]);
    bool has_bus = panel.protocol == &bus_protocol;
    struct check_config config = {
        .panel = &panel,
        .connected = panel.all_pins,
        .resolution_ps = data[0] & 0x80 ? 10000 : 0,
        .host_only = data[0] & 0x40,
    };
    struct sample now = {0, panel.active_low_pins, 0};
    struct error error;

    if (!has_bus && panel.protocol != &vga_protocol) {
        /* So that a short input can make whole frames. A monitor's size is part of its mode. */
        panel.width = SMALL_WIDTH;
        panel.height = SMALL_HEIGHT;
    }
    struct checker *checker = checker_new(&config, &error);
    change_pin(checker, &now, PIN_NUMBER, 1);
    for (size_t i = 1; i + 1 < size; i += 2) {
        (has_bus && (data[i] & WORD) ? send_word : change_pin)(checker, &now, data[i], data[i + 1]);
    }
    change_pin(checker, &now, PIN_NUMBER, 1);
    checker_finish(checker);
    checker_picture(checker);
    checker_free(checker);
    return 0;
}
