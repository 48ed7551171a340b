/* How rtl/bus/bus_controller.sv must be set up to play an exported ROM. */
#include <inttypes.h>

#include "core/text.h"
#include "protocols/bus/export/export.h"
#include "run/export/signature.h"

enum {
    USUAL_COUNT_BITS = 8,
};

static int count_bits_for(const struct bus_timing *timing)
{
    int bits = USUAL_COUNT_BITS;

    for (size_t phase = 0; phase < BUS_PHASES; phase++) {
        int64_t longest =
            larger(timing->field[BUS_SLOW_PHASES + phase], timing->field[BUS_FAST_PHASES + phase]);

        while (longest >> bits) {
            bits++;
        }
    }
    return bits;
}

/* As a concatenation, with the last phase in the top bits. */
static void add_phases(struct header *header, const char *port, const int64_t *phases, int bits)
{
    char text[CAUSE_SIZE] = "";

    for (size_t phase = BUS_PHASES; phase-- > 0;) {
        text_append(text, sizeof text, "%d'd%" PRId64 "%s", bits, phases[phase], phase ? ", " : "");
    }
    header_add(header, port, "{%s}", text);
}

/* What bus_controller's parameters and inputs must be for the ROM to play as it was checked. */
void bus_describe_rom(const struct vectors *vectors, struct header *header)
{
    const struct bus_plan *plan = vectors->plan;
    const struct bus_timing *timing = &plan->timing;
    int count_bits = count_bits_for(timing);

    header_add(header, "layout", "operation=31:28 argument=27:0");
    header_add(header, "words", "%zu", plan->script.count);
    header_add(header, "DataBits", "%u", bus_width_of(vectors->panel));
    header_add(header, "CountBits", "%d", count_bits);
    header_add(header, "mode_i", "%d", (int)bus_kind_of(vectors->panel));
    add_phases(header, "slow_timing_i", &timing->field[BUS_SLOW_PHASES], count_bits);
    add_phases(header, "fast_timing_i", &timing->field[BUS_FAST_PHASES], count_bits);
    header_add(header, "format_i", "%d", (int)plan->script.format);
    header_add(header, "width_i", "%" PRId64, vectors->panel->width);
    header_add(header, "height_i", "%" PRId64, vectors->panel->height);
    header_add(header, "cycles_per_us_i", "%" PRId64, clock_cycles_in(vectors->rate, PS_PER_US));
    header_add(header, "frame signature", "%08" PRIX32 ", if the streamer is given this picture",
               signature_of_frame(vectors, 0));
}
