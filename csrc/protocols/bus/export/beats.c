/* A bus panel's beat is a write. Reads and waits are passed over. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/bus/protocol.h"
#include "run/golden/beats.h"

static uint64_t strobes(const struct panel *panel)
{
    static const uint64_t PINS[] = {
        [BUS_8080] = BUS_WRITE, [BUS_6800_E] = BUS_ENABLE, [BUS_6800_CS] = BUS_SELECT};

    return PINS[bus_kind_of(panel)];
}

/* A pin that the source does not have is taken to be tied on. */
static bool is_writing(const struct beat_reader *reader, uint64_t on)
{
    uint64_t pins = bus_kind_of(reader->panel) == BUS_8080 ? BUS_SELECT | BUS_WRITE : BUS_STROBES;

    return !(pins & reader->connected & ~on);
}

static void step(struct beat_reader *reader, uint64_t on)
{
    bool is_in_reset = reader->before & BUS_RESET;

    if (is_writing(reader, reader->before) && !is_writing(reader, on) && !is_in_reset) {
        beat_reader_emit(reader, on, BUS_DATA | BUS_ADDRESS, 0);
    }
}

static void locate(struct beats beats, int64_t index, const struct panel *panel, char *text,
                   size_t size)
{
    int64_t command = index;

    (void)panel;
    while (command >= 0 && (beats.items[command] & BUS_ADDRESS)) {
        command--;
    }
    text_format(text, size, "write %" PRId64, index);
    if (command >= 0 && command < index) {
        text_append(text, size, ", word %" PRId64 " after", index - command - 1);
    } else if (command == index) {
        text_append(text, size, ",");
    }
    if (command >= 0) {
        text_append(text, size, " the command 0x%02" PRIX64, beats.items[command] & BUS_LOW_BYTE);
    }
}

const struct beat_rules bus_beats = {
    .noun = "writes",
    .pins = BUS_DATA | BUS_ADDRESS,
    .marks = {{BUS_ADDRESS, 0, false}},
    .strobes = strobes,
    .step = step,
    .locate = locate,
};
