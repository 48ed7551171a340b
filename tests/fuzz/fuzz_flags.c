/* The values of flags: --map expressions, numbers, clock rates, and signals' names. */
#include <stdlib.h>

#include "check/map/match.h"
#include "core/clock.h"
#include "fuzz/fuzz.h"

static void read_expression(const char *text, struct signal_list list)
{
    struct error error = {0};
    struct bundle bundle;
    char written[CAUSE_SIZE];

    if (!fuzz_explained(expression_parse(text, list, "tb", 4, &bundle, &error), &error)) {
        return;
    }
    for (const struct wire *wire = bundle.wires; wire < bundle.wires + bundle.count; wire++) {
        if (wire->signal != WIRE_CONSTANT &&
            wire->bit >= signal_width(&list.signals[wire->signal])) {
            abort();
        }
    }
    expression_format(&bundle, list, "tb", written, sizeof written);
}

static void match_names(struct signal_list list)
{
    const struct settings none = {0};
    struct pin_slots slots = pin_slots_of_panel(fuzz_panel("tcg084"), &none);
    struct match_request request = {
        .slots = &slots, .signals = list, .side = MATCH_CAPTURE, .map = &none, .flag = "--map"};
    struct error error = {0};
    struct match match;

    fuzz_explained(match_pins(&request, &match, &error), &error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = fuzz_text(data, size);
    const struct signal signals[] = {
        {"tb", "up", 0, 7, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 0},
        {"tb", "mem[2]", 70, -2, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 1},
        {"tb", "r", 0, 0, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 2},
        {"tb", "r", 1, 1, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 3},
        {"tb.a", "hs", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 4},
        {"tb", "vdd", 0, 0, false, SIGNAL_REAL, SIGNAL_INTERNAL, 5},
        {"tb", text, 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 6},
    };
    struct error error = {0};
    struct clock_rate rate;
    uint64_t value;
    size_t bits;

    read_expression(text, (struct signal_list){signals, COUNT_OF(signals) - 1});
    match_names((struct signal_list){signals, COUNT_OF(signals)});
    number_parse(text, &value, &bits);
    if (fuzz_explained(clock_rate_parse(text, &rate, &error), &error)) {
        clock_start(rate, 0);
    }
    return 0;
}
