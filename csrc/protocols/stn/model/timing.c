#include "protocols/stn/model/timing.h"

#include <inttypes.h>
#include <string.h>

#include "core/sample.h"
#include "core/text.h"
#include "panel/judge.h"

struct stn_timing stn_timing_typical(const struct panel *panel)
{
    struct stn_packing packing = stn_packing_of(panel);
    struct stn_timing timing = {
        .packing = packing, .words = stn_line_clocks(packing, panel->width), .rows = panel->height};

    memcpy(timing.field, panel->typical, sizeof timing.field);
    return timing;
}

bool stn_timing_is_sound(const struct stn_timing *timing)
{
    const int64_t *field = timing->field;

    for (size_t i = 0; i < STN_TIMING_FIELDS; i++) {
        if (field[i] < stn_protocol.timing[i].min || field[i] > stn_protocol.timing[i].max) {
            return false;
        }
    }
    return field[STN_HIGH_CYCLES] < field[STN_DIVIDER_CYCLES] &&
           field[STN_LOAD_CYCLES] < field[STN_GAP_CYCLES] && field[STN_LINES] >= timing->rows;
}

/* What the pins would show, or NEVER. Edges fall on whole picoseconds, so times round both ways. */
static void predict(const struct stn_timing *timing, bool rounds_up, int64_t *values)
{
    const int64_t *field = timing->field;
    int64_t line = stn_timing_line_cycles(timing);
    int64_t low = field[STN_DIVIDER_CYCLES] - field[STN_HIGH_CYCLES];
    int64_t rest = field[STN_GAP_CYCLES] - field[STN_LOAD_CYCLES];
    const int64_t cycles[MAX_QUANTITIES] = {
        [STN_CLOCK_PERIOD] = field[STN_DIVIDER_CYCLES],
        [STN_CLOCK_SHORTEST] = field[STN_DIVIDER_CYCLES],
        [STN_CLOCK_MEAN] = stn_timing_frame_cycles(timing),
        [STN_CLOCK_HIGH] = field[STN_HIGH_CYCLES],
        [STN_CLOCK_LOW] = low,
        [STN_DATA_SETUP] = field[STN_HIGH_CYCLES],
        [STN_DATA_HOLD] = low,
        [STN_LOAD_HIGH] = field[STN_LOAD_CYCLES],
        [STN_LOAD_LOW] = line - field[STN_LOAD_CYCLES],
        [STN_LOAD_PERIOD] = line,
        [STN_CLOCK_TO_LOAD] = low + field[STN_LOAD_CYCLES],
        [STN_LOAD_TO_CLOCK] = rest,
        [STN_FRAME_SETUP] = line - rest,
        [STN_FRAME_HOLD] = rest,
        [STN_FRAME_PERIOD] = stn_timing_frame_cycles(timing),
    };

    for (size_t i = 0; i < MAX_QUANTITIES; i++) {
        wide_int top = (wide_int)cycles[i] * PS_MILLIHERTZ;

        top += rounds_up ? field[STN_MILLIHERTZ] - 1 : 0;
        values[i] = cycles[i] ? (int64_t)(top / field[STN_MILLIHERTZ]) : NEVER;
    }
    values[STN_M_DELAY] = 0;
    values[STN_FRAME_LINES] = field[STN_LINES] * ONE_LINE;
    values[STN_LINE_CLOCKS] = timing->words;
}

struct stn_breaches stn_timing_breaches(const struct stn_timing *timing, const struct panel *panel)
{
    struct stn_breaches breaches = {0};
    int64_t down[MAX_QUANTITIES];
    int64_t up[MAX_QUANTITIES];

    predict(timing, false, down);
    predict(timing, true, up);
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        int quantity = row->quantity;
        int64_t over = quantity == STN_CLOCK_MEAN ? timing->words * timing->field[STN_LINES] : 1;

        if (down[quantity] == NEVER) {
            continue;
        }
        struct judgement shorter = row_judge(row, (struct reading){down[quantity], over, 0}, up);
        struct judgement longer = row_judge(row, (struct reading){up[quantity], over, 0}, down);
        if (shorter.fails || longer.fails) {
            breaches.failed[breaches.failures++] = row;
        }
        breaches.warnings += shorter.warns || longer.warns;
    }
    return breaches;
}

void stn_timing_describe(const struct stn_timing *timing, char *text, size_t size)
{
    double megahertz = (double)timing->field[STN_MILLIHERTZ] / (double)MILLIHERTZ_PER_MHZ;

    text_format(text, size, "clock=%.9gMHz rate=%.5gHz", megahertz,
                megahertz * (double)MILLION / (double)stn_timing_frame_cycles(timing));
    for (size_t i = STN_LINES; i < STN_TIMING_FIELDS; i++) {
        text_append(text, size, " %s=%" PRId64, stn_protocol.timing[i].name, timing->field[i]);
    }
}
