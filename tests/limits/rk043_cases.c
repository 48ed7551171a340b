#include "limits/limit_case.h"
#include "support/rgb_wave.h"

#define WAVE "rate=9MHz htotal=532 hsync=1 hstart=8 vtotal=298 vsync=1 vstart=2 "
#define CASE(id, which, at_limit, past_limit) \
    .row = id, .limit = which, .on = WAVE at_limit, .beyond = WAVE past_limit

static const struct limit_case CASES[] = {
    {CASE("fclk", LIMIT_MIN, "rate=6MHz", "rate=5.9999MHz")},
    {CASE("fclk", LIMIT_MAX, "rate=12MHz", "rate=12.0001MHz")},
    {CASE("thd", LIMIT_MIN, "de_width=480", "de_width=479")},
    {CASE("thd", LIMIT_MAX, "de_width=480", "de_width=481")},
    /* The driver's pulses and porches: 1 + 8 + 2 at the least, and 1 + 43 + 10 at the most. */
    {CASE("th", LIMIT_MIN, "htotal=491", "htotal=490")},
    {CASE("th", LIMIT_WARN_MAX, "htotal=534", "htotal=535")},
    {CASE("tvd", LIMIT_MIN, "rows=272", "rows=271")},
    {CASE("tvd", LIMIT_MAX, "rows=272", "rows=273")},
    /* In lines they are 1 + 2 + 1, and 10 + 26 + 4. */
    {CASE("tv", LIMIT_MIN, "vtotal=276", "vtotal=275")},
    {CASE("tv", LIMIT_WARN_MAX, "vtotal=312", "vtotal=313")},
    /* Pixel 1 of row 1 is cycle 2 x 532 + 8 = 1072. */
    {CASE("levels", RULE, "blur=bit16 at=1060 until=1071", "blur=bit16 at=1060 until=1072")},
    {CASE("picture", RULE, "flip=bit16 at=1060 until=1071", "flip=bit16 at=1060 until=1072")},
};

const struct limit_cases rk043_limits = {check_rgb_wave, CASES, COUNT_OF(CASES)};
