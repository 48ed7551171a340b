#include "limits/limit_case.h"
#include "support/rgb_wave.h"

#define WAVE "rate=51.2MHz htotal=1344 hsync=20 hstart=160 vtotal=635 vsync=3 vstart=23 "
#define CASE(id, which, shared, at_limit, past_limit) \
    .row = id, .limit = which, .on = WAVE shared " " at_limit, .beyond = WAVE shared " " past_limit
#define DE "set.mode=de hstart=50 vstart=5"
#define SYNC "set.mode=sync"

static const struct limit_case CASES[] = {
    {CASE("fclk", LIMIT_MIN, DE, "rate=40.8MHz", "rate=40.799MHz")},
    {CASE("fclk", LIMIT_MAX, DE, "rate=67.2MHz", "rate=67.201MHz")},
    {CASE("th", LIMIT_MIN, DE, "htotal=1114", "htotal=1113")},
    {CASE("th", LIMIT_MAX, DE, "htotal=1400", "htotal=1401")},
    {CASE("thd", LIMIT_MIN, DE, "de_width=1024", "de_width=1023")},
    {CASE("thd", LIMIT_MAX, DE, "de_width=1024", "de_width=1025")},
    {CASE("tv", LIMIT_MIN, DE, "vtotal=610", "vtotal=609")},
    {CASE("tv", LIMIT_MAX, DE, "vtotal=800", "vtotal=801")},
    {CASE("tvd", LIMIT_MIN, DE, "rows=600", "rows=599")},
    {CASE("tvd", LIMIT_MAX, DE, "rows=600", "rows=601")},

    {CASE("fclk", LIMIT_MIN, SYNC, "rate=44.9MHz", "rate=44.899MHz")},
    {CASE("fclk", LIMIT_MAX, SYNC, "rate=63MHz", "rate=63.001MHz")},
    {CASE("th", LIMIT_MIN, SYNC, "htotal=1200", "htotal=1199")},
    {CASE("th", LIMIT_MAX, SYNC, "htotal=1400", "htotal=1401")},
    {CASE("thpw", LIMIT_MIN, SYNC " hsync=1", "", "hsync_gated=1")},
    {CASE("thpw", LIMIT_MAX, SYNC, "hsync=140", "hsync=141")},
    {CASE("thb", LIMIT_MIN, SYNC, "hstart=160", "hstart=159")},
    {CASE("thb", LIMIT_MAX, SYNC, "hstart=160", "hstart=161")},
    {CASE("thfp", LIMIT_MIN, SYNC, "htotal=1200", "htotal=1199")},
    {CASE("thfp", LIMIT_MAX, SYNC, "htotal=1400", "htotal=1401")},
    {CASE("tv", LIMIT_MIN, SYNC, "vtotal=624", "vtotal=623")},
    {CASE("tvpw", LIMIT_MIN, SYNC " vsync=1", "", "vsync_extra=-1")},
    {CASE("tvpw", LIMIT_MAX, SYNC " vsync=20", "", "vsync_extra=1")},
    {CASE("tvb", LIMIT_MIN, SYNC, "vstart=23", "vstart=22")},
    {CASE("tvb", LIMIT_MAX, SYNC, "vstart=23", "vstart=24")},
    {CASE("tvfp", LIMIT_MIN, SYNC, "vtotal=624", "vtotal=623")},
    {CASE("tvfp", LIMIT_MAX, SYNC, "vtotal=750", "vtotal=751")},
    /* With no mode given and the syncs moving, the strap may select SYNC mode. */
    {CASE("tv", LIMIT_MAX, "", "vtotal=750", "vtotal=751")},

    /* Pixel 1 of row 1 is cycle 23 x 1344 + 160 = 31072. */
    {CASE("levels", RULE, "blur=bit16 at=31000", "until=31071", "until=31072")},
    {CASE("picture", RULE, "flip=bit16 at=31000", "until=31071", "until=31072")},
};

const struct limit_cases ab101_limits = {check_rgb_wave, CASES, COUNT_OF(CASES)};
