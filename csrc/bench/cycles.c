#include "bench/cycles.h"

void cycles_play(struct cycle_stream stream, struct clock_rate rate, struct sink sink)
{
    struct sample batch[BATCH_SAMPLES];
    struct clock clock = clock_start(rate, 0);
    const uint64_t *cycles;
    size_t filled = 0;

    for (size_t count; (count = stream.next(stream.context, &cycles)) > 0;) {
        for (size_t i = 0; i < count; i++) {
            int64_t rise_ps = clock_take(&clock, &clock.rise);
            int64_t fall_ps = clock_take(&clock, &clock.fall);

            batch[filled++] = (struct sample){rise_ps, cycles[i] | stream.clock_pins, 0};
            batch[filled++] = (struct sample){fall_ps, cycles[i] | stream.inverted_clock_pins, 0};
            if (filled < BATCH_SAMPLES) {
                continue;
            }
            if (!sink.read(sink.context, batch, filled)) {
                return;
            }
            filled = 0;
        }
    }
    sink.read(sink.context, batch, filled);
}
