#include "check/monitor.h"

#include <inttypes.h>

void meter_excuse_still(struct meter *meter, uint64_t pins)
{
    if (meter->reason[0] == '\0') {
        meter->still_pins = pins;
        meter_excuse(meter, STATUS_UNSEEN, "%s never moves",
                     panel_pin_name(meter->scoreboard->panel, pins));
    }
}

void monitor_report_unknown(struct scoreboard *scoreboard, struct span span)
{
    char name[NAME_SIZE];

    if (span.pins) {
        panel_describe_bit(scoreboard->panel, span.pins, name, sizeof name);
        meter_broken(&scoreboard->meters[QUANTITY_LEVELS], STATUS_FAIL, span,
                     "%s is unknown or undriven where the panel needs a level", name);
    }
}

void monitor_judge_picture(struct scoreboard *scoreboard, struct screen *screen,
                           struct mismatch mismatch, struct span span, enum status severity,
                           const char *cause)
{
    struct meter *meter = &scoreboard->meters[QUANTITY_PICTURE];
    struct place place = scoreboard->place;

    if (!screen->expected) {
        return;
    }
    if (scoreboard_is_skipping(scoreboard)) {
        screen->kept_is_wrong = false;
        return;
    }
    if (mismatch.pixels == 0) {
        meter_kept(meter);
        return;
    }
    scoreboard->place = (struct place){screen->frames - 1, -1};
    meter_broken(meter, severity, span,
                 "%s%s%" PRId64 " pixel%s wrong; the first, at x=%" PRId64 " y=%" PRId64
                 ", is #%06" PRIX32 " and should be #%06" PRIX32,
                 cause, cause[0] ? "; " : "", mismatch.pixels,
                 mismatch.pixels == 1 ? " is" : "s are", mismatch.x, mismatch.y, mismatch.seen,
                 mismatch.expected);
    scoreboard->place = place;
}
