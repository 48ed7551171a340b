#include "limits/limit_case.h"
#include "support/rgb_wave.h"

#define WAVE "rate=9MHz htotal=531 hsync=4 hstart=43 vtotal=292 vsync=4 vstart=12 "
#define CASE(id, which, shared, at_limit, past_limit) \
    .row = id, .limit = which, .on = WAVE shared " " at_limit, .beyond = WAVE shared " " past_limit
#define SYNC "set.mode=sync"

static const struct limit_case CASES[] = {
    {CASE("fclk", LIMIT_MIN, "", "rate=8MHz", "rate=7.9999MHz")},
    {CASE("fclk", LIMIT_MAX, "", "rate=12MHz", "rate=12.0001MHz")},
    {CASE("th", LIMIT_MIN, "set.mode=de hstart=2", "htotal=485", "htotal=484")},
    {CASE("thd", LIMIT_MIN, "", "de_width=480", "de_width=479")},
    {CASE("thd", LIMIT_MAX, "", "de_width=480", "de_width=481")},
    {CASE("thw", LIMIT_MIN, "", "hsync=2", "hsync=1")},
    {CASE("thbp", LIMIT_MIN, "", "hstart=30", "hstart=29")},
    {CASE("thbp", LIMIT_MAX, "htotal=560", "hstart=64", "hstart=65")},
    {CASE("thfp", LIMIT_MIN, "", "htotal=525", "htotal=524")},
    {CASE("thfp", LIMIT_MAX, "", "htotal=587", "htotal=588")},
    {CASE("tv", LIMIT_MIN, "vsync=2 vstart=2", "vtotal=276", "vtotal=275")},
    {CASE("tvd", LIMIT_MIN, "", "rows=272", "rows=271")},
    {CASE("tvd", LIMIT_MAX, "", "rows=272", "rows=273")},
    {CASE("tvw", LIMIT_MIN, "vsync=2", "", "vsync_extra=-1")},
    {CASE("tvbp", LIMIT_MIN, "vsync=2", "vstart=2", "vstart=1")},
    {CASE("tvbp", LIMIT_MAX, "vtotal=350", "vstart=64", "vstart=65")},
    {CASE("tvfp", LIMIT_MIN, "", "vtotal=286", "vtotal=285")},
    {CASE("tvfp", LIMIT_MAX, "", "vtotal=348", "vtotal=349")},

    /* SYNC mode takes only the typical figures. A DE that stays low selects it too. */
    {CASE("thw", LIMIT_MIN, SYNC, "hsync=4", "hsync=3")},
    {CASE("thw", LIMIT_MAX, "de=low", "hsync=4", "hsync=5")},
    {CASE("thbp", LIMIT_MIN, SYNC, "hstart=43", "hstart=42")},
    {CASE("thbp", LIMIT_MAX, SYNC, "hstart=43", "hstart=44")},
    {CASE("thfp", LIMIT_MIN, "de=low", "htotal=531", "htotal=530")},
    {CASE("thfp", LIMIT_MAX, SYNC, "htotal=531", "htotal=532")},
    {CASE("tvw", LIMIT_MIN, SYNC, "", "vsync_extra=-1")},
    {CASE("tvw", LIMIT_MAX, "de=low", "", "vsync_extra=1")},
    {CASE("tvbp", LIMIT_MIN, SYNC, "vstart=12", "vstart=11")},
    {CASE("tvbp", LIMIT_MAX, SYNC, "vstart=12", "vstart=13")},
    {CASE("tvfp", LIMIT_MIN, "de=low", "vtotal=292", "vtotal=291")},
    {CASE("tvfp", LIMIT_MAX, SYNC, "vtotal=292", "vtotal=293")},

    /* Pixel 1 of row 1 is cycle 12 x 531 + 43 = 6415. */
    {CASE("levels", RULE, "blur=bit16 at=6400", "until=6414", "until=6415")},
    {CASE("picture", RULE, "flip=bit16 at=6400", "until=6414", "until=6415")},
};

const struct limit_cases jc4827_limits = {check_rgb_wave, CASES, COUNT_OF(CASES)};
